import { basename, join } from "node:path";

/** The folder in `out/` that holds what the runner remembers, its locks and its drafts. */
export const STATE_FOLDER = ".pegboard-tasks";

/** Gives the folder of one task's state. */
export function stateFolderOf(place: { file: string; output: string }, task: string): string {
  // An export may be named by any string, and a disk may not tell letter cases apart.
  const name = task.replace(/[^a-z0-9_-]/gu, (letter) => `%${letter.codePointAt(0)!.toString(16)}`);
  return join(place.output, STATE_FOLDER, basename(place.file), `task-${name}`);
}
