import { PegboardError } from "../../../base/problem.ts";
import { isTask, type Task } from "../task.ts";
import type { TaskDescription } from "../types.ts";

/** Describes the tasks among a module's exports. */
export function describeTasks(exports: Record<string, unknown>): TaskDescription[] {
  const names = new Map<Task, string>();
  for (const [name, value] of Object.entries(exports)) {
    if (!isTask(value)) continue;
    if (names.has(value)) {
      throw new PegboardError(`${names.get(value)} and ${name} are one task; export it once`);
    }
    names.set(value, name);
  }
  if (names.size === 0) {
    const example = "export const panels = task({ run() {} });";
    throw new PegboardError(`the file exports no task; declare one as in "${example}"`);
  }
  return [...names].map(([task, name]) => {
    const { description, inputs = [], schedule, timeZone, retries } = task;
    const needs = (task.needs ?? []).map((need) => {
      const needed = typeof need === "string" ? need : names.get(need);
      if (needed !== undefined) return needed;
      throw new PegboardError(`${name} needs a task that the file does not export; export it`);
    });
    const form = task.each ? "each" : task.run && "run";
    return { name, description, needs, inputs, schedule, timeZone, retries, form };
  });
}
