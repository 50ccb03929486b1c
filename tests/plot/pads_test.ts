import assert from "node:assert/strict";
import { Board, saveStack, toStack } from "../../mod.ts";
import { testNeeding } from "../support/needs.ts";
import { gerbvPicture, inkArea } from "../support/pictures.ts";
import { scratch } from "../support/run.ts";

const DPI = 1270;
const PIXEL = 25.4 / DPI;
const TRIANGLE = [[0, 0], [4, 0], [0, 3]];

// Each pad, grown by a margin, is a convex core swept by a disc of some radius.
const box = (radius) => (margin) => {
  const r = radius > 0 ? radius + margin : 0;
  const [x, y] = [2 + margin - r, 1 + margin - r];
  return { core: [[-x, -y], [x, -y], [x, y], [-x, y]], r };
};
// A 3-4-5 triangle shrinks towards the centre of its incircle, (1, 1), whose radius is 1.
const triangle = (margin) => ({
  core: TRIANGLE.map((point) => point.map((n) => 1 + (n - 1) * (1 + Math.min(margin, 0)))),
  r: Math.max(margin, 0),
});
const PADS = {
  rectangular: [{ width: 4, height: 2 }, box(0)],
  oval: [{ shape: "oval", width: 4, height: 2 }, box(1)],
  rounded: [{ width: 4, height: 2, roundness: 60 }, box(0.6)],
  polygon: [{ points: TRIANGLE }, triangle],
};

function areaOf({ core, r }) {
  return core.reduce((sum, [x, y], i) => {
    const [u, v] = core[(i + 1) % core.length];
    return sum + (x * v - u * y) / 2 + r * Math.hypot(u - x, v - y);
  }, Math.PI * r * r);
}

function turned([x, y], degrees) {
  const angle = degrees * Math.PI / 180;
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
}

const boundsOf = (points, r) =>
  [0, 1].flatMap((axis) => [
    points.reduce((least, point) => Math.min(least, point[axis]), Infinity) - r,
    points.reduce((most, point) => Math.max(most, point[axis]), -Infinity) + r,
  ]);

function inkPoints({ ink, width, height }) {
  const points = [];
  ink.forEach((inked, i) =>
    inked &&
    points.push([(i % width + 0.5) * PIXEL, (height - Math.floor(i / width) - 0.5) * PIXEL])
  );
  return points;
}

for (const [name, [form, grown]] of Object.entries(PADS)) {
  for (const front of [true, false]) {
    testNeeding(
      ["gerbv", "pngtopnm"],
      `gerbv draws a turned ${name} pad on the ${front ? "front" : "back"} with its mask and paste`,
      async () => {
        const board = new Board({ unit: "mm" });
        const pad = { ...form, rotation: 20, offset: [0.5, 0], maskMargin: 0.3, pasteMargin: -0.2 };
        board.newPart(
          board.defineType({ name, pins: [{ name: 1, x: 0, y: 1, pad }] }),
          "U1",
          7,
          7,
          { rotation: 35, front },
        );
        using folder = scratch();
        await saveStack(await toStack(board), folder.dir, { only: ["gerber"] });
        for (const [letter, margin] of [["l", 0], ["s", 0.3], ["p", -0.2]]) {
          const file = folder.path(`gerbers/board.g${front ? "t" : "b"}${letter}`);
          const picture = await gerbvPicture(file, [0, 0, 14, 14], DPI);
          const shape = grown(margin);
          const placed = shape.core.map((point) => {
            const [x, y] = turned(point, 20);
            return turned([(x + 0.5) * (front ? 1 : -1), y + 1], 35).map((n) => n + 7);
          });
          assert.equal(picture.messages, "");
          const area = inkArea(picture, DPI);
          assert.ok(
            Math.abs(area / areaOf(shape) - 1) < 0.02,
            `${file}: ${area}, not ${areaOf(shape)}`,
          );
          const [seen, wanted] = [
            boundsOf(inkPoints(picture), PIXEL / 2),
            boundsOf(placed, shape.r),
          ];
          assert.ok(
            seen.every((n, i) => Math.abs(n - wanted[i]) < 3 * PIXEL),
            `${file}: ${seen}, not ${wanted}`,
          );
        }
      },
    );
  }
}

Deno.test("a pad can go without mask or paste, and a margin that leaves nothing is a warning", async () => {
  const board = new Board({ unit: "mm" });
  const pins = [{ mask: false }, { paste: false }, { pasteMargin: -0.5 }].map((options, i) => ({
    name: i,
    x: 2 * i,
    y: 0,
    pad: { width: 1, ...options },
  }));
  board.newPart(board.defineType({ name: "three", pins }), "U1", 0, 0);
  const { layers, problems } = await toStack(board);
  const xs = (name) => layers.find((layer) => layer.name === name).graphics.map(({ x }) => x);
  assert.deepEqual([xs("M1"), xs("P1")], [[2e6, 4e6], [0]]);
  assert.equal(problems[0].message, "the margin leaves nothing of the paste of U1-2");
});
