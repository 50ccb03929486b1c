import { dirname, join } from "node:path";
import { PegboardError } from "../../base/problem.ts";
import { stateFolderOf } from "../tasks/state/state-folder.ts";
import { tryTaskLock } from "../tasks/state/task-lock.ts";
import { listTasks, locateTaskFile } from "../tasks/task-file.ts";
import type { RunTasksOptions } from "../tasks/types.ts";
import { SYSTEM_CLOCK } from "./clock.ts";
import { fileSource } from "./file-source.ts";
import { type Listener, Scheduler } from "./scheduler.ts";
import { readState, writeState } from "./state.ts";

/** Runs the scheduled tasks of a file on time, until the signal fires. */
export async function scheduleFile(
  path: string,
  options: RunTasksOptions,
  stop: AbortSignal,
  listener: Listener,
): Promise<void> {
  const place = locateTaskFile(path);
  const { file } = place;
  const tasks = await listTasks(file, { ...options, signal: stop }).catch((error) => {
    if (!stop.aborted) throw error;
  });
  if (!tasks) return;
  if (tasks.every(({ schedule }) => schedule === undefined)) {
    const message = 'no task has a schedule; give one such as schedule: "30 2 * * *", or use run';
    throw new PegboardError(message, { file });
  }
  // It lies beside the folders of the file's tasks.
  const folder = join(dirname(stateFolderOf(place, "")), "schedule");
  using lock = tryTaskLock(folder);
  if (!lock) {
    throw new PegboardError("another process is scheduling this file; stop that one first", {
      file,
    });
  }
  const state = join(folder, "state.json");
  await new Scheduler({
    ...listener,
    clock: SYSTEM_CLOCK,
    source: fileSource(file, options),
    save: (standings) => writeState(state, standings),
  }).run(await readState(state, listener.onProblem), stop);
}
