import assert from "node:assert/strict";
import { forEachFlat } from "../../../lib/artwork/flatten.ts";
import { PLAIN_INK } from "../../../lib/artwork/graphic.ts";
import { graphicsToRings } from "../../../lib/artwork/polygons.ts";
import { drillSets } from "../../../lib/formats/excellon/drill-sets.ts";
import { loadPolygonKit } from "../../../lib/geometry/polygon-kit.ts";
import { ringsArea } from "../../../lib/geometry/ring.ts";
import { Board, footprints, mergeStacks, panelize, saveStack } from "../../../mod.ts";
import { scratch } from "../../support/run.ts";
import { CLEAR, dot, fill, hole, layer, nm, part, path, plainBoard } from "../boards.ts";

const kit = await loadPolygonKit();
const BARE = { tooling: { count: 0 }, fiducials: { count: 0 }, text: { content: "" } };
const PAIR = { ...BARE, layout: { grid: [2, 1] } };
const layerOf = (stack, role) => stack.layers.find((each) => each.role === role);
const areaOf = ({ graphics }) => Math.round(ringsArea(graphicsToRings(kit, graphics)) / 1e12);

Deno.test("a panel tells its size and the share that is board, and holds the board once", async () => {
  const panel = await panelize(plainBoard("b", 30, 20, [layer("top silk", [dot(5, 5, 1)])]), PAIR);
  const { width, height, used } = panel.panel;
  assert.deepEqual([panel.name, width, height, used], ["b-panel", 76e6, 34e6, 1200 / (76 * 34)]);
  const [first, second] = layerOf(panel, "top silk").graphics;
  assert.equal(first.block, second.block);
});

Deno.test("a backbone that is wider than it is long still runs between the columns", async () => {
  const layout = { grid: [2, 1], backbones: { width: 25 } };
  const { panel } = await panelize(plainBoard("b", 10, 20), { layout });
  assert.deepEqual([panel.width, panel.height], [63e6, 34e6]);
});

Deno.test("parts on both sides turn with their board", async () => {
  const placements = [part("R1", 5, 2), part("U1", 20, 15, { side: "bottom", rotation: 300 })];
  const board = plainBoard("b", 30, 20, [], { placements });
  const layout = { grid: [2, 1], rotate: 90, alternate: "columns" };
  const panel = await panelize(board, { layout });
  assert.deepEqual(
    panel.placements.map((p) => [p.name, p.x / 1e6, p.y / 1e6, p.rotation, p.side]),
    [
      ["R1_1", 25, 12, 90, "top"],
      ["U1_1", 12, 27, 30, "bottom"],
      ["R1_2", 31, 32, 270, "top"],
      ["U1_2", 44, 17, 210, "bottom"],
    ],
  );
});

Deno.test("a copy's names are the same in every file", async () => {
  const board = new Board({ name: "b", unit: "mm" });
  board.outline.rectangle(0, 0, 30, 20);
  board.newPart(footprints.chip("0805"), "R1", 15, 10, { value: "1k" });
  board.signal("VIN", "R1-1");
  using folder = scratch();
  const panel = await panelize(board, PAIR);
  await saveStack(panel, folder.dir, { only: ["gerber", "netlist", "bom", "placement"] });
  const namesIn = (
    file,
    pattern,
  ) => [...new Set(Deno.readTextFileSync(`${folder.dir}/${file}`).match(pattern))];
  const [copper, netlist] = ["gerbers/b-panel.gtl", "b-panel.ipc"];
  for (const file of [copper, netlist, "b-panel-bom.csv", "b-panel-placement.csv"]) {
    assert.deepEqual(namesIn(file, /\bR1(_\d+)?/g), ["R1_1", "R1_2"], file);
  }
  for (const file of [copper, netlist]) {
    assert.deepEqual(namesIn(file, /VIN\w*/g), ["VIN_1", "VIN_2"], file);
  }
});

