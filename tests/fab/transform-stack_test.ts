import assert from "node:assert/strict";
import * as fc from "fast-check";
import { flatGraphics } from "../../lib/artwork/flatten.ts";
import { flash, instance, PLAIN_INK, stroke } from "../../lib/artwork/graphic.ts";
import { createLayer } from "../../lib/artwork/layer.ts";
import { graphicsToRings } from "../../lib/artwork/polygons.ts";
import { roundedRectangle } from "../../lib/artwork/shape.ts";
import { transformStack } from "../../lib/fab/transform-stack.ts";
import { PathBuilder } from "../../lib/geometry/path-builder.ts";
import { polyline } from "../../lib/geometry/path.ts";
import { loadPolygonKit } from "../../lib/geometry/polygon-kit.ts";
import { ringsArea } from "../../lib/geometry/ring.ts";
import { rotation } from "../../lib/geometry/transform.ts";
import { MM } from "../../lib/geometry/units.ts";
import { testNeeding } from "../support/needs.ts";
import { assertArea, CLEAR, dot, GERBV, oneLayer, plate } from "../support/rewrite.ts";
import { placement, sampleStack, testPoint } from "../support/sample-stack.ts";

const { PI } = Math;
const line = (width, ...points) => stroke(polyline(points.map((each) => each * MM)), width * MM);
const pad = (shape) => [flash(shape, 0, 0)];
const rectangle = { kind: "rectangle", width: 4 * MM, height: 2 * MM };

Deno.test("the steps apply as scale, mirror, rotate, translate, grow", async () => {
  const options = { grow: 0.5, translate: [10, 20], rotate: 90, mirror: "x", scale: 2 };
  const { layers } = await transformStack(oneLayer([dot(1, 3, 1)]), options);
  assert.deepEqual(flatGraphics(layers[0].graphics), [dot(4, 18, 3)]);
});

Deno.test("a transformed stack shares the graphics of the original", async () => {
  const stack = sampleStack();
  const { layers } = await transformStack(stack, { rotate: 17, scale: 2 });
  assert.equal(layers[0].graphics[0].block, stack.layers[0].graphics);
  assert.deepEqual(stack, sampleStack());
});

Deno.test("holes, curved slots, parts and test points follow a mirrored turn", async () => {
  const path = new PathBuilder().moveTo(MM, 0).arcTo(0, MM, 0, 0, 1).finish();
  const drill = createLayer("d", "drill", {
    holes: [{ x: MM, y: 2 * MM, diameter: MM, plated: undefined }],
    slots: [{ path, diameter: MM, plated: false }],
    span: [2, 3],
  });
  const turned = { ...PLAIN_INK, attributes: new Map([[".CRot", ["30"]]]) };
  const stack = sampleStack("t", {
    layers: [drill, createLayer("c", "placement", { graphics: [dot(0, 0, 1, turned)] })],
    placements: [placement("R1", { x: MM, y: 0, rotation: 30, firstPin: { x: 2 * MM, y: 0 } })],
    testPoints: [testPoint({ x: MM, rotation: 90 })],
  });
  const result = await transformStack(stack, { mirror: "x", rotate: 90 });
  const [{ holes, slots, span }, parts] = result.layers;
  assert.deepEqual(holes, [{ x: -2 * MM, y: -MM, diameter: MM, plated: undefined }]);
  assert.deepEqual([...slots[0].path.points, slots[0].path.arcs[5]], [0, -MM, -MM, 0, -1]);
  assert.deepEqual([slots[0].plated, span], [false, [2, 3]]);
  // A part that pointed at 30° points at 150° in the mirror, and at 240° once turned.
  const [{ x, y, rotation, firstPin }] = result.placements;
  assert.deepEqual([x, y, rotation, firstPin], [0, -MM, 240, { x: 0, y: -2 * MM }]);
  assert.deepEqual(flatGraphics(parts.graphics)[0].attributes.get(".CRot"), ["240"]);
  assert.deepEqual([result.testPoints[0].y, result.testPoints[0].rotation], [-MM, 180]);
  assert.match(result.problems[0].message, /mirror images/);
});

Deno.test("a wrong option is refused", async () => {
  const refused = (options, why) => assert.rejects(transformStack(sampleStack(), options), why);
  await refused({ rotat: 90 }, /did you mean "rotate"/);
  await refused({ scale: 0 }, /scale must be from/);
  await refused({ mirror: true }, /mirror must be "x" or "y"/);
  await refused({ translate: [1] }, /translate must be \[x, y\]/);
  await refused({ grow: NaN }, /grow must be a number/);
});

