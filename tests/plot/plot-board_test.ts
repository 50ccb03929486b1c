import assert, { deepEqual as eq } from "node:assert/strict";
import { plotBoard } from "../../lib/plot/plot-board.ts";
import { checkStack } from "../../mod.ts";
import { AXIAL, sample } from "../design/sample.ts";

const layerOf = (stack, name) => stack.layers.find((layer) => layer.name === name);
const netsOf = (board) => plotBoard(board).testPoints.map((point) => point.signal);
const warningsOf = (board) => plotBoard(board).problems.map((problem) => problem.message);

Deno.test("copper carries its function, net, pin, component and the user's attributes", () => {
  const { board, r1 } = sample();
  r1.attributes = { Bin: "7" };
  board.signal("A", "R1-2").attributes = { Class: "fast" };
  board.route("R1-2", [16, 10, "L2"]);
  board.hole(3, 3, 1, { signal: "A" });
  const net = { ".N": ["A"], Class: ["fast"] };
  const pin = (part, name) => ({ ".N": ["N/C"], ".C": [part], ".P": [part, name] });
  eq(
    layerOf(plotBoard(board), "L1").graphics.map((
      graphic,
    ) => [
      graphic.apertureAttributes.get(".AperFunction").join(),
      Object.fromEntries(graphic.attributes),
    ]),
    [
      ["Conductor", net],
      ["SMDPad,CuDef", { ...pin("R1", "1"), Bin: ["7"] }],
      ["SMDPad,CuDef", { ...pin("R1", "2"), ...net, Bin: ["7"] }],
      ["ComponentPad", pin("R2", "1")],
      ["ComponentPad", pin("R2", "2")],
      ["ViaPad", net],
      ["OtherPad,PlatedHole", net],
    ],
  );
});

Deno.test("a part on the back is placed and probed from the back", () => {
  const { board, r1 } = sample();
  r1.flip().rotate(90);
  const { placements: [placed], testPoints: [point] } = plotBoard(board);
  eq([placed.x, placed.y, placed.side, placed.rotation, placed.firstPin], [
    10e6,
    10e6,
    "bottom",
    270,
    { x: 10e6, y: 11e6 },
  ]);
  eq(
    [point.x, point.y, point.side, point.covered, point.width, point.height, point.rotation % 180],
    [10e6, 11e6, "bottom", "top", 1e6, 2e6, 90],
  );
});

Deno.test("a via put on a routed trace takes its signal", () => {
  const { board } = sample();
  board.signal("A", "R1-2");
  board.route("R1-2", "R2-1");
  board.via(16, 10);
  eq(netsOf(board), [undefined, "A", "A", undefined, "A"]);
});

Deno.test("pins that only the pen joins share a net in the files, and the board is untouched", () => {
  const { board, pen } = sample();
  pen.moveTo(11, 10).drawTo(15, 10).drawTo(20, 14).moveTo(9, 10).drawBy(0, 3);
  eq([netsOf(board), board.signals], [[undefined, "Net-R1-2", "Net-R1-2", undefined], []]);
  board.signal("A", "R2-1");
  eq([netsOf(board), warningsOf(board)], [[undefined, "A", "A", undefined], []]);
});

Deno.test("a short drawn with the pen is left for the check to report, once", async () => {
  const { board, pen } = sample();
  board.signal("A", "R1-2");
  board.signal("B", "R2-1");
  pen.moveTo(11, 10).drawTo(13, 10).drawTo(15, 10).drawTo(20, 14);
  eq(warningsOf(board), []);
  const shorts = (await checkStack(board)).findings.filter(({ rule }) => rule === "short");
  eq(shorts.map(({ signals }) => signals), [["A", "B"]]);
});

Deno.test("a trace left behind by a flipped part is a warning", () => {
  const { board, r1 } = sample();
  board.route("R1-2", "R2-1");
  r1.flip();
  eq(warningsOf(board), ["a trace on L1 ends at R1-2, which has no pad on that layer"]);
});

Deno.test("slots of parts and of the board run between the centres of their ends", () => {
  const { board } = sample();
  const pins = [{ name: 1, x: 2, y: 0, hole: { width: 1, height: 3 }, pad: { width: 4 } }];
  board.newPart(board.defineType({ name: "tab", pins }), "J1", 30, 25, {
    rotation: 90,
    front: false,
  });
  board.slot(1, 1, 4, 5, 2);
  eq(
    layerOf(plotBoard(board), "drill").slots.map((
      { path, diameter, plated },
    ) => [[...path.points].map((n) => n / 1e6), diameter, plated]),
    [[[31, 23, 29, 23], 1e6, true], [[1, 1, 4, 5], 2e6, false]],
  );
});

Deno.test("one copper layer gives no files for the back", () => {
  const { board } = sample(1);
  assert.ok(!plotBoard(board).layers.some((layer) => layer.role.startsWith("bottom")));
  eq(board.newPart(AXIAL, "R3", 20, 5, { front: false }).pin(1).maskPad(1).layer, "M1");
  eq(layerOf(plotBoard(board), "M1").graphics.length, 6);
});

Deno.test("32 copper layers each get the pads that reach them", () => {
  const { board, r1 } = sample(32);
  r1.flip();
  board.via(3, 3, { between: ["L31", "L30"] });
  const stack = plotBoard(board);
  eq(stack.layers.slice(0, 32).map((layer) => layer.graphics.length), [
    ...Array(29).fill(2),
    3,
    3,
    4,
  ]);
  eq([stack.layers[31].role, stack.layers.at(-1).span, stack.testPoints.length], ["bottom copper", [
    30,
    31,
  ], 4]);
});
