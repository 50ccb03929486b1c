import assert from "node:assert/strict";
import { netlistOf, simulate, simulateNetlist } from "pegboard";
import { ROOT, testNeeding } from "../support/needs.ts";
import { assertNear, boardOf, ladder } from "./circuits.ts";

const NPN = ".model small NPN(IS=2e-14 BF=220 VAF=90 RB=15 CJE=12p CJC=4p TF=0.4n mfg=Any)";

Deno.test("a divider follows its formula, and a source that delivers has a negative current", async () => {
  const board = ladder("1M", ["R2", "470k 1%"], { dc: "3V3" });
  const result = await simulate(board);
  assertNear(result.voltage("OUT")[0], 3.3 * 0.47 / 1.47);
  assertNear(result.voltage("IN", "OUT")[0], 3.3 / 1.47);
  assertNear(result.current("R1")[0], 3.3 / 1.47e6);
  assertNear(result.current("V1")[0], -3.3 / 1.47e6);
  assert.deepEqual(result.voltage("GND"), new Float64Array(1));
  assert.throws(() => result.voltage("OTU"), /no voltage for "OTU"; did you mean "OUT"/);
  const sweep = await simulate(board, { kind: "dc", source: "V1", from: 50, to: -10 });
  assert.deepEqual([sweep.axis.label, sweep.axis.values.length], ["V1", 101]);
  assertNear(sweep.at(sweep.voltage("OUT"), -10), -10 * 0.47 / 1.47);
});

Deno.test("an RC step follows its formula", async () => {
  const board = ladder("10k", ["C1", "100nF/50V"], { pulse: { to: 5 } });
  const result = await simulate(board, { kind: "transient", stop: "5ms" });
  for (const t of [0.1, 0.5, 1, 2, 5]) {
    assertNear(result.at(result.voltage("OUT"), t / 1000), 5 * (1 - Math.exp(-t)));
    assertNear(result.at(result.current("C1"), t / 1000), 5e-4 * Math.exp(-t));
  }
});

Deno.test("an RC low-pass follows its formula at every frequency", async () => {
  const board = ladder("4k7", ["C1", "10µF"], { ac: 1 });
  board.sim.analysis = { kind: "ac", from: 0.1, to: "1MHz" };
  const result = await simulate(board);
  const [gain, phase, current] = [result.voltage("OUT"), result.phase("OUT"), result.current("R1")];
  assert.equal(gain.length, 351);
  result.axis.values.forEach((hertz, i) => {
    const x = 2 * Math.PI * hertz * 0.047;
    assertNear(gain[i], 1 / Math.hypot(1, x));
    assertNear(phase[i], -Math.atan(x) * 180 / Math.PI);
    assertNear(current[i], x / Math.hypot(1, x) / 4700);
  });
  const one = await simulate(board, {
    kind: "ac",
    from: 1 / 0.094 / Math.PI,
    to: 1 / 0.094 / Math.PI,
  });
  assertNear(one.currentPhase("C1")[0], 45);
});

Deno.test("a transient starts from initial conditions", async () => {
  const analysis = { kind: "transient", stop: "2ms" };
  const [coil, charged] = [["L1", "1H"], ["C1", "1u"]].map((part) => ladder("1k", part, { dc: 0 }));
  coil.sim.initial("L1", "2mA");
  charged.sim.initialVoltage("OUT", 3);
  const [a, b] = await Promise.all([simulate(coil, analysis), simulate(charged, analysis)]);
  assertNear(a.at(a.current("L1"), 0), 2e-3);
  assertNear(a.at(a.current("L1"), 1e-3), 2e-3 / Math.E);
  assertNear(b.at(b.voltage("OUT"), 1e-3), 3 / Math.E);
});

Deno.test("sources give their waves, and a part can be one", async () => {
  const board = boardOf(...["A", "B", "D"].map((s) => [`R${s}`, "1k", s, "GND"]), [
    "J1",
    "",
    "A",
    "GND",
  ]);
  board.sim.voltageSource("J1", { dc: 1, sine: { amplitude: 2, frequency: "1k" } })
    .currentSource("I1", { plus: "GND", minus: "B", exponential: { to: "1m", rise: "1ms" } })
    .voltageSource("clock", { plus: "D", pulse: { from: 1, to: 4, period: "1ms" } });
  const result = await simulate(board, { kind: "transient", stop: "2ms" });
  const at = (signal, ms) => result.at(result.voltage(signal), ms / 1000);
  assertNear(at("A", 0.25), 3);
  assertNear(at("B", 2), 1 - Math.exp(-2));
  assertNear(result.current("I1").at(-1), (1 - Math.exp(-2)) / 1000);
  assert.deepEqual([0.49, 0.51, 1.49].map((ms) => Math.round(at("D", ms))), [4, 1, 4]);
});

