import assert from "node:assert/strict";
import * as fc from "fast-check";
import { diffStacks, transformStack } from "pegboard";
import { flatGraphics } from "../../../lib/artwork/flatten.ts";
import { flash, instance, region, stroke } from "../../../lib/artwork/graphic.ts";
import { circlePath, flattenPath, polyline } from "../../../lib/geometry/path.ts";
import { translation } from "../../../lib/geometry/transform.ts";
import { MM } from "../../../lib/geometry/units.ts";
import { CLEAR, dot, oneLayer, plate } from "../../support/rewrite.ts";

const nm = (value) => Math.round(value * MM);
const line = (width, points, ink) => stroke(polyline(points.map(nm)), nm(width), ink);
const pad = (x, y) => flash({ kind: "rectangle", width: MM, height: 2 * MM }, nm(x), nm(y));

async function compare(a, b, role, options) {
  return (await diffStacks(oneLayer(a, role), oneLayer(b, role), options)).layers[0];
}

function assertNear(actual, expected, within) {
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected}`);
}

Deno.test("a moved pad adds and removes the area that the formulas give", async () => {
  const square = await compare([pad(0, 0)], [pad(0.05, 0)]);
  assert.deepEqual([square.addedMm2, square.removedMm2], [0.1, 0.1]);
  const round = await compare([dot(0, 0, 2)], [dot(0.5, 0, 2)]);
  const crescent = Math.PI - (2 * Math.acos(0.25) - 0.25 * Math.sqrt(3.75));
  assertNear(round.addedMm2, crescent, 0.003);
  assertNear(round.removedMm2, crescent, 0.003);
});

Deno.test("a hairline bridge or cut counts only where it changes the ink", async () => {
  const halves = [plate(0, 0, 10, 10), plate(10.25, 0, 20, 10)];
  const bridge = await compare(halves, [...halves, line(0.02, [5, 5, 15, 5])]);
  assert.deepEqual(bridge.places.map(({ boundsMm }) => boundsMm), [[10, 4.99, 10.25, 5.01]]);
  assert.deepEqual([bridge.addedMm2, bridge.removedMm2], [0.005, 0]);
  const cut = await compare(halves, [...halves, line(0.02, [5, -1, 5, 11], CLEAR)]);
  assert.deepEqual([cut.addedMm2, cut.removedMm2], [0, 0.2]);
});

Deno.test("the tolerance is a width, however large or small the area", async () => {
  const [board, longer] = [plate(0, 0, 500, 500), region(plate(0, 0, 500, 500.0078125).path)];
  assert.ok((await compare([board], [longer])).equal);
  assert.ok(!(await compare([board], [longer], "top copper", { tolerance: 0.005 })).equal);
  assert.ok(!(await compare([board], [board, dot(501, 0, 0.02)])).equal);
});

Deno.test("the order of objects matters only between dark and clear ones", async () => {
  const [pour, hole, via] = [plate(0, 0, 10, 10), plate(4, 4, 6, 6, CLEAR), pad(5, 5)];
  assert.equal((await compare([pour, hole, via], [pour, via, hole])).removedMm2, 2);
  assert.equal((await compare([pour, hole, via], [hole, pour, via])).addedMm2, 2);
  assert.ok((await compare([pour, via, hole], [via, pour, hole])).equal);
  assert.ok((await compare([pour, hole, pad(20, 0)], [pad(20, 0), pour, hole])).equal);
  assert.ok((await compare([pour], [pour, via, pour])).equal);
});

Deno.test("a stroke equals its pieces reversed, and a repeat its copies", async () => {
  const pieces = [line(0.2, [5, 5, 5, 0]), line(0.2, [2, 0, 5, 0]), line(0.2, [0, 0, 2, 0])];
  assert.ok((await compare([line(0.2, [0, 0, 5, 0, 5, 5])], pieces, "outline")).equal);
  const repeats = [0, 3].map((x) => instance([pad(0, 0)], translation(x * MM, 0)));
  assert.ok((await compare(repeats, [pad(3, 0), pad(0, 0)])).equal);
});

Deno.test("a full circle differs from a tiny arc with the same ends", async () => {
  const arc = (y) => ({
    points: Float64Array.of(MM, 0, MM, y),
    arcs: Float64Array.of(0, 0, 0, 0, 0, 1),
  });
  assert.ok(!(await compare([stroke(arc(0), MM / 5)], [stroke(arc(100), MM / 5)])).equal);
});

Deno.test("an outline of no width is compared by its centre line", async () => {
  const edge = (width) => [line(0, [0, 0, width, 0, width, 20, 0, 20, 0, 0])];
  for (const role of ["outline", "other"]) {
    const { addedLineMm, removedLineMm, addedMm2 } = await compare(edge(30), edge(31), role);
    assert.deepEqual([addedLineMm, removedLineMm, addedMm2], [21.98, 19.98, 0]);
  }
  const circle = circlePath(0, 0, 20 * MM);
  const chords = { points: flattenPath(circle, 5000) };
  assert.ok((await compare([stroke(circle, 0)], [stroke(chords, 0)], "outline")).equal);
});

Deno.test("the area of a pour that spans many tiles is counted once", async () => {
  const disc = (radius) => region({ points: flattenPath(circlePath(0, 0, radius * MM), 2) });
  const { addedMm2, removedMm2, places } = await compare([disc(40)], [disc(50)]);
  assertNear(addedMm2, Math.PI * 900, 0.01);
  assert.deepEqual([removedMm2, places.length], [0, 1]);
});

Deno.test("one change planted in a rewritten layer is found at its place, and no other", async () => {
  const cell = fc.record({
    kind: fc.constantFrom("dot", "pad", "track", "antipad"),
    size: fc.integer({ min: 300, max: 1500 }).map((microns) => microns / 1000),
  });
  const draw = ({ kind, size }, i, shift = 0) => {
    const [x, y] = [i % 8 * 5 + shift, Math.floor(i / 8) * 5];
    const round = (ink) => flash({ kind: "circle", diameter: nm(size) }, nm(x), nm(y), ink);
    if (kind === "dot") return [round()];
    if (kind === "pad") return [pad(x, y)];
    if (kind === "track") return [line(size / 2, [x - 1, y, x, y, x + 1, y + 1])];
    return [plate(i % 8 * 5 - 2, y - 2, i % 8 * 5 + 2, y + 2), round(CLEAR)];
  };
  const asRegion = (graphic) =>
    graphic.shape?.kind === "circle"
      ? region({
        points: flattenPath(circlePath(graphic.x, graphic.y, graphic.shape.diameter / 2), 4000),
      }, graphic)
      : graphic;
  const rewrite = async (graphics, rotate, regions) => {
    const turn = async (all, rotate) =>
      flatGraphics((await transformStack(oneLayer(all), { rotate })).layers[0].graphics);
    return await turn(await turn(regions ? graphics.map(asRegion) : graphics, rotate), -rotate);
  };
  const property = fc.asyncProperty(
    fc.array(cell, { minLength: 2, maxLength: 40, size: "max" }),
    fc.nat(),
    fc.constantFrom("move", "drop", "cut", "whisker"),
    fc.integer({ min: 0, max: 359 }),
    fc.boolean(),
    fc.boolean(),
    async (cells, pick, change, degrees, regions, reversed) => {
      const at = pick % cells.length;
      const [x, y] = [at % 8 * 5, Math.floor(at / 8) * 5];
      const before = cells.map((it, i) => draw(it, i));
      const after = before.with(
        at,
        {
          move: draw(cells[at], at, 0.05),
          drop: [],
          cut: [...before[at], line(0.02, [x, y - 2, x, y + 2], CLEAR)],
          whisker: [...before[at], line(0.02, [x, y, x, y - 2.2])],
        }[change],
      );
      const against = async (groups) => {
        const ordered = (reversed ? groups.toReversed() : groups).flat();
        return await compare(before.flat(), await rewrite(ordered, degrees, regions));
      };
      assert.deepEqual((await against(before)).places, []);
      const { places } = await against(after);
      assert.ok(places.length > 0);
      for (const { atMm } of places) assertNear(Math.hypot(atMm[0] - x, atMm[1] - y), 0, 2.3);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 60 });
});
