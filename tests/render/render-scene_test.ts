import assert from "node:assert/strict";
import * as fc from "fast-check";
import { flash, instance, PLAIN_INK, region, stroke } from "../../lib/artwork/graphic.ts";
import { createLayer } from "../../lib/artwork/layer.ts";
import { roundedRectangle } from "../../lib/artwork/shape.ts";
import { createStack } from "../../lib/artwork/stack.ts";
import { circlePath, polyline, rectanglePath } from "../../lib/geometry/path.ts";
import { compose, MIRROR_X, rotation, scaling, translation } from "../../lib/geometry/transform.ts";
import { MM } from "../../lib/geometry/units.ts";
import { finishedScene } from "../../lib/render/finished-look.ts";
import { renderScene } from "../../lib/render/render-scene.ts";
import { testNeeding } from "../support/needs.ts";
import { assertAgree, inkArea } from "../support/pictures.ts";
import { FORMATS, inkOf, VIEWERS, viewScene } from "./scene-pictures.ts";

const CLEAR = { ...PLAIN_INK, clear: true };
const [RED, BLUE] = [[1, 0, 0], [0, 0, 1]];
const mm = (...values) => values.map((value) => Math.round(value * MM));
const box = (x0, y0, x1, y1, ink) => region(rectanglePath(...mm(x0, y0, x1, y1)), ink);
const window = { x0: 0, y0: 0, x1: 20 * MM, y1: 10 * MM };
const solid = (graphics, color = RED) => ({ graphics, color, opacity: 1 });
const svgOf = async (scene) =>
  new TextDecoder().decode(await renderScene({ title: "t", scale: 1, window, ...scene }, "svg"));

function assertColor(actual, expected) {
  const near = actual.every((part, i) => Math.abs(part - expected[i]) <= 3);
  assert.ok(near, `${actual} is not ${expected}`);
}

for (const format of FORMATS) {
  const test = (name, fn) => testNeeding(VIEWERS, `${format}: ${name}`, fn);

  test("clear polarity and aperture holes show the layer below", async () => {
    const ring = { kind: "circle", diameter: 4 * MM, hole: 2 * MM };
    const top = [box(0, 0, 8, 8), box(2, 2, 6, 6, CLEAR), flash(ring, ...mm(12, 4))];
    const layers = [solid([box(0, 0, 20, 4)], BLUE), solid(top)];
    const { at } = await viewScene({ window, layers }, format);
    for (const x of [4, 12]) {
      assertColor(at(x, 3.5), [0, 0, 255, 255]);
      assert.equal(at(x, 4.5)[3], 0);
    }
    assertColor(at(1, 1), [255, 0, 0, 255]);
    assertColor(at(13.5, 4), [255, 0, 0, 255]);
  });

  test("opacity belongs to the layer, so its overlaps are no darker", async () => {
    const faint = { graphics: [box(0, 0, 12, 10), box(8, 0, 20, 10)], color: RED, opacity: 0.5 };
    const layers = [solid([box(0, 0, 20, 5)], BLUE), faint];
    const { at } = await viewScene({ window, layers }, format);
    for (const x of [2, 10]) {
      assertColor(at(x, 2), [128, 0, 128, 255]);
      assertColor(at(x, 8), [255, 0, 0, 128]);
    }
  });

  test("a layer may change polarity hundreds of times", async () => {
    const stripes = Array.from(
      { length: 800 },
      (_, i) => box(i / 10, 0, 80, 1, i % 2 ? CLEAR : PLAIN_INK),
    );
    const long = { x0: 0, y0: 0, x1: 80 * MM, y1: MM };
    const { at } = await viewScene({ window: long, layers: [solid(stripes)] }, format, 1270);
    for (let i = 0; i < 800; i++) assert.equal(at(i / 10 + 0.05, 0.5)[3], i % 2 ? 0 : 255);
  });

  test("the bottom of a finished board is mirrored and cut, with open holes", async () => {
    const layer = (role, ...graphics) => createLayer(role, role, { graphics });
    const layers = [
      layer("outline", stroke(polyline(mm(0, 0, 20, 0, 20, 6, 16, 10, 0, 10, 0, 0)), 0)),
      layer("bottom copper", box(1, 1, 6, 4), box(4.5, 1, 5, 2, CLEAR)),
      layer("bottom mask", box(4, 1, 8, 4)),
      layer("bottom silk", box(1, 3, 10, 5)),
      createLayer("d", "drill", { holes: [{ x: 12 * MM, y: 2 * MM, diameter: MM }] }),
    ];
    const { scene, problems } = finishedScene(createStack("test", { layers }), "bottom");
    assert.deepEqual(problems, []);
    const { at } = await viewScene(scene, format);
    assert.deepEqual([at(8, 2)[3], at(0.5, 9.5)[3]], [0, 0]);
    assertColor(at(19.5, 9.5), [0x0f, 0x6b, 0x35, 255]);
    assertColor(at(11, 4), [255, 255, 255, 255]);
    assertColor(at(14.5, 3.5), [232, 191, 92, 255]);
    for (const [x, y] of [[13, 3.5], [15.25, 1.5]]) assertColor(at(x, y), [158, 143, 92, 255]);
    assertColor((await viewScene({ ...scene, background: BLUE }, format)).at(8, 2), [
      0,
      0,
      255,
      255,
    ]);
  });

  test("a line of 2.5 µm can be seen", async () => {
    const layers = [solid([stroke(polyline(mm(0, 5.01, 20, 5.01)), 2540)])];
    assert.ok(inkArea(inkOf(await viewScene({ window, layers }, format, 1270)), 1270) >= 0.39);
  });

  test("a label stands on its anchor and runs the way it is turned", async () => {
    const label = { text: "HHHH", x: 10 * MM, y: MM, size: 2 * MM, rotation: 90, color: RED };
    const labels = [{ ...label, mirrored: false, align: "left", verticalAlign: "bottom" }];
    const { width, ink } = inkOf(await viewScene({ window, layers: [], labels }, format));
    const inked = [...ink.keys()].filter((i) => ink[i]);
    assert.ok(inked.length > 300);
    assert.ok(inked.every((i) => i % width > 75 && i % width < 103 && i / width < 92));
  });
}

