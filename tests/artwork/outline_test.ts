import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "fast-check";
import { flash, instance, region, stroke } from "../../lib/artwork/graphic.ts";
import { createLayer } from "../../lib/artwork/layer.ts";
import { boardOutline } from "../../lib/artwork/outline/outline.ts";
import { createStack } from "../../lib/artwork/stack.ts";
import { signedArea } from "../../lib/geometry/measure.ts";
import { isClosed, polyline, reversePath, transformPath } from "../../lib/geometry/path.ts";
import { PathBuilder } from "../../lib/geometry/path-builder.ts";
import { strokeText } from "../../lib/geometry/stroke-text.ts";
import { rotation, translation } from "../../lib/geometry/transform.ts";
import { MM } from "../../lib/geometry/units.ts";
import { openStack } from "../../mod.ts";
import { SHARED, testNeeding } from "../support/needs.ts";

const nm = (values) => values.map((value) => Math.round(value * MM));
const line = (...points) => stroke(polyline(nm(points)), 0);
const box = (x0, y0, x1, y1) => line(x0, y0, x1, y0, x1, y1, x0, y1, x0, y0);
const arc = (x0, y0, ...rest) =>
  stroke(new PathBuilder().moveTo(...nm([x0, y0])).arcTo(...nm(rest), 1).finish(), 0);

function outlineOf(graphics, options) {
  const layers = [createLayer("edge", "outline", { graphics })];
  return boardOutline(createStack("test", { layers }), options);
}

/** Checks each piece's area, then those of its cut-outs, in mm², and that nothing is open. */
function assertAreas({ pieces, gaps }, expected, within = 0.001) {
  const contours = pieces.map(({ outer, cutouts }) => [outer, ...cutouts]);
  const areas = contours.map((paths) => paths.map((path) => signedArea(path) / MM ** 2));
  const message = JSON.stringify(areas);
  assert.deepEqual(areas.map((list) => list.length), expected.map((list) => list.length), message);
  const wanted = expected.flat();
  assert.ok(areas.flat().every((area, i) => Math.abs(area - wanted[i]) <= within), message);
  assert.ok(contours.flat().every(isClosed));
  assert.deepEqual(gaps, []);
}

// 30 × 20 with one corner rounded, a round cut-out and a triangular one.
const BOARD = [
  ...[line(0, 0, 25, 0), arc(25, 0, 30, 5, 25, 5), line(30, 5, 30, 20), line(30, 20, 0, 20)],
  ...[line(0, 20, 0, 0), arc(12, 10, 8, 10, 10, 10), arc(8, 10, 12, 10, 10, 10)],
  ...[line(20, 10, 24, 10), line(24, 10, 20, 14), line(20, 14, 20, 10)],
];
const AREAS = [[575 + 25 * Math.PI / 4, -4 * Math.PI, -8]];

Deno.test("an outline keeps its arcs, runs anticlockwise and owns its cut-outs", () => {
  const outline = outlineOf(BOARD);
  assertAreas(outline, AREAS);
  assert.equal(outline.pieces[0].outer.points.length, 12);
});

Deno.test("a stack with no outline has no pieces and no gaps", () => {
  assertAreas(boardOutline(createStack("empty")), []);
});

for (const [jitter, within] of [[0, 0.001], [3_000, 0.5], [15_000, 2], [35_000, 5]]) {
  Deno.test(`order, direction, doubling and ${jitter} nm of jitter do not change the board`, async () => {
    const shift = fc.integer({ min: -jitter, max: jitter });
    const copy = fc.record({
      place: fc.nat(),
      reversed: fc.boolean(),
      shifts: fc.array(shift, { minLength: 4, maxLength: 4 }),
    });
    const copies = fc.tuple(...BOARD.map(() => fc.array(copy, { minLength: 1, maxLength: 3 })));
    const property = fc.property(copies, fc.nat(359), (all, degrees) => {
      const graphics = all.flatMap((list, i) =>
        list.map(({ place, reversed, shifts }) => {
          const { points, arcs } = BOARD[i].path;
          const moved = { points: points.map((value, k) => value + shifts[k]), arcs };
          const path = transformPath(reversed ? reversePath(moved) : moved, rotation(degrees));
          return { place, graphic: stroke(path, 0) };
        })
      ).sort((a, b) => a.place - b.place).map(({ graphic }) => graphic);
      assertAreas(outlineOf(graphics), AREAS, within);
    });
    await fc.assert(property, { seed: 2, numRuns: 100 });
  });
}