Deno.test("a panel of panels keeps names apart, and unconnected pads unnamed", async () => {
  const net = (name) => ({ ...PLAIN_INK, attributes: new Map([[".N", [name]]]) });
  const copper = layer("top copper", [dot(9, 9, 1, net("A")), dot(12, 9, 1, net("N/C"))]);
  const panel = await panelize(await panelize(plainBoard("b", 30, 20, [copper]), PAIR), PAIR);
  const nets = new Set();
  forEachFlat(layerOf(panel, "top copper").graphics, (g) => nets.add(g.attributes.get(".N")[0]));
  assert.deepEqual([...nets], ["A_1_1", "N/C", "A_2_1", "A_1_2", "A_2_2"]);
});

Deno.test("merged panels have the same designators in their artwork and their placements", async () => {
  const ink = { ...PLAIN_INK, attributes: new Map([[".C", ["R1"]]]) };
  const placements = [part("R1", 9, 9)];
  const board = plainBoard("b", 30, 20, [layer("top silk", [dot(9, 9, 1, ink)])], { placements });
  const panel = await panelize(board, PAIR);
  const merged = await mergeStacks([panel, panel]);
  const names = [];
  forEachFlat(layerOf(merged, "top silk").graphics, (g) => names.push(g.attributes.get(".C")[0]));
  assert.deepEqual(names, ["R1_1", "R1_2", "R1_1_2", "R1_2_2"]);
  assert.deepEqual(merged.placements.map(({ name }) => name), names);
});

Deno.test("one board's clear ink erases nothing of its neighbour", async () => {
  const silk = layer("top silk", [fill([-50, -50, 80, 80], CLEAR), fill([5, 5, 15, 15])]);
  const panel = await panelize(plainBoard("b", 30, 20, [silk]), PAIR);
  assert.equal(areaOf(layerOf(panel, "top silk")), 200);
});

Deno.test("a negative plane leaves no copper off the boards, alone or beside a positive", async () => {
  const gaps = [[0, 0, 30, 2], [0, 18, 30, 20], [0, 0, 2, 20], [28, 0, 30, 20]].map((c) => fill(c));
  const attributes = new Map([[".FilePolarity", ["Negative"]]]);
  const negative = plainBoard("n", 30, 20, [layer("inner copper", { graphics: gaps, attributes })]);
  const alone = layerOf(await panelize(negative, PAIR), "inner copper");
  assert.deepEqual(alone.attributes.get(".FilePolarity"), ["Negative"]);
  assert.equal(areaOf(alone), 76 * 34 - 2 * 26 * 16);
  const positive = plainBoard("p", 30, 20, [layer("inner copper", [fill([5, 5, 15, 15])])]);
  const mixed = layerOf(await panelize([negative, positive], BARE), "inner copper");
  assert.equal(mixed.attributes.get(".FilePolarity"), undefined);
  assert.equal(areaOf(mixed), 26 * 16 + 100);
});

Deno.test("slots, plating and spans survive", async () => {
  const slots = [{ path: path(10, 10, 14, 10), diameter: nm(1), plated: true }];
  const board = plainBoard("b", 30, 20, [
    ...["top", "inner", "inner", "bottom"].map((place) => layer(`${place} copper`, [])),
    layer("drill", { slots, holes: [hole(20, 10, 3, false)] }),
    layer("drill", { holes: [hole(5, 5, 0.2)], span: [1, 2] }),
  ]);
  const [plated, unplated, blind] = drillSets(await panelize(board, PAIR));
  assert.deepEqual(plated.slots.map(({ path }) => path), [
    path(17, 17, 21, 17),
    path(49, 17, 53, 17),
  ]);
  assert.equal(unplated.holes.filter(({ diameter }) => diameter === nm(3)).length, 2);
  assert.deepEqual([blind.span, blind.holes], [[1, 2], [hole(12, 12, 0.2), hole(44, 12, 0.2)]]);
});

Deno.test("unequal layer counts are refused by name, and so is what is no board", async () => {
  const boards = [2, 4].map((copperLayers) =>
    new Board({ name: `l${copperLayers}`, copperLayers })
  );
  await assert.rejects(panelize(boards), /l2 has 2 \(.*\) and l4 has 4/);
  await assert.rejects(panelize("gerbers/"), /openStack first/);
  await assert.rejects(panelize([{ board: boards[0], count: 2 }]), /no option "count"/);
  await assert.rejects(panelize(boards[0], { grid: [2, 2] }), /layout: \{ grid/);
});
