import assert from "node:assert/strict";
import { toStack } from "../../mod.ts";
import { box, grounded, poured } from "../plot/pour/judge.ts";

const eq = assert.deepEqual;

Deno.test("pours and keep-outs follow their group and the board", async () => {
  const board = grounded();
  board.group({ x: 10, y: 5, rotation: 90, front: false }, () => {
    board.via(1, 1, { signal: "GND" });
    board.pour("GND", { points: box(-8, 0, 2, 4) });
    board.keepout(box(-6, 1, -4, 3), { layer: "L1" });
  });
  const { has } = await poured(board, "L2");
  eq([has(8, 7), has(8, 10), has(8, 12), has(12, 7)], [true, false, true, false]);
  board.flipOver();
  board.selection.add(board.keepouts[0]).move(0, 2);
  const turned = await poured(board, "L1");
  eq([board.pours[0].layers, turned.has(22, 10), turned.has(22, 12)], [["L1"], true, false]);
});

Deno.test("a pour follows its signal's name, and can be removed", async () => {
  const board = grounded();
  const [pour, keepout] = [board.pour("GND"), board.keepout(box(10, 5, 20, 15))];
  board.signal("GND").name = "0V";
  keepout.remove();
  eq((await poured(board, "L1", "0V")).has(15, 10), true);
  pour.remove();
  eq([board.pours, board.keepouts, (await poured(board, "L1", "0V")).regions], [[], [], []]);
});

Deno.test("plotting leaves the board as it was", async () => {
  const board = grounded();
  board.pour("GND", { layer: ["L1", "L2"], stitch: true, hatch: true });
  eq((await toStack(board)).layers, (await toStack(board)).layers);
  eq(board.holes.length, 1);
});

Deno.test("a wrong pour is refused, and leaves nothing behind", () => {
  const board = grounded();
  const wrong = [
    [/no signal "GDN"/, () => board.pour("GDN")],
    [/S1 is not a copper layer/, () => board.pour("GND", { layer: "S1" })],
    [/list of layers is empty/, () => board.pour("GND", { layer: [] })],
    [/no option "layers".*"layer"/, () => board.pour("GND", { layers: ["L1"] })],
    [/no option "pich"/, () => board.pour("GND", { stitch: { pich: 2 } })],
    [/leaves no room between vias/, () => board.pour("GND", { stitch: { pitch: 0.5 } })],
    [/unless true or false/, () => board.pour("GND", { hatch: 1 })],
    [/clearance/, () => board.pour("GND", { clearance: -1 })],
    [/crosses itself/, () => board.keepout([[0, 0], [4, 4], [6, 0], [0, 2]])],
    [/needs points/, () => board.group({ x: 0, y: 0 }, () => board.pour("GND"))],
  ];
  for (const [message, call] of wrong) assert.throws(call, message);
  eq([board.pours, board.keepouts], [[], []]);
});
