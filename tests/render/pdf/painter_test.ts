import assert from "node:assert/strict";
import * as fc from "fast-check";
import { flash, instance, PLAIN_INK, region, stroke } from "../../../lib/artwork/graphic.ts";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { roundedRectangle, transformShape } from "../../../lib/artwork/shape.ts";
import { createStack } from "../../../lib/artwork/stack.ts";
import { writeGerber } from "../../../lib/formats/gerber/write-gerber.ts";
import { circlePath } from "../../../lib/geometry/path.ts";
import { PathBuilder } from "../../../lib/geometry/path-builder.ts";
import {
  compose,
  MIRROR_X,
  rotation,
  scaling,
  translation,
} from "../../../lib/geometry/transform.ts";
import { scenePdf } from "../../../lib/render/pdf/scene-pdf.ts";
import { testNeeding } from "../../support/needs.ts";
import { assertAgree, gerbvPicture, inkArea, pdfPicture } from "../../support/pictures.ts";
import { opened, READERS } from "./readers.ts";
import { box, circle, CLEAR, line, mm } from "./sample.ts";

const SIDE = 25.4;

function pdfOf(graphics, window = { x0: 0, y0: 0, x1: mm(SIDE), y1: mm(SIDE) }, scale = 1) {
  const layers = [{ graphics, color: [0, 0, 0], opacity: 1 }];
  return scenePdf({ title: "test", window, scale, layers });
}

async function assertArea(graphics, expected, ...view) {
  using pdf = await opened(await pdfOf(graphics, ...view));
  const area = inkArea(await pdfPicture(pdf.path));
  assert.ok(Math.abs(area - expected) <= 0.015 * expected, `${area} mm², not ${expected}`);
}

const at = (shape, ink) => flash(shape, mm(12), mm(12), ink);
const disc = (diameter, clear) => ({ kind: "disc", x: 0, y: 0, diameter: mm(diameter), clear });
const ring = { kind: "circle", diameter: mm(16), hole: mm(8) };
const target = { kind: "compound", primitives: [disc(16, false), disc(12, true), disc(6, false)] };
const pierced = [region(box(0, 0, 10, 10)), region(box(2, 2, 6, 6), CLEAR)];
const { PI } = Math;

const AREAS = {
  "a stroke of no length is a dot": [[stroke(line(12, 12, 12, 12), mm(10))], 25 * PI],
  "a stroke that stays on one point is a dot": [[stroke(line(9, 9, 9, 9, 9, 9), mm(10))], 25 * PI],
  "strokes and flashes of no size leave no ink": [
    [
      stroke(line(1, 1, 20, 20), 0),
      at(circle(0)),
      at({ kind: "rectangle", width: mm(9), height: 0 }),
      at({ kind: "compound", primitives: [] }),
      instance([], translation(0, 0)),
    ],
    0,
  ],
  "an obround has round ends": [
    [at({ kind: "obround", width: mm(8), height: mm(18) })],
    80 + 16 * PI,
  ],
  "an arc that ends where it starts is a whole circle": [
    [stroke(
      new PathBuilder().moveTo(mm(20), mm(12)).arcTo(mm(20), mm(12), mm(12), mm(12), -1).finish(),
      mm(4),
    )],
    64 * PI,
  ],
  "the hole of a shape is open": [[at(ring)], 48 * PI],
  "the hole of a shape shows the ink below it": [[at(circle(4)), at(ring)], 52 * PI],
  "a clear piece cuts only the pieces before it": [[at(target)], 37 * PI],
  "a clear flash leaves the ink in its hole": [
    [region(box(2, 2, 22, 22)), at(ring, CLEAR)],
    400 - 48 * PI,
  ],
  "a cut-in leaves a hole and no seam": [
    [region(line(2, 2, 22, 2, 22, 22, 2, 22, 2, 7, 7, 7, 7, 17, 17, 17, 17, 7, 7, 7, 2, 7, 2, 2))],
    300,
  ],
  "overlapping regions that wind opposite ways are both ink": [
    [region(box(2, 2, 14, 14)), region(box(20, 8, 8, 20))],
    252,
  ],
  "a clear instance swaps dark and clear": [
    [region(box(2, 2, 22, 22)), instance(pierced, translation(mm(5), mm(5)), true)],
    316,
  ],
  "an instance of clear objects alone erases": [
    [region(box(2, 2, 22, 22)), instance([at(circle(10), CLEAR)], translation(0, 0))],
    400 - 25 * PI,
  ],
  "a tiny block keeps its shape when it is enlarged": [
    [instance([region(box(0.0002, 0.0002, 0.0016, 0.0016))], scaling(10_000))],
    196,
  ],
};
for (const [name, [graphics, area]] of Object.entries(AREAS)) {
  testNeeding(READERS, name, () => assertArea(graphics, area));
}

