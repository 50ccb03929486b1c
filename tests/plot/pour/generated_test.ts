import assert from "node:assert/strict";
import * as fc from "fast-check";
import { saveStack, toStack } from "../../../mod.ts";
import { testNeeding } from "../../support/needs.ts";
import { gerbvPicture } from "../../support/pictures.ts";
import { scratch } from "../../support/run.ts";
import { box, copperOf, grounded, pad, viasOf } from "./judge.ts";

const within = (least, most) =>
  fc.noBias(fc.integer({ min: least * 1000, max: most * 1000 })).map((um) => um / 1000);
const things = fc.array(
  fc.record({
    kind: fc.constantFrom("trace", "arc", "oval", "via", "hole", "ground"),
    x: within(4, 27),
    y: within(4, 17),
    length: within(0.1, 3),
    width: within(0.4, 1.5),
    degrees: within(0, 360),
    spacing: fc.constantFrom(0, 0, 0.45),
  }),
  { minLength: 30, maxLength: 70 },
);
const options = fc.record({
  clearance: within(0.15, 0.4),
  minWidth: within(0.13, 0.5),
  hatch: fc.boolean(),
});

/** Draws a thing, and gives the segments that other copper must stay `radius` from. */
function draw(board, { kind, x, y, length, width, degrees, spacing }, clearance) {
  const along = (distance, angle = degrees) =>
    [Math.cos, Math.sin].map((f, i) => [x, y][i] + distance * f(angle * Math.PI / 180));
  const radius = width / 2 + Math.max(clearance, spacing);
  const line = [...along(-length / 2), ...along(length / 2)];
  Object.assign(board.pen, { width, spacing });
  if (kind === "trace") board.pen.moveTo(line[0], line[1]).drawTo(line[2], line[3]);
  if (kind === "arc") {
    board.pen.moveTo(...along(length)).arcAround(x, y, 100);
    const steps = Array.from({ length: 21 }, (_, i) => along(length, degrees + 5 * i));
    return steps.map((line) => ({ line, radius }));
  }
  if (kind === "oval" || kind === "ground") {
    const oval = { shape: "oval", width: length + width, height: width, spacing };
    pad(board, kind === "ground" ? "GND" : "X", x, y, oval, { rotation: degrees });
  }
  if (kind === "via") {
    board.via(x, y, { pad: width + 0.2 });
    return [{ line: [x, y], radius: width / 2 + 0.1 + clearance }];
  }
  if (kind === "hole") {
    board.slot(...line, width);
    return [{ line, radius: width / 2 + Math.max(clearance, 0.2) }];
  }
  return kind === "ground" ? [] : [{ line, radius }];
}

Deno.test("pours on generated boards keep every gap", async () => {
  await fc.assert(
    fc.asyncProperty(things, options, async (all, style) => {
      const board = grounded();
      const kept = all.flatMap((thing) => draw(board, thing, style.clearance));
      board.pour("GND", { ...style, layer: ["L1", "L2"], stitch: { pitch: 2 } });
      board.pour(board.signal("VCC"), { ...style, points: box(20, 1, 29, 9), keepIslands: true });
      const stack = await toStack(board);
      const [ground, supply] = ["GND", "VCC"].map((signal) => copperOf(stack, "L1", signal));
      const stitches = viasOf(stack).slice(all.filter(({ kind }) => kind === "via").length);
      for (const { line, radius } of kept) {
        for (const copper of [ground, supply]) assert.ok(copper.distance(...line) >= radius - 1e-5);
      }
      for (const via of stitches) assert.ok(ground.has(via[0], via[1] + 0.01));
      for (const edge of supply.edges.filter((_, i) => i % 16 === 0)) {
        assert.ok(ground.distance(...edge) >= style.clearance);
      }
    }),
    { seed: 4, numRuns: 8, endOnFailure: true },
  );
});

testNeeding(["gerbv"], "gerbv shows each ground pad joined, and no other", async () => {
  const board = grounded();
  const pads = Array.from({ length: 96 }, (_, i) => [4 + 2.1 * (i % 12), 3 + 2.1 * (i / 12 | 0)]);
  for (const [i, [x, y]] of pads.entries()) {
    pad(board, i % 5 < 2 ? "GND" : "X", x, y, { width: 1, height: 0.6 }, { rotation: 17 * i });
  }
  board.pour("GND");
  const stack = await toStack(board);
  assert.equal(copperOf(stack).regions.length, 1);
  using folder = scratch();
  await saveStack(stack, folder.path("out"), { only: ["gerber"], check: false });
  const file = folder.path(`out/gerbers/${board.name}.gtl`);
  const { width, height, ink } = await gerbvPicture(file, [0, 0, 30, 20]);
  const pixel = (x, y) =>
    (height - Math.round(y / 25.4 * 600)) * width + Math.round(x / 25.4 * 600);
  const flood = [pixel(2, 2)];
  for (const at of flood) {
    for (const next of [at - 1, at + 1, at - width, at + width]) {
      if (ink[next] !== 1) continue;
      ink[next] = 2;
      flood.push(next);
    }
  }
  assert.deepEqual(pads.map(([x, y]) => ink[pixel(x, y)]), pads.map((_, i) => i % 5 < 2 ? 2 : 1));
});
