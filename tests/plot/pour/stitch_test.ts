import assert from "node:assert/strict";
import { toStack } from "../../../mod.ts";
import { box, copperOf, grounded, pad, viasOf } from "./judge.ts";

const eq = assert.deepEqual;
const OUTER = { layer: ["L1", "L4"], stitch: { pitch: 5 } };

Deno.test("stitching vias go only where every layer has room", async () => {
  const board = grounded(4);
  pad(board, "GND", 5, 5, { width: 2, thermals: false });
  board.via(10.5, 5, { signal: "GND" });
  board.pen.layer = "L2";
  board.pen.moveTo(15.5, 4).drawTo(15.5, 6);
  board.keepout(box(20.2, 4, 22, 6), { layer: "L3" });
  board.pour("GND", OUTER);
  const stack = await toStack(board);
  eq(viasOf(stack).filter(([, y]) => y === 5), [[10.5, 5], [25, 5]]);
  eq(viasOf(stack).length, 12);
  eq(stack.testPoints.filter(({ via, signal }) => via && signal === "GND").length, 12);
  eq(board.holes.length, 2);
});

Deno.test("a via passes through another plane, but never cuts a narrow one", async () => {
  const board = grounded(4);
  board.via(28, 10, { signal: board.signal("VCC") });
  board.pour("VCC", { layer: "L2" });
  board.pour("VCC", { layer: "L3", points: box(1, 9.5, 29, 10.5) });
  board.pour("GND", OUTER);
  const stack = await toStack(board);
  eq([...new Set(viasOf(stack).slice(1).map(([, y]) => y))], [5, 15]);
  const gap = copperOf(stack, "L2", "VCC").distance(15, 5);
  assert.ok(gap >= 0.5 && gap < 0.51, `${gap}`);
});

Deno.test("a via saves an island, but two islands do not save each other", async () => {
  for (const [fences, saved] of [[["L1"], true], [["L1", "L4"], false]]) {
    const board = grounded(4);
    for (board.pen.layer of fences) board.pen.moveTo(13, 8).rectangleBy(4, 4);
    board.pour("GND", OUTER);
    const stack = await toStack(board);
    eq([copperOf(stack).has(14, 9), viasOf(stack).length], [saved, saved ? 15 : 14]);
  }
});

Deno.test("two stitched pours share no hole, and dense vias keep their holes apart", async () => {
  const board = grounded();
  board.rules.holeToHole = 2;
  for (const layer of ["L1", "L2"]) board.pour("GND", { layer, stitch: { pitch: 2 } });
  const vias = viasOf(await toStack(board));
  assert.ok(vias.length > 30);
  for (const [i, [x, y]] of vias.entries()) {
    for (const [u, v] of vias.slice(0, i)) assert.ok(Math.hypot(x - u, y - v) >= 2.3);
  }
});

Deno.test("stitching with nothing to tie is told of, and an absurd mesh is refused", async () => {
  const board = grounded();
  board.pour("GND", { stitch: true });
  assert.match((await toStack(board)).problems[0].message, /got no stitching via/);
  board.outline.clear().rectangle(0, 0, 900, 900);
  board.pours[0].remove();
  board.pour("GND", { hatch: true });
  await assert.rejects(toStack(board), /past the limit of 500000/);
});
