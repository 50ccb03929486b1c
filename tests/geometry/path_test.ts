import assert from "node:assert/strict";
import * as fc from "fast-check";
import { arcBetween, arcSweep } from "../../lib/geometry/arc.ts";
import { emptyBox, includePath } from "../../lib/geometry/box.ts";
import { ellipseSteps } from "../../lib/geometry/ellipse.ts";
import { signedArea } from "../../lib/geometry/measure.ts";
import {
  arcAt,
  circlePath,
  flattenPath,
  reversePath,
  transformPath,
} from "../../lib/geometry/path.ts";
import { PathBuilder } from "../../lib/geometry/path-builder.ts";
import {
  compose,
  invert,
  MIRROR_X,
  rotation,
  transformPoint,
  translation,
} from "../../lib/geometry/transform.ts";

const angle = fc.double({ min: -720, max: 720, noNaN: true });

Deno.test("a clockwise three-quarter arc reaches past its ends", () => {
  const path = new PathBuilder().moveTo(0, 1000).arcTo(-1000, 0, 0, 0, -1).finish();
  assert.deepEqual(includePath(emptyBox(), path), { x0: -1000, y0: -1000, x1: 1000, y1: 1000 });
});

Deno.test("a circle's area changes sign when it is mirrored or reversed", () => {
  const circle = circlePath(5e6, 0, 1e6);
  const areas = [circle, transformPath(circle, MIRROR_X), reversePath(circle)].map(signedArea);
  assert.deepEqual(areas.map((area) => Math.round(area / 1e9)), [3142, -3142, -3142]);
});

Deno.test("turning never makes a tiny arc a circle, nor a nearly full one a dot", async () => {
  await fc.assert(
    fc.property(angle, fc.constantFrom(1, -1), (degrees, turn) => {
      const path = new PathBuilder().moveTo(1e6, 0).arcTo(1e6, 1, 0, 0, turn).finish();
      const arc = arcAt(transformPath(path, rotation(degrees)), 1);
      assert.ok(Math.abs((arc ? arcSweep(arc) : 0) - arcSweep(arcAt(path, 1))) < 0.01);
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("chords stay within the tolerance of their arc", () => {
  const points = flattenPath(circlePath(0, 0, 5e6), 1000);
  for (let i = 2; i < points.length; i += 2) {
    const middle = Math.hypot(points[i] + points[i - 2], points[i + 1] + points[i - 1]) / 2;
    assert.ok(5e6 - middle <= 1001);
  }
  assert.ok(points.length / 2 < 170);
});

Deno.test("a transform and its inverse bring a point back", async () => {
  await fc.assert(
    fc.property(angle, fc.integer(), fc.integer(), (degrees, x, y) => {
      const t = compose(MIRROR_X, rotation(degrees), translation(7e6, -3e6));
      assert.deepEqual(transformPoint(compose(t, invert(t)), x, y), { x, y });
    }),
    { seed: 2 },
  );
});

Deno.test("the arcs of an ellipse enclose π a b", () => {
  const steps = ellipseSteps({ x: 0, y: 0 }, 8e6, 2e6);
  const builder = new PathBuilder().moveTo(8e6, 0);
  steps.forEach((to, i) => {
    const { cx, cy, turn } = arcBetween(steps.at(i - 1), to, to.degrees);
    builder.arcTo(to.x, to.y, cx, cy, turn);
  });
  assert.ok(Math.abs(signedArea(builder.finish()) / (Math.PI * 16e12) - 1) < 1e-4);
});

Deno.test("a builder's earlier paths survive its growth", () => {
  const builder = new PathBuilder();
  const paths = Array.from(
    { length: 500 },
    (_, i) => builder.moveTo(i, 0).lineTo(0, i).lineTo(1, 1).finish(),
  );
  paths.forEach((path, i) => assert.deepEqual([...path.points], [i, 0, 0, i, 1, 1]));
});
