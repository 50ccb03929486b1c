import assert from "node:assert/strict";
import * as fc from "fast-check";
import { checkStack, openBoard, toStack } from "../../../../mod.ts";
import { PegboardError } from "../../../../lib/base/problem.ts";
import { readKicadBoard } from "../../../../lib/formats/kicad/board/read-board.ts";
import { signedArea } from "../../../../lib/geometry/measure.ts";
import { pegboard, scratch } from "../../../support/run.ts";
import { boardText, box, graphicsOn, open, part, track, zone } from "./sample.ts";

const via = (more, layers = '"F.Cu" "B.Cu"') =>
  `(via ${more} (at 5 5) (size 0.6) (drill 0.3) (layers ${layers}) (net 1))`;
const counts = (stack, names) => names.map((name) => graphicsOn(stack, name).length);
const errorsOf = async (board) =>
  (await checkStack(await toStack(board))).findings
    .filter(({ severity, waived }) => severity === "error" && !waived).map(({ rule }) => rule);

Deno.test("moving a part drags the tracks that end anywhere on its pad", async () => {
  const board = await open(part("A", 5, 5, 1) + track(5, 5, 9, 5, 1) + track(5.5, 5.5, 5.5, 9, 1));
  const starts = () => board.traces.map(({ pegs: [{ x, y }] }) => [x, y]);
  assert.deepEqual(starts(), [[5, -5], [5.5, -5.5]]);
  board.part("A").move(-3, 3);
  assert.deepEqual(starts(), [[2, -2], [2, -2]]);
});

Deno.test("an arc keeps its way round", async () => {
  const board = await open(
    `(arc (start 5 5) (mid 7 3) (end 9 5) (width 0.2) (layer "In2.Cu") (net 2))`,
  );
  const [{ arc, layer, signal }] = board.traces;
  assert.deepEqual([arc, layer, signal.name], [-180, "L3", "D/P"]);
});

Deno.test("blind and micro vias span their layers, and unused pads are left out", async () => {
  const copper = ["L1", "L2", "L3", "L4"];
  const blind = await toStack(await open(via("blind", '"In2.Cu" "In1.Cu"')));
  assert.deepEqual(counts(blind, copper), [0, 1, 1, 0]);
  assert.deepEqual(blind.layers.at(-1).span, [2, 3]);
  const micro = await open(via("micro", '"F.Cu" "In1.Cu"').replace("0.3", "0.1"));
  assert.deepEqual(await errorsOf(micro).then((rules) => rules.includes("holeSize")), false);
  const bare = await open(via("(remove_unused_layers yes) (keep_end_layers yes)"));
  assert.deepEqual(counts(await toStack(bare), copper), [1, 0, 0, 1]);
});

Deno.test("vias are tented as the board or the via says, in each version's way", async () => {
  const openings = async (own, setup) =>
    counts(await toStack(await open(via(own), { setup })), ["M1", "M2"]);
  assert.deepEqual(await openings("", "(pcbplotparams (viasonmask false))"), [0, 0]);
  assert.deepEqual(await openings("", "(pcbplotparams (viasonmask yes))"), [1, 1]);
  assert.deepEqual(await openings("", "(tenting front)"), [0, 1]);
  assert.deepEqual(await openings("(tenting none)", "(tenting front back)"), [1, 1]);
  assert.deepEqual(await openings("(tenting back)", "(tenting none)"), [1, 0]);
});

Deno.test("the stack-up, the revision and do-not-populate marks carry over", async () => {
  const setup = `(stackup (layer "F.SilkS" (color "Black")) (layer "F.Mask" (color "#102030D4"))
    (copper_finish "ENIG"))`;
  const board = await open(part("A", 5, 5, 1, "(attr smd dnp)") + part("A", 9, 5, 1), { setup });
  assert.deepEqual((await toStack(board)).specification, {
    revision: "B",
    thickness: 800_000,
    maskColor: "#102030",
    silkColor: "black",
    finish: "ENIG",
  });
  assert.deepEqual(board.parts.map(({ name, populate }) => [name, populate]), [["A", false], [
    "A#2",
    true,
  ]]);
});

Deno.test("net classes apply by list, by name and by pattern", async () => {
  const classes = (
    more,
  ) => [{ name: "Default", clearance: 0.1 }, { name: "X", clearance: 1, ...more }];
  for (
    const net_settings of [
      { classes: classes({ nets: ["GND"] }) },
      { classes: classes(), netclass_assignments: { GND: ["X"] } },
      { classes: classes(), netclass_patterns: [{ netclass: "X", pattern: "*N?" }] },
      { classes: classes(), netclass_patterns: [{ netclass: "X", pattern: "(GND|VCC)" }] },
    ]
  ) {
    const settings = { rules: { min_clearance: 0.15 } };
    const board = await open("", {
      project: { net_settings, board: { design_settings: settings } },
    });
    assert.deepEqual(board.signals.map(({ rules }) => rules.clearance), [1, 0.15, 0.15]);
  }
});

