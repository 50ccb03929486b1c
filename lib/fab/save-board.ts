import { isStack } from "../artwork/stack.ts";
import { PegboardError, type Problem } from "../base/problem.ts";
import { checkName, describe } from "../base/validate.ts";
import { Board } from "../design/board.ts";
import type { KicadFiles } from "../formats/kicad/write/write-board.ts";

/** What `saveBoard` did. */
export interface SavedBoard {
  /** The paths of the files that it wrote, the board's first. */
  readonly files: readonly string[];
  /** What it noticed, the board's own problems included. */
  readonly problems: readonly Problem[];
}

/**
 * Saves a board as a `.kicad_pcb` file, with its rules in a `.kicad_pro` beside it.
 *
 * A project file that Pegboard did not write, or that was changed since, is left as it is.
 *
 * ```ts ignore
 * const { problems } = await saveBoard(board, "out/synth.kicad_pcb");
 * ```
 */
export async function saveBoard(board: Board, path: string): Promise<SavedBoard> {
  // The import is computed, so that Deno does not read these modules ahead of every script.
  const { checkBoardPath, saveKicadFiles }: typeof import("./save/kicad-files.ts") = await import(
    import.meta.resolve("./save/kicad-files.ts")
  );
  const files = await toKicadFiles(board);
  return await saveKicadFiles(files, checkBoardPath(checkName(path, "the board file's path")));
}

/** Makes the text of a board's KiCad files. */
export async function toKicadFiles(board: Board): Promise<KicadFiles> {
  if (!(board instanceof Board)) {
    const given = isStack(board) ? "a Stack, which is only artwork" : describe(board);
    throw new PegboardError(`a Board is needed to save a KiCad file, not ${given}`);
  }
  const { writeKicadBoard }: typeof import("../formats/kicad/write/write-board.ts") = await import(
    import.meta.resolve("../formats/kicad/write/write-board.ts")
  );
  return await writeKicadBoard(board);
}
