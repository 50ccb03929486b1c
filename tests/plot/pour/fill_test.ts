import assert from "node:assert/strict";
import { Board, toStack } from "../../../mod.ts";
import { box, copperOf, grounded, pad, poured } from "./judge.ts";

const eq = assert.deepEqual;
const gapIs = (found, wanted) =>
  assert.ok(found >= wanted && found < wanted + 0.012, `${found} is not just over ${wanted}`);
const messages = async (board) => (await toStack(board)).problems.map(({ message }) => message);

/** Gives the angles, in steps of 45° from `first`, at which there is copper around a point. */
const spokes = (copper, x, y, radiusAt, first = 0) =>
  [0, 45, 90, 135, 180, 225, 270, 315].filter((degrees) => {
    const [angle, radius] = [(first + degrees) * Math.PI / 180, radiusAt(degrees)];
    return copper.has(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
  });

Deno.test("a pour is dark regions of its net, 0.2 mm from copper and 0.3 mm from the edge", async () => {
  const board = grounded();
  board.via(10, 10, { pad: 1 });
  board.outline.cutout.circle(20, 10, 4);
  board.pour("GND");
  const copper = await poured(board);
  eq(
    copper.regions.map((each) => [each.clear, each.apertureAttributes.get(".AperFunction")]),
    [[false, ["Conductor"]]],
  );
  gapIs(copper.distance(10, 10), 0.7);
  gapIs(copper.distance(20, 10), 2.3);
  gapIs(copper.distance(0, 0, 30, 0), 0.3);
  eq((await poured(board, "L2")).regions, []);
});

Deno.test("the largest of the option, the rules and an object's own spacing holds", async () => {
  const board = grounded();
  board.rules = { clearance: 0.25, holeClearance: 0.6, edgeClearance: 1 };
  board.signal("HOT").rules.clearance = 1.5;
  board.via(5, 10, { pad: 2, signal: "HOT" });
  board.via(10, 10, { pad: 2 });
  board.slot(14, 10, 16, 12, 1);
  pad(board, undefined, 20, 10, { shape: "oval", width: 1, spacing: 0.8 });
  pad(board, "GND", 24, 10, { width: 2 }, { hole: 1, innerPad: null, farPad: null });
  Object.assign(board.pen, { width: 0.2, spacing: 0.7 });
  board.pen.moveTo(5, 16).drawTo(10, 17).polygon(box(15, 15, 18, 17));
  board.text("I", 25, 15, { layer: "L1", size: 2, align: "center", verticalAlign: "middle" });
  board.pour("GND", { clearance: 0.1, layer: ["L1", "L2"] });
  const copper = await poured(board);
  gapIs(copper.distance(5, 10), 2.5);
  gapIs(copper.distance(10, 10), 1.25);
  gapIs(copper.distance(14, 10, 16, 12), 1.1);
  gapIs(copper.distance(20, 10), 1.3);
  gapIs(copper.distance(5, 16, 10, 17), 0.8);
  gapIs(copper.distance(15, 15, 18, 15), 0.7);
  gapIs(copper.distance(0, 20, 30, 20), 1);
  assert.ok(copper.distance(25, 15) > 0.3);
  gapIs((await poured(board, "L2")).distance(24, 10), 1.1);
});

Deno.test("spokes follow a pad's axes, and lean on round pads", async () => {
  const board = grounded();
  pad(board, "GND", 10, 10, { width: 2 }, { rotation: 30 });
  pad(board, "GND", 15, 10, { shape: "oval", width: 2 });
  pad(board, "GND", 20, 10, { shape: "oval", width: 2, thermals: false });
  board.via(25, 10, { signal: "GND" });
  const pour = board.pour("GND");
  const copper = await poured(board);
  eq(spokes(copper, 10, 10, (angle) => angle % 90 ? 1.56 : 1.15, 30), [0, 90, 180, 270]);
  eq(spokes(copper, 15, 10, () => 1.15), [45, 135, 225, 315]);
  eq([spokes(copper, 20, 10, () => 1.15).length, spokes(copper, 25, 10, () => 0.4).length], [8, 8]);
  pour.remove();
  board.pour("GND", { thermals: false });
  eq(spokes(await poured(board), 15, 10, () => 1.15).length, 8);
});

Deno.test("a spoke has the width and the gap that were asked for", async () => {
  const board = grounded();
  pad(board, "GND", 10, 10, { width: 2 });
  board.pour("GND", { thermals: { gap: 1, width: 0.6 } });
  const { has } = await poured(board);
  eq([0.29, 0.31, -0.29, -0.31].map((dy) => has(11.5, 10 + dy)), [true, false, true, false]);
  eq([has(11.99, 10.7), has(12.02, 10.7), has(10.9, 10)], [false, true, true]);
});

Deno.test("a spoke that would not land is left out, and spare ones take over", async () => {
  const board = grounded();
  pad(board, "GND", 10, 10, { width: 2 });
  board.pen.moveTo(11.6, 7).drawTo(11.6, 13);
  pad(board, "GND", 20, 10, { shape: "oval", width: 2 });
  for (const dx of [-1.2, 1.2]) for (const dy of [-1.2, 1.2]) board.via(20 + dx, 10 + dy);
  board.pour("GND");
  const copper = await poured(board);
  eq(spokes(copper, 10, 10, (angle) => angle % 90 ? 1.56 : 1.1), [90, 180, 270]);
  eq(spokes(copper, 20, 10, () => 1.1), [0, 90, 180, 270]);
});

Deno.test("spokes reach a pad that does not cover its own middle", async () => {
  const board = grounded();
  const points = [[-2, -2], [2, -2], [2, -1], [-1, -1], [-1, 1], [2, 1], [2, 2], [-2, 2]];
  pad(board, "GND", 10, 10, { points });
  board.pour("GND");
  const { has } = await poured(board);
  eq([has(8.05, 10), has(7.85, 10), has(10, 12.15), has(11, 12.15)], [true, true, true, false]);
});

Deno.test("copper narrower than the minimum width is left out", async () => {
  for (const [room, wanted] of [[0.48, false], [0.53, true]]) {
    const board = grounded();
    board.pen.width = 0.2;
    for (const y of [10, 10.6 + room]) board.pen.moveTo(5, y).drawTo(25, y);
    board.pour("GND", { minWidth: 0.5 });
    eq((await poured(board)).has(15, 10.3 + room / 2), wanted);
  }
});

Deno.test("an island goes unless it is kept, or holds copper of the signal", async () => {
  const fenced = (options) => {
    const board = grounded();
    board.pen.moveTo(10, 5).rectangleBy(10, 10);
    board.pour("GND", options);
    return board;
  };
  eq((await poured(fenced())).has(15, 10), false);
  eq((await poured(fenced({ keepIslands: true }))).has(15, 10), true);
  const board = fenced();
  pad(board, "GND", 12, 7, { width: 1 });
  eq((await poured(board)).has(15, 10), true);
});

Deno.test("of overlapping pours the higher fills, and of equals the smaller", async () => {
  for (const [priority, winner] of [[0, "VCC"], [1, "GND"]]) {
    const board = grounded();
    board.via(15, 10, { signal: board.signal("VCC") });
    board.pour("GND", { priority });
    board.pour("VCC", { points: box(10, 5, 20, 15), clearance: 0.5 });
    const stack = await toStack(board);
    eq(["GND", "VCC"].filter((signal) => copperOf(stack, "L1", signal).has(12, 7)), [winner]);
    if (winner === "VCC") gapIs(copperOf(stack).distance(11, 5, 19, 5), 0.5);
  }
});

Deno.test("pours of one signal join, and the higher has its own way", async () => {
  const board = grounded();
  pad(board, "GND", 12, 10, { shape: "oval", width: 2 });
  board.pour("GND", { thermals: false });
  board.pour("GND", { points: box(10, 5, 20, 15), priority: 1 });
  board.pour("GND", { points: box(22, 5, 28, 15), priority: 1 });
  const { has } = await poured(board);
  eq([has(13.15, 10), has(10, 7), has(25, 10), await messages(board)], [false, true, true, []]);
});

Deno.test("a keep-out holds on its layers alone", async () => {
  const board = grounded();
  board.keepout(box(10, 5, 20, 15), { layer: "L2" });
  board.pour("GND", { layer: ["L1", "L2"] });
  eq((await poured(board, "L1")).has(15, 10), true);
  gapIs((await poured(board, "L2")).distance(15, 10), 5);
});

Deno.test("a mesh has its lines, a border, and copper under its vias", async () => {
  const board = grounded();
  board.via(19, 10, { signal: "GND" });
  board.pour("GND", { hatch: { width: 0.5, gap: 1.5, angle: 0 } });
  const copper = await poured(board);
  eq(copper.regions.length, 1);
  eq([15.74, 15.76, 16.24, 16.26].map((x) => copper.has(x, 10.1)), [false, true, true, false]);
  eq([copper.has(0.79, 10.1), copper.has(0.83, 10.1), copper.has(19.5, 10)], [true, false, true]);
});

Deno.test("a pour that is empty or joins nothing is told of, with its line", async () => {
  const board = grounded();
  board.pour("GND", { points: box(40, 0, 50, 10) });
  board.pour(board.signal("VCC"), { layer: "L2" });
  const [empty, loose] = (await toStack(board)).problems;
  assert.match(empty.message, /"GND" on L1 is empty/);
  assert.match(loose.message, /"VCC" on L2 joins nothing/);
  eq([loose.severity, loose.line - empty.line], ["warning", 1]);
  const bare = new Board();
  bare.pour(bare.signal("GND"));
  assert.match((await messages(bare))[0], /the board has no edge; draw one/);
});
