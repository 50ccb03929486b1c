import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { flash, instance, PLAIN_INK, region, stroke } from "../../../lib/artwork/graphic.ts";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { roundedRectangle } from "../../../lib/artwork/shape.ts";
import { createStack } from "../../../lib/artwork/stack.ts";
import { writeGerber } from "../../../lib/formats/gerber/write-gerber.ts";
import { circlePath, polyline, rectanglePath } from "../../../lib/geometry/path.ts";
import { strokeText } from "../../../lib/geometry/stroke-text.ts";
import { compose, MIRROR_X, rotation, translation } from "../../../lib/geometry/transform.ts";
import { MM } from "../../../lib/geometry/units.ts";
import { finishedPng } from "../../../lib/render/raster/finished-png.ts";
import { testNeeding } from "../../support/needs.ts";
import { assertAgree, DPI, gerbvPicture } from "../../support/pictures.ts";
import { runOk, scratch } from "../../support/run.ts";

const mm = (...values) => values.map((value) => Math.round(value * MM));
const box = (...corners) => rectanglePath(...mm(...corners));
const layer = (role, ...graphics) => createLayer(role, role, { graphics });
const hole = (x, y) => ({ x: x * MM, y: y * MM, diameter: MM, plated: true });

const OUTLINE = layer("outline", stroke(box(0, 0, 20, 10), MM), stroke(box(16, 6, 18, 8), MM));
const LAYERS = [
  OUTLINE,
  layer("top copper", region(box(1, 1, 6, 4))),
  layer("top mask", region(box(4, 1, 8, 4))),
  layer("top silk", region(box(1, 3, 10, 5))),
  layer("bottom copper", region(box(1, 6, 3, 8))),
  layer("bottom mask", region(box(1, 6, 3, 8))),
  createLayer("holes", "drill", {
    holes: [hole(12, 2)],
    slots: [{ path: polyline(mm(14, 2, 17, 2)), diameter: MM, plated: false }],
  }),
  createLayer("buried", "drill", { holes: [hole(12, 8)], span: [2, 3] }),
];
const GREEN = [0x0f, 0x6b, 0x35, 255];
const GOLD = [232, 191, 92, 255];
const LAMINATE = [158, 143, 92, 255];

/** Draws a side and decodes it with netpbm. `at` takes millimetres from the bottom left. */
async function look(layers, { side = "top", dpi = 254, ...specification } = {}) {
  const png = await finishedPng(createStack("test", { layers, specification }), side, { dpi });
  using folder = scratch({ "board.png": png });
  const { bytes } = await runOk("pngtopam", ["-alphapam", folder.path("board.png")]);
  const header = /WIDTH (\d+)\s+HEIGHT (\d+)/.exec(String.fromCharCode(...bytes.subarray(0, 40)));
  const [width, height] = [Number(header[1]), Number(header[2])];
  const rgba = bytes.subarray(-width * height * 4);
  function at(x, y) {
    const [column, row] = [x, y].map((value) => Math.floor(value * dpi / 25.4));
    const start = ((height - 1 - row) * width + column) * 4;
    return [...rgba.subarray(start, start + 4)];
  }
  return { width, height, rgba, at };
}

testNeeding(["pngtopam"], "each material shows where the layers put it", async () => {
  const { width, height, at } = await look(LAYERS);
  assert.deepEqual([width, height], [200, 100]);
  assert.deepEqual([at(0, 0), at(19.95, 9.95), at(12, 8)], [GREEN, GREEN, GREEN]);
  assert.ok(at(2, 2)[1] > GREEN[1] + 20, "copper shows through the mask");
  assert.deepEqual([at(5, 2), at(7, 2)], [GOLD, LAMINATE]);
  assert.deepEqual(at(9, 3.5), [255, 255, 255, 255]);
  assert.deepEqual([at(5, 3.5), at(7, 3.5)], [GOLD, LAMINATE], "no silk in openings");
  assert.deepEqual([at(17, 7)[3], at(12, 2)[3], at(15.5, 2)[3]], [0, 0, 0]);
});

testNeeding(["pngtopam"], "the edge of a hole fades out in the board's own colour", async () => {
  const [red, green, blue, alpha] = (await look(LAYERS)).at(12.35, 2.35);
  assert.ok([red, green, blue].every((part, i) => Math.abs(part - GREEN[i]) <= 1));
  assert.ok(alpha > 64 && alpha < 192);
});

testNeeding(["pngtopam"], "the bottom is mirrored and shows its own layers", async () => {
  const { at } = await look(LAYERS, { side: "bottom" });
  assert.deepEqual([at(18, 7), at(15, 3.5), at(3, 7)[3], at(8, 2)[3]], [GOLD, GREEN, 0, 0]);
});

