import assert, { deepEqual as eq } from "node:assert/strict";
import { sample, segments, xy } from "./sample.ts";

Deno.test("a route bends by 45° where it is told to", () => {
  const laid = (bend) => segments(sample().board.route("R1-2", "R2-1", { bend }).traces);
  eq(laid(undefined), ["L1 11,10 16,10", "L1 16,10 20,14"]);
  eq(laid("diagonal-first"), ["L1 11,10 15,14", "L1 15,14 20,14"]);
  eq(laid("direct"), ["L1 11,10 20,14"]);
});

Deno.test("a route changes layer through a via on its signal", () => {
  const { board } = sample();
  const { traces, vias } = board.route("R1-2", "R2-1", { through: [[16, 10, "L2"]] });
  eq(segments(traces), ["L1 11,10 16,10", "L2 16,10 20,14"]);
  eq(vias.map((via) => [...xy(via), via.drill, via.pad, via.signal.name]), [[
    16,
    10,
    0.3,
    0.6,
    "Net-R1-2",
  ]]);
});

Deno.test("a route starts on the layer that its pins are on", () => {
  const { board, r1 } = sample(4);
  r1.flip();
  eq(board.route("R2-1", "R1-1").traces[0].layer, "L4");
});

Deno.test("a place is drilled once, however often a route changes layer there", () => {
  const { board } = sample(4);
  eq(board.route([1, 1], [9, 1], { through: [[5, 1, "L2"], [5, 1, "L3"]] }).vias.length, 1);
  eq(board.route([20, 20], [20, 5], { through: [[20, 14, "L4"]] }).vias.length, 0);
});

Deno.test("pads on both sides are no way through the board unless a plated hole joins them", () => {
  const { board, r2 } = sample();
  const pad = { width: 2 };
  board.newPart(
    board.defineType({ name: "finger", pins: [{ name: 1, x: 0, y: 0, pad, farPad: pad }] }),
    "J1",
    5,
    5,
  );
  eq(board.route([1, 5], [9, 5], { through: [[5, 5, "L2"]] }).vias.length, 1);
  r2.pin(1).plated = false;
  assert.throws(
    () => board.route([20, 20], [20, 5], { through: [[20, 14, "L2"]] }),
    /R2-1 is not plated/,
  );
});

Deno.test("routed pins take the name that any of them is later given", () => {
  const { board } = sample();
  const { traces } = board.route("R1-2", "R2-1");
  board.route("R1-1", "R2-2");
  const signal = board.signal("A", "R2-1", "R2-2");
  eq([board.signals.length, signal.pins.length, traces[0].signal.name], [1, 4, "A"]);
});

Deno.test("a route sees the signal at the far end of what the pen drew", () => {
  const { board, pen } = sample();
  board.signal("A", "R1-2");
  board.signal("B", "R2-1");
  pen.moveTo(11, 10).drawTo(13, 10).drawTo(15, 10);
  assert.throws(() => board.route([15, 10], "R2-1"), /would short "A"/);
  board.via(15, 10);
  assert.throws(() => board.route([15, 10], "R2-1"), /would short "A"/);
});

Deno.test("shared pins carry one signal, and names may hold hyphens", () => {
  const { board } = sample();
  const pins = [0, 3].map((x) => ({ name: "D-", x, y: 0, pad: { width: 1 }, shared: true }));
  const part = board.newPart(board.defineType({ name: "twin", pins }), "J-1", 5, 5);
  board.signal("A", "J-1-D-");
  eq(part.pins.map((pin) => pin.signal.name), ["A", "A"]);
});
