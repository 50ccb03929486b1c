import assert from "node:assert/strict";
import * as fc from "fast-check";
import { RunIndex } from "../../lib/viewer/page/canvas/run-index.ts";

const box = fc.tuple(fc.nat(200), fc.nat(200), fc.nat(30), fc.nat(30))
  .map(([x0, y0, width, height]) => ({ x0, y0, x1: x0 + width, y1: y0 + height }));

Deno.test("the canvas's index finds just the boxes that touch, in drawing order", async () => {
  const boxes = fc.array(fc.option(box), { maxLength: 600, size: "max" });
  await fc.assert(
    fc.property(boxes, box, (all, { x0, y0, x1, y1 }) => {
      const index = new RunIndex(all.length, (i, into) => Object.assign(into, all[i]));
      const touching = all.flatMap((each, i) =>
        each && each.x0 <= x1 && each.x1 >= x0 && each.y0 <= y1 && each.y1 >= y0 ? [i] : []
      );
      assert.deepEqual(index.search({ x0, y0, x1, y1 }), touching);
    }),
    { seed: 7, numRuns: 50 },
  );
});
