import assert from "node:assert/strict";
import { graphicsBox } from "../../../lib/artwork/bounds.ts";
import { instance, stroke } from "../../../lib/artwork/graphic.ts";
import { graphicsToRings } from "../../../lib/artwork/polygons.ts";
import { createStack } from "../../../lib/artwork/stack.ts";
import { emptyBox, includePath } from "../../../lib/geometry/box.ts";
import { loadPolygonKit } from "../../../lib/geometry/polygon-kit.ts";
import { ringsArea } from "../../../lib/geometry/ring.ts";
import { translation } from "../../../lib/geometry/transform.ts";
import { makeDesign } from "../../../lib/panel/design/make-design.ts";
import { box, CLEAR, dot, fill, hole, inMm, layer, nm, part, path, plainBoard } from "../boards.ts";

const kit = await loadPolygonKit();
const designOf = (layers, content) => makeDesign(kit, plainBoard("b", 30, 20, layers, content));
const layerOf = (design, role) => design.stack.layers.find((each) => each.role === role);
const told = (design) => design.stack.problems.map(({ message }) => message).join("\n");
const boxesOf = (paths) => paths.map((each) => inMm(includePath(emptyBox(), each)));
const outlined = (...paths) =>
  createStack("b", { layers: [layer("outline", paths.map((each) => stroke(each, 1000)))] });

Deno.test("a missing, open or manifold outline is refused with its reason and the way out", () => {
  assert.throws(() => makeDesign(kit, createStack("b")), /b has no outline.*--role FILE=outline/);
  assert.throws(
    () => makeDesign(kit, outlined(path(1, 0, 30, 0, 30, 20, 0, 20, 0, 0))),
    /open between.*--outline-gap 1.1mm/,
  );
  assert.throws(
    () => makeDesign(kit, outlined(box(0, 0, 30, 20), box(40, 0, 60, 20))),
    /2 separate boards \(30 × 20 mm at \(0, 0\) and 20 × 20 mm at \(40, 0\)\)/,
  );
});

Deno.test("only ink that crosses the edge is cut, clear ink too, and in its order", () => {
  const inner = dot(10, 10, 1);
  const graphics = [fill([20, 5, 40, 15]), fill([25, 8, 45, 12], CLEAR), inner, dot(50, 5, 1)];
  for (const given of [graphics, [instance(graphics, translation(0, 0))]]) {
    const kept = layerOf(designOf([layer("top silk", given)]), "top silk").graphics;
    assert.deepEqual(boxesOf(kept.slice(0, 2).map(({ path }) => path)), [
      [20, 5, 30, 15],
      [25, 8, 30, 12],
    ]);
    assert.deepEqual(kept.slice(2), [inner]);
    assert.equal(ringsArea(graphicsToRings(kit, kept.slice(0, 2))), 80e12);
  }
});

Deno.test("ink in the notch of a concave board is left out", () => {
  const stack = outlined(path(0, 0, 30, 0, 30, 10, 10, 10, 10, 20, 0, 20, 0, 0));
  const silk = layer("top silk", [dot(20, 15, 1), fill([5, 12, 15, 14])]);
  const design = makeDesign(kit, { ...stack, layers: [...stack.layers, silk] });
  assert.deepEqual(inMm(graphicsBox(layerOf(design, "top silk").graphics)), [5, 12, 10, 14]);
});

Deno.test("castellations keep hole and pad, corner reliefs stay, and far holes are told of", () => {
  const holes = [hole(5, 5, 1), hole(30, 10, 1), hole(-0.4, 3, 0.8, false), hole(40, 5, 1)];
  const pad = dot(30, 10, 1.6);
  const design = designOf([layer("top copper", [dot(5, 5, 2), pad]), layer("drill", { holes })]);
  assert.deepEqual(layerOf(design, "drill").holes, holes.slice(0, 3));
  assert.equal(layerOf(design, "top copper").graphics[1], pad);
  assert.match(told(design), /1 of its 4 holes and slots lies outside.*\(40, 5\) mm/);
});

Deno.test("drills that mostly miss the outline are refused", () => {
  const holes = Array.from({ length: 8 }, (_, i) => hole(100 + 2 * i, 5, 1));
  assert.throws(() => designOf([layer("drill", { holes })]), /8 of the 8 holes.*do not line up/);
});

Deno.test("drawings, and parts that lie off the board, are left out and told of", () => {
  const placements = [part("R1", 5, 5), part("R2", 9, 5), part("R3", 80, 5)];
  const design = designOf([layer("other", [dot(5, 5, 1)])], { placements });
  assert.equal(layerOf(design, "other"), undefined);
  assert.deepEqual(design.stack.placements, placements.slice(0, 2));
  assert.match(told(design), /drawings are left out of the panel: other.*\n1 of the 3 parts/);
});

Deno.test("overhangs come from bodies or from silk, but not from an edge drawn in silk", () => {
  const placements = [
    part("J1", 28, 10, { body: box(24, 6, 32, 14) }),
    part("J2", 2, 10, { body: box(0, 6, 4, 14) }),
  ];
  assert.deepEqual(boxesOf(designOf([], { placements }).overhangs), [[24, 6, 32, 14]]);
  const lines = [path(25, 6, 32, 6), path(32, 6, 32, 14), path(32, 14, 25, 14), box(0, 0, 30, 20)];
  const silk = layer("top silk", lines.map((line) => stroke(line, nm(0.2))));
  assert.deepEqual(boxesOf(designOf([silk]).overhangs), [[24.9, 5.9, 32.1, 14.1]]);
});
