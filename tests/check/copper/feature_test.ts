import assert from "node:assert/strict";
import * as fc from "fast-check";
import { flash, instance, region, stroke } from "../../../lib/artwork/graphic.ts";
import {
  areaFigure,
  covers,
  discFigure,
  featuresOf,
  lineFigure,
  nearest,
} from "../../../lib/check/copper/feature.ts";
import { arcBetween } from "../../../lib/geometry/arc.ts";
import { containsPoint, distanceToSegment } from "../../../lib/geometry/measure.ts";
import { circlePath, flattenPath } from "../../../lib/geometry/path.ts";
import { translation } from "../../../lib/geometry/transform.ts";
import { CLEAR, dot, plate } from "../../support/rewrite.ts";
import { inMm, nm, path } from "./boards.ts";

const at = (x, y) => ({ x: nm(x), y: nm(y) });
const piecesOf = async (...graphics) => (await featuresOf(graphics)).features;
const point = fc.record({ x: fc.integer({ min: 0, max: 50 }), y: fc.integer({ min: 0, max: 50 }) })
  .map(({ x, y }) => at(x / 10, y / 10));
const edge = fc.tuple(point, point, fc.constantFrom(0, 30, -90, 180, -250))
  .filter(([a, b]) => a.x !== b.x || a.y !== b.y)
  .map(([a, b, degrees]) => {
    const points = Float64Array.of(a.x, a.y, b.x, b.y);
    if (degrees === 0) return { points };
    const { cx, cy, turn } = arcBetween(a, b, degrees);
    return { points, arcs: Float64Array.of(0, 0, 0, cx, cy, turn) };
  });

function sampledDistance(from, to) {
  const [a, b] = [from, to].map((each) => flattenPath(each, 500));
  let least = Infinity;
  for (let i = 2; i < a.length; i += 2) {
    const steps = Math.ceil(Math.hypot(a[i] - a[i - 2], a[i + 1] - a[i - 1]) / 10_000);
    for (let step = 0; step <= steps; step++) {
      const [x, y] = [0, 1].map((k) => a[i - 2 + k] + (a[i + k] - a[i - 2 + k]) * step / steps);
      for (let j = 2; j < b.length; j += 2) {
        least = Math.min(least, distanceToSegment(x, y, b[j - 2], b[j - 1], b[j], b[j + 1]));
      }
    }
  }
  return least;
}

Deno.test("the distance between lines and arcs is the least among points along them", async () => {
  await fc.assert(
    fc.property(edge, edge, (a, b) => {
      const { distance } = nearest(lineFigure(a), lineFigure(b));
      assert.ok(Math.abs(distance - sampledDistance(a, b)) < 6000);
      // A limit lets pairs of edges be passed over, but never the nearest.
      assert.equal(nearest(lineFigure(a), lineFigure(b), distance + 1)?.distance, distance);
    }),
    { seed: 4, numRuns: 300 },
  );
});

Deno.test("an area with an arc covers what its flattened outline does", async () => {
  await fc.assert(
    fc.property(edge, point, ({ points, arcs }, place) => {
      const closed = {
        points: Float64Array.of(...points, points[0], points[1]),
        arcs: arcs && Float64Array.of(...arcs, 0, 0, 0),
      };
      fc.pre(nearest(lineFigure(closed), discFigure(place)).distance > 1000);
      const expected = containsPoint(flattenPath(closed, 100), place.x, place.y);
      assert.equal(covers(areaFigure(closed), place), expected);
    }),
    { seed: 4, numRuns: 500 },
  );
  assert.ok(covers(areaFigure(circlePath(0, 0, nm(1))), at(0, 0)));
});

Deno.test("a gap's ends lie on the two rims", async () => {
  const [disc, ring] = await piecesOf(dot(3, 4, 1), stroke(circlePath(0, 0, nm(2)), nm(1)));
  const { distance, ends } = nearest(disc, ring);
  assert.equal(Math.round(distance), nm(2));
  assert.deepEqual(ends.map(inMm), [[2.7, 3.6], [1.5, 2]]);
  assert.equal(nearest(disc, ring, nm(1.9)), undefined);
});

Deno.test("a cut-in is no copper: it opens a hole, and does not join an island in it", async () => {
  // deno-fmt-ignore
  const pieces = await piecesOf(region(path(
    0, 0, 9, 0, 9, 9, 0, 9, 0, 4, 2, 4, 2, 7, 7, 7, 7, 2, 2, 2, 2, 4,
    4, 4, 5, 4, 5, 5, 4, 5, 4, 4, 2, 4, 0, 4, 0, 0,
  )));
  assert.equal(pieces.length, 2);
  assert.equal(nearest(...pieces).distance, nm(2));
  assert.deepEqual([1, 3].map((x) => covers(pieces[0], at(x, 4))), [true, false]);
});

Deno.test("a region that touches itself keeps both of its halves", async () => {
  const pieces = await piecesOf(region(path(0, 0, 2, 2, 4, 4, 4, 0, 2, 2, 0, 4, 0, 0)));
  assert.deepEqual([1, 3].map((x) => pieces.some((each) => covers(each, at(x, 2)))), [true, true]);
});

Deno.test("clear ink parts what is under it, and not what comes later", async () => {
  const block = [plate(0, 0, 9, 1), plate(4, -1, 5, 2, CLEAR), dot(4.5, 0.5, 0.5)];
  const pieces = await piecesOf(instance(block, translation(nm(10), 0)));
  assert.deepEqual(pieces.map(({ cut }) => cut), [true, true, false]);
  assert.equal(nearest(pieces[0], pieces[1]).distance, nm(1));
  assert.equal(nearest(pieces[0], pieces[2]).distance, nm(0.25));
});

Deno.test("an aperture's hole is empty", async () => {
  const shapes = [
    { kind: "circle", diameter: nm(3), hole: nm(2) },
    { kind: "rectangle", width: nm(3), height: nm(3), hole: nm(2) },
  ];
  for (const shape of shapes) {
    const [ring, inner] = await piecesOf(flash(shape, 0, 0), dot(0, 0, 1));
    assert.ok(Math.abs(nearest(ring, inner).distance - nm(0.5)) < 1000);
  }
});
