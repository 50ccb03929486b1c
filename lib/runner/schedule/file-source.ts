import { statOf } from "../../base/file-error.ts";
import { runTasks } from "../tasks/run-tasks.ts";
import { listTasks } from "../tasks/task-file.ts";
import type { RunResult, RunTasksOptions } from "../tasks/types.ts";
import type { Status } from "./agenda.ts";
import type { Outcome, TaskSource } from "./scheduler.ts";

const DEFAULT_RETRIES = 3;
const WORST_FIRST: readonly Status[] = ["stopped", "failed", "busy", "done", "waiting"];

/** Gives the scheduler the tasks of a file, whose path is absolute. */
export function fileSource(file: string, options: RunTasksOptions): TaskSource {
  // These are polled, since a network drive or a swapped link sends no event to a watcher.
  const stamps = new Map<string, string>();
  const note = (path: string): void => void stamps.set(path, stampOf(path));
  return {
    async list(signal) {
      stamps.clear();
      note(file);
      const tasks = await listTasks(file, { ...options, signal, onImport: note });
      return tasks.flatMap(({ name, schedule, timeZone, retries = DEFAULT_RETRIES }) =>
        schedule === undefined ? [] : [{ name, schedule, timeZone, retries }]
      );
    },
    changed: () => [...stamps].some(([path, stamp]) => stampOf(path) !== stamp),
    run: async (name, signal) => outcomeOf(await runTasks(file, [name], { ...options, signal })),
  };
}

function stampOf(path: string): string {
  const { ino, size, mtime, ctime } = statOf(path) ?? {};
  return [ino, size, mtime?.getTime(), ctime?.getTime()].join();
}

function outcomeOf({ tasks }: RunResult): Outcome {
  const total = (key: "done" | "skipped" | "failed"): number =>
    tasks.reduce((sum, task) => sum + task[key], 0);
  return {
    status: WORST_FIRST.find((worst) => tasks.some(({ status }) => status === worst)) ?? "skipped",
    done: total("done"),
    skipped: total("skipped"),
    failed: total("failed"),
    waiting: [...new Set(tasks.flatMap(({ waiting }) => waiting))],
    problems: tasks.flatMap(({ problems }) => problems),
  };
}