Deno.test("overlapping lines and circles count once", () => {
  const sides = [line(0, 0, 7, 0), line(10, 0, 3, 0), line(10, 0, 10, 10, 0, 10, 0, 0)];
  const circles = [arc(7, 5, 7, 5, 5, 5), arc(5, 7, 5, 7, 5, 5)];
  assertAreas(outlineOf([...sides, line(2, 10, 4, 10), ...circles]), [[100, -4 * Math.PI]]);
});

Deno.test("a second outline just inside the first is not a cut-out", () => {
  assertAreas(outlineOf([box(0, 0, 10, 10), box(0.03, 0.03, 9.97, 9.97)]), [[100]]);
});

Deno.test("sides that overshoot their corners or stop short of a line still close", () => {
  const others = [line(-1, 0, 11, 0), line(10, -1, 10, 11), line(11, 10, -1, 10)];
  assertAreas(outlineOf([...others, line(0, 11, 0, -1)]), [[100]]);
  assertAreas(outlineOf([...others, line(0, 11, 0, 0.1)]), [[100]]);
});

Deno.test("dimension lines, crop marks and score lines are no part of the board", () => {
  const dimension = [line(0, 0, 0, -4), line(10, 0, 10, -4), line(0, -3, 10, -3)];
  const marks = [line(-3, 11, -1, 11, -1, 13), line(13, 11, 11, 11, 11, 13), line(20, 0, 20, 9)];
  const graphics = [box(0, 0, 10, 10), box(4, 4, 6, 6), line(5, -1, 5, 11), ...dimension, ...marks];
  assertAreas(outlineOf(graphics), [[100, -4]]);
});

Deno.test("boards that share a side are one piece", () => {
  assertAreas(outlineOf([box(0, 0, 10, 10), box(10, 2, 20, 8)]), [[160]]);
});

Deno.test("regions with cut-ins and round flashes are contours, but a pen's dot is not", () => {
  const cutIn = line(0, 0, 10, 0, 10, 10, 0, 10, 0, 4, 2, 4, 2, 6, 4, 6, 4, 4, 0, 4, 0, 0);
  const disc = { kind: "circle", diameter: 2 * MM };
  const graphics = [region(cutIn.path), flash(disc, 7 * MM, 7 * MM), flash(disc, 0, 0)];
  assertAreas(outlineOf(graphics), [[100, -4, -Math.PI]]);
});

Deno.test("an island in a cut-out is a piece of its own", () => {
  const rings = [3, 1, 0, 2].map((inset) => box(inset, inset, 10 - inset, 10 - inset));
  assertAreas(outlineOf(rings), [[100, -64], [36, -16]]);
});

Deno.test("a curve of steps finer than the joining distance keeps its shape", () => {
  const at = (i) => [Math.cos(i * Math.PI / 1000), Math.sin(i * Math.PI / 1000)];
  const steps = Array.from({ length: 2000 }, (_, i) => line(...at(i), ...at(i + 1)));
  assertAreas(outlineOf(steps), [[Math.PI]]);
});

Deno.test("an open outline names its loose ends, and a wider gap closes it", () => {
  const open = [line(5.7, 0, 10, 0, 10, 10, 0, 10, 0, 0, 5, 0)];
  const gaps = [{ from: { x: 5 * MM, y: 0 }, to: { x: 5.7 * MM, y: 0 } }];
  const around = { x0: 0, y0: 0, x1: 10 * MM, y1: 10 * MM };
  assert.deepEqual(outlineOf(open), {
    pieces: [],
    gaps,
    closed: false,
    box: around,
    sifted: false,
  });
  assert.deepEqual(outlineOf([box(-5, -5, 20, 20), ...open]).gaps, gaps);
  assertAreas(outlineOf(open, { gap: 0.7 * MM }), [[100]]);
  assert.throws(() => outlineOf(open, { gap: NaN }), /the outline gap must be a number/);
});

