import assert, { deepEqual as eq } from "node:assert/strict";
import * as fc from "fast-check";
import { Board } from "../../mod.ts";
import { artwork, AXIAL, CHIP, sample, segments, xy } from "./sample.ts";

const SEEDED = { seed: 2, numRuns: 40 };
const coordinate = fc.integer({ min: -5000, max: 5000 }).map((n) => n / 100);
const places = fc.record({
  x: coordinate,
  y: coordinate,
  rotation: fc.integer({ min: 0, max: 359 }),
  front: fc.boolean(),
});

function cluster(board, place) {
  return board.group(place, () => {
    const [a, b] = [board.newPart(CHIP, "C?", 0, 0), board.newPart(AXIAL, "D?", 12, 4)];
    board.route(a.pin(2), b.pin(1), { through: [[3, 0, "L2"]], via: { between: ["L1", "L2"] } });
    board.pen.moveTo(-1, 0).arcTo(-3, 2, 90).polygon([[0, 5], [2, 5], [0, 6]]);
    board.slot(0, -3, 2, -4, 1, { pad: 2 });
    board.text("F", 1, 3);
  });
}

for (
  const [name, undo] of Object.entries({
    "turning the board over twice": (board) => board.flipOver().flipOver(),
    "flipping a group twice": (_, group) => group.flip().flip(),
    "four quarter turns of a group": (_, group) =>
      group.rotate(90).rotate(90).rotate(90).rotate(90),
    "flipping a part twice": (_, group) => group.parts[0].flip().flip(),
    "four quarter turns of a part": (_, group) =>
      group.parts[1].rotate(90).rotate(90).rotate(90).rotate(90),
  })
) {
  Deno.test(`${name} changes nothing`, () => {
    fc.assert(
      fc.property(places, (place) => {
        const { board } = sample(4);
        const group = cluster(board, place);
        const before = artwork(board);
        undo(board, group);
        eq(artwork(board), before);
      }),
      SEEDED,
    );
  });
}

Deno.test("a board is the same in every unit", () => {
  fc.assert(
    fc.property(places, ({ x, y, ...options }) => {
      const [first, ...others] = ["mm", "mil", "inch"].map((unit) => {
        const board = new Board({ unit });
        board.newPart(CHIP, "R1", x * board.mm, y * board.mm, options);
        board.route("R1-1", [board.inch, 30 * board.mil], { width: 12 * board.mil });
        return artwork(board);
      });
      eq(others, [first, first]);
    }),
    SEEDED,
  );
});

Deno.test("two references to one thing are ===, also after it moves", () => {
  const { board, r2 } = sample();
  const [trace] = board.route("R1-2", "R2-1").traces;
  const all = () => [
    board.part("R2"),
    board.pin("R2-1"),
    r2.pin(1).pad(1),
    r2.pin(1).maskPad(2),
    r2.pin(1).peg("L1"),
    trace.web,
    trace.signal,
    r2.nameLabel,
    board.part("R1").pegWebs[0],
  ];
  const before = all();
  r2.move(1, 1).rotate(10);
  all().forEach((item, i) => assert.equal(item, before[i]));
  eq(new Set(before).size, before.length);
  assert.notEqual(r2.pin(1).pad(1), r2.pin(1).pad(2));
});

Deno.test("moving a part or a via drags the traces on it, and removing it leaves them", () => {
  const { board, r1, pen } = sample();
  pen.moveTo(11, 10).drawTo(15, 10);
  const via = board.via(15, 10);
  r1.move(0, 2).rotate(90);
  via.move(1, 0);
  eq(segments(board.traces), ["L1 10,13 16,10"]);
  r1.remove();
  eq([segments(board.traces), board.freePegWebs.length], [["L1 10,13 16,10"], 1]);
});

Deno.test("a selection moves each peg once", () => {
  const { board, r1, pen } = sample();
  pen.moveTo(11, 10).drawTo(15, 10).drawTo(15, 12);
  board.selection.add(r1, board.traces[0], board.pegWebs[0], board.traces[1].pegs[0]).move(1, 0);
  eq(segments(board.traces), ["L1 12,10 16,10", "L1 16,10 16,12"]);
});

Deno.test("a group on the back is mirrored, turned and moved, layers and arcs included", () => {
  const { board } = sample(4);
  cluster(board, { x: 20, y: 20, rotation: 90, front: false });
  eq(segments(board.traces), ["L4 20,19 20,17", "L3 20,17 16,13", "L4 20,21 18,23"]);
  eq([board.traces[2].arc, board.texts[0].layer, board.fills[0].layer], [-90, "S2", "L4"]);
  eq(["L2", "L3"].map((layer) => board.holes[0].peg(layer)?.layer), [undefined, "L3"]);
});

Deno.test("a group knows where it is after the group around it or the board has moved", () => {
  const { board } = sample();
  const outer = board.group(
    { x: 10, y: 20, rotation: 90 },
    () => board.group({ x: 5, y: 0 }, () => board.via(1, 0)),
  );
  const inner = outer.result;
  eq([xy(inner.point(1, 0)), xy(inner.result)], [[10, 26], [10, 26]]);
  board.flipOver();
  inner.rotate(90);
  eq([xy(inner.point(1, 0)), xy(inner.result)], [[29, 25], [29, 25]]);
});

Deno.test("a group's drawing does not catch on what lies at the same coordinates outside", () => {
  const { board, pen } = sample();
  board.group({ x: 1, y: 1 }, () => pen.moveTo(9, 10).drawBy(0, 1));
  eq(segments(board.traces), ["L1 10,11 10,12"]);
});

Deno.test("a deferred part is in the netlist, and in the artwork once it is placed", () => {
  const { board } = sample();
  const part = board.newPart(CHIP, "R?");
  board.signal("A", "R3-1");
  assert.match(artwork(board), /left out of every file: R3/);
  assert.throws(() => board.route("R3-1", "R1-1"), /deferred/);
  eq(xy(part.moveTo(5, 5).pin(1)), [4, 5]);
  assert.doesNotMatch(artwork(board), /left out/);
});

Deno.test("labels follow their part and stay upright", () => {
  const { r1 } = sample();
  const label = r1.nameLabel.moveTo(10, 13);
  r1.rotate(180);
  eq([xy(label), label.rotation], [[10, 7], 0]);
  r1.flip().name = "R7";
  label.rotation = 30;
  eq([label.text, label.rotation], ["R7", 30]);
});

Deno.test("snapping takes the pen to the grid, but never off a pin", () => {
  const { board, pen } = sample();
  board.grid.setSpacing(4).snapping = true;
  pen.moveTo(9, 10).drawTo(13, 5);
  eq(segments(board.traces), ["L1 9,10 12,4"]);
});

Deno.test("a footprint's lines, once asked for, turn over with the part", () => {
  const { r1 } = sample();
  const [web] = r1.pegWebs;
  r1.flip();
  eq([segments(web.traces), web.traces[1].arc], [["S2 12,12 8,12", "S2 8,12 8,10"], 90]);
});
