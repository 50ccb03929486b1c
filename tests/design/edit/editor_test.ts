import assert, { deepEqual as eq } from "node:assert/strict";
import * as fc from "fast-check";
import { Board, findAirwires, footprints } from "../../../mod.ts";

const round = (value) => Math.round(value * 1e4) / 1e4 + 0;
const lines = (board) =>
  board.traces.map(({ pegs }) => pegs.flatMap(({ x, y }) => [round(x), round(y)]).join(" ")).sort();
const lengthOf = (board) => board.traces.reduce((sum, trace) => sum + trace.length, 0);

function drawn(width, ...points) {
  const board = new Board({ unit: "mm" });
  board.pen.width = width;
  board.pen.moveTo(...points[0]);
  for (const point of points.slice(1)) board.pen.drawTo(...point);
  return board;
}

Deno.test("a slice takes out its width, or twice the trace's if that is more", () => {
  for (const [width, left] of [[0, 4.5], [0.6, 4.5], [3, 3.5]]) {
    const board = drawn(0.5, [0, 0], [10, 0]);
    board.edit.slice([5, -1], [5, 1], { width });
    eq(lines(board), [`0 0 ${left} 0`, `${10 - left} 0 10 0`]);
  }
});

Deno.test("left and right are as seen along the slice", () => {
  const sliced = (from, to, ripup) => {
    const board = drawn(0.5, [0, 0], [10, 0]);
    board.edit.slice(from, to, { ripup });
    return lines(board);
  };
  eq(sliced([5, -1], [5, 1], "left"), ["5.5 0 10 0"]);
  eq(sliced([5, -1], [5, 1], "right"), ["0 0 4.5 0"]);
  eq(sliced([5, 1], [5, -1], "left"), ["0 0 4.5 0"]);
});

Deno.test("a gap goes on round a bend, and spares hidden layers and what it misses", () => {
  const board = drawn(0.2, [0, 0], [10, 0], [10, 10]);
  board.edit.slice([9.5, -1], [9.5, 1], { width: 3 });
  eq(lines(board), ["0 0 8 0", "10 1 10 10"]);
  eq(board.edit.slice([5, 1], [5, 2]), []);
  board.pen.layer = "L2";
  board.view.layer("L1").visible = false;
  eq(board.edit.slice([5, -1], [5, 1]), []);
});

Deno.test("a slice leaves exactly its gap in any line or arc", async () => {
  const range = (min, max) => fc.integer({ min, max });
  const arcs = fc.oneof(fc.constant(0), range(5, 170), range(-170, -5));
  await fc.assert(
    fc.property(arcs, range(-8, 8), range(1, 9), range(0, 30), (arc, rise, width, gap) => {
      const board = drawn(width / 10, [0, 0]);
      board.pen.arcTo(40, rise, arc);
      const before = lengthOf(board);
      eq(board.edit.slice([20, -99], [20, 99], { width: gap / 10 }).length, 2);
      assert.ok(Math.abs(before - lengthOf(board) - Math.max(gap, 2 * width) / 10) < 1e-4);
    }),
    { seed: 6 },
  );
});

Deno.test("splitting and then rejoining gives the same trace", async () => {
  const place = fc.integer({ min: -50, max: 50 });
  const arcs = fc.oneof(fc.constant(0), fc.integer({ min: -300, max: 300 }));
  await fc.assert(
    fc.property(arcs, place, place, place, (arc, rise, x, y) => {
      const board = drawn(0.3, [0, 0]);
      board.pen.arcTo(40, rise, arc);
      board.edit.split(board.traces[0], [x, y]);
      board.edit.optimize();
      eq([lines(board), round(board.traces[0].arc)], [[`0 0 40 ${rise}`], arc]);
    }),
    { seed: 6 },
  );
});

Deno.test("the shorter piece of a split bends or curves, and the longer is straight", () => {
  const split = (to, wireBend, options) => {
    const board = drawn(0.3, [0, 0], [20, 0]);
    board.edit.wireBend = wireBend;
    board.edit.split(board.traces[0], [10, 0], { to, ...options });
    return board;
  };
  eq(lines(split([5, 2], "diagonal-first")), ["0 0 2 2", "2 2 5 2", "5 2 20 0"]);
  eq(lines(split([15, 2], "vertical-first")), ["0 0 15 2", "15 2 20 2", "20 2 20 0"]);
  eq(split([4, 0], "direct", { curve: 90 }).traces.map(({ arc }) => arc), [90, 0]);
  eq(split([4, 0], "direct", { radius: -4 }).traces.map(({ arc }) => round(arc)), [-60, 0]);
});

Deno.test("pieces in line rejoin only while optimizing, and only if they are alike", () => {
  for (const [optimizing, count] of [[true, 1], [false, 2]]) {
    const board = drawn(0.3, [0, 0], [20, 0]);
    board.edit.optimizing = optimizing;
    board.edit.split(board.traces[0], [10, 0], { to: [5, 0] });
    eq(board.traces.length, count);
  }
  const board = drawn(0.3, [0, 0], [5, 0], [20, 0], [10, 0]);
  board.traces[0].width = 1;
  eq(board.edit.optimize().pick([2, 0]).width, 1);
  eq(board.traces.length, 3);
});

Deno.test("ripping up what the pen drew keeps the pins on one signal", async () => {
  const board = new Board({ unit: "mm" });
  const [a, b] = [5, 15].map((x) => board.newPart(footprints.header({ pins: 1 }), "J?", x, 5));
  board.pen.moveTo(5, 5).drawTo(15, 5);
  eq(await findAirwires(board), []);
  eq(board.edit.ripup(), 1);
  eq(a.pin(1).signal.pins, [a.pin(1), b.pin(1)]);
  const [{ length }, ...others] = await findAirwires(board);
  eq([round(length), others], [round(10 - a.pin(1).pad("L1").width), []]);
});

Deno.test("wrong arguments are refused, and named signals merge only when allowed", () => {
  const board = drawn(0.3, [0, 0], [20, 0]);
  board.newPart(footprints.header({ pins: 2 }), "J1", 5, 5);
  board.signal("A", "J1-1");
  board.signal("B", "J1-2");
  assert.throws(() => board.edit.connect(["J1-1", "J1-2"]), /would join the signals "A" and "B"/);
  eq(board.edit.connect(["J1-1", "J1-2"], { merge: true }).name, "A");
  assert.throws(() => board.edit.slice([0, 0], [0, 0]), /ends must differ/);
  assert.throws(() => board.edit.slice([0, 0], [1, 0], { widht: 1 }), /"width"/);
  assert.throws(() => board.edit.split(board.part("J1"), [0, 0]), /can be split/);
  assert.throws(() => board.edit.move(drawn(1, [0, 0], [1, 1]).traces, 1, 1), /on this board/);
  assert.throws(() => board.view.show([7]), /can be shown/);
});