Deno.test("every kind of model is wired by its pin map and gives its currents", async () => {
  const board = boardOf(
    ...["D", "M", "V", "J", "X"].map((name) => [`R_${name}`, "1k", "IN", name]),
    ["LED1", "red", "GND", "D"],
    ["Q1", "", "IN", "GND", "M"],
    ["Q2", "", "IN", "GND", "V"],
    ["Q3", "", "GND", "GND", "J"],
    ["U1", "", "GND", "X", "TAP"],
    ["F1", "", "IN", "GND"],
  );
  const pins = { G: 1, S: 2, D: 3 };
  board.sim.voltageSource("V1", { plus: "IN", dc: 5 })
    .model("LED1", { spice: ".model red D(IS=1e-18 N=2)\n.model blue D", pins: { A: 2, K: 1 } })
    .model("Q1", { spice: ".model m NMOS(VTO=4 KP=2m)", pins })
    .model("Q2", { spice: ".model v VDMOS(nchan VTO=4 KP=2m Vds=60 Ron=2 Qg=1n)", pins })
    .model("Q3", { spice: ".model j NJF(VTO=-1 BETA=1m)", pins })
    .model("F1", { spice: ".subckt fuse a b\nR1 a b 5k\n.ends", pins: [1, 2] })
    .model("U1", {
      spice: ".SUBCKT pot IN+ 2 low PARAMS: r=1\nR1 IN+ 2 {r}\nR2 2 low\n+ {r} ; half\n.ENDS",
      pins: [2, 3, 1],
      parameters: { r: "2k" },
    });
  const result = await simulate(board);
  for (const name of ["Q1-3", "Q2-3", "Q3-3", "U1-2", "F1"]) {
    assertNear(result.current(name)[0], 1e-3);
  }
  assertNear(result.current("U1-1")[0], -1e-3);
  assertNear(result.voltage("TAP")[0], 2);
  assertNear(result.voltage("D")[0], 2 * 0.025865 * Math.log(result.current("LED1")[0] / 1e-18));
});

testNeeding(
  ["ngspice"],
  "an amplifier agrees with the system's ngspice on the same netlist",
  async () => {
    const board = boardOf(
      ["C1", "1u", "IN", "BASE"],
      ["R1", "47k", "+12V", "BASE"],
      ["R2", "10k", "BASE", "GND"],
      ["R3", "4k7", "+12V", "OUT"],
      ["R4", "1k", "EMITTER", "GND"],
      ["Q1", "", "BASE", "EMITTER", "OUT"],
    );
    board.sim.model("Q1", { spice: NPN, pins: { B: 1, E: 2, C: 3 } })
      .voltageSource("VCC", { plus: "+12V", dc: 12 })
      .voltageSource("VIN", { plus: "IN", ac: 1, sine: { amplitude: 0.5, frequency: "1k" } });
    for (
      const [analysis, what] of [
        [{ kind: "transient", stop: "2ms" }, "v(out)"],
        [{ kind: "ac", from: 1, to: "100M" }, "mag(v(out))"],
        [{ kind: "dc", source: "VCC", from: 1, to: 15 }, "v(out)"],
      ]
    ) {
      const file = Deno.makeTempFileSync({ suffix: ".cir" });
      const control = `.control\nrun\nprint col ${what}\n.endc\n.end\n`;
      Deno.writeTextFileSync(file, (await netlistOf(board, analysis)).replace(/\.end\n$/, control));
      const { stdout } = new Deno.Command("ngspice", { args: ["-b", file] }).outputSync();
      Deno.removeSync(file);
      const rows = [...new TextDecoder().decode(stdout).matchAll(/^\d+\t(\S+)\t(\S+)/gm)];
      assert.ok(rows.length > 100);
      const result = await simulate(board, analysis);
      const out = result.voltage("OUT");
      for (const [, x, y] of rows.slice(1, -1)) {
        assertNear(
          result.at(out, Number(x)),
          Number(y),
          0.01,
        );
      }
    }
  },
);

