import { dirname, join } from "node:path";
import { entryAt, explainFileError } from "../../../base/file-error.ts";
import { STATE_FOLDER } from "../state/state-folder.ts";

const { copyFileSync, openSync, readDirSync, readFileSync, renameSync, writeFileSync } = Deno;

/** Deno's file functions as they were before the hooks. */
export const unhooked = { copyFileSync, renameSync, writeFileSync };

/** A file, or a copied folder, that is not in its place yet. */
export interface Draft {
  readonly path: string;
  /** For a file that was only added to, the byte at which the additions start. */
  readonly added?: { readonly from: number };
}

/** Puts a draft in its place by renaming, and gives the files that are there for it. */
export function publishDraft(draft: Draft, target: string, output: string): string[] {
  if (entryAt(draft.path)?.isDirectory) {
    return [...readDirSync(draft.path)].flatMap(({ name }) =>
      publishDraft({ path: join(draft.path, name) }, join(target, name), output)
    );
  }
  try {
    Deno.mkdirSync(dirname(target), { recursive: true });
    if (draft.added) extend(draft.path, draft.added.from, target, output);
    else move(draft.path, target);
    return [target];
  } catch (error) {
    throw explainFileError(error, "write", target);
  }
}

// Calls that run side by side may add to one log, and none may lose its lines.
function extend(draft: string, from: number, target: string, output: string): void {
  using lock = openSync(join(output, STATE_FOLDER, "append.lock"), { write: true, create: true });
  lock.lockSync(true);
  if ((entryAt(target)?.size ?? from) !== from) {
    const additions = readFileSync(draft).subarray(from);
    copyFileSync(target, draft);
    writeFileSync(draft, additions, { append: true });
  }
  move(draft, target);
}

function move(draft: string, target: string): void {
  try {
    renameSync(draft, target);
  } catch (error) {
    if (Object(error).code !== "EXDEV") throw error;
    // A folder under out/ is on another disk.
    const beside = join(dirname(target), `.pegboard-${crypto.randomUUID()}.tmp`);
    copyFileSync(draft, beside);
    renameSync(beside, target);
  }
}
