import assert from "node:assert/strict";
import { PLAIN_INK, region, stroke } from "../../../lib/artwork/graphic.ts";
import { reversePath } from "../../../lib/geometry/path.ts";
import {
  area,
  bitesOn,
  design,
  disc,
  grid,
  make,
  mm,
  nm,
  placed,
  polygon,
  rectangle,
  rounded,
  said,
  sound,
} from "./panels.ts";

const outer = rectangle(20, 10);
const plain = design(outer);
const inset = (by) => rectangle(20 - 2 * by, 10 - 2 * by, by, by);
const poured = (by) => design(outer, { pours: [inset(by)] });
const scoresOf = ({ scores }) => scores.map(({ axis, at }) => `${axis}${mm(at)}`).join(" ");
const cuts = "vcuts";

Deno.test("bites move out until they are 0.2 mm from a pour", async () => {
  for (const [by, y] of [[0.5, 0], [0.3, -0.15], [0.2, -0.25], [0.1, -0.35]]) {
    assert.equal(bitesOn(await sound(grid(poured(by), 1, 1)), "y", y).length, 5);
  }
  assert.match(said(await make(grid(poured(0), 1, 1))), /^warning: a mouse bite is 0.1 mm from/);
});

Deno.test("a bite that touches copper, or lies in it, is an error with its place", async () => {
  for (const offset of [0, 1]) {
    assert.match(
      said(await make(grid(poured(0.2), 2, 2), { cuts: { offset } })),
      /^error: a mouse bite touches the copper of board 1 \(demo\).*leave the offset out.*\(at /,
    );
  }
});

Deno.test("traces, cleared pours and negative planes are measured as they are etched", async () => {
  const cleared = [region(outer), stroke(outer, nm(0.6), { ...PLAIN_INK, clear: true })];
  const attributes = [[".FilePolarity", ["Negative"]]];
  for (
    const content of [
      { pads: [stroke(inset(0.5), nm(0.4))] },
      { pads: cleared },
      { pads: [stroke(outer, nm(0.6))], attributes },
    ]
  ) assert.equal(bitesOn(await sound(grid(design(outer, content), 1, 1)), "y", -0.15).length, 5);
});

Deno.test("V-cuts run once between touching boards and along the rails", async () => {
  const substrate = await sound(grid(plain, 3, 2, 0), { cuts });
  assert.equal(scoresOf(substrate), "x20 x40 y0 y10 y20");
  assert.deepEqual([substrate.contours.length, area(substrate), substrate.bites], [1, 60 * 30, []]);
});

Deno.test("V-cuts run along both sides of a gap, and at the frame's end on request", async () => {
  const [layout, frame] = [grid(plain, 2, 1, 3), { gap: 2 }];
  assert.equal(scoresOf(await sound(layout, { cuts, frame })), "x20 x23 y0 y10");
  const both = await sound(layout, { cuts: { type: cuts, frameEnd: true }, frame });
  assert.equal(scoresOf(both), "x20 x23 y-2 y0 y10 y12");
});

Deno.test("rounded boards are scored, with a warning where they touch", async () => {
  const board = design(rounded(20, 10, 2));
  const touching = await make(grid(board, 2, 2, 0), { cuts });
  assert.equal(scoresOf(touching), "x20 y0 y10 y20");
  assert.match(said(touching), /^warning: the mill cannot reach[^\n]*$/);
  const apart = await sound(grid(board, 2, 2, 2), { cuts, frame: { gap: 2 } });
  assert.equal(scoresOf(apart), "x20 x22 y0 y10 y12 y22");
});

Deno.test("a score that would cross a board is refused", async () => {
  const layout = placed([plain, 0, 0], [plain, 20, 0], [design(rectangle(40, 10)), 0, 10]);
  assert.match(
    said(await make(layout, { cuts })),
    /^error: the V-cut at x = 20 mm would cross board 3 \(demo\).*mouse bites \(at 20.00, 15.00 mm\)$/,
  );
});

Deno.test("boards that touch where no score can run are refused", async () => {
  const pointed = design(polygon(0, 0, 15, 0, 20, 5, 15, 10, 0, 10));
  assert.match(
    said(await make(grid(pointed, 2, 1, 0), { cuts })),
    /^error: board 1 \(demo\) touches board 2 \(demo\) where no V-cut parts them.*20.00, 5.00/,
  );
});

Deno.test("a score is refused in copper, and warned of near it", async () => {
  const tell = async (board) => said(await make(grid(board, 2, 1, 0, 90), { cuts }));
  assert.match(await tell(poured(0.1)), /^error: a V-cut's groove cuts into the copper/);
  assert.match(await tell(poured(0)), /^error: a V-cut's groove cuts into the copper/);
  assert.match(await tell(poured(0.2)), /^warning: a V-cut is 0.2 mm from the copper/);
  assert.equal(await tell(poured(0.4)), "");
  assert.equal(await tell(design(outer, { pads: [stroke(outer, nm(0.2))] })), "");
});

Deno.test("boards that are loose or hang on one small tab are refused", async () => {
  assert.match(
    said(await make(grid(design(disc(20)), 2, 2, 0), { cuts })),
    /^error: board 1 \(demo\) is held by nothing \(and 3 more like it\); V-cuts need straight/,
  );
  assert.match(
    said(await make(grid(plain, 1, 1), { tabs: { at: [[5, 0]] } })),
    /^error: board 1 \(demo\) hangs on one tab of 3 mm; give more.*\(at 5.00, 0.00 mm\)$/,
  );
  await sound(grid(plain, 1, 1), { tabs: { at: [[10, 0]], width: 10 } });
});

Deno.test("a panel that falls into pieces is refused", async () => {
  const tabs = { at: [[5, 0], [15, 0], [5, 10], [15, 10]] };
  assert.match(
    said(await make(grid(plain, 2, 2), { tabs, frame: "none" })),
    /^error: the panel falls into 2 pieces: nothing joins board 2 \(demo\) to board 1/,
  );
});

Deno.test("a gap that the mill does not fit is refused, with the radius that would", async () => {
  assert.match(
    said(await make(grid(plain, 2, 1, 0.8))),
    /^error: the 1 mm mill does not fit the 0.8 mm gap between board 1 .* board 2 .* to 0.4 mm/,
  );
  await sound(grid(plain, 2, 1, 0.8), { millRadius: 0.4 });
  assert.match(said(await make(grid(plain, 1, 1), { frame: { gap: 0.5 } })), /and the frame/);
  assert.match(said(await make(grid(plain, 2, 1, 0))), /^error: board 1 \(demo\) touches board 2/);
});

Deno.test("a cut-out that the mill cannot enter is warned of", async () => {
  const cutouts = [reversePath(rectangle(5, 0.6, 5, 5)), reversePath(rectangle(5, 1, 5, 2))];
  assert.match(
    said(await make(grid(design(outer, { cutouts }), 2, 1))),
    /^warning: a cut-out of board 1 \(demo\) is narrower than the 1 mm mill;.*7.50, 5.30 mm\)$/,
  );
});
