import { PegboardError } from "../../base/problem.ts";
import { didYouMean, listNames } from "../../base/suggest.ts";
import type { TaskDescription } from "./types.ts";

/** A task was asked for that the file does not have, which is a wrong call. */
export class UnknownTask extends PegboardError {}

/** Gives the named tasks and all that they need, each once and after its own needs. */
export function inRunningOrder(
  tasks: readonly TaskDescription[],
  names: readonly string[],
  file: string,
): TaskDescription[] {
  const byName = new Map(tasks.map((task) => [task.name, task]));
  const ordered = new Set<TaskDescription>();
  const visit = (name: string, trail: readonly string[]): void => {
    const task = byName.get(name);
    if (task === undefined) {
      const known = [...byName.keys()];
      const hint = didYouMean(name, known) || `; the file has ${listNames(known)}`;
      if (trail.length === 0) throw new UnknownTask(`there is no task "${name}"${hint}`, { file });
      throw new PegboardError(`${trail.at(-1)} needs "${name}", which is no task${hint}`, { file });
    }
    if (trail.includes(name)) {
      const circle = [...trail.slice(trail.indexOf(name)), name].join(" → ");
      throw new PegboardError(`the tasks need each other in a cycle: ${circle}`, { file });
    }
    if (ordered.has(task)) return;
    for (const need of task.needs) visit(need, [...trail, name]);
    ordered.add(task);
  };
  for (const name of names) visit(name, []);
  return [...ordered];
}
