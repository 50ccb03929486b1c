import assert from "node:assert/strict";
import { Board, PartType, PegboardError } from "../../mod.ts";
import { artwork, AXIAL, CHIP, sample } from "./sample.ts";

const type = (pin, rest = {}) => () =>
  new PartType({ name: "t", unit: "mm", pins: [{ x: 0, y: 0, hole: 1, ...pin }], ...rest });
const BOW_TIE = [[0, 0], [4, 4], [4, 0], [0, 2]];

const REFUSALS = [
  [/x must be a number, not NaN/, ({ board }) => board.newPart(CHIP, "R3", NaN, 0)],
  [/y must be a number, not undefined/, ({ board }) => board.newPart(CHIP, "R3", 1)],
  [/dy must be a number, not Infinity/, ({ r1 }) => r1.move(1, Infinity)],
  [/angle must be a number/, ({ r1 }) => r1.rotate(NaN)],
  [/not "3"/, ({ pen }) => pen.drawTo("3", 1)],
  [/is the unit right/, ({ pen }) => pen.drawTo(1e9, 1)],
  [/pen's width must be more than 0/, ({ pen }) => pen.width = -1],
  [/route's width must be more than 0/, ({ board }) => board.route("R1-1", [1, 1], { width: -1 })],
  [/cannot be negative/, ({ pen }) => pen.spacing = -1],
  [/already a part "R1"/, ({ board }) => board.newPart(CHIP, "R1", 0, 0)],
  [/already a part "R2"/, ({ r1 }) => r1.name = "R2"],
  [/already a signal "B"/, ({ board }) => board.signal("A").name = "B"],
  [/R1 has no pin "3"; its pins are 1 and 2/, ({ board }) => board.signal("C", "R2-2", "R1-3")],
  [/no part "R9"/, ({ board }) => board.route("R9-1", "R1-1")],
  [/no part type "nope"/, ({ board }) => board.newPart("nope", "R3", 0, 0)],
  [/already on "A"/, ({ board }) => board.signal("B", "R2-2", "R1-1")],
  [/no layer "L3"/, ({ pen }) => pen.layer = "L3"],
  [/no layer "top"/, ({ board }) => board.text("x", 0, 0, { layer: "top" })],
  [/did you mean "rotation"/, ({ board }) => board.newPart(CHIP, "R3", 0, 0, { rotaton: 9 })],
  [/did you mean "width"/, ({ pen }) => pen.widht = 1],
  [/did you mean "drawTo"/, ({ pen }) => pen.drawto(1, 1)],
  [/would short "A"/, ({ board }) => board.route("R1-1", "R2-1")],
  [/R1-2 is on L1/, ({ board }) => board.route("R2-2", "R1-2", { layer: "L2" })],
  [
    /leaves no copper/,
    ({ board }) => board.route("R1-2", "R2-2", { through: [[15, 5, "L2"]], via: { pad: 0.2 } }),
  ],
  [/only a plated hole/, ({ board }) => board.hole(1, 1, 1, { plated: false, pad: 2 })],
  [/two ends must differ/, ({ board }) => board.slot(1, 1, 1, 1, 1)],
  [/already has an edge/, ({ board }) => board.outline.circle(0, 0, 5)],
  [
    /radius .* too large/,
    ({ board }) => board.outline.cutout.rectangle(1, 1, 4, 2, { radius: 1.1 }),
  ],
  [/crosses itself at \(1.33, 1.33\)/, ({ pen }) => pen.polygon(BOW_TIE)],
  [/crosses itself/, ({ board }) => board.outline.cutout.polygon(BOW_TIE)],
  [/encloses no area/, ({ pen }) => pen.polygon([[0, 0], [1, 1], [2, 2]])],
  [/less than 360/, ({ pen }) => pen.arcTo(1, 1, 360)],
  [
    /R1 is outside this group/,
    ({ board, r1 }) => board.group({ x: 5, y: 5 }, () => r1.moveTo(0, 0)),
  ],
  [
    /R1-1 is outside this group/,
    ({ board }) =>
      board.group(
        { x: 5, y: 5 },
        () => board.route(board.newPart(CHIP, "R3", 0, 0).pin(1), "R1-1"),
      ),
  ],
  [
    /cannot be async/,
    ({ board }) => board.group({ x: 5, y: 5 }, () => Promise.resolve(board.via(0, 0))),
  ],
  [/from 1 to 32, not 33/, () => new Board({ copperLayers: 33 })],
  [/unit must be/, ({ board }) => board.unit = "cm"],
  [/from 0 to 100/, type({ pad: { width: 2, roundness: 101 } })],
  [
    /two pins are named "1"/,
    type({}, { pins: [1, 2].map((x) => ({ name: 1, x, y: 0, hole: 1 })) }),
  ],
  [/no edge arrives/, type({}, { figures: [{ points: [{ x: 0, y: 0, arc: 90 }, [1, 1]] }] })],
];

for (const [message, act] of REFUSALS) {
  Deno.test(`a refusal leaves the board as it was: ${message.source}`, () => {
    const given = sample();
    const { board, pen } = given;
    board.signal("A", "R1-1");
    board.signal("B", "R2-1");
    const state = () => [
      artwork(board),
      pen.width,
      pen.layer,
      pen.x,
      board.parts.length,
      board.signals.map((signal) => [signal.name, signal.pins.length]),
    ];
    const before = state();
    assert.throws(() => act(given), (error) => {
      assert.match(error.message, message);
      return error instanceof PegboardError;
    });
    assert.deepEqual(state(), before);
  });
}

Deno.test("what was removed cannot be moved or routed to", () => {
  const { board, r1 } = sample();
  const via = board.via(3, 3);
  via.remove();
  r1.remove();
  for (const act of [() => via.move(1, 0), () => board.route(via, [9, 9]), () => r1.moveTo(1, 1)]) {
    assert.throws(act, /was removed/);
  }
});

Deno.test("a board with one layer refuses whatever needs copper on the back", () => {
  const { board, r1 } = sample(1);
  const before = artwork(board);
  assert.throws(() => r1.flip(), /only L1/);
  assert.throws(() => board.via(1, 1), /cannot have vias/);
  assert.throws(() => board.flipOver(), /no copper on the back/);
  assert.throws(
    () => board.group({ x: 1, y: 1, front: false }, () => board.newPart(AXIAL, "R3", 0, 0)),
    /no copper on the back/,
  );
  assert.equal(artwork(board), before);
});
