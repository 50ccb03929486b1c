import { entryAt } from "../../base/file-error.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { readFileChecked } from "../../base/read-file.ts";
import { writeFileSafely } from "../../base/write-file.ts";
import { OPENING } from "../../formats/kicad/write/header.ts";
import { isOwnProject } from "../../formats/kicad/write/project.ts";
import type { KicadFiles } from "../../formats/kicad/write/write-board.ts";
import type { SavedBoard } from "../save-board.ts";

const EXTENSION = /\.kicad_pcb$/i;
const LIMIT_BYTES = 256 * 2 ** 20;

/** Refuses a name that KiCad would not open as a board. */
export function checkBoardPath(path: string): string {
  if (EXTENSION.test(path)) return path;
  const message = "a board is saved in KiCad's format, so the name must end in .kicad_pcb";
  throw new PegboardError(message, { file: path });
}

/** Writes a board file, and its project unless someone else's is there. */
export async function saveKicadFiles(files: KicadFiles, path: string): Promise<SavedBoard> {
  const encoder = new TextEncoder();
  await writeFileSafely(path, encoder.encode(files.board));
  const project = path.replace(EXTENSION, ".kicad_pro");
  if (await isFreeOrOwn(project, isOwnProject)) {
    await writeFileSafely(project, encoder.encode(files.project));
    return { files: [path, project], problems: files.problems };
  }
  const kept: Problem = {
    severity: "warning",
    message: "this project is not as Pegboard wrote it, so it is kept, and KiCad will use its " +
      "rules and not the board's; move it away to have them written",
    file: project,
  };
  return { files: [path], problems: [...files.problems, kept] };
}

/** Refuses to replace a board file that another program wrote, as KiCad does when it saves ours. */
export async function refuseHandwork(path: string): Promise<void> {
  if (await isFreeOrOwn(path, (text) => text.startsWith(OPENING))) return;
  const message = "this was saved by another program, and may hold work done by hand; " +
    "move it away, or name the output with -o";
  throw new PegboardError(message, { file: path });
}

async function isFreeOrOwn(path: string, isOwn: (text: string) => boolean): Promise<boolean> {
  if (!entryAt(path)) return true;
  try {
    return isOwn(new TextDecoder().decode(await readFileChecked(path, LIMIT_BYTES)));
  } catch (error) {
    if (error instanceof PegboardError) return false;
    throw error;
  }
}
