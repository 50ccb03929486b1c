// What KiCad 6 cannot load or does not plot, against values worked out from KiCad's rules.
import assert from "node:assert/strict";
import { Board, checkStack, saveStack, toStack } from "../../../../mod.ts";
import { shapeBox } from "../../../../lib/artwork/shape.ts";
import { raw } from "../../../../lib/design/raw.ts";
import { readFootprintFile } from "../../../../lib/formats/kicad/footprint/read-file.ts";
import { readFootprint } from "../../../../lib/formats/kicad/footprint/read-footprint.ts";
import { parseSexpr } from "../../../../lib/formats/kicad/sexpr.ts";
import { containsPoint } from "../../../../lib/geometry/measure.ts";
import { plotBoard } from "../../../../lib/plot/plot-board.ts";
import { forMutations } from "../../../support/mutations.ts";
import { scratch } from "../../../support/run.ts";
import { footprint, SAMPLES } from "./samples.ts";

const KICAD_9 = 20241229;
const SMD = '(layers "F.Cu" "F.Mask" "F.Paste")';

function typeOf(items, version = KICAD_9) {
  return readFootprintFile(new TextEncoder().encode(footprint(items, version)), "a.kicad_mod");
}

function boardWith(type, options = {}) {
  const board = new Board({ unit: "mm", copperLayers: 4 });
  board.outline.rectangle(-10, -10, 20, 20);
  board.newPart(type, "U1", 0, 0, options);
  return board;
}

const on = (stack, name) => stack.layers.find((layer) => layer.name === name).graphics;

function sizes(board, layer) {
  return on(plotBoard(board), layer).filter(({ shape }) => shape).map(({ shape }) => {
    const { x0, y0, x1, y1 } = shapeBox(shape);
    return [(x1 - x0) / 1e6, (y1 - y0) / 1e6];
  });
}

async function poured(board, layer) {
  const regions = on(await toStack(board), layer).filter(({ kind }) => kind === "region");
  return (x, y) => regions.some(({ path }) => containsPoint(path.points, x * 1e6, y * 1e6));
}

Deno.test("a padstack gives each layer its shape, and turns over with the part", () => {
  const pad = (stack) =>
    typeOf(`(pad "1" thru_hole circle (at 0 0) (size 2 2) (drill 0.8) (layers "*.Cu" "*.Mask")
      (padstack ${stack} (layer "B.Cu" (shape rect) (size 3 1.5))))`);
  const all = (board) => ["L1", "L2", "L3", "L4", "M2"].flatMap((layer) => sizes(board, layer));
  const simple = boardWith(
    pad('(mode front_inner_back) (layer "Inner" (shape circle) (size 1.2 1.2))'),
  );
  simple.defaults.maskMargin = 0.1;
  assert.deepEqual(all(simple), [[2, 2], [1.2, 1.2], [1.2, 1.2], [3, 1.5], [3.2, 1.7]]);
  const custom = pad(`(mode custom) (layer "In1.Cu" (shape circle) (size 1.1 1.1))
    (layer "In2.Cu" (shape oval) (size 1.4 1))`);
  const back = boardWith(custom, { front: false });
  assert.deepEqual(all(back).slice(0, 4), [[3, 1.5], [1.4, 1], [1.1, 1.1], [2, 2]]);
});

Deno.test("a margin of 0 inherits before KiCad 9, and holds from then on", () => {
  const items =
    `(solder_mask_margin 0.2) (pad "1" smd rect (at 0 0) (size 1 1) ${SMD} (solder_mask_margin 0))`;
  assert.deepEqual(sizes(boardWith(typeOf(items, 20240108)), "M1"), [[1.4, 1.4]]);
  assert.deepEqual(sizes(boardWith(typeOf(items)), "M1"), [[1, 1]]);
});

Deno.test("paste takes a ratio of each side, and KiCad 9's corners keep their ratio", () => {
  const board = boardWith(typeOf(`(solder_paste_margin_ratio -0.1)
    (pad "1" smd roundrect (at 0 0) (size 4 2) ${SMD} (roundrect_rratio 0.25) (solder_paste_margin -0.05))
    (pad "2" smd rect (at 5 0) (size 1 1) ${SMD} (solder_paste_margin_ratio -0.5))`));
  assert.deepEqual(sizes(board, "P1"), [[3.1, 1.5]]);
  const stack = plotBoard(board);
  assert.equal(on(stack, "P1")[0].shape.primitives[1].diameter, 750_000);
  assert.deepEqual(stack.problems, []);
});

