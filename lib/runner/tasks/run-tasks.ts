import { setTimeout } from "node:timers/promises";
import { PegboardError } from "../../base/problem.ts";
import { makeCalls } from "./make-calls.ts";
import { planCalls } from "./plan-calls.ts";
import { Freshness } from "./state/freshness.ts";
import { Records } from "./state/records.ts";
import { stateFolderOf } from "./state/state-folder.ts";
import { tryTaskLock } from "./state/task-lock.ts";
import { Tally } from "./tally.ts";
import { listTasks, locateTaskFile, type TaskFile } from "./task-file.ts";
import { inRunningOrder } from "./task-order.ts";
import type {
  RunResult,
  RunTasksOptions,
  TaskDescription,
  TaskResult,
  TaskStatus,
} from "./types.ts";

const LOCK_POLL_MILLISECONDS = 100;
const GOOD: readonly TaskStatus[] = ["done", "skipped", "waiting"];

interface Outcome {
  readonly tally: Tally;
  readonly result: TaskResult;
}

/**
 * Runs the named tasks of a file, each after those that it needs. What goes wrong in a task is in
 * the result. It throws if the file cannot be loaded, lacks a task, or is stopped while loading.
 */
export async function runTasks(
  path: string,
  names: readonly string[],
  options: RunTasksOptions,
): Promise<RunResult> {
  const place = locateTaskFile(path);
  const tasks = inRunningOrder(await listTasks(place.file, options), names, place.file);
  const whole = tasks.find(({ name, form }) => names.includes(name) && form !== "each");
  if (options.shard && whole) {
    throw new PegboardError(`--shard divides the inputs of each, and ${whole.name} has no each`);
  }
  // A task that only gathers others stands for them.
  const named = new Set(names);
  for (const { name, form, needs } of tasks.toReversed()) {
    if (named.has(name) && !form) needs.forEach((need) => named.add(need));
  }

  const outcomes = new Map<string, Outcome>();
  for (const task of tasks) {
    const tally = new Tally(task.name, options.onEvent);
    const needs = task.needs.map((name) => outcomes.get(name)!);
    const own = named.has(task.name) ? options : { ...options, force: false, shard: undefined };
    let status: TaskStatus | undefined;
    try {
      options.signal?.throwIfAborted();
      status = await runTask(task, place, own, needs, tally, !names.includes(task.name));
    } catch (error) {
      if (options.signal?.aborted) status = "stopped";
      else tally.fail(error);
    }
    if (task === tasks.at(-1)) {
      warnOfUnusedParams([...outcomes.values()].map((o) => o.tally), tally);
    }
    outcomes.set(task.name, { tally, result: tally.end(status) });
  }
  const results = [...outcomes.values()].map(({ result }) => result);
  return { ok: results.every(({ status }) => GOOD.includes(status)), tasks: results };
}

/** Runs one task, and gives its status unless the tally's counts tell it. */
async function runTask(
  task: TaskDescription,
  place: TaskFile,
  options: RunTasksOptions,
  needs: readonly Outcome[],
  tally: Tally,
  waitsForLock: boolean,
): Promise<TaskStatus | undefined> {
  const unmet = needs.find(({ result }) => !GOOD.includes(result.status));
  if (unmet) {
    const message = `${task.name} was not run, since ${unmet.result.name} did not succeed`;
    tally.tell({ severity: "error", message });
    return "blocked";
  }
  tally.waiting = [...new Set(needs.flatMap(({ result }) => result.waiting))];
  if (tally.waiting.length > 0) return "waiting";
  const stamps = needs.flatMap(({ tally }) => tally.stamps).sort();
  if (!task.form) {
    for (const stamp of stamps) tally.stamps.push(stamp);
    return needs.some(({ result }) => result.status === "done") ? "done" : "skipped";
  }

  const folder = stateFolderOf(place, task.name);
  let taken = tryTaskLock(folder, options.shard);
  if (!taken && waitsForLock) {
    tally.tell({ severity: "note", message: `waiting for another run of ${task.name} to end` });
    while (!(taken = tryTaskLock(folder))) {
      await setTimeout(LOCK_POLL_MILLISECONDS, undefined, { signal: options.signal });
    }
  }
  using lock = taken;
  if (!lock) {
    const message = `${task.name} is already running in another process, which holds its lock`;
    tally.tell({ severity: "error", file: place.file, message });
    return "busy";
  }
  const state = { records: new Records(folder), freshness: new Freshness(place.folder) };
  const run = { task, place, options, needs: stamps, drafts: lock.drafts, tally, ...state };
  await makeCalls(run, await planCalls(run));
}

function warnOfUnusedParams(earlier: readonly Tally[], last: Tally): void {
  const tallies = [...earlier, last];
  // A call that was skipped or that failed may be the one that reads it.
  if (tallies.some(({ skipped, failed }) => skipped + failed > 0)) return;
  const [first = [], ...others] = tallies.flatMap(({ unusedParams }) => unusedParams);
  for (const name of first.filter((name) => others.every((unused) => unused.includes(name)))) {
    last.tell({ severity: "warning", message: `no task asked for --param ${name}` });
  }
}
