import { dirname, join } from "node:path";
import { PegboardError } from "../../base/problem.ts";
import { isScript, locate } from "../run-script.ts";
import { TaskProcess } from "./sandbox/task-process.ts";
import { inRunningOrder } from "./task-order.ts";
import type { TaskDescription, TaskSettings } from "./types.ts";

/** Where a task file and its outputs are, as absolute paths. */
export interface TaskFile {
  readonly file: string;
  readonly folder: string;
  readonly output: string;
}

/** Finds a task file, and refuses one that cannot be read or is no script. */
export function locateTaskFile(path: string): TaskFile {
  const file = locate(path);
  if (!isScript(file)) {
    throw new PegboardError("tasks come from a script (.ts, .mts, .js or .mjs)", { file: path });
  }
  return { file, folder: dirname(file), output: join(dirname(file), "out") };
}

/** Loads a file in the sandbox and describes its tasks. Their needs are known to be sound. */
export async function listTasks(path: string, settings: TaskSettings): Promise<TaskDescription[]> {
  const place = locateTaskFile(path);
  await using process = new TaskProcess(place, settings);
  const tasks = await process.load();
  inRunningOrder(tasks, tasks.map(({ name }) => name), place.file);
  return tasks;
}
