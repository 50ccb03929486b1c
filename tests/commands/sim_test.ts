import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT, testNeeding } from "../support/needs.ts";
import { pegboard, runOk, scratch } from "../support/run.ts";

const FILTER = join(ROOT, "examples", "filter", "board.ts");
const TAU = 1600 * 100e-9;

function columns(csv) {
  const [header, ...rows] = csv.trim().split("\r\n").map((line) => line.split(","));
  return Object.fromEntries(header.map((name, i) => [name, rows.map((row) => Number(row[i]))]));
}

async function sim(folder, ...args) {
  const result = await pegboard(["sim", ...args], { cwd: folder.dir });
  assert.equal(result.code, 0, result.stderr);
  return result;
}

Deno.test("the CSV of the filter's own AC sweep follows the formula", async () => {
  using folder = scratch();
  await sim(folder, FILTER, "-s", "out", "-o", "ac.csv");
  const table = columns(folder.read("ac.csv"));
  const parts = ["mag", "db", "phase_deg", "real", "imag"].map((part) => `${part}(v(out))`);
  assert.deepEqual(Object.keys(table), ["frequency", ...parts]);
  assert.equal(table.frequency.length, 201);
  for (const [i, frequency] of table.frequency.entries()) {
    const x = 2 * Math.PI * frequency * TAU;
    const power = 1 / (1 + x * x);
    const wanted = [power ** 0.5, 10 * Math.log10(power), -Math.atan(x) * 180 / Math.PI];
    for (const [j, value] of [...wanted, power, -x * power].entries()) {
      assert.ok(Math.abs(table[parts[j]][i] / value - 1) < 0.005, `${parts[j]} at ${frequency}`);
    }
  }
});

testNeeding(["ngspice"], "ngspice runs the netlist of a script as it is", async () => {
  using folder = scratch();
  await sim(folder, FILTER, "--analysis", "tran 1ms", "-o", "step.cir");
  const { stdout } = await runOk("ngspice", ["-b", "step.cir"], { cwd: folder.dir });
  assert.match(stdout, /1\.000000e-03\s.*9\.98\d+e-01/);
});

testNeeding(
  ["pdftotext"],
  "a hand-edited netlist is plotted with its units and names",
  async () => {
    using folder = scratch({
      "Parts.LIB": ".subckt rc a b\r\nR1 a b 1K\r\nC1 b 0 1µF\r\n.ends\r\n",
      "step.cir": "\ufeffA <step> & more\r\n.INCLUDE parts.lib\r\nV1 IN 0 PULSE(0 5\r\n* note\r\n" +
        "+ 0 1n) ; rises\r\nX1 in out RC\r\n.control\r\ntran 10u 5m\r\nplot v(out)\r\n.endc\r\n.END\r\n",
    });
    const { stderr } = await sim(folder, "step.cir", "-o", "step.pdf");
    assert.match(stderr, /step\.cir:7: the \.control block is not run/);
    const { stdout } = await runOk("pdftotext", [folder.path("step.pdf"), "-"]);
    for (const text of ["A <step> & more", "Time (ms)", "Voltage (V)", "Current (mA)", "V(out)"]) {
      assert.ok(stdout.includes(text), text);
    }
  },
);

Deno.test("a script's operating point is printed, with the source's current negative", async () => {
  using folder = scratch({
    "board.ts": `import { Board, footprints, runEagle } from "pegboard";
      const board = new Board();
      for (const name of ["R1", "R2"]) board.newPart(footprints.chip("0805"), name, { value: "1k" });
      await runEagle(board, \`SIGNAL IN R1 1; SIGNAL OUT R1 2 R2 1; SIGNAL GND R2 2; VALUE R1 3k;
        SOURCESETUP v1 PLUS in DC 8;\`);
      export default board;`,
  });
  const { stdout } = await sim(folder, "board.ts");
  assert.match(stdout, /V\(OUT\) +2 V\n/);
  assert.match(stdout, /I\(V1\) +-2 mA\n/);
});

Deno.test("no output replaces a netlist, or a file that it includes", async () => {
  const files = { "a.cir": "A\n.include b.cir\nV1 a 0 1\n.op\n", "b.cir": "R1 a 0 1k\n" };
  using folder = scratch(files);
  for (const [name, text] of Object.entries(files)) {
    const { code, stderr } = await pegboard(["sim", "a.cir", "-o", name], { cwd: folder.dir });
    assert.deepEqual([code, folder.read(name)], [1, text]);
    assert.match(stderr, /this is an input/);
  }
});

Deno.test("a wrong output or analysis is a wrong call", async () => {
  for (const [flags, message] of [[["-o", "a.jpg"], /\.csv, \.png/], [["-a", "ac 1"], /FROM TO/]]) {
    const { code, stderr } = await pegboard(["sim", FILTER, ...flags]);
    assert.equal(code, 2);
    assert.match(stderr, message);
  }
});

Deno.test("the filter builds with no finding, and not with a wrong capacitor", async () => {
  const script = Deno.readTextFileSync(FILTER);
  using folder = scratch({ "right.ts": script, "wrong.ts": script.replace('"100n"', '"10n"') });
  const build = (name) => pegboard(["build", name, "--only", "gerber"], { cwd: folder.dir });
  const right = await build("right.ts");
  assert.equal(right.code, 0, right.stderr);
  assert.doesNotMatch(right.stderr, /warning|error/i);
  const wrong = await build("wrong.ts");
  assert.equal(wrong.code, 1);
  assert.match(wrong.stderr, /wrong\.ts:\d+: .*the gain at 1000 Hz is 0\.995/);
});
