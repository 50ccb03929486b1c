import assert from "node:assert/strict";
import { Board, footprints, runEagle, simulate, toStack } from "../../../../mod.ts";

function divider() {
  const board = new Board({ unit: "mm" });
  board.newPart(footprints.header({ pins: 2 }), "J1", 0, 0);
  board.newPart(footprints.chip("0805"), "R1", 10, 0, { value: "3k" });
  board.newPart(footprints.chip("0805"), "R2", 20, 0, { value: "1k" });
  board.signal("IN", "J1-1", "R1-1");
  board.signal("OUT", "R1-2", "R2-1");
  board.signal("GND", "J1-2", "R2-2");
  return board;
}

function near(actual, wanted) {
  assert.ok(Math.abs(actual / wanted - 1) < 0.005, `${actual} is not ${wanted}`);
}

Deno.test("SIM notes the operating point of the part that SOURCESETUP made a source", async () => {
  const [{ message }] = await runEagle(divider(), "sourcesetup j1 dc 8; sim;");
  assert.match(message, /V\(OUT\) = 2 V.*I\(J1\) = -2 mA/);
});

Deno.test("SOURCESETUP keeps what it does not mention, and SIM keeps its analysis", async () => {
  const board = divider();
  await runEagle(board, "SOURCESETUP J1 AC 2 90; SOURCESETUP J1 SIN(0 4 1k); SIM TRAN 1ms;");
  const wave = await simulate(board);
  near(wave.at(wave.voltage("OUT"), 0.25e-3), 1);
  const response = await simulate(board, { kind: "ac", from: 1, to: 10 });
  near(response.voltage("OUT")[0], 0.5);
  near(response.phase("OUT")[0], 90);
});

Deno.test("pulses and exponentials take their numbers in SPICE's order", async () => {
  const board = divider();
  await runEagle(board, "SOURCESETUP J1 PULSE(1, 5, 1m, 1m, 1m, 2m, 9m); SIM TRAN 5m;");
  const pulse = await simulate(board);
  for (const [time, volts] of [[0.5e-3, 1], [1.5e-3, 3], [3e-3, 5], [4.75e-3, 2]]) {
    near(pulse.at(pulse.voltage("IN"), time), volts);
  }
  await runEagle(board, "SOURCESETUP J1 EXP(0 1 1m 2m);");
  const rise = await simulate(board);
  near(rise.at(rise.voltage("IN"), 3e-3), 1 - 1 / Math.E);
});

Deno.test("a source named I is of current, and can be swept in any letter case", async () => {
  const board = divider();
  board.sim.omit("J1");
  const job = "SOURCESETUP i1 PLUS gnd MINUS in 1m; SIM DC i1 0 2m 1m;";
  assert.match((await runEagle(board, job))[0].message, /at 2 mA.*V\(IN\) = 8 V/);
});

Deno.test("SIMOPTOGGLE puts values at pads, which follow later edits, and takes them off", async () => {
  const board = divider();
  await runEagle(board, "SOURCESETUP J1 DC 8; SIMOPTOGGLE; VALUE R2 3k;");
  const { x, ...reading } = (await toStack(board)).view.readings.find((r) => r.signal === "OUT");
  assert.deepEqual(reading, { signal: "OUT", text: "4 V", y: 0 });
  assert.ok(["R1-2", "R2-1"].some((pin) => Math.abs(board.pin(pin).x * 1e6 - x) < 1));
  await runEagle(board, "SIMOPTOGGLE;");
  assert.equal((await toStack(board)).view, undefined);
});

Deno.test("values that cannot be worked out give a warning, and the board is still drawn", async () => {
  const board = divider();
  await runEagle(board, "SOURCESETUP J1 DC 8; VALUE R2 soon; SIMOPTOGGLE ON;");
  const { view, problems } = await toStack(board);
  assert.deepEqual(view.readings, []);
  assert.ok(
    problems.some((p) => p.severity === "warning" && /cannot be shown.*R2/.test(p.message)),
  );
});

Deno.test("a wrong command says what it needs, and is undone with those before it", async () => {
  const board = divider();
  const refusals = {
    "SOURCESETUP J1": /give the values too/,
    "SOURCESETUP V9 DC 1": /no part "V9"; PLUS SIGNAL/,
    "SOURCESETUP J1 DC five": /a level after DC, not "five"/,
    "SOURCESETUP J1 SINE(0 1)": /frequency/,
    "SIM TRAM 1m": /op, dc, ac or tran/,
  };
  for (const [command, message] of Object.entries(refusals)) {
    await assert.rejects(runEagle(board, `SIMOPTOGGLE; ${command};`), message);
    assert.equal(board.sim.showOperatingPoint, false);
  }
});

Deno.test("attributes give the ground and initial conditions, and a value gives a source", async () => {
  const board = divider();
  board.newPart(footprints.chip("0805"), "C1", 30, 0, { value: "1u" });
  board.newPart(footprints.header({ pins: 1 }), "X1", 40, 0);
  board.signal("OUT", "C1-1");
  board.signal("GND", "C1-2", "X1-1").name = "COMMON";
  await runEagle(
    board,
    `NAME J1 V1; VALUE V1 'PWL(0 8 1 8)'; ATTRIBUTE X1 SPICEGROUND '';
    ATTRIBUTE C1 SPICEEXTRA 'IC=5';`,
  );
  const result = await simulate(board, { kind: "transient", stop: "1ms" });
  near(result.at(result.voltage("OUT"), 750e-6), 2 + 3 / Math.E);
});
