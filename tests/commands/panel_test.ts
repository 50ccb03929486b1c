import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { boardOutline } from "../../lib/artwork/outline/outline.ts";
import { Board, footprints, openStack, panelize, saveStack } from "../../mod.ts";
import { toStack } from "../../lib/fab/to-stack.ts";
import { ROOT, testNeeding } from "../support/needs.ts";
import { assertAgree, gerbvPicture } from "../support/pictures.ts";
import { pegboard, runOk, scratch } from "../support/run.ts";

/** A board whose one signal is not routed, which breaks a rule. */
function sloppy(name, width = 30) {
  const board = new Board({ name, unit: "mm" });
  board.outline.rectangle(0, 0, width, 20);
  board.newPart(footprints.header({ pins: 2 }), "J1", 10, 10);
  board.signal("LOOP", "J1-1", "J1-2");
  return board;
}

async function fabricated(...boards) {
  const folder = scratch();
  for (const board of boards) {
    const only = ["gerber", "drill", "zip"];
    await saveStack(await toStack(board), folder.path(board.name), { only });
  }
  const panel = (...args) => pegboard(["panel", ...args], { cwd: folder.dir });
  return Object.assign(folder, { panel });
}

testNeeding(
  ["pdftotext"],
  "a grid alone gives every output, whatever the board's faults",
  async () => {
    using folder = await fabricated(sloppy("a"));
    const { code, stdout, stderr } = await folder.panel("a/gerbers", "--grid", "3x2");
    assert.equal(code, 0, stderr);
    // 3 × 30 and 2 × 20, with gaps of 2 and a frame of 5.
    assert.match(stdout, /108 × 56 mm/);
    assert.match(stdout, /6 × a; 60% of the panel is used/);
    const page = await runOk("pdftotext", ["-l", "1", folder.path("a/out/a-panel.pdf"), "-"]);
    for (const words of ["Panel drawing", "108.00 mm", "56.00 mm", "39.00"]) {
      assert.ok(page.stdout.includes(words), words);
    }
  },
);

Deno.test("zips and loose files are packed in their quantities", async () => {
  using folder = await fabricated(sloppy("a"), sloppy("b", 45));
  const loose = readdirSync(folder.path("b/gerbers")).map((name) => `b/gerbers/${name}`);
  const flags = ["--quantity", "3,2", "--only", "drill", "-o", "p"];
  const { code, stdout, stderr } = await folder.panel("a/a.zip", ...loose, ...flags);
  assert.equal(code, 0, stderr);
  assert.match(stdout, /3 × a\b/);
  assert.match(stdout, /2 × b\b/);
  const { layers } = await openStack(folder.path("p/gerbers"));
  assert.equal(layers.flatMap(({ holes }) => holes).filter(({ plated }) => plated).length, 10);
});

Deno.test("a wrong call is refused in the words of its flags, before anything is read", async () => {
  const calls = [
    [["--grid", "3"], /--grid takes columns and rows/],
    [["--grid", "2x2", "--cuts", "vcut"], /--cuts must be .*did you mean/],
    [["--quantity", "2,2"], /2 values for 1 board/],
    [[], /--grid/],
  ];
  for (const [flags, message] of calls) {
    const { code, stderr } = await pegboard(["panel", "absent.zip", ...flags]);
    assert.equal(code, 2, stderr);
    assert.match(stderr, message);
  }
});

Deno.test("a panel that fails its own checks publishes nothing", async () => {
  using folder = await fabricated(sloppy("a"));
  const flags = ["--grid", "2x2", "--gap", "0.3", "-o", "p", "--force"];
  const { code, stderr } = await folder.panel("a/gerbers", ...flags);
  assert.equal(code, 1, stderr);
  assert.match(stderr, /mill/);
  assert.ok(!existsSync(folder.path("p")));
});

Deno.test("a scripted board is held to its rules on a panel too", async () => {
  using folder = scratch();
  const panel = await panelize(sloppy("a"), { layout: { grid: [2, 2] } });
  await assert.rejects(saveStack(panel, folder.dir, { check: true }), /failed its check.*LOOP/);
  assert.ok(!existsSync(folder.path("gerbers")));
});

Deno.test("V-cuts have a file of their own, which is not read back as the outline", async () => {
  using folder = scratch();
  const panel = await panelize(sloppy("a"), { layout: { grid: [2, 2] }, cuts: "vcuts" });
  await saveStack(panel, folder.dir, { only: ["gerber"] });
  assert.match(folder.read("gerbers/a-panel-vcut.gbr"), /TF\.FileFunction,Vcut\*/);
  const read = await openStack(folder.path("gerbers"));
  assert.equal(read.layers.find(({ name }) => name.includes("vcut")).role, "other");
  assert.deepEqual(boardOutline(read).box, { x0: 0, y0: 0, x1: 60e6, y1: 50e6 });
});

testNeeding(["gerbv"], "step-and-repeat draws what the flat copies do", async () => {
  using folder = scratch();
  const panel = await panelize(sloppy("a"), { layout: { grid: [3, 2] } });
  const pictures = [];
  for (const [stepAndRepeat, unit] of [[false, "mm"], [true, "mm"], [true, "inch"]]) {
    await saveStack(panel, folder.dir, { only: ["gerber"], stepAndRepeat, unit });
    const text = folder.read("gerbers/a-panel.gtl");
    assert.equal(text.includes("%SRX3Y2I"), stepAndRepeat);
    assert.equal(/TO\.N,LOOP_6/.test(text), !stepAndRepeat);
    pictures.push(await gerbvPicture(folder.path("gerbers/a-panel.gtl"), [0, 0, 108, 56], 200));
  }
  for (const picture of pictures.slice(1)) assertAgree(pictures[0], picture);
});

Deno.test("turned boards are written flat, and a warning says so", async () => {
  using folder = scratch();
  const panel = await panelize(sloppy("a"), { layout: { grid: [2, 2], alternate: "rows" } });
  const { problems } = await saveStack(panel, folder.dir, {
    only: ["gerber"],
    stepAndRepeat: true,
  });
  assert.match(problems[0].message, /written flat/);
  assert.doesNotMatch(folder.read("gerbers/a-panel.gtl"), /%SR/);
});

for (const [name, boards] of [["vcuts", 12], ["round", 6], ["mixed", 7]]) {
  testNeeding(["qpdf"], `the ${name} example builds with no warning`, async () => {
    using folder = scratch();
    const script = join(ROOT, "examples/panels", `${name}.ts`);
    const { code, stdout, stderr } = await pegboard(["build", script, "-o", folder.dir]);
    assert.equal(code, 0, stderr);
    assert.doesNotMatch(stderr, /warning|error/);
    assert.match(stdout, /% of the panel is used[^]*checked:/);
    assert.equal(folder.read(`${name}-placement.csv`).trim().split("\n").length, 1 + 3 * boards);
    await runOk("qpdf", ["--check", folder.path(`${name}.pdf`)]);
  });
}