Deno.test("pads stay flashes and traces stay strokes as they shrink", async () => {
  const graphics = [dot(9, 9, 2), ...pad(rectangle), line(1, 0, 5, 4, 5), dot(20, 0, 0.1)];
  const { layers, problems } = await transformStack(oneLayer(graphics), { grow: -0.1 });
  assert.deepEqual(layers[0].graphics, [
    flash({ kind: "circle", diameter: 1.8 * MM }, 9 * MM, 9 * MM),
    ...pad({ ...rectangle, width: 3.8 * MM, height: 1.8 * MM }),
    line(0.8, 0, 5, 4, 5),
  ]);
  assert.match(problems[0].message, /too thin to shrink that far: 1;/);
});

Deno.test("outlines and holes do not grow, and that is said", async () => {
  const stack = sampleStack();
  const { layers, problems } = await transformStack(stack, { grow: 0.1 });
  assert.deepEqual(layers.slice(-3), stack.layers.slice(-3));
  assert.match(problems[0].message, /keep their size: outline, drill/);
});

const halves = [plate(-4, -2, 0, 2), plate(0, -2, 4, 0), plate(0, 0, 4, 2)];
const painted = Array.from({ length: 21 }, (_, i) => line(0.4, -3, i / 5 - 2, 3, i / 5 - 2));
const square = {
  kind: "regular",
  diameter: Math.round(4 * MM * Math.SQRT2),
  corners: 4,
  rotation: 9,
};
const AREAS = {
  "a grown rectangle": [pad(rectangle), 1, 8 + 12 + PI],
  "a grown pad with a hole": [pad({ ...rectangle, hole: 1.8 * MM }), 0.4, 12.8 - 0.09 * PI],
  "a grown polygon pad": [pad(square), 1, 16 + 16 + PI],
  "a shrunk polygon pad": [pad(square), -0.5, 9],
  "a shrunk ring": [pad({ kind: "circle", diameter: 8 * MM, hole: 2 * MM }), -1, 5 * PI],
  "a grown rounded pad": [pad(roundedRectangle(6 * MM, 4 * MM, MM)), 1, 48 - (4 - PI) * 4],
  "a shrunk rounded pad": [pad(roundedRectangle(6 * MM, 4 * MM, MM)), -0.5, 15 - (4 - PI) / 4],
  "a grown plate with a clear dot": [[plate(-3, -3, 3, 3), dot(0, 0, 4, CLEAR)], 1, 60],
  "a shrunk plate with a clear dot": [[plate(-4, -4, 4, 4), dot(0, 0, 2, CLEAR)], -1, 36 - 4 * PI],
  "a grown pad that was erased": [
    [dot(0, 0, 3), dot(0, 0, 3.1, CLEAR), dot(4, 4, 1)],
    1,
    2.25 * PI,
  ],
  "shrunk plates that abut": [halves, -0.5, 21],
  "shrunk plates that abut at a slant": [[instance(halves, rotation(33))], -0.5, 21],
  "a shrunk area painted with thinner strokes": [painted, -0.5, 5.38 * 3.4],
};

for (const [what, [graphics, grow, area]] of Object.entries(AREAS)) {
  testNeeding(GERBV, `gerbv draws ${what} at its area`, async () => {
    await assertArea(await transformStack(oneLayer(graphics), { grow }), area);
  });
}

Deno.test("growing object by object gives the offset of the whole image", async () => {
  const kit = await loadPolygonKit();
  const [place, size] = [fc.integer({ min: -3, max: 3 }), fc.integer({ min: 1, max: 4 })];
  const graphic = fc.tuple(fc.nat(2), place, place, size, fc.nat(3)).map((
    [kind, x, y, n, mood],
  ) => ({
    ...[plate(x, y, x + n, y + 2), dot(x, y, n + 0.3), line(0.7, x, y, y, n, n, x)][kind],
    clear: mood === 0,
  }));
  const distance = fc.constantFrom(-0.4, -0.1, 0.1, 0.4);
  const property = fc.asyncProperty(fc.array(graphic), distance, async (graphics, grow) => {
    const { layers } = await transformStack(oneLayer(graphics), { grow });
    // The chords of an edge that is erased or refilled exactly leave slivers, which do not count.
    const hair = 500 * Math.sign(grow);
    const image = kit.offset(graphicsToRings(kit, graphics, 200), -hair, 200);
    const expected = kit.offset(image, grow * MM + hair, 200);
    const wrong = kit.xor(graphicsToRings(kit, layers[0].graphics, 200), expected);
    assert.ok(ringsArea(kit.offset(wrong, -20_000)) < 1e-4 * MM * MM);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});
