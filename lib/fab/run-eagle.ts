import type { Site } from "../base/call-site.ts";
import { PegboardError, type Problem } from "../base/problem.ts";
import { checkName, checkString, describe } from "../base/validate.ts";
import { Board } from "../design/board.ts";
import { raw } from "../design/raw.ts";

const busy = new WeakSet<Board>();

/**
 * Runs EAGLE commands against a board, and gives their warnings and notes.
 *
 * Settings such as the grid last from one call to the next. If a command fails, the board is left as
 * it was before the call.
 *
 * ```ts
 * import { Board, runEagle } from "pegboard";
 *
 * const board = new Board();
 * await runEagle(board, "GRID mm; LAYER Dimension; WIRE 0.1 (0 0) (30 20) (0 0);");
 * await runEagle(board, "HOLE 3.2 (4 4) (26 16);");
 * ```
 */
export async function runEagle(board: Board, commands: string): Promise<Problem[]> {
  const caller = checkBoard(board)[raw].sites.enter(runEagle);
  return await run(board, { text: checkString(commands, "the commands") }, caller);
}

/**
 * Runs a file of EAGLE commands against a board, as `runEagle` runs a string.
 *
 * ```ts ignore
 * const board = await openBoard("clock.brd");
 * await runEagleFile(board, "place-leds.scr");
 * ```
 */
export async function runEagleFile(board: Board, path: string): Promise<Problem[]> {
  return await run(checkBoard(board), { path: checkName(path, "the command file's path") });
}

/** Refuses a board that commands are still changing, whose files would be made without them. */
export function checkSettled(board: Board): Board {
  if (!busy.has(board)) return board;
  throw new PegboardError(
    "EAGLE commands are still running on this board; put await before runEagle",
  );
}

function checkBoard(board: Board): Board {
  if (board instanceof Board) return checkSettled(board);
  throw new PegboardError(`EAGLE commands run against a Board, not ${describe(board)}`);
}

async function run(
  board: Board,
  given: { readonly text: string } | { readonly path: string },
  caller?: Site,
): Promise<Problem[]> {
  busy.add(board);
  try {
    const { runOnBoard }: typeof import("./eagle/run-on-board.ts") = await import(
      import.meta.resolve("./eagle/run-on-board.ts")
    );
    return await runOnBoard(board, given, caller);
  } finally {
    busy.delete(board);
  }
}
