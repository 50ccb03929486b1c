import assert from "node:assert/strict";
import { indexPoints } from "../../lib/geometry/box-index.ts";

Deno.test("an index of any length finds each item once, in the order of its list", () => {
  for (let length = 0; length < 300; length++) {
    const places = Array.from({ length }, (_, i) => i);
    const search = indexPoints(places.map((x) => ({ x, y: 0 })));
    assert.deepEqual(search({ x0: 3, y0: 0, x1: length, y1: 0 }), places.slice(3));
  }
});
