import assert from "node:assert/strict";
import * as fc from "fast-check";
import { cutInContour } from "../../lib/geometry/cut-in.ts";
import { loadPolygonKit } from "../../lib/geometry/polygon-kit.ts";
import { boxRing, capsuleRing, ringsArea } from "../../lib/geometry/ring.ts";
import { snappedClip } from "../../lib/geometry/snapped-clip.ts";
import { chooseSeams, cutIntoStrips, sewStrips } from "../../lib/geometry/strips.ts";
import { pairsOf, probes, sidesOf, turn, winding } from "../support/windings.ts";

const kit = await loadPolygonKit();
const MM = 1e6;
const numRuns = 150 * Number(Deno.env.get("RUNS") ?? 1);
const place = fc.nat(12).map((n) => n * MM);
const shape = fc.oneof(
  fc.array(fc.tuple(place, place), { minLength: 3, maxLength: 5 })
    .map((corners) => Float64Array.from(corners.flat())),
  fc.record({ x0: place, y0: place, x1: place, y1: place }).map(boxRing),
  fc.tuple(place, place).map(([x, y]) => capsuleRing(x, y, x, y, MM, MM / 10)),
);
const shapes = fc.array(shape, { minLength: 1, maxLength: 14, size: "max" });
const PLATE = boxRing({ x0: 0, y0: 0, x1: 12 * MM, y1: 12 * MM });

function assertRegionsCover(rings, holes) {
  const contours = kit.toTree(rings).map((island) => pairsOf(cutInContour(island)));
  for (const point of probes(100, 12 * MM)) {
    const counts = contours.map((contour) => winding([contour], point)).filter(Boolean);
    assert.deepEqual(counts, winding(holes.map(pairsOf), point) % 2 ? [] : [1]);
  }
  // A cut may touch an edge, but crosses none by more than rounding.
  const straddles = ([a, b], [c, d]) => {
    const sides = [c, d].map((end) => turn(a, b, end) / Math.hypot(b[0] - a[0], b[1] - a[1]));
    return Math.min(...sides) < -3 && Math.max(...sides) > 3;
  };
  for (const sides of contours.map(sidesOf)) {
    assert.ok(
      !sides.some((a, i) => sides.slice(i).some((b) => straddles(a, b) && straddles(b, a))),
    );
  }
}

const pierce = (subject, clip) =>
  snappedClip(
    kit.clipper,
    "difference",
    [subject, clip].map((rings) => ({ rings, fill: "even-odd" })),
  );

Deno.test("regions with cut-ins cover a pierced plate once, and cross nothing", async () => {
  await fc.assert(
    fc.property(shapes, (holes) => assertRegionsCover(pierce([PLATE], holes), holes)),
    { seed: 4, numRuns },
  );
});

Deno.test("strips sew up to the whole, even with corners and edges on their seams", async () => {
  const seams = fc.uniqueArray(fc.nat(36), { minLength: 1, maxLength: 8 })
    .map((list) => list.sort((a, b) => a - b).map((n) => Math.round(n * MM / 3)));
  await fc.assert(
    fc.property(shapes, seams, (holes, seams) => {
      const [plates, clips] = [[PLATE], holes].map((rings) => cutIntoStrips(rings, seams));
      const sewn = sewStrips(plates.flatMap((plate, i) => pierce(plate, clips[i])), seams);
      assertRegionsCover(sewn, holes);
    }),
    { seed: 4, numRuns },
  );
});

Deno.test("a plate with 2,500 holes is cut into strips, and shows no trace of them", () => {
  const holes = Array.from({ length: 2500 }, (_, i) => {
    const [x, y] = [i % 50 * 200_000 + i * 13 + MM, Math.floor(i / 50) * 200_000 + MM];
    return Float64Array.of(x - 70_000, y, x, y - 70_000, x + 70_000, y, x, y + 70_000);
  });
  assert.ok(chooseSeams([PLATE, ...holes]).length > 0);
  const rings = kit.difference([PLATE], holes);
  assert.deepEqual(new Set(rings.map((ring) => ring.length)), new Set([8]));
  assert.equal(ringsArea(rings), 144 * MM ** 2 - 2500 * 2 * 70_000 ** 2);
  for (const distance of [-35_000, 20_000, 60_000]) {
    const swept = kit.clipper.offset(rings, distance, {
      join: "round",
      end: "polygon",
      tolerance: 2000,
    });
    const moved = kit.offset(rings, distance);
    assert.equal(moved.length, swept.length);
    assert.ok(Math.abs(ringsArea(moved) / ringsArea(swept) - 1) < 1e-4);
  }
});

Deno.test("a sliver that rounding turned inside out is not taken for a hole", () => {
  const outline = Float64Array.of(0, 0, 12 * MM, 0, 12 * MM, 12 * MM);
  const sliver = Float64Array.of(3_000_001, 8_999_998, 2_538_461, 9_153_846, 3 * MM, 9 * MM);
  assert.deepEqual([...cutInContour({ outline, holes: [sliver] })], [...outline, 0, 0]);
});