testNeeding(["pngtopam"], "the specification sets the colours", async () => {
  const { at } = await look(LAYERS, { maskColor: "#123456", silkColor: "#f00", finish: "HASL" });
  assert.deepEqual(at(12, 6), [0x12, 0x34, 0x56, 255]);
  assert.deepEqual([at(9, 4), at(5, 2)], [[255, 0, 0, 255], [204, 207, 212, 255]]);
  assert.deepEqual((await look(LAYERS, { maskColor: "white" })).at(9, 4), [17, 17, 17, 255]);
});

testNeeding(["pngtopam"], "copper alone is a bare board with a margin of 1 mm", async () => {
  const { width, height, at } = await look([layer("top copper", region(box(5, 5, 9, 7)))]);
  assert.deepEqual([width, height, at(0.5, 0.5), at(3, 2)], [60, 40, LAMINATE, GOLD]);
});

testNeeding(["pngtopam"], "an open outline gives a rectangle that keeps its cut-outs", async () => {
  const open = stroke(polyline(mm(2, 0, 20, 0, 20, 10, 0, 10, 0, 0)), 0);
  const { width, at } = await look([layer("outline", open, stroke(box(16, 6, 18, 8), 0))]);
  assert.deepEqual([width, at(5, 5), at(17, 7)[3]], [200, LAMINATE, 0]);
});

testNeeding(["pngtopam"], "a note beside the outline is no part of the picture", async () => {
  const note = strokeText("BOARD OUTLINE", { size: MM, transform: translation(...mm(30, 30)) });
  const noted = layer("outline", ...note.map((path) => stroke(path, 0)));
  assert.deepEqual((await look([...LAYERS, noted])).rgba, (await look(LAYERS)).rgba);
});

testNeeding(["pngtopam"], "an empty stack gives a transparent picture", async () => {
  const { width, rgba } = await look([]);
  assert.ok(width > 0 && rgba.every((byte, i) => i % 4 < 3 || byte === 0));
});

testNeeding(["gerbv", "pngtopam"], "the copper agrees with gerbv's picture", async () => {
  const clear = { ...PLAIN_INK, clear: true };
  const block = [
    region(box(0, 0, 3, 2)),
    flash({ kind: "regular", diameter: 1.5 * MM, corners: 5, rotation: 10 }, MM, MM, clear),
    flash(roundedRectangle(...mm(2, 1, 0.3)), ...mm(1, 3)),
    flash({ kind: "obround", width: MM, height: 2 * MM, hole: MM / 2 }, ...mm(4, 1)),
    stroke(circlePath(...mm(3.5, 3, 0.8)), 0.2 * MM),
    ...strokeText("R8", { size: MM, transform: translation(0, -1.5 * MM) })
      .map((path) => stroke(path, 0.15 * MM)),
  ];
  const copper = layer(
    "top copper",
    instance(block, translation(...mm(1, 3))),
    instance(block, compose(MIRROR_X, rotation(30), translation(...mm(14, 5)))),
  );
  const layers = [layer("outline", OUTLINE.graphics[0]), copper];
  const { width, height, rgba } = await look(layers, { dpi: DPI });
  const ink = new Uint8Array(width * height).map((_, i) => rgba[i * 4] > 195);
  using folder = scratch({ "top.gbr": await writeGerber(copper, createStack("test", { layers })) });
  assertAgree({ width, height, ink }, await gerbvPicture(folder.path("top.gbr"), [0, 0, 20, 10]));
});

Deno.test("the default is 1400 pixels long, states its density and never varies", async () => {
  const stack = createStack("test", { layers: LAYERS });
  const png = Buffer.from(await finishedPng(stack, "top"));
  assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [1400, 700]);
  assert.equal(png.readUInt32BE(png.indexOf("pHYs") + 4), 70_000);
  const again = await Promise.all([finishedPng(stack, "top"), finishedPng(stack, "top")]);
  assert.ok(again.every((bytes) => png.equals(bytes)));
});

Deno.test("a picture past the limit, a bad density and a bad side are refused", async () => {
  const stack = createStack("test", { layers: LAYERS });
  await assert.rejects(finishedPng(stack, "top", { dpi: 1e6 }), /past the limit.* dpi would fit/);
  await assert.rejects(finishedPng(stack, "top", { dpi: 0 }), /dpi must be more than 0/);
  await assert.rejects(finishedPng(stack, "front"), /must be "top" or "bottom"/);
});

testNeeding(["pngtopam"], "a picture large enough for a second thread is whole", async () => {
  const { width, height, at } = await look(LAYERS, { dpi: 7620 });
  assert.deepEqual([width, height], [6000, 3000]);
  assert.deepEqual([at(0, 0), at(19.99, 9.99), at(5, 2), at(12, 2)[3]], [GREEN, GREEN, GOLD, 0]);
});