Deno.test("a differential pair may keep its class's gap, and no less", async () => {
  const project = { net_settings: { classes: [{ name: "Default", diff_pair_gap: 0.15 }] } };
  const errors = async (y, net) =>
    (await errorsOf(await open(track(5, 5, 9, 5, 2) + track(5, y, 9, y, net), { project })))
      .filter((rule) => rule === "clearance").length;
  assert.deepEqual([await errors(5.35, 3), await errors(5.3, 3), await errors(5.35, 1)], [0, 1, 1]);
});

Deno.test("text takes variables, saved outlines until it is edited, and knockout", async () => {
  const text = (says, more) =>
    `(gr_text "${says}" (at 5 5 90) ${more} (effects (font (size 1 1))))`;
  const cache = `(render_cache "O" 90 (polygon ${box(4, 4, 7, 7)} ${box(5, 5, 6, 6)}))`;
  const board = await open(text("${REVISION}", `(layer "F.SilkS") ${cache}`));
  const silk = async (of) => graphicsOn(await toStack(of), "S1");
  assert.equal(board.texts[0].text, "B");
  assert.deepEqual((await silk(board)).map(({ path }) => Math.abs(signedArea(path))), [8e12]);
  board.texts[0].text = "C";
  assert.ok((await silk(board)).every(({ kind }) => kind === "stroke"));
  const knockout = await open(text("I", `(layer "F.SilkS" knockout)`));
  assert.deepEqual((await silk(knockout)).map(({ kind }) => kind), ["region"]);
  knockout.texts[0].text = "O";
  assert.deepEqual((await silk(knockout)).map(({ kind }) => kind), ["region", "region"]);
});

Deno.test("an outline is closed over small gaps, and one that stays open is an error", async () => {
  const lines = (gap) =>
    [[0, 0, 30, 0], [30, 0, 30, 20], [30, 20, 0, 20], [0, 20, 0, gap], [30, 0, 0, 0]]
      .map(([a, b, c, d]) => `(gr_line (start ${a} ${b}) (end ${c} ${d}) (layer "Edge.Cuts"))`)
      .join("");
  assert.deepEqual(await errorsOf(await open(part("A", 5, 5, 1), { edge: lines(0.05) })), []);
  assert.deepEqual(await errorsOf(await open(part("A", 5, 5, 1), { edge: lines(3) })), [
    "openOutline",
  ]);
});

Deno.test("what is not applied or not understood is warned of with its place", async () => {
  using folder = scratch({
    "a.kicad_pcb": boardText(`(table (layer "F.Fab"))\n(table (layer "F.SilkS"))`),
    "a.kicad_dru": "(version 1)\n# (rule off)\n(rule wide (constraint clearance (min 1mm)))",
  });
  const { problems } = await toStack(await openBoard(folder.path("a.kicad_pcb")));
  assert.deepEqual(problems.map(({ line }) => line), [undefined, 3, 5]);
  assert.match(problems.map(({ message }) => message).join(), /a\.kicad_pro.*custom rules.*table/);
});

Deno.test("formats that would be misread, and a damaged project, are refused", async () => {
  await assert.rejects(open("", { version: 20171130 }), /KiCad 5.*save it/);
  await assert.rejects(open("", { version: 20260101 }), /newer than KiCad 9/);
  using folder = scratch({ "a.kicad_pcb": boardText(""), "a.kicad_pro": "{" });
  await assert.rejects(openBoard(folder.path("a.kicad_pcb")), /project file.*damaged/);
});

Deno.test("a board file is a source for check, diff, render and panel, and opens in a script", async () => {
  using folder = scratch({
    "a.kicad_pcb": boardText(part("A", 5, 5, 1) + zone("")),
    "a.kicad_pro": "{}",
    "a.ts": `import { openBoard } from "pegboard";\nexport default await openBoard("a.kicad_pcb");`,
  });
  for (
    const args of [
      ["check"],
      ["diff", "a.ts"],
      ["render", "-o", "a.svg"],
      ["panel", "--grid", "2x1", "--only", "gerber"],
    ]
  ) {
    const { code, stderr } = await pegboard([...args, "a.kicad_pcb"], { cwd: folder.dir });
    assert.equal(code, 0, stderr);
  }
});

Deno.test("a damaged board is plotted, or refused with its file", async () => {
  const text = `(gr_text "A" (at 5 5) (layer "F.Cu" knockout) (effects (font (size 1 1))))`;
  const words = boardText(
    part("A", 5, 5, 1) + track(5, 5, 9, 5, 1) + via("blind") + text +
      zone("(fill (smoothing fillet) (radius 1))"),
  ).split(/([\s()]+)/);
  const edit = fc.tuple(
    fc.nat(words.length >> 1),
    fc.constantFrom("", "0", "-1", "900", '""', "x"),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
      const damaged = [...words];
      for (const [at, word] of edits) damaged[2 * at] = word;
      try {
        await toStack(await readKicadBoard(damaged.join(""), "a.kicad_pcb"));
      } catch (error) {
        if (!(error instanceof PegboardError && error.problem.file)) throw error;
      }
    }),
    { seed: 6, numRuns: 300 },
  );
});
