import assert from "node:assert/strict";
import { flash } from "../../../lib/artwork/graphic.ts";
import { reversePath } from "../../../lib/geometry/path.ts";
import {
  area,
  assertNear,
  bitesOn,
  design,
  disc,
  grid,
  make,
  mm,
  nm,
  placed,
  rectangle,
  said,
  sound,
} from "./panels.ts";

const outer = rectangle(60, 20);
const row = (centre) => [-1.6, -0.8, 0, 0.8, 1.6].map((step) => mm(nm(centre + step)));

async function bottomBites(board, options = {}) {
  const { bites } = await sound(grid(board, 1, 1), options);
  return bites.filter(({ y }) => y < nm(0.5)).map(({ x }) => mm(x)).sort((a, b) => a - b);
}

Deno.test("tabs go by spacing, by count, at the corners or at given points", async () => {
  for (
    const [tabs, centres] of [
      [{}, [15, 45]],
      [{ spacing: 25 }, [10, 30, 50]],
      [{ count: 1 }, [30]],
      [{ at: [[12, 0.5], [40, 20]] }, [12]],
    ]
  ) assert.deepEqual(await bottomBites(design(outer), { tabs }), centres.flatMap(row));
  const corners = await sound(grid(design(outer), 1, 1), { tabs: "corners", frame: "rails" });
  assert.deepEqual(bitesOn(corners, "y", 0).map((x) => +x.toFixed(1)), [2, 58].flatMap(row));
});

Deno.test("given points turn with their board", async () => {
  const tabs = { at: [[12, 0], [40, 20]] };
  const substrate = await sound(grid(design(outer), 1, 1, 2, 90), { tabs });
  assert.deepEqual([bitesOn(substrate, "x", 20), bitesOn(substrate, "x", 0)], [row(12), row(40)]);
});

Deno.test("full tabs fill the gap from corner to corner", async () => {
  const options = { tabs: "full", frame: "none" };
  const substrate = await sound(grid(design(outer), 2, 1), options);
  assert.equal(area(substrate), 122 * 20);
  assert.equal(substrate.contours[0].points.length, 10);
  assert.equal(bitesOn(substrate, "x", 60).length, 25);
});

Deno.test("a side that faces nothing gets no tab", async () => {
  const substrate = await sound(grid(design(outer), 2, 2), { frame: "none" });
  assert.deepEqual(Object.values(substrate.box).map(mm), [0, 0, 122, 42]);
  assert.equal(substrate.bites.length, 6 * 2 * 5);
});

Deno.test("tabs keep away from holes, cut-outs, pads, overhangs and copper", async () => {
  const pad = flash({ kind: "circle", diameter: nm(1) }, nm(15), nm(1));
  for (
    const content of [
      { holes: [[15, 1, 1]] },
      { cutouts: [reversePath(rectangle(1, 1, 14.5, 0.5))] },
      { pads: [pad] },
      { overhangs: [rectangle(1, 5, 14.5, -1)] },
      { pours: [rectangle(1, 5, 14.5, 0.2)] },
    ]
  ) {
    const bites = await bottomBites(design(outer, content));
    assert.equal(bites.length, 10);
    assert.ok(bites.every((x) => Math.abs(x - 15) > 1), Object.keys(content)[0]);
  }
});

Deno.test("a tab minds the board at its far end too", async () => {
  const guarded = design(outer, { overhangs: [rectangle(5, 8, -1, 6)] });
  const bites = bitesOn(await sound(placed([design(outer), 0, 0], [guarded, 62, 0])), "x", 60);
  assert.equal(bites.length, 5);
  assert.ok(bites.every((y) => y < 5.5 || y > 14.5));
});

Deno.test("a board with pins all along its edges is still held, between cuts that clear them", async () => {
  const holes = [1.27, 8.89].flatMap((x) =>
    [1.27, 3.81, 6.35, 8.89].flatMap((y) => [[x, y, 1], [y, x, 1]])
  );
  const { bites } = await sound(grid(design(rectangle(10.16, 10.16), { holes }), 2, 2));
  assert.ok(bites.length >= 40);
});

Deno.test("a tiny board gets narrower tabs, and a distant one longer tabs", async () => {
  const tiny = await sound(grid(design(rectangle(3.5, 3.5)), 1, 1), { millRadius: 0.4 });
  assertNear(area(tiny), 3.5 ** 2 + 17.5 ** 2 - 7.5 ** 2 + 4 * 4 + 20 * 0.16 * (1 - Math.PI / 4));
  const far = await sound(grid(design(outer), 1, 2, 30), { frame: "none", millRadius: 0 });
  assert.equal(area(far), 2400 + 2 * 3 * 30);
});

Deno.test("bites follow a round edge at their pitch and offset", async () => {
  const cuts = { drill: 0.4, pitch: 0.7, offset: 0.1 };
  const { bites } = await sound(grid(design(disc(20)), 1, 1), { cuts });
  for (const { x, y, diameter, plated } of bites) {
    assertNear(Math.hypot(mm(x) - 10, mm(y) - 10), 9.9, 0.003);
    assert.deepEqual([diameter, plated], [nm(0.4), false]);
  }
  assert.equal(bites.length, 4 * 5);
  assertNear(Math.hypot(bites[1].x - bites[0].x, bites[1].y - bites[0].y) / 1e6, 0.7 * 0.99, 0.003);
});

Deno.test("the frame's end of a tab is cut on request", async () => {
  const layout = grid(design(outer), 1, 1);
  assert.deepEqual(bitesOn(await sound(layout), "y", -2), []);
  const both = await sound(layout, { cuts: { frameEnd: true } });
  assert.deepEqual(bitesOn(both, "y", -2), [15, 45].flatMap(row));
});

Deno.test("rows that fall on each other are drilled once", async () => {
  const options = { cuts: { offset: -0.5 }, frame: "none", tabs: { count: 2 } };
  const { bites } = await sound(grid(design(outer), 1, 2, 1), options);
  assert.deepEqual(bites.map(({ y }) => mm(y)), Array(10).fill(20.5));
});

Deno.test("a count that does not fit, and a point that makes no tab, are reported", async () => {
  const layout = grid(design(outer, { holes: [[30, 0.7, 1]] }), 1, 1);
  for (
    const [tabs, message] of [
      [{ count: 5 }, /^warning: the right side of board 1 \(demo\) has room for 4 of 5 tabs/],
      [{ at: [[30, 10]] }, /^error: the tab at \(30, 10\) is not within 2 mm.*to \(60, 20\)/],
      [{ at: [[0.5, 0]] }, /^error: the tab at \(0.5, 0\) reaches nothing/],
      [{ at: [[30, 0], [30, 20]] }, /^warning: the tab at \(30, 0\) is next to a hole/],
    ]
  ) assert.match(said(await make(layout, { tabs })), message);
});
