import assert from "node:assert/strict";
import { raw } from "../../../../lib/design/raw.ts";
import { Board, runEagle } from "../../../../mod.ts";

/** Runs commands on a new board in millimetres, with straight wires. */
export async function boardOf(commands, options = {}) {
  const board = new Board({ unit: "mm", ...options });
  await runEagle(board, `SET WIRE_BEND 2; ${commands}`);
  return board;
}

/** Lists traces as [x0, y0, x1, y1], with the angle last if there is one. */
export function segments(board) {
  return board.traces.map(({ pegs: [a, b], arc }) => [a.x, a.y, b.x, b.y, ...arc ? [arc] : []]);
}

/** Lists a type's pins as [name, x, y] in millimetres. */
export function places(type) {
  return type[raw].pins.map(({ name, x, y }) => [name, x / 1e6, y / 1e6]);
}

/** Asserts that commands are refused with these words. */
export function refused(commands, words) {
  return assert.rejects(boardOf(commands), { name: "PegboardError", message: words });
}