Deno.test("any name is only a name", async () => {
  const names = [
    "+5V",
    "out",
    "OUT",
    "gnd",
    "0",
    "a b",
    "a_b",
    "time",
    "ac",
    "x;.control",
    "Ω",
    "1",
    "C",
    "v(a)",
    "a\u2028.end",
  ];
  const board = boardOf(
    ...names.map((
      name,
      i,
    ) => [i % 2 ? `r ${i - 1}` : `R ${i}`, "1k", name, names[i + 1] ?? "earth"]),
  );
  board.name = ".include x";
  board.sim.ground = "earth";
  board.sim.voltageSource("my supply", { plus: "+5V", dc: names.length });
  const result = await simulate(board);
  names.forEach((name, i) => assertNear(result.voltage(name)[0], names.length - i));
  for (const { name } of board.parts) assertNear(result.current(name)[0], 1e-3);
});

Deno.test("a circuit with no answer is an error that names the place", async () => {
  const loop = ladder("1k", ["R2", "1k"], { dc: 1 });
  loop.sim.voltageSource("Other", { plus: "IN", dc: 2 });
  await assert.rejects(simulate(loop), /(V1|Other) is in a loop of voltage sources/);
  const board = ladder("1", ["U1", ""], { pulse: { to: 1, delay: "1m", rise: "10u" } });
  const model = (body) =>
    board.sim.model("U1", { spice: `.subckt s a b\n${body}\n.ends`, pins: [1, 2] });
  model("B1 a b I=v(a)>0.5?10:0");
  await assert.rejects(
    simulate(board, { kind: "transient", stop: "2m" }),
    /not converge at ("OUT"|U1), after 0.001/,
  );
  model("C1 a m 1u\nC2 m b 1u");
  await assert.rejects(simulate(board), /U1 is floating/);
  model("D1 a b lost");
  await assert.rejects(simulate(board), /model is missing.*lost/);
  model("R1 a b {lost}");
  await assert.rejects(simulate(board), /Undefined parameter \[lost\]/);
  model("D1 a b odd\n.model odd D(IS=1n N=2 colour=2 RS=1)");
  await assert.rejects(simulate(board), /know "colour" in the model odd/);
});

Deno.test("a run is stopped at its time limit, and the next is sound", async () => {
  const endless = "t\nV1 a 0 sin(0 1 1meg)\nR1 a 0 1\n.tran 1n 100 99.9999";
  await assert.rejects(simulateNetlist(endless, { timeout: 0.1 }), /stopped after 0.1 s/);
  const result = await simulateNetlist(
    "t\r\nV1 A 0 6\r\n*# quit\r\nR1 a B 2k\r\nR2 b gnd 1k\r\n.OP",
  );
  assertNear(result.voltage("B")[0], 2);
  assert.deepEqual(result.vectors.map(({ name }) => name), ["v(a)", "v(b)", "i(v1)"]);
});

Deno.test("a script simulates inside the sandbox", async () => {
  const folder = Deno.makeTempDirSync();
  const script = `${folder}/board.ts`;
  Deno.writeTextFileSync(
    script,
    `import { simulateNetlist } from "pegboard";
    const result = await simulateNetlist("t\\nI1 0 a 2\\nR1 a 0 3\\n.op");
    throw new Error("a is at " + result.voltage("a")[0]);`,
  );
  const args = ["run", "-A", "--no-check", `${ROOT}/cli.ts`, "build", script];
  const { code, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
  Deno.removeSync(folder, { recursive: true });
  assert.equal(code, 1);
  assert.match(new TextDecoder().decode(stderr), /a is at 6\b/);
});

Deno.test("the POLY and TABLE sources of makers' models work", async () => {
  const result = await simulateNetlist(`title
    X1 e f g h t u sources
    .subckt sources e f g h t u params: k=7
    VA a 0 2
    VB b 0 -3
    RA a 0 1
    E1 e 0 POLY(2) (a,0) (b,0) 1 2 3 4 5 6 {k}
    F1 0 f POLY(2) VA VB 0 -1.5E3 1
    G1 0 g poly(1) b 0 0 0 1m
    H1 h 0 POLY(1) VA 4
    E2 t 0 TABLE {V(a, b)} = (0,0) (10, 1)
    E3 u 0 TABLE{V(b)} ((-1,-5m) (1,5m))
    RF f 0 1
    RG g 0 1k
    .ends
    .op`);
  const expected = { e: 1 + 4 - 9 + 16 - 30 + 54 + 56, f: 3000, g: 9, h: -8, t: 0.5, u: -0.005 };
  for (const [node, volts] of Object.entries(expected)) assertNear(result.voltage(node)[0], volts);
});

Deno.test("an element that ngspice would skip is an error", async () => {
  await assert.rejects(simulateNetlist("t\nV1 a 0 1\nR1 a 0 1\nR2 a 0\n.op"), /r2 a 0/);
});
