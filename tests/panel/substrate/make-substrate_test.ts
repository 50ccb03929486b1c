import assert from "node:assert/strict";
import * as fc from "fast-check";
import { PLAIN_INK, region } from "../../../lib/artwork/graphic.ts";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { createStack } from "../../../lib/artwork/stack.ts";
import { writeGerber } from "../../../lib/formats/gerber/write-gerber.ts";
import { arcSweep } from "../../../lib/geometry/arc.ts";
import { containsPoint, distanceToLine, signedArea } from "../../../lib/geometry/measure.ts";
import { flattenPath, isClosed, transformPath } from "../../../lib/geometry/path.ts";
import { testNeeding } from "../../support/needs.ts";
import { gerbvPicture, inkArea } from "../../support/pictures.ts";
import { scratch } from "../../support/run.ts";
import {
  arcsOf,
  area,
  assertNear,
  design,
  disc,
  ell,
  grid,
  make,
  nm,
  rectangle,
  rounded,
  said,
  sound,
} from "./panels.ts";

const size = fc.integer({ min: 1200, max: 5000 }).map((n) => n / 100);
const share = fc.integer({ min: 10, max: 45 }).map((n) => n / 100);
const outline = fc.oneof(
  fc.tuple(size, size).map(([w, h]) => rectangle(w, h)),
  fc.tuple(size, size, share).map(([w, h, k]) => rounded(w, h, k * Math.min(w, h))),
  size.map(disc),
  fc.tuple(size, size, share).map(([w, h, k]) => ell(w, h, w * (1 - k), h * (1 - k))),
);
const options = fc.record({
  frame: fc.constantFrom("none", "rails", "side-rails", "full", "tight"),
  tabs: fc.constantFrom("spaced", "corners", "full", { count: 2 }),
  millRadius: fc.constantFrom(0, 0.5, 1),
  cuts: fc.record({ frameEnd: fc.boolean() }),
});
const turn = fc.constantFrom(0, 90, 180, 270, 20);

Deno.test("any board comes out whole: each bit of its edge is milled or bitten", async () => {
  const property = fc.asyncProperty(outline, options, turn, async (outer, options, turn) => {
    // Slanted boards need not face each other, so only a frame is sure to hold them.
    fc.pre(turn % 90 === 0 || ["full", "tight"].includes(options.frame));
    const layout = grid(design(outer), 2, 2, 2, turn);
    const { contours, bites, problems } = await make(layout, options);
    const errors = problems.filter(({ severity }) => severity === "error");
    assert.equal(said({ problems: errors }), "");
    assert.ok(contours.every(isClosed));
    assert.equal(contours.filter((contour) => signedArea(contour) > 0).length, 1);
    for (const arc of arcsOf(contours)) {
      const [from, to] = [[arc.x0, arc.y0], [arc.x1, arc.y1]].map(([x, y]) =>
        Math.hypot(x - arc.cx, y - arc.cy)
      );
      assertNear(from, to, nm(0.01));
      assert.ok(Math.abs(arcSweep(arc)) < 1.9 * Math.PI);
    }
    bites.forEach((a, i) =>
      assert.ok(bites.slice(0, i).every((b) => Math.hypot(a.x - b.x, a.y - b.y) > nm(0.55)))
    );

    const milled = contours.map((contour) => flattenPath(contour, 1000));
    for (const { transform } of layout.copies) {
      const edge = flattenPath(transformPath(outer, transform), 1000);
      for (const point of pointsAlong(edge)) {
        const isMilled = milled.some((line) => distanceToLine(point, line) < nm(0.01));
        const isBitten = bites.some(({ x, y }) => Math.hypot(x - point.x, y - point.y) < nm(0.9));
        assert.ok(isMilled || isBitten, `nothing cuts at ${point.x}, ${point.y}`);
      }
      for (const line of milled) {
        for (const point of pointsAlong(line)) {
          assert.ok(
            !containsPoint(edge, point.x, point.y) || distanceToLine(point, edge) < nm(0.01),
          );
        }
      }
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 30, endOnFailure: true });
});

function* pointsAlong(p) {
  for (let i = 2; i < p.length; i += 2) {
    const [dx, dy] = [p[i] - p[i - 2], p[i + 1] - p[i - 1]];
    const step = nm(1) / Math.hypot(dx, dy);
    if (step > 1 && i % 6 !== 0) continue;
    for (let t = 0; t < 1; t += step) yield { x: p[i - 2] + t * dx, y: p[i - 1] + t * dy };
  }
}

Deno.test("the same layout gives the same substrate", async () => {
  const run = () => sound(grid(design(disc(21.3)), 3, 2), { frame: "tight" });
  assert.deepEqual(await run(), await run());
});

Deno.test("a 10 x 10 panel has a tab in each of its 220 gaps", async () => {
  const substrate = await sound(grid(design(rectangle(20, 10)), 10, 10), { millRadius: 0 });
  assert.equal(area(substrate), 100 * 200 + 220 * 6 + 232 * 132 - 222 * 122);
  assert.equal(substrate.bites.length, 400 * 4);
});

testNeeding(
  ["gerbv"],
  "gerbv fills the contours of a round board's panel to the area of its parts",
  async () => {
    using folder = scratch();
    const { contours } = await sound(grid(design(disc(20)), 1, 1), { millRadius: 0 });
    const graphics = contours.map((path) =>
      region(path, { ...PLAIN_INK, clear: signedArea(path) < 0 })
    );
    const stack = createStack("panel", {
      layers: [createLayer("top", "top copper", { graphics })],
    });
    Deno.writeFileSync(folder.path("panel.gbr"), await writeGerber(stack.layers[0], stack));
    // A tab is 3 x 12 mm from the centre to the frame, less the part of that which is board.
    const tab = 36 - (1.5 * Math.sqrt(100 - 1.5 ** 2) + 100 * Math.asin(0.15));
    const picture = await gerbvPicture(folder.path("panel.gbr"), [-8, -8, 28, 28]);
    assert.equal(picture.messages, "");
    assertNear(inkArea(picture), 34 ** 2 - 24 ** 2 + 100 * Math.PI + 4 * tab, 4);
  },
);