Deno.test("an oval's paste stays an oval when its sides shrink unequally", () => {
  const type = typeOf(
    `(pad "1" smd oval (at 0 0) (size 4 1) ${SMD} (solder_paste_margin_ratio -0.1))`,
  );
  const [{ shape }] = on(plotBoard(boardWith(type)), "P1");
  assert.deepEqual(shape, { kind: "obround", width: 3_200_000, height: 800_000 });
});

Deno.test("an unused inner pad comes back when a trace or a pour reaches it", async () => {
  const board = boardWith(typeOf(`(pad "1" thru_hole circle (at 0 0) (size 2 2) (drill 1)
    (layers "*.Cu") (remove_unused_layers yes) (keep_end_layers yes))`));
  const counts = async () => {
    const stack = await toStack(board);
    return ["L1", "L2", "L3", "L4"].map((name) =>
      on(stack, name).filter(({ shape }) => shape).length
    );
  };
  board.signal("GND", "U1-1");
  assert.deepEqual(await counts(), [1, 0, 0, 1]);
  board.pen.layer = "L2";
  board.pen.moveTo(0, 0).drawTo(5, 0);
  assert.deepEqual(await counts(), [1, 1, 0, 1]);
  board.pour("GND", { layer: "L3" });
  assert.deepEqual(await counts(), [1, 1, 1, 1]);
});

Deno.test("pours obey each pad's connection, gap and clearance", async () => {
  const pad = (name, x, y, more) =>
    `(pad "${name}" smd rect (at ${x} ${y}) (size 2 2) ${SMD} ${more})`;
  const board = boardWith(typeOf(
    pad(1, -5, 0, "(zone_connect 0)") + pad(1, 0, 0, "(zone_connect 2)") +
      pad(1, 5, 0, "(thermal_gap 1.2) (thermal_bridge_width 1)") + pad(2, 0, 6, "(clearance 1.5)"),
  ));
  board.signal("GND", "U1-1");
  board.pour("GND", { layer: "L1" });
  const has = await poured(board, "L1");
  assert.deepEqual([has(-3.95, 0), has(1.05, 0.8)], [false, true]);
  assert.deepEqual([has(6.6, 0.45), has(7.1, 0.9), has(7.3, 0.9)], [true, false, true]);
  assert.deepEqual([has(2.4, -6), has(2.6, -6)], [false, true]);
});

Deno.test("keep-outs and cut-outs follow the part", async () => {
  const type = typeOf(`(pad "1" smd rect (at 0 0) (size 1 1) ${SMD})
    (fp_rect (start 2 2) (end 4 4) (layer "Edge.Cuts"))
    (zone (layers "F.Cu") (keepout (copperpour not_allowed))
      (polygon (pts (xy 2 -2) (xy 4 -2) (xy 4 -4) (xy 2 -4))))`);
  const board = boardWith(type);
  board.part("U1").flip().move(-1, 0);
  board.hole(8, 8, 1, { signal: board.signal("GND") });
  board.pour("GND", { layer: ["L1", "L4"] });
  const [top, bottom] = [await poured(board, "L1"), await poured(board, "L4")];
  assert.deepEqual([top(-4, 3), bottom(-4, 3), bottom(3, 3), top(-4, -3)], [
    true,
    false,
    true,
    false,
  ]);
  assert.ok(containsPoint(on(await toStack(board), "outline")[1].path.points, -4e6, -3e6));
});

Deno.test("a net tie is no short, whether its pads touch or copper joins them", async () => {
  const pads = (x) =>
    `(pad "1" smd rect (at ${-x} 0) (size 1 1) ${SMD}) (pad "2" smd rect (at ${x} 0) (size 1 1) ${SMD})`;
  const shorts = async (items) => {
    const board = boardWith(typeOf(items));
    board.signal("A", "U1-1");
    board.signal("B", "U1-2");
    board.pen.moveTo(-5, 0).drawTo(board.pin("U1-1").x, 0).moveTo(5, 0).drawTo(
      board.pin("U1-2").x,
      0,
    );
    const { findings } = await checkStack(board);
    return findings.filter(({ rule }) => ["short", "open", "clearance"].includes(rule)).length;
  };
  const tie = '(net_tie_pad_groups "1, 2")';
  assert.equal(await shorts(pads(0.4)), 1);
  assert.equal(await shorts(tie + pads(0.4)), 0);
  assert.equal(
    await shorts(`${tie}${pads(1)} (fp_line (start -1 0) (end 1 0) (width 0.5) (layer "F.Cu"))`),
    0,
  );
});

