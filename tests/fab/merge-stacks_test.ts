import assert from "node:assert/strict";
import * as fc from "fast-check";
import { flatGraphics } from "../../lib/artwork/flatten.ts";
import { instance, PLAIN_INK } from "../../lib/artwork/graphic.ts";
import { createLayer } from "../../lib/artwork/layer.ts";
import { graphicsToRings } from "../../lib/artwork/polygons.ts";
import { copperLayers, createStack } from "../../lib/artwork/stack.ts";
import { mergeStacks } from "../../lib/fab/merge-stacks.ts";
import { transformStack } from "../../lib/fab/transform-stack.ts";
import { loadPolygonKit } from "../../lib/geometry/polygon-kit.ts";
import { IDENTITY } from "../../lib/geometry/transform.ts";
import { MM } from "../../lib/geometry/units.ts";
import { testNeeding } from "../support/needs.ts";
import { assertArea, CLEAR, dot, GERBV, oneLayer, plate } from "../support/rewrite.ts";
import { placement, sampleStack } from "../support/sample-stack.ts";

const messages = ({ problems }) => problems.map(({ message }) => message).join("\n");
const aside = (stack) => transformStack(stack, { translate: [40, 0] });

testNeeding(GERBV, "one file's clear objects do not erase another's ink", async () => {
  const frame = [plate(-4, -4, 4, 4), plate(-2, -2, 2, 2, CLEAR)];
  await assertArea(
    await mergeStacks([[dot(0, 0, 2)], frame].map((g) => oneLayer(g))),
    48 + Math.PI,
  );
});

Deno.test("only the clear objects that lie over earlier ink become polygons", async () => {
  // This one's box meets the earlier dot's, but the discs do not touch.
  const harmless = dot(1.8, 1.8, 2, CLEAR);
  const [pour, far] = [plate(-4, -4, 4, 4), dot(9, 9, 1)];
  const merge = async (graphics) =>
    (await mergeStacks([oneLayer([dot(0, 0, 2)]), oneLayer(graphics)])).layers[0].graphics.slice(1);
  assert.deepEqual(await merge([pour, harmless]), [pour, harmless]);
  const [cut, ...rest] = await merge([pour, far, dot(0, 0, 1, CLEAR), harmless]);
  assert.notDeepEqual(cut, pour);
  assert.deepEqual(rest, [far, harmless]);
});

Deno.test("the merged image is the union of the images", async () => {
  const kit = await loadPolygonKit();
  const place = fc.integer({ min: -3, max: 3 });
  const graphic = fc.tuple(place, place, fc.boolean(), fc.boolean()).map(([x, y, clear, nested]) =>
    nested
      ? instance([plate(x, y, x + 2, y + 3), plate(x, y, x + 1, y + 1, CLEAR)], IDENTITY, clear)
      : plate(x, y, x + 3, y + 2, { ...PLAIN_INK, clear })
  );
  const images = fc.array(fc.array(graphic), { minLength: 2, maxLength: 4 });
  const property = fc.asyncProperty(images, async (all) => {
    const { layers } = await mergeStacks(all.map((graphics) => oneLayer(graphics)));
    const union = kit.unionAll(all.map((graphics) => graphicsToRings(kit, graphics)));
    assert.deepEqual(kit.xor(graphicsToRings(kit, layers[0].graphics), union), []);
  });
  await fc.assert(property, { seed: 1 });
});

Deno.test("layers are joined by role, inner ones by order and holes by span", async () => {
  const inner = (x, copperOrder) =>
    createLayer(`in${x}`, "inner copper", { graphics: [dot(x, 0, 1)], copperOrder });
  const others = sampleStack().layers.filter(({ role }) => role !== "inner copper");
  const first = sampleStack("a", { layers: [inner(1, 5), inner(2, 9), ...others] });
  const second = sampleStack("b", { layers: [...others.toReversed(), inner(4, 2), inner(3, 1)] });
  const merged = await mergeStacks([first, await aside(second)]);
  const places = copperLayers(merged).map((l) => flatGraphics(l.graphics).map(({ x }) => x / MM));
  assert.deepEqual(places, [[5, 45], [1, 43], [2, 44], [5, 45]]);
  assert.equal(merged.layers.length, first.layers.length);
  const drills = merged.layers.slice(-2).map(({ span, holes }) => [span, holes.length]);
  assert.deepEqual(drills, [[undefined, 4], [[2, 3], 2]]);
  assert.doesNotMatch(messages(merged), /overlap|has no/);
});

Deno.test("clashing parts and nets are renamed everywhere, and that is said", async () => {
  const attributes = new Map([[".N", ["GND"]], [".P", ["R1", "1"]], [".C", ["R1"]]]);
  const layers = oneLayer([dot(0, 0, 1, { ...PLAIN_INK, attributes })]).layers;
  const first = sampleStack("a", { layers, placements: [placement("R1"), placement("R1_2")] });
  const second = sampleStack("b", { layers, placements: [placement("R1"), placement("C1")] });
  const merged = await mergeStacks([first, second]);
  assert.deepEqual(merged.placements.map(({ name }) => name), ["R1", "R1_2", "R1_2_2", "C1"]);
  assert.deepEqual(merged.testPoints.map(({ signal }) => signal), ["GND", "GND_2"]);
  assert.deepEqual(merged.layers[0].graphics.map((each) => [...each.attributes.values()].join()), [
    "GND,R1,1,R1",
    "GND_2,R1_2_2,1,R1_2_2",
  ]);
  assert.match(messages(merged), /parts of input 2 \(b\).*R1 to R1_2_2[^]*GND to GND_2/);
  assert.equal(messages(await mergeStacks([first, second], { sameBoard: true })), "");
});

Deno.test("what would make a wrong board is refused or warned of", async () => {
  const board = sampleStack("four");
  const without = (name, pattern) =>
    sampleStack(name, { layers: board.layers.filter(({ role }) => !pattern.test(role)) });
  await assert.rejects(
    mergeStacks([board, without("two", /inner/)]),
    /input 1 \(four\) has 4 \(L1, L2, L3 and L4\), but input 2 \(two\) has 2/,
  );
  const lone = (layer) => createStack("t", { layers: [layer] });
  const [top, drill, buried] = [0, -2, -1].map((i) => lone(board.layers.at(i)));
  await assert.rejects(mergeStacks([top, drill]), /one file cannot hold both/);
  await assert.rejects(mergeStacks([drill, buried]), /different layers/);
  const attributes = new Map([[".FilePolarity", ["Negative"]]]);
  await assert.rejects(mergeStacks([top, lone({ ...top.layers[0], attributes })]), /negative one/);
  const said = messages(
    await mergeStacks([
      { ...board, specification: { thickness: MM } },
      { ...without("bare", /top mask/), specification: { thickness: 2 * MM } },
    ]),
  );
  assert.match(said, /has no top mask layer[^]*inputs 1 and 2 overlap[^]*differ in thickness/);
});