Deno.test("a panel of instances gives every board with its cut-outs", () => {
  const place = (i) => translation(i % 20 * 32 * MM, Math.floor(i / 20) * 22 * MM);
  const copies = Array.from({ length: 400 }, (_, i) => instance(BOARD, place(i)));
  assertAreas(outlineOf(copies), copies.map(() => AREAS[0]));
});

const text = (words, x, y) =>
  strokeText(words, { size: 2 * MM, transform: translation(x * MM, y * MM) })
    .map((path) => stroke(path, 0));

/** Gives the outline of a board with pads at these places. */
function outlineAround(places, graphics) {
  const pads = places.map(([x, y]) => flash({ kind: "circle", diameter: MM }, x * MM, y * MM));
  const layers = [
    createLayer("edge", "outline", { graphics }),
    createLayer("top", "top copper", { graphics: pads }),
  ];
  return boardOutline(createStack("test", { layers }));
}
const PADS = [[3, 3], [27, 17], [15, 15]];

Deno.test("text on or beside the board is neither a cut-out, a piece nor a gap", () => {
  const words = [...text("BOARD NO 8, SCORE", 0, 24), ...text("ROUT 100", 2, 15)];
  assertAreas(outlineOf([...BOARD, ...words]), AREAS);
  assertAreas(outlineAround(PADS, [...BOARD, ...words, ...text("0", 40, 0)]), AREAS);
});

Deno.test("a drawing's frame and title block are not the board", () => {
  const title = [box(50, -25, 95, -10), ...text("REV C", 52, -20)];
  const frames = [box(-30, -30, 100, 60), box(-32, -32, 102, 62)];
  for (const ruled of [0, 1, 2]) {
    const outline = outlineAround(PADS, [...frames.slice(0, ruled), ...title, ...BOARD]);
    assertAreas(outline, AREAS);
    assert.deepEqual([outline.box, outline.sifted], [{ x0: 0, y0: 0, x1: 30e6, y1: 20e6 }, true]);
  }
});

Deno.test("a keep-out line inside the edge does not cut the board away", () => {
  const graphics = [box(0, 0, 30, 20), box(0.5, 0.5, 29.5, 19.5), box(8, 8, 10, 10)];
  assertAreas(outlineAround(PADS, graphics), [[600, -4]]);
});

Deno.test("a bare rail and a board that is mostly cut-out stay as they are drawn", () => {
  const graphics = [box(0, 0, 30, 20), box(2, 2, 28, 18), box(0, 22, 30, 27)];
  assertAreas(outlineAround([[1, 1], [29, 19]], graphics), [[600, -416], [150]]);
});

Deno.test("a cut-out or a second board that does not close is still told of", () => {
  const sides = [line(5, 15, 8, 15), line(8.4, 15, 8.4, 17, 5, 17, 5, 15.4)];
  assert.equal(outlineAround(PADS, [...BOARD, ...sides]).gaps.length, 2);
  const second = line(41, 0, 60, 0, 60, 20, 40, 20, 40, 0);
  assert.equal(outlineAround([...PADS, [50, 10]], [...BOARD, second]).gaps.length, 1);
  const { closed, box: around } = outlineAround(PADS, BOARD.slice(1));
  assert.deepEqual([closed, around.x1], [false, 30 * MM]);
});

Deno.test("routed channels in a frame, and dimensions on the board, are not its edge", () => {
  const channel = line(30, 8, 33, 8, 33, 23, 10, 23, 10, 20);
  const arrow = [line(4, 17, 14, 17), line(5, 17.3, 4, 17, 5, 16.7), line(15, 17, 25, 17)];
  assertAreas(outlineAround(PADS, [box(-9, -9, 39, 29), channel, ...arrow, ...BOARD]), AREAS);
});

testNeeding(
  ["shared"],
  "a board in a fabrication drawing has the size that its dimensions state",
  async () => {
    const stem = join(SHARED, "corpus/fab/altium-limesdr/Gerber/LimeSDR-QPCIe_1v2");
    const { box, gaps, pieces } = boardOutline(await openStack([`${stem}.GM1`, `${stem}.GTL`]));
    // A full-height PCI Express card is 111.15 mm with its fingers.
    assert.deepEqual([box, gaps, pieces.length], [
      { x0: 0, y0: 0, x1: 190e6, y1: 111.15e6 },
      [],
      1,
    ]);
  },
);