testNeeding(VIEWERS, "an SVG ring has the area that its radius and pen give", async () => {
  const ring = stroke(circlePath(...mm(10.0004, 5, 4.0007)), 0.5 * MM);
  const picture = inkOf(await viewScene({ window, layers: [solid([ring])] }, "svg", 1270));
  assert.ok(Math.abs(inkArea(picture, 1270) - 4 * Math.PI) < 0.05);
});

testNeeding(
  VIEWERS,
  "SVG and PNG agree on any mix of graphics, instances and polarity",
  async () => {
    const length = fc.integer({ min: 0.3 * MM, max: 3 * MM });
    const ink = fc.constantFrom(PLAIN_INK, PLAIN_INK, CLEAR);
    const shape = fc.tuple(length, length).chain(([width, height]) =>
      fc.constantFrom(
        { kind: "circle", diameter: width },
        { kind: "obround", width, height, hole: Math.round(width / 2) },
        { kind: "regular", diameter: width, corners: 5, rotation: 20 },
        roundedRectangle(width, height, 0.1 * MM),
      )
    );
    const flat = fc.oneof(
      fc.tuple(shape, length, length, ink).map((args) => flash(...args)),
      fc.tuple(length, length, length, ink).map(([x, r, pen, i]) =>
        stroke(circlePath(x, 0, r), pen, i)
      ),
      fc.tuple(length, length, ink).map(([x, y, i]) =>
        region(polyline([0, 0, x, 0, x, y, 0, 0]), i)
      ),
    );
    const place = fc.tuple(
      fc.nat(359),
      fc.constantFrom(MIRROR_X, scaling(0.5), scaling(2.5)),
      length,
    )
      .map(([turn, t, x]) => compose(rotation(turn), t, translation(5 * x, 5 * MM)));
    const copy = (block) => fc.tuple(block, place, fc.boolean()).map((args) => instance(...args));
    const some = (item) => fc.array(item, { minLength: 3, maxLength: 6 });
    const graphics = some(copy(some(fc.oneof(flat, flat, copy(some(flat))))));
    const property = fc.asyncProperty(graphics, async (drawn) => {
      const scene = { window, layers: [solid([box(0, 0, 10, 10), ...drawn, box(0, 0, 20, 1)])] };
      const [png, svg] = [await viewScene(scene, "png", 508), await viewScene(scene, "svg", 508)];
      assertAgree(inkOf(png), inkOf(svg));
    });
    await fc.assert(property, { seed: 1, numRuns: 15, endOnFailure: true });
  },
);

Deno.test("SVG states its size in millimetres, and holds a block or a shape once", async () => {
  const pad = { kind: "regular", diameter: MM, corners: 8, rotation: 0 };
  const block = [flash(pad, 0, 0), flash(pad, MM, 0)];
  const copies = Array.from({ length: 100 }, (_, i) => instance(block, translation(i * MM, 0)));
  const svg = await svgOf({ layers: [solid(copies)] });
  assert.match(svg, /<svg [^>]*width="20mm" height="10mm" viewBox="0 -10 20 10"/);
  assert.deepEqual([svg.match(/<path/g).length, svg.match(/<use/g).length], [1, 102]);
});

testNeeding(VIEWERS, "users' text stays text in SVG", async () => {
  const text = '"><script>&\u0000\ud800';
  const labels = [{
    text,
    x: 0,
    y: 0,
    size: MM,
    rotation: 0,
    align: "left",
    verticalAlign: "top",
    color: RED,
  }];
  const scene = {
    window,
    title: text,
    labels,
    layers: [{ ...solid([box(0, 0, 5, 5)]), name: text }],
  };
  assert.doesNotMatch(await svgOf(scene), /<script/);
  assertColor((await viewScene(scene, "svg")).at(2, 2), [255, 0, 0, 255]);
});

Deno.test("a finished board tells what it assumed", () => {
  const layers = [createLayer("a", "top copper", { graphics: [box(0, 0, 5, 5)] })];
  const stack = createStack("test", { layers, specification: { maskColor: "Taupe" } });
  const said = finishedScene(stack, "top").problems.map(({ message }) => message).join("\n");
  assert.match(said, /no outline.*\n.*no top mask.*\n.*"Taupe".*green$/);
});
