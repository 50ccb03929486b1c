import assert from "node:assert/strict";
import * as fc from "fast-check";
import { pinCorners } from "../../lib/geometry/pin-corners.ts";
import { loadPolygonKit } from "../../lib/geometry/polygon-kit.ts";
import { ringsArea } from "../../lib/geometry/ring.ts";
import { snappedClip } from "../../lib/geometry/snapped-clip.ts";
import { MM } from "../../lib/geometry/units.ts";

const ring = (...numbers) => new Float64Array(numbers.map((it) => it * MM));

Deno.test("a slanting edge is bent through the corners on it, in order", () => {
  const [[bent]] = pinCorners([[ring(0, 0, 9, 0, 9, 9)], [ring(3, 3, 6, 6, 5, 0)]]);
  assert.deepEqual(bent, ring(6, 6, 3, 3, 0, 0, 9, 0, 9, 9));
});

Deno.test("the kit keeps a hole that is closed by a corner on a slanting edge", async () => {
  const kit = await loadPolygonKit();
  const subject = [ring(1, 0, 0, 4, 0, 0), ring(0, 3, 8, 1, 0, 4, 0, 0)];
  const clip = [ring(0, 0, 4, 2, 0, 1)];
  const operands = [subject, clip].map((rings) => ({ rings, fill: "non-zero" }));
  const exact = ringsArea(snappedClip(kit.clipper, "union", operands));
  assert.ok(Math.abs(ringsArea(kit.union(subject, clip)) - exact) < 1e-4 * MM * MM);
});

Deno.test("two shapes are as large as their union and their overlap together", async () => {
  const kit = await loadPolygonKit();
  const corners = fc.array(fc.nat(8), { minLength: 6, maxLength: 6 });
  const shape = fc.array(corners.map((all) => ring(...all)), { minLength: 2, maxLength: 3 });
  await fc.assert(
    fc.property(shape, shape, (a, b) => {
      const [sum, parts] = [[kit.union(a, b), kit.intersection(a, b)], [kit.union(a), kit.union(b)]]
        .map((results) => ringsArea(results.flat()));
      return Math.abs(sum - parts) < 1e-3 * MM * MM;
    }),
    { seed: 1, numRuns: 3000 },
  );
});
