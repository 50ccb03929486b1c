import assert from "node:assert/strict";
import { flash, instance, PLAIN_INK, region, stroke } from "../../lib/artwork/graphic.ts";
import { createLayer } from "../../lib/artwork/layer.ts";
import { createStack } from "../../lib/artwork/stack.ts";
import { circlePath, polyline } from "../../lib/geometry/path.ts";
import { translation } from "../../lib/geometry/transform.ts";
import { MM } from "../../lib/geometry/units.ts";
import { CLEAR, FLASH, NO_ARCS, REGION, STROKE } from "../../lib/viewer/protocol.ts";
import { makePicture } from "../../lib/viewer/scene/make-picture.ts";
import { search } from "../../lib/viewer/scene/search.ts";
import { Viewer } from "../../lib/viewer/viewer.ts";
import { pack, unpack } from "../../lib/viewer/wire.ts";
import { testPoint } from "../support/sample-stack.ts";
import { connect } from "../support/view-client.ts";

const PAD = { kind: "circle", diameter: MM };
const named = (fields) => ({ ...PLAIN_INK, attributes: new Map(Object.entries(fields)) });
const stackOf = (graphics, more) =>
  createStack("a", { layers: [createLayer("a.gtl", "top copper", { graphics })], ...more });
const sent = (stack) => unpack(pack({ picture: makePicture(stack) }).buffer).picture;

const BOARD = [
  flash(PAD, 0, 0, named({ ".P": ["R1", "1"], ".N": ["D0"] })),
  flash(PAD, 3 * MM, 0, named({ ".P": ["R1", "2"], ".N": ["N/C"] })),
  stroke(polyline([0, 0, 0, 5 * MM]), 200_000, named({ ".N": ["D0"] })),
  region(circlePath(0, 0, 7), { ...PLAIN_INK, clear: true }),
];
const PANEL = [1, 2, 10].map((n) => instance(BOARD, translation(n * 10 * MM, 0), false, `_${n}`));

Deno.test("a layer reaches the page as columns, with its names", () => {
  const { coats, blocks, tags, shapes } = sent(stackOf(BOARD));
  const block = blocks[coats[0].block];
  assert.deepEqual(block.kinds, Uint8Array.of(FLASH, FLASH, STROKE, REGION + CLEAR));
  assert.deepEqual([...block.values], [0, 0, 200_000, 0]);
  assert.deepEqual([...block.starts], [0, 2, 4, 8, 14]);
  assert.deepEqual([...block.points], [0, 0, 3 * MM, 0, 0, 0, 0, 5 * MM, 7, 0, -7, 0, 7, 0]);
  assert.deepEqual([...block.arcStarts], [NO_ARCS, NO_ARCS, NO_ARCS, 0]);
  assert.deepEqual([...block.arcs], [0, 0, 0, 0, 0, 1, 0, 0, 1]);
  assert.deepEqual(shapes, [[{ kind: "disc", x: 0, y: 0, diameter: MM, clear: false }]]);
  assert.deepEqual([...block.tags].map((index) => tags[index]), [
    { part: "R1", pin: "1", signal: "D0" },
    { part: "R1", pin: "2" },
    { signal: "D0" },
    {},
  ]);
});

Deno.test("a panel's board is sent once, for the layers and the finished look alike", () => {
  const { coats, blocks, finished } = sent(stackOf(PANEL));
  const copies = blocks[coats[0].block].instances.map(({ block, suffix }) => [block, suffix]);
  assert.deepEqual(copies, [[0, "_1"], [0, "_2"], [0, "_10"]]);
  assert.equal(blocks.filter(({ kinds }) => kinds.length === BOARD.length).length, 1);
  assert.ok(finished.top.coats.some(({ block }) => block === coats[0].block));
});

Deno.test("a search takes SHOW's wildcards, and finds each copy in its place", () => {
  const names = (text) => search(stackOf(PANEL), text).map(({ name }) => name);
  assert.deepEqual(names("r*"), ["R1_1", "R1_2", "R1_10"]);
  assert.deepEqual(names("d0_[2-9] R1_?"), ["D0_2", "R1_1", "R1_2"]);
  assert.deepEqual(names("R1_2-*"), ["R1_2-1", "R1_2-2"]);
  assert.deepEqual(["", "(", "[", "N/C"].flatMap(names), []);
  const [{ box }] = search(stackOf(PANEL), "D0_2");
  assert.deepEqual(box, { x0: 19.5 * MM, y0: -0.5 * MM, x1: 20.5 * MM, y1: 5.1 * MM });
});

Deno.test("copper with no attributes takes its names from the netlist, and gets airwires", async () => {
  const pads = [0, 5, 10].map((x) => flash(PAD, x * MM, 0));
  const testPoints = pads.map(({ x }, i) => testPoint({ x, part: "J1", pin: `${i + 1}` }));
  const stack = stackOf([...pads, stroke(polyline([0, 0, 5 * MM, 0]), MM / 2)], { testPoints });
  await using viewer = new Viewer({ source: "a", port: 0 });
  viewer.show({ stack, final: true });
  await using page = await connect(viewer.address);
  const { picture: { blocks, coats, tags } } = await page.next("picture", (m) => m.serial === 2);
  assert.deepEqual([...blocks[coats[0].block].tags].map((index) => tags[index]), [
    ...["1", "2", "3"].map((pin) => ({ part: "J1", pin, signal: "GND" })),
    { signal: "GND" },
  ]);
  const { serial, airwires: [{ signal, ends }, ...others] } = await page.next("findings");
  assert.deepEqual([serial, signal, others], [2, "GND", []]);
  assert.deepEqual(ends.map(({ x }) => Math.round(x / 5 / MM)).sort(), [1, 2]);
});
