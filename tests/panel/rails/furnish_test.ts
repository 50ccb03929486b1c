import assert from "node:assert/strict";
import * as fc from "fast-check";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { createStack } from "../../../lib/artwork/stack.ts";
import { containsPoint, distanceToLine } from "../../../lib/geometry/measure.ts";
import { rectanglePath } from "../../../lib/geometry/path.ts";
import { MM } from "../../../lib/geometry/units.ts";
import { furnish } from "../../../lib/panel/rails/furnish.ts";
import { railSettings } from "../../../lib/panel/rails/options.ts";

const ROLES = ["top", "bottom"].flatMap((s) => ["copper", "mask", "silk"].map((k) => `${s} ${k}`));

/** Furnishes two rails of a panel 60 mm tall, with upright V-cuts at `scores`. */
function rails(options = {}, { length = 100, width = 5, scores = [], roles = ROLES } = {}) {
  const box = (y0, y1) => ({ x0: 0, y0: y0 * MM, x1: length * MM, y1: y1 * MM });
  const substrate = {
    box: box(0, 60),
    contours: [rectanglePath(0, 0, length * MM, 60 * MM)],
    bites: [],
    scores: scores.map((at) => ({ axis: "x", at: at * MM })),
    rails: width === 0 ? [] : [
      { side: "top", box: box(60 - width, 60) },
      { side: "bottom", box: box(0, width) },
    ],
  };
  const stack = createStack("demo", { layers: roles.map((role) => createLayer(role, role)) });
  return furnish(substrate, { copies: [{ design: { stack } }] }, railSettings(options));
}

const places = (things) => things.map(({ x, y }) => [x / MM, y / MM]);

Deno.test("by default rails get three unplated holes, and three fiducials on each face", async () => {
  const { holes, graphics, problems } = await rails();
  assert.deepEqual(problems, []);
  assert.deepEqual(places(holes), [[5, 2.5], [93, 57.5], [95, 2.5]]);
  assert.ok(holes.every(({ plated, diameter }) => plated === false && diameter === 2 * MM));
  for (const side of ["top", "bottom"]) {
    const dots = places(graphics.get(`${side} copper`));
    assert.deepEqual(dots, [[10, 3.85], [88, 56.15], [90, 3.85]]);
    const openings = graphics.get(`${side} mask`).filter(({ shape }) => shape.diameter === 2 * MM);
    assert.deepEqual(places(openings), dots);
  }
});

Deno.test("marks keep off V-cuts, and none lands on another when the panel is turned", async () => {
  const scores = fc.array(fc.integer({ min: 1, max: 49 }), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 50, max: 200 }), scores, async (length, scores) => {
      const four = { count: 4 };
      const made = await rails({ tooling: four, fiducials: four }, { length, scores });
      for (const marks of [places(made.holes), places(made.graphics.get("top copper"))]) {
        assert.equal(marks.length, 4);
        for (const [x, y] of marks) {
          assert.ok(scores.every((at) => Math.abs(at - x) > 1.2));
          assert.ok(marks.every(([u, v]) => Math.hypot(length - x - u, 60 - y - v) >= 1.99));
        }
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

Deno.test("no layer is started that the boards lack", async () => {
  const { graphics } = await rails({ copperFill: { style: "solid" } }, { roles: ["top copper"] });
  assert.deepEqual([...graphics.keys()], ["top copper"]);
});

for (const style of ["solid", "hatched"]) {
  Deno.test(`${style} fill stays clear of edges, cuts, holes and fiducials`, async () => {
    const { graphics, holes } = await rails({ copperFill: { style } }, { scores: [50] });
    const { region: regions, flash: dots } = Object.groupBy(
      graphics.get("top copper"),
      ({ kind }) => kind,
    );
    assert.ok(regions.length >= 4);
    for (const { path: { points } } of regions) {
      for (const mark of [...holes, ...dots]) {
        assert.ok(!containsPoint(points, mark.x, mark.y));
        assert.ok(distanceToLine(mark, points) >= 1.5 * MM);
      }
      const [xs, ys] = [0, 1].map((axis) => points.filter((_, i) => i % 2 === axis));
      assert.ok(Math.min(...xs) >= 50.5 * MM || Math.max(...xs) <= 49.5 * MM);
      assert.ok(ys.every((y) => Math.abs(Math.abs(y - 30 * MM) - 27.5 * MM) <= 2 * MM));
    }
  });
}

Deno.test("what has no room is an error if it was asked for, and else a warning", async () => {
  const severities = async (...given) =>
    (await rails(...given)).problems.map(({ severity }) => severity);
  assert.deepEqual(await severities({}, { width: 2 }), ["warning", "warning"]);
  assert.deepEqual(await severities({}, { width: 0 }), []);
  assert.deepEqual(await severities({ tooling: { count: 3 } }, { width: 0 }), ["error"]);
  assert.deepEqual(await severities({ text: { content: "W".repeat(99) } }), ["error"]);
});

Deno.test("wrong rail options are refused by name", () => {
  assert.throws(() => railSettings({ tooling: { diamter: 2 } }), /did you mean "?diameter/);
  assert.throws(() => railSettings({ fiducials: { opening: 0.8 } }), /must be wider/);
});
