import assert from "node:assert/strict";
import * as fc from "fast-check";
import { overlap, padBox } from "../../../lib/geometry/box.ts";
import { loadPolygonKit } from "../../../lib/geometry/polygon-kit.ts";
import { transformAngle } from "../../../lib/geometry/transform.ts";
import { makeDesign } from "../../../lib/panel/design/make-design.ts";
import { checkClashes } from "../../../lib/panel/layout/clashes.ts";
import { layOut } from "../../../lib/panel/layout/lay-out.ts";
import { layoutSettings } from "../../../lib/panel/layout/options.ts";
import { checkOrders } from "../../../lib/panel/layout/orders.ts";
import { hole, inMm, layer, nm, plainBoard } from "../boards.ts";

const kit = await loadPolygonKit();
const CARD = plainBoard("card", 30, 20);
const margins = { left: 0, right: 0, top: nm(7), bottom: nm(7) };

function lay(given, options = {}) {
  const settings = layoutSettings(options);
  const orders = checkOrders(Array.isArray(given) ? given : [{ stack: given }], settings);
  const designs = new Map(orders.map(({ stack }) => [stack, makeDesign(kit, stack)]));
  const layout = layOut(orders, designs, settings, { gap: nm(2), margins, scored: false });
  checkClashes(kit, layout.copies);
  return layout;
}
const boxes = ({ copies }) => copies.map(({ box }) => inMm(box));
const angles = ({ copies }) => copies.map(({ transform }) => transformAngle(transform, 0));

Deno.test("a grid runs from the lower left, with its gaps and its turn", () => {
  assert.deepEqual(boxes(lay(CARD, { grid: [2, 2], gap: [3, 4], rotate: 90 })), [
    [0, 7, 20, 37],
    [23, 7, 43, 37],
    [0, 41, 20, 71],
    [23, 41, 43, 71],
  ]);
});

Deno.test("alternate rows, columns or boards are turned round in place", () => {
  const expected = { rows: [0, 0, 180, 180], columns: [0, 180, 0, 180], both: [0, 180, 180, 0] };
  for (const [alternate, turns] of Object.entries(expected)) {
    const layout = lay(CARD, { grid: [2, 2], alternate });
    assert.deepEqual(angles(layout), turns);
    assert.deepEqual(boxes(layout), boxes(lay(CARD, { grid: [2, 2] })));
  }
});

Deno.test("a backbone has a gap on each side, and one with no place is refused", () => {
  const layout = lay(CARD, { grid: [4, 1], backbones: { every: 2, width: 4 } });
  assert.deepEqual(layout.backbones.map(inMm), [[64, 7, 68, 27]]);
  assert.deepEqual(boxes(layout).map(([x]) => x), [0, 32, 70, 102]);
  assert.throws(() => lay(CARD, { grid: [1, 3], backbones: {} }), /no place for a backbone/);
});

Deno.test("a size is filled with as many as fit, turned if that gives more", () => {
  // 86 × 62 mm within the rails takes 2 × 2 as drawn, and exactly 4 × 2 on their sides.
  assert.deepEqual(angles(lay(CARD, { size: [86, 76] })), Array(8).fill(90));
  assert.equal(lay(CARD, { size: [86, 76], rotate: 0 }).copies.length, 4);
  assert.throws(() => lay(CARD, { size: [25, 25] }), /one board needs 30 × 34 mm with the frame/);
});

Deno.test("packing turns boards where only that fits", () => {
  const layout = lay([{ stack: CARD, quantity: 3 }], { size: [52, 56] });
  assert.deepEqual(angles(layout).toSorted(), [0, 0, 90]);
  assert.throws(() => lay([{ stack: CARD, quantity: 4 }], { size: [52, 56] }), /4 boards need/);
});

Deno.test("packed boards are all there, and keep the gap", () => {
  const side = fc.integer({ min: 5, max: 60 });
  const wanted = fc.array(fc.tuple(side, side, fc.integer({ min: 1, max: 4 })), {
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(wanted, (list) => {
      const orders = list.map(([w, h, quantity]) => ({ stack: plainBoard("b", w, h), quantity }));
      const { copies } = lay(orders);
      assert.deepEqual(
        copies.map(({ box }) => (box.x1 - box.x0) * (box.y1 - box.y0) / 1e12),
        list.flatMap(([w, h, quantity]) => Array(quantity).fill(w * h)),
      );
      for (const a of copies) {
        assert.deepEqual(copies.filter((b) => overlap(padBox(a.box, nm(2)), b.box)), [a]);
      }
    }),
    { seed: 5, numRuns: 25 },
  );
});

Deno.test("placed boards keep their distances, and may not overlap", () => {
  const at = (x) => [{ stack: CARD, at: [10, 10] }, { stack: CARD, at: [x, 15], rotate: 90 }];
  assert.deepEqual(boxes(lay(at(45))), [[0, 7, 30, 27], [35, 12, 55, 42]]);
  assert.throws(() => lay(at(39)), /board 1 \(card\) and board 2 \(card\) overlap/);
});

Deno.test("a hole on the edge widens the usual gap, and may not reach a neighbour", () => {
  const notched = plainBoard("b", 30, 20, [layer("drill", { holes: [hole(30, 10, 6, false)] })]);
  assert.equal(boxes(lay(notched, { grid: [2, 1] }))[1][0], 36.5);
  assert.throws(() => lay(notched, { grid: [2, 1], gap: 2 }), /reaches into board 2/);
});

Deno.test("too many boards, and options that would do nothing, are refused", () => {
  assert.throws(() => lay(CARD, { grid: [1000, 1000] }), /at most 2500 boards, not 1000000/);
  assert.throws(() => lay(plainBoard("b", 2, 2), { size: [2000, 2000] }), /at most 2500 boards/);
  assert.throws(() => lay(CARD, { grid: [100, 1] }), /at most 2000 × 2000 mm/);
  assert.throws(() => lay(CARD), /say how many/);
  assert.throws(() => lay(CARD, { gird: [2, 2] }), /"grid"/);
  assert.throws(() => lay([{ stack: CARD, quantity: 2 }], { grid: [2, 2] }), /"grid" is for/);
  assert.throws(() => lay([{ stack: CARD, at: [0, 0] }, { stack: CARD }]), /has none/);
});
