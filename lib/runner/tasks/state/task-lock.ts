import { join } from "node:path";
import { explainFileError } from "../../../base/file-error.ts";

/** The sole right to run a task, or a shard of it. It dies with the process. */
export interface TaskLock extends Disposable {
  /** An empty folder for unfinished files, which goes with the lock. */
  readonly drafts: string;
}

/** Takes a task's lock, or gives undefined if another run has it. Shards exclude only their like. */
export function tryTaskLock(
  folder: string,
  shard?: { readonly index: number; readonly count: number },
): TaskLock | undefined {
  using held = new DisposableStack();
  const take = (name: string, exclusive: boolean): boolean => {
    const options = { read: true, write: true, create: true };
    return held.use(Deno.openSync(join(folder, `${name}.lock`), options)).tryLockSync(exclusive);
  };
  const share = shard ? `${shard.index}-of-${shard.count}` : "all";
  const drafts = join(folder, "drafts", ...shard ? [share] : []);
  const clear = (): void => {
    try {
      Deno.removeSync(drafts, { recursive: true });
    } catch (error) {
      if (!(error instanceof Deno.errors.NotFound)) throw error;
    }
  };
  try {
    Deno.mkdirSync(folder, { recursive: true });
    if (!take("all", !shard) || (shard && !take(share, true))) return undefined;
    clear();
    Deno.mkdirSync(drafts, { recursive: true });
  } catch (error) {
    throw explainFileError(error, "write", folder);
  }
  held.defer(clear);
  return Object.assign(held.move(), { drafts });
}