testNeeding(READERS, "a shape of many corners is stored once and drawn at each flash", async () => {
  const shape = { kind: "regular", diameter: mm(6), corners: 2000, rotation: 0 };
  const flashes = [4, 12, 20].map((x) => flash(shape, mm(x), mm(12)));
  await assertArea(flashes, 27 * PI);
  assert.ok((await pdfOf(flashes)).length < (await pdfOf([flashes[0]])).length + 100);
});

testNeeding(READERS, "a line of a few microns does not fade away", async () => {
  using pdf = await opened(await pdfOf([stroke(line(2, 3, 22, 9), 2540)]));
  const pixels = inkArea(await pdfPicture(pdf.path), 25.4);
  assert.ok(pixels > 460 && pixels < 1000, `${pixels} pixels, for a line 472 long`);
});

testNeeding(READERS, "a circle of a metre stays within microns of its radius", async () => {
  // A quarter circle in one curve would be 0.14 mm out at this angle, past the window's edge.
  const [x, y] = [Math.cos(0.34), Math.sin(0.34)].map((part) => mm(500 * part));
  const window = { x0: x - mm(0.1), y0: y - mm(0.1), x1: x + mm(0.1), y1: y + mm(0.1) };
  await assertArea([region(circlePath(0, 0, mm(500)))], 200, window, 100);
});

Deno.test("a hundred copies of a block cost little more than one", async () => {
  const block = Array.from({ length: 5000 }, (_, i) => flash(circle(0.1), i * 4999, i * i));
  const copies = Array.from({ length: 100 }, (_, i) => instance(block, translation(mm(i), 0)));
  assert.ok((await pdfOf(copies)).length < 1.05 * (await pdfOf([copies[0]])).length);
});

testNeeding([...READERS, "gerbv", "pngtopnm"], "any artwork looks as it does in gerbv", () => {
  const between = (least, most) => fc.integer({ min: mm(least), max: mm(most) });
  const [place, size] = [between(-7, 7), between(0.4, 3)];
  const angle = fc.integer({ min: 0, max: 359 });
  const ink = fc.constantFrom(PLAIN_INK, PLAIN_INK, PLAIN_INK, CLEAR);
  const upright = fc.oneof(
    size.map((diameter) => ({ kind: "circle", diameter })),
    fc.record({ kind: fc.constantFrom("rectangle", "obround"), width: size, height: size }),
    fc.tuple(size, size).map(([width, height]) => roundedRectangle(width, height, mm(0.15))),
  );
  const shape = fc.oneof(
    upright,
    fc.tuple(upright, angle).map(([each, degrees]) => transformShape(each, rotation(degrees))),
  );
  const arc = fc.tuple(place, place, between(1, 2), fc.constantFrom(1, -1)).map(([x, y, r, turn]) =>
    new PathBuilder().moveTo(x, y).lineTo(x + r, y).arcTo(x, y + r, x, y, turn).close().finish()
  );
  const straight = fc.tuple(place, place, place, place).map((points) => ({
    points: new Float64Array(points),
  }));
  const block = fc.array(
    fc.oneof(
      fc.tuple(shape, place, place, ink).map((args) => flash(...args)),
      fc.tuple(fc.oneof(arc, straight), fc.constantFrom(mm(0.3), mm(0.8)), ink)
        .map((args) => stroke(...args)),
      fc.tuple(arc, ink).map((args) => region(...args)),
    ),
    { minLength: 25, maxLength: 40 },
  );
  const agrees = fc.asyncProperty(block, block, angle, async (first, second, degrees) => {
    const turned = instance(second, compose(MIRROR_X, rotation(degrees), scaling(0.8)));
    const graphics = [instance([...first, turned], translation(mm(12.7), mm(12.7)))];
    const layer = createLayer("L1", "top copper", { graphics });
    using pdf = await opened(await pdfOf(graphics));
    const gerber = await writeGerber(layer, createStack("test", { layers: [layer] }));
    const expected = await gerbvPicture(pdf.folder.write("a.gbr", gerber), [0, 0, SIDE, SIDE]);
    assertAgree(await pdfPicture(pdf.path), expected);
  });
  return fc.assert(agrees, { seed: 1, numRuns: 12, endOnFailure: true });
});
