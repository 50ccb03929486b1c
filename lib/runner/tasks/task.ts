import { PegboardError } from "../../base/problem.ts";
import { checkInteger, checkList, checkName, checkOptions, describe } from "../../base/validate.ts";
import { checkTimeZone } from "../schedule/time-zone.ts";
import { running } from "../script-host.ts";

const MOST_RETRIES = 100;

/** What a task's `run` is given. */
export interface RunContext {
  /** Everything that the input patterns match, sorted, as paths from the task file's folder. */
  readonly inputs: string[];
  /** The values of `--param`, by name. */
  readonly params: Readonly<Record<string, string | undefined>>;
}

/** What a task's `each` is given. */
export interface EachContext {
  /** One file or folder that the input patterns match, as a path from the task file's folder. */
  readonly input: string;
  /** Its name without folder or extension, such as `order-17`. */
  readonly name: string;
  /** The values of `--param`, by name. */
  readonly params: Readonly<Record<string, string | undefined>>;
}

/** What a task does, and when. It has either `run` or `each`. */
export interface TaskOptions {
  /** One line for the list of tasks. */
  readonly description?: string;
  /** The tasks that must succeed first, or their names. */
  readonly needs?: readonly (string | Task)[];
  /** Patterns of the files or folders that it works on, such as `incoming/*.zip`. */
  readonly inputs?: readonly string[];
  /** When `schedule` runs it, as a cron expression. */
  readonly schedule?: string;
  /** The time zone of the schedule, such as `Europe/Prague`. The default is the machine's. */
  readonly timeZone?: string;
  /** How many more times `schedule` tries it after a failure. */
  readonly retries?: number;
  /** Does the work for all the inputs together, whenever any of them has changed. */
  run?(context: RunContext): unknown;
  /** Does the work for one input. Only new or changed ones are done, on all cores. */
  each?(context: EachContext): unknown;
}

/** A task, which takes its name from the export that holds it. */
export interface Task extends TaskOptions {
  /** Tells a task from the file's other exports. */
  readonly kind: "task";
}

/**
 * Declares a job for the commands `run` and `schedule`.
 *
 * ```ts
 * import { openStack, saveStack, task } from "pegboard";
 *
 * export const packages = task({
 *   inputs: ["incoming/*.zip"],
 *   async each({ input, name }) {
 *     await saveStack(await openStack(input), `out/${name}`);
 *   },
 * });
 * ```
 */
export function task(options: TaskOptions): Task {
  const { description, needs = [], inputs = [], schedule, timeZone, retries } = checkOptions(
    options,
    ["description", "needs", "inputs", "schedule", "timeZone", "retries", "run", "each"],
    "a task",
  );
  if (description !== undefined) checkName(description, "a task's description");
  if (schedule !== undefined) checkName(schedule, "a task's schedule");
  if (timeZone !== undefined) checkTimeZone(timeZone);
  if (schedule !== undefined) running.host?.checkSchedule?.(schedule);
  if (retries !== undefined) checkInteger(retries, 0, MOST_RETRIES, "a task's retries");
  for (const pattern of checkList(inputs, "a task's inputs")) checkName(pattern, "an input");
  for (const need of checkList(needs, "a task's needs")) {
    if (typeof need === "string" || isTask(need)) continue;
    throw new PegboardError(`a task needs other tasks or their names, not ${describe(need)}`);
  }
  checkWork(options);
  return Object.freeze({ ...options, kind: "task" });
}

/** Tells whether a value was made by `task`. */
export function isTask(value: unknown): value is Task {
  return Object(value).kind === "task";
}

function checkWork({ run, each, inputs, needs }: TaskOptions): void {
  for (const [name, work] of Object.entries({ run, each })) {
    if (work === undefined || typeof work === "function") continue;
    throw new PegboardError(`a task's ${name} must be a function, not ${describe(work)}`);
  }
  if (run && each) {
    throw new PegboardError("a task has run or each, not both; let a second task need the first");
  }
  if (each && !inputs?.length) {
    throw new PegboardError('a task with each needs inputs, such as ["incoming/*.zip"]');
  }
  if (!run && !each && !needs?.length) {
    throw new PegboardError("a task has nothing to do; give it run, each or needs");
  }
}
