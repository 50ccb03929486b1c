import assert from "node:assert/strict";
import * as fc from "fast-check";
import { flash, PLAIN_INK, region, stroke } from "../../lib/artwork/graphic.ts";
import { graphicsToRings, ringsToRegions } from "../../lib/artwork/polygons.ts";
import { containsPoint, signedArea } from "../../lib/geometry/measure.ts";
import { circlePath, polyline, rectanglePath } from "../../lib/geometry/path.ts";
import { loadPolygonKit } from "../../lib/geometry/polygon-kit.ts";
import { boxRing, ringsArea } from "../../lib/geometry/ring.ts";

const kit = await loadPolygonKit();
const MM = 1e6;
const CLEAR = { ...PLAIN_INK, clear: true };

function assertArea(graphics, expected) {
  const area = ringsArea(graphicsToRings(kit, graphics, 200)) / MM ** 2;
  assert.ok(Math.abs(area / expected - 1) < 0.001, `${area} is not ${expected}`);
}

Deno.test("strokes, rings and pads with holes have the areas of their formulas", () => {
  assertArea([stroke(polyline([0, 0, 3 * MM, 4 * MM]), MM)], 5 + Math.PI / 4);
  assertArea([stroke(circlePath(0, 0, 3 * MM), MM)], 6 * Math.PI);
  assertArea(
    [flash({ kind: "obround", width: 4 * MM, height: 2 * MM, hole: MM }, 0, 0)],
    4 + 0.75 * Math.PI,
  );
});

Deno.test("coordinates past 32 bits survive, on both sides of the origin", () => {
  const box = { x0: -9e9, y0: -5, x1: 9e9, y1: 5e9 };
  assert.deepEqual([...kit.union([boxRing(box)])[0]].sort(), [...boxRing(box)].sort());
});

// Corners on a coarse grid make holes touch each other and the outline, which is the hard case.
const corner = fc.tuple(fc.integer({ min: 0, max: 12 }), fc.integer({ min: 0, max: 12 }));
const coat = fc.record({
  clear: fc.boolean(),
  corners: fc.tuple(corner, corner, corner),
  box: fc.boolean(),
});

Deno.test("regions with cut-ins cover just what dark and clear objects left", async () => {
  await fc.assert(
    fc.property(fc.array(coat, { maxLength: 25 }), (coats) => {
      const graphics = [
        region(rectanglePath(-MM, -MM, 13 * MM, 13 * MM)),
        ...coats.map(({ clear, corners, box }) => {
          const flat = [...corners, corners[0]].flat().map((value) => value * MM);
          return region(box ? rectanglePath(...flat) : polyline(flat), clear ? CLEAR : PLAIN_INK);
        }),
      ];
      const rings = graphicsToRings(kit, graphics);
      const regions = ringsToRegions(kit, rings);
      const area = regions.reduce((sum, { path }) => sum + signedArea(path), 0);
      assert.ok(Math.abs(area - ringsArea(rings)) < 0.001 * MM ** 2);
      for (let i = 0; i < 400; i++) {
        const [x, y] = [
          (i % 20) * 0.6180339 * MM + 31_415,
          Math.floor(i / 20) * 0.5772156 * MM + 27_182,
        ];
        const covering = ({ path }) => containsPoint(path.points, x, y);
        assert.equal(regions.filter(covering).length, graphics.findLast(covering).clear ? 0 : 1);
      }
    }),
    { seed: 4, numRuns: 400 },
  );
});
