import assert from "node:assert/strict";
import * as fc from "fast-check";
import { flash, instance, PLAIN_INK, region, stroke } from "../../../lib/artwork/graphic.ts";
import { containsPoint, distanceToSegment } from "../../../lib/geometry/measure.ts";
import { circlePath, polyline, rectanglePath } from "../../../lib/geometry/path.ts";
import { compose, rotation, scaling, translation } from "../../../lib/geometry/transform.ts";
import { frameOf } from "../../../lib/render/raster/frame.ts";
import { scenePixels } from "../../../lib/render/raster/scene-pixels.ts";

// At this density a pixel is 1000 nm.
const DPI = 25_400;
const CLEAR = { ...PLAIN_INK, clear: true };
const px = (...values) => values.map((value) => Math.round(value * 1000));
const square = (x0, y0, x1, y1, ink) => region(rectanglePath(...px(x0, y0, x1, y1)), ink);

function draw(lists, width = 40, height = 40) {
  const window = { x0: 0, y0: 0, x1: width * 1000, y1: height * 1000 };
  const layers = lists.map((graphics) => ({ graphics, color: [0, 0, 0], opacity: 1 }));
  const bands = [];
  let rows, stride;
  for (const band of scenePixels({ window, layers }, frameOf(window, DPI))) {
    bands.push(Uint8Array.from(band.pixels, (pixel) => pixel >>> 24));
    rows ??= band.rows;
    stride = band.stride;
  }
  let area = 0;
  const at = (x, y, row = height - 1 - y) => bands[Math.floor(row / rows)][row % rows * stride + x];
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) area += at(x, y) / 255;
  return { at, area, bands };
}

function assertNear(actual, expected, within) {
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected}`);
}

/** Compares each pixel with the share of its 16 sample points that `inside` accepts. */
function assertCovers({ at }, inside) {
  for (let i = 0; i < 1600; i++) {
    const [x, y] = [i % 40, Math.floor(i / 40)];
    let count = 0;
    for (let k = 0; k < 16; k++) {
      count += inside((x + (k % 4 + 0.50137) / 4) * 1000, (y + ((k >> 2) + 0.49941) / 4) * 1000);
    }
    assert.equal(at(x, y), Math.round(count / 16 * 255), `pixel ${x}, ${y}`);
  }
}

const coordinate = fc.integer({ min: -20_000, max: 60_000 });
const pairs = (count) => fc.array(coordinate, { minLength: 2 * count, maxLength: 2 * count });

Deno.test("a stroke covers what lies within half its width", async () => {
  const check = (ends, width) =>
    assertCovers(
      draw([[stroke(polyline(ends), width)]]),
      (x, y) => distanceToSegment(x, y, ...ends) < width / 2,
    );
  const property = fc.property(pairs(2), fc.integer({ min: 1000, max: 30_000 }), check);
  const examples = [[5, 9, 30, 9], [30, 9, 5, 9], [9, 5, 9, 30], [9, 9, 9, 9]];
  await fc.assert(property, {
    seed: 1,
    numRuns: 60,
    examples: examples.map((e) => [px(...e), 4000]),
  });
});

Deno.test("a region covers its inside, on and off the picture", async () => {
  const property = fc.property(pairs(6), (corners) => {
    const path = polyline([...corners, corners[0], corners[1]]);
    assertCovers(draw([[region(path)]]), (x, y) => containsPoint(corners, x, y));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

Deno.test("abutting regions, abutting flashes and cut-ins leave no seam", () => {
  const halves = [px(0, 0, 40, 0, 40, 40, 0, 0), px(0, 0, 13.3, 13.3, 40, 40, 0, 40, 0, 0)];
  assert.equal(draw([halves.map((points) => region(polyline(points)))]).area, 1600);
  const tile = { kind: "rectangle", width: 3330, height: 50_000 };
  const tiles = Array.from({ length: 13 }, (_, i) => flash(tile, i * 3330, 20_000));
  assert.equal(draw([tiles]).area, 1600);
  const cutIn = px(0, 0, 40, 0, 40, 40, 0, 40, 0, 0, 9, 13, 9, 23, 19, 23, 19, 13, 9, 13, 0, 0);
  assert.equal(draw([[region(polyline(cutIn))]]).area, 1500);
});

Deno.test("a stroke drawn many times is no darker", () => {
  const one = stroke(polyline(px(3, 4, 35, 21)), 1300);
  assert.deepEqual(draw([Array(50).fill(one)]).bands, draw([[one]]).bands);
});

Deno.test("clear graphics erase only what came before them on their own layer", () => {
  const [sheet, window] = [square(0, 0, 40, 40), square(10, 10, 30, 30, CLEAR)];
  assert.equal(draw([[sheet, window, square(15, 15, 20, 20)]]).area, 1225);
  assert.equal(draw([[sheet], [window]]).area, 1600);
});

Deno.test("the hole in a shape shows what is under it, whether the flash is dark or clear", () => {
  const ring = { kind: "circle", diameter: 30_000, hole: 10_000 };
  assertNear(draw([[flash(ring, 20_000, 20_000)]]).area, 200 * Math.PI, 1);
  assert.equal(draw([[square(0, 0, 40, 40), flash(ring, 20_000, 20_000)]]).area, 1600);
  const cut = draw([[square(0, 0, 40, 40), flash(ring, 20_000, 20_000, CLEAR)]]);
  assert.deepEqual([cut.at(20, 20), cut.at(30, 20), cut.at(38, 20)], [255, 0, 255]);
});

Deno.test("instances nest, turn, scale and swap polarity", () => {
  const inner = instance([square(0, 0, 5, 2), square(0, 0, 1, 1, CLEAR)], scaling(2));
  const place = compose(rotation(90), translation(20_000, 10_000));
  const drawn = draw([[square(0, 0, 40, 40), instance([inner], place, true)]]);
  const direct = [square(0, 0, 40, 40), square(16, 10, 20, 20, CLEAR), square(18, 10, 20, 12)];
  assert.deepEqual(drawn.bands, draw([direct]).bands);
});

Deno.test("a hairline shows wherever it falls, and a stroke of no width does not", () => {
  for (let y = 20; y < 21; y += 0.05) {
    assert.ok(draw([[stroke(polyline(px(0, y, 40, y)), 1)]]).area >= 39.9);
    assert.ok(draw([[square(0, y, 40, y + 0.002)]]).area >= 10);
  }
  assert.equal(draw([[stroke(polyline(px(0, 9, 40, 9)), 0)]]).area, 0);
});

Deno.test("geometry that reaches metres beyond the picture is drawn where it crosses", () => {
  assert.equal(draw([[square(-9e6, -9e6, 9e6, 9e6)]]).area, 1600);
  assert.equal(draw([[stroke(polyline(px(-9e6, 20, 9e6, 20)), 2000)]]).area, 80);
  assert.equal(draw([[square(8e6, 0, 9e6, 40), square(-9e6, 0, -8e6, 40)]]).area, 0);
});

Deno.test("arcs run unbroken through many bands", () => {
  const circle = circlePath(...px(500, 500, 400));
  const ring = draw([[stroke(circle, 10_000)]], 1000, 1000);
  assert.ok(ring.bands.length > 2);
  assertNear(ring.area, 8000 * Math.PI, 25);
  assertNear(draw([[region(circle)]], 1000, 1000).area, 160_000 * Math.PI, 100);
});
