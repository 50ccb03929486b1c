import assert from "node:assert/strict";
import { reversePath } from "../../../lib/geometry/path.ts";
import {
  arcsOf,
  area,
  assertNear,
  design,
  disc,
  ell,
  grid,
  make,
  mm,
  nm,
  polygon,
  radiusOf,
  rectangle,
  rounded,
  sound,
} from "./panels.ts";

const plain = design(rectangle(20, 10));
const boxInMm = ({ x0, y0, x1, y1 }) => [x0, y0, x1, y1].map(mm);
const FILLET = 0.5 ** 2 * (1 - Math.PI / 4);

Deno.test("each kind of frame has the size, rails and area that its rules give", async () => {
  // Four boards of 200 mm², and tabs of 6 mm², four of them between the boards.
  for (
    const [frame, box, sides, expected] of [
      ["none", [0, 0, 42, 22], [], 800 + 4 * 6],
      ["rails", [0, -7, 42, 29], ["top", "bottom"], 800 + 8 * 6 + 2 * 42 * 5],
      ["side-rails", [-7, 0, 49, 22], ["left", "right"], 800 + 8 * 6 + 2 * 22 * 5],
      ["full", [-7, -7, 49, 29], ["top", "bottom", "left", "right"], 800 + 72 + 56 * 36 - 46 * 26],
    ]
  ) {
    const substrate = await sound(grid(plain, 2, 2), { frame, millRadius: 0 });
    assert.deepEqual(boxInMm(substrate.box), box);
    assert.deepEqual(substrate.rails.map(({ side }) => side), sides);
    assert.equal(area(substrate), expected);
  }
});

Deno.test("the mill rounds four corners at each tab and the four of the frame", async () => {
  const substrate = await sound(grid(plain, 2, 2));
  assert.deepEqual(arcsOf(substrate.contours).map(radiusOf), Array(52).fill(0.5));
  assertNear(area(substrate), 800 + 72 + 56 * 36 - 46 * 26 + 52 * FILLET);
});

Deno.test("a slot of just the mill's width stays open, with round ends", async () => {
  const substrate = await sound(grid(plain, 2, 2), { millRadius: 1 });
  assert.equal(substrate.contours.length, 10);
  assertNear(area(substrate), 800 + 72 + 56 * 36 - 46 * 26 + 52 * 4 * FILLET, 0.2);
});

Deno.test("a frame fills the sheet, and a backbone is lengthened to meet it", async () => {
  const substrate = await sound({
    ...grid(plain, 2, 1, 8),
    backbones: [{ x0: nm(22), y0: 0, x1: nm(26), y1: nm(10) }],
    sheet: { x0: 0, y0: nm(-10), x1: nm(48), y1: nm(20) },
  }, { frame: "rails", millRadius: 0 });
  assert.deepEqual(boxInMm(substrate.rails[0].box), [0, 12, 48, 20]);
  assert.equal(area(substrate), 400 + 2 * 48 * 8 + 4 * 14 + 6 * 6);
});

Deno.test("a tight frame follows a round board with arcs", async () => {
  const substrate = await sound(grid(design(disc(20)), 1, 1), { frame: "tight" });
  for (const slot of substrate.contours.slice(1)) {
    assert.deepEqual(arcsOf([slot]).map(radiusOf).map((r) => +r.toFixed(1)).sort(), [
      0.5,
      0.5,
      0.5,
      0.5,
      10,
      12,
    ]);
    assert.equal(slot.points.length / 2, 9);
  }
  assert.equal(substrate.contours.length, 5);
});

Deno.test("a board's own arcs come out exactly, and its cut-outs as they were", async () => {
  const cutout = reversePath(rectangle(4, 3, 8, 5));
  const outer = rounded(20, 15, 3);
  const { contours } = await sound(grid(design(outer, { cutouts: [cutout] }), 1, 1));
  const key = (arc) => JSON.stringify(arc);
  const own = arcsOf(contours).filter((arc) => radiusOf(arc) === 3);
  assert.deepEqual(own.map(key).sort(), arcsOf([outer]).map(key).sort());
  assert.deepEqual(contours.at(-1), cutout);
});

Deno.test("a board's own inner corners and narrow notches are not filled", async () => {
  const notched = polygon(0, 0, 20, 0, 20, 10, 4.4, 10, 4.4, 7, 4, 7, 4, 10, 0, 10);
  for (
    const [outer, corners] of [[ell(30, 30, 20, 20), [[20, 20]]], [notched, [[4, 7], [4.4, 7]]]]
  ) {
    const { contours } = await sound(grid(design(outer), 1, 1));
    for (const [x, y] of corners) {
      const isThere = ({ points }) =>
        points.some((at, i) => at === nm(x) && points[i + 1] === nm(y));
      assert.ok(contours.some(isThere));
    }
  }
});

Deno.test("a round board on its own comes out as two half circles", async () => {
  const { contours } = await make(grid(design(disc(20)), 1, 1), { frame: "none" });
  assert.deepEqual(arcsOf(contours).map(radiusOf), [10, 10]);
});
