import assert from "node:assert/strict";
import { parseLength, parseNumber, parsePoint } from "../../lib/commands/flag-values.ts";
import { UsageError } from "../../lib/commands/framework/command.ts";
import { openStack, stackInfo } from "../../mod.ts";
import { draws, gerber, SET } from "../support/fab-files.ts";
import { pegboard, scratch } from "../support/run.ts";
import { scriptWith, STACK_MODULE } from "../support/scripts.ts";

const info = (folder, ...args) => pegboard(["info", ...args], { cwd: folder.dir });

Deno.test("a set is summed up with its size, layers and drill table", async () => {
  using folder = scratch(SET);
  const { code, stdout, stderr } = await info(folder, ".");
  assert.deepEqual([code, stderr], [0, ""]);
  assert.match(stdout, /^board: 30 × 20 mm, 1 copper layer\n/);
  assert.match(stdout, /board.gtl +top copper +Gerber, mm +1 × 1 +1 flash\n/);
  assert.match(stdout, /1.000 +not stated +1 hole\n/);
});

Deno.test("one file is shown with its comments, attributes and apertures", async () => {
  using folder = scratch({ "a.gtl": gerber(undefined, "G04 Hi \x1b[2J*\n%TF.Part,Single*%\n") });
  const { stdout } = await info(folder, "a.gtl");
  for (const part of ["(0.5, 1.5) to (1.5, 2.5) mm", ".Part  Single", "D10  circle 1", "Hi "]) {
    assert.ok(stdout.includes(part), stdout);
  }
  assert.ok(!stdout.includes("\x1b"));
});

Deno.test("--json holds the contract's keys in millimetres, as stackInfo gives them", async () => {
  const drill = "M48\nMETRIC\nT1C0.8\n%\nT1\nX1.0Y2.0\nX3.0Y2.0G85X7.0Y5.0\nM30\n";
  using folder = scratch({ ...SET, "board.drl": drill, "board.gbl": gerber('G04 "é\x7f*') });
  const printed = JSON.parse((await info(folder, folder.dir, "--json")).stdout);
  assert.deepEqual(
    printed,
    JSON.parse(JSON.stringify(await stackInfo(await openStack(folder.dir)))),
  );
  const { file, role, boundsMm, holes, slots } = printed.layers[0];
  assert.deepEqual({ file, role, boundsMm, holes, slots }, {
    file: "board.drl",
    role: "drill",
    boundsMm: [0.6, 1.6, 7.4, 5.4],
    holes: [[1, 2, 0.8]],
    slots: [[3, 2, 7, 5, 0.8]],
  });
  assert.deepEqual([printed.version, printed.layers[1].boundsMm], [1, null]);
  assert.deepEqual([printed.board.boundsMm, printed.board.areaMm2], [[0, 0, 30, 20], 600]);
});

Deno.test("--objects lists what is drawn, and a repeated block once", async () => {
  const arc = "G75*\nX1000000Y0D02*\nG03*\nX0Y1000000I-1000000J0D01*";
  using folder = scratch({
    "a.gtl": gerber(`${arc}\n%SRX3Y1I5J0*%\n%TO.N,GND*%\nX0Y0D03*\n%SR*%`),
  });
  const [layer] = JSON.parse((await info(folder, "a.gtl", "--objects")).stdout).layers;
  assert.deepEqual(layer.objects[0].path, [[1, 0], [0, 1, 0, 0, 1]]);
  assert.deepEqual(layer.counts, { flashes: 3, strokes: 1, regions: 0 });
  assert.deepEqual(layer.blocks.flat().filter(({ kind }) => kind === "flash"), [{
    kind: "flash",
    clear: false,
    x: 0,
    y: 0,
    shape: { kind: "circle", diameter: 1 },
    attributes: { ".N": ["GND"] },
  }]);
});

Deno.test("an open outline is told with its place and the gap that closes it", async () => {
  const edge = draws([13.1, 3], [30, 3], [30, 20], [0, 20], [0, 3], [12.4, 3]);
  using folder = scratch({ "edge.gko": gerber(edge) });
  assert.equal(
    (await info(folder, ".")).stderr,
    "warning: edge.gko: the outline is open between (12.40, 3.00) and (13.10, 3.00) mm; " +
      "--outline-gap 0.8mm would close it\n",
  );
  const closed = await info(folder, ".", "--outline-gap", "0.8mm", "--json");
  assert.deepEqual([closed.stderr, JSON.parse(closed.stdout).board.areaMm2], ["", 510]);
});

Deno.test("a script is described too, and leaves no folder behind", async () => {
  using folder = scratch({ "stack.ts": STACK_MODULE, "b.ts": scriptWith("", `"plate", 2`) });
  const { layers } = JSON.parse((await info(folder, "b.ts", "--json")).stdout);
  assert.deepEqual(layers[0].holes, [[0, 0, 1], [2, 0, 1]]);
  assert.equal([...Deno.readDirSync(folder.dir)].length, 2);
  folder.write("mask.ts", gerber());
  assert.match((await info(folder, "mask.ts")).stdout, /Format +Gerber/);
});

Deno.test("a wrong call exits with 2, and a failure with 1", async () => {
  using folder = scratch({ "README": "Hello" });
  for (const flag of ["--role=a=top-coper", "--outline-gap=-1", "--drill-format=what"]) {
    assert.equal((await info(folder, ".", flag)).code, 2, flag);
  }
  const { code, stdout, stderr } = await info(folder, ".");
  assert.deepEqual([code, stdout, stderr], [1, "", "error: .: No loadable files found\n"]);
});

Deno.test("lengths take a unit, and are millimetres without one", () => {
  const lengths = ["2.54", "2.54mm", "100 MIL", ".1in"].map((text) => parseLength(text, "--gap"));
  assert.deepEqual(lengths, Array(4).fill(2_540_000));
  assert.deepEqual(parsePoint("-1in, 2", "--at"), { x: -25_400_000, y: 2_000_000 });
  assert.equal(parseNumber("-1.5e1", "--scale"), -15);
  for (const text of ["", "1,5", "0x10", "1furlong", "1e999", "NaN"]) {
    assert.throws(() => parseLength(text, "--gap"), UsageError);
    assert.throws(() => parseNumber(text, "--scale"), UsageError);
  }
  assert.throws(() => parsePoint("1,2,3", "--at"), /--at takes two lengths/);
});
