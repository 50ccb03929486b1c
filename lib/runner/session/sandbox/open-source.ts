import { isStack, type Stack } from "../../../artwork/stack.ts";
import { PegboardError } from "../../../base/problem.ts";
import { describe } from "../../../base/validate.ts";
import { Board } from "../../../design/board.ts";
import { openBoard, openEagleJob } from "../../../fab/open-board.ts";
import { checkSettled } from "../../../fab/run-eagle.ts";
import { defaultExport } from "../../default-export.ts";
import { isScript } from "../../run-script.ts";

/** Gives the board of a script or a board file, or else an empty one. */
export async function openSource(
  source: string | undefined,
  board: string | undefined,
  onFile: (file: string) => void,
): Promise<Board | Stack> {
  if (source === undefined) return new Board();
  if (isScript(source)) return checkBoard(await defaultExport(source), "the default export");
  if (/\.scr$/i.test(source)) return await openEagleJob(source, { board, onFile });
  return await openBoard(source);
}

/** Refuses what cannot be plotted. */
export function checkBoard(value: unknown, what: string): Board | Stack {
  if (value instanceof Board) return checkSettled(value);
  if (isStack(value)) return value;
  throw new PegboardError(`${what} must be a Board or a Stack, not ${describe(value)}`);
}
