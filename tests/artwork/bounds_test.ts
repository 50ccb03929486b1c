import assert from "node:assert/strict";
import * as fc from "fast-check";
import { graphicsBox } from "../../lib/artwork/bounds.ts";
import { forEachFlat } from "../../lib/artwork/flatten.ts";
import { flash, instance, PLAIN_INK, stroke } from "../../lib/artwork/graphic.ts";
import { polyline } from "../../lib/geometry/path.ts";
import { compose, rotation, scaling, translation } from "../../lib/geometry/transform.ts";

Deno.test("the box of nested instances is that of their flat graphics", async () => {
  const at = fc.integer({ min: -1e7, max: 1e7 });
  const ink = fc.boolean().map((clear) => ({ ...PLAIN_INK, clear }));
  const pad = { kind: "rectangle", width: 3e6, height: 1e6 };
  const flat = fc.oneof(
    fc.tuple(at, at, ink).map((args) => flash(pad, ...args)),
    fc.tuple(at, at, ink).map(([x, y, ink]) => stroke(polyline([0, 0, x, y]), 2e5, ink)),
  );
  const place = fc.tuple(fc.constantFrom(0, 30, 90), fc.constantFrom(1, -1), at, at)
    .map(([degrees, flip, x, y]) =>
      compose(scaling(flip, 1), rotation(degrees), translation(x, y))
    );
  const copiesOf = (blocks) =>
    fc.tuple(blocks, fc.array(fc.tuple(place, fc.boolean())))
      .map(([block, copies]) => copies.map((copy) => instance(block, ...copy)));
  const property = fc.property(copiesOf(copiesOf(fc.array(flat))), (graphics) => {
    const unfolded = [];
    forEachFlat(graphics, (graphic) => unfolded.push(graphic));
    const [box, expected] = [graphicsBox(graphics), graphicsBox(unfolded)];
    for (const edge in box) {
      assert.ok(box[edge] === expected[edge] || Math.abs(box[edge] - expected[edge]) <= 2);
    }
  });
  await fc.assert(property, { seed: 1 });
});

Deno.test("a trillion nested copies are measured without unfolding them", () => {
  let block = [flash({ kind: "circle", diameter: 2 }, 0, 0)];
  for (let i = 0; i < 40; i++) block = [0, 1].map((x) => instance(block, translation(x, 0)));
  assert.deepEqual(graphicsBox(block), { x0: -1, y0: -1, x1: 41, y1: 1 });
});