Deno.test("a dashed line has dashes of 12 widths and gaps of 3", () => {
  const { figures } = typeOf(
    '(fp_line (start 0 0) (end 2 0) (stroke (width 0.1) (type dash)) (layer "F.SilkS"))',
  )[raw];
  assert.deepEqual(figures.map(({ path }) => [...path.points]), [[0, 0, 1.1e6, 0], [
    1.5e6,
    0,
    2e6,
    0,
  ]]);
});

Deno.test("a footprint on the back of a board gives its pose, labels, text and fields", () => {
  const effects = "(effects (font (size 0.8 0.8) (thickness 0.12)) (justify mirror))";
  const node = parseSexpr(
    `(footprint "Lib:Name" (layer "B.Cu") (at 10 20 30) (attr smd dnp)
      (property "Reference" "R1" (at 0 2 30) (layer "B.SilkS") ${effects})
      (property "Value" "\${OHMS}" (at 0 0 0) (layer "B.Fab") ${effects})
      (property "MPN" "X-\${VALUE}" (at 0 0 0) (layer "B.SilkS") (hide yes) ${effects})
      (property "Sheetfile" "a.kicad_sch")
      (fp_text user "\${REFERENCE} ~{\${FOOTPRINT_NAME}}" (at 1 0 30) (layer "B.Cu") ${effects})
      (fp_line (start -1 -1) (end 1 -1) (layer "B.CrtYd")) (fp_line (start 0 2) (end 1 -1) (layer "B.CrtYd"))
      (fp_line (start 0 2) (end -1 -1) (layer "B.CrtYd")))`,
    "a.kicad_pcb",
  );
  const board = { copperCount: 2, pasteRatio: 0, variable: (name) => ({ OHMS: "10k" })[name] };
  const found = readFootprint(node, { version: KICAD_9, warn: assert.fail, board });
  assert.deepEqual(found.pose, { x: 10e6, y: -20e6, rotation: 210, mirrored: true });
  assert.deepEqual([found.reference, found.value, found.populate, found.fields], [
    "R1",
    "10k",
    false,
    { MPN: "X-10k" },
  ]);
  const { name, nameLabel, valueLabel, texts, courtyard } = found.type[raw];
  assert.deepEqual(
    [name, nameLabel.y, nameLabel.rotation, nameLabel.width, nameLabel.visible, valueLabel.visible],
    ["Name", 2e6, 180, 120_000, true, false],
  );
  assert.deepEqual(texts.map(({ text, layer }) => [text, layer]), [["${REFERENCE} Name", "L1"]]);
  assert.equal(courtyard.points.length, 8);
});

Deno.test("a footprint stays out of just the tables that it is excluded from", async () => {
  const board = new Board({ name: "b", unit: "mm" });
  ["", "exclude_from_bom", "exclude_from_pos_files", "exclude_from_bom exclude_from_pos_files"]
    .forEach((words, i) => board.newPart(typeOf(`(attr smd ${words})`), `U${i}`, i, 0));
  using folder = scratch();
  await saveStack(await toStack(board), folder.dir, { only: ["bom", "placement"] });
  assert.deepEqual(folder.read("b-bom.csv").match(/U\d/g), ["U0", "U2"]);
  assert.deepEqual(folder.read("b-placement.csv").match(/U\d/g), ["U0", "U1"]);
});

Deno.test("what is not understood warns at its line on each board that uses it", () => {
  const type = typeOf(`(fp_blob (layer "F.Cu"))\n(fp_blob (layer "Dwgs.User"))
    (pad "1" smd star (at 0 0) (size 1 1) ${SMD})`);
  const { problems } = plotBoard(boardWith(type));
  assert.deepEqual(problems.map(({ file, line }) => `${file}:${line}`), [
    "a.kicad_mod:2",
    "a.kicad_mod:4",
  ]);
});

Deno.test("a damaged footprint is refused with its place, or plots", async () => {
  const texts = [
    SAMPLES.old,
    SAMPLES.graphics,
    ...SAMPLES.shapes.split(/^(?=\(pad )/m).slice(1, -1).map((pad) => footprint(pad)),
  ];
  await forMutations(texts, (bytes) => {
    const { layers } = plotBoard(boardWith(readFootprintFile(bytes, "a.kicad_mod")));
    for (const { path, shape } of layers.flatMap(({ graphics }) => graphics)) {
      assert.ok([...path?.points ?? Object.values(shapeBox(shape))].every(Number.isFinite));
    }
  });
});
