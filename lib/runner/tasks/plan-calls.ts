import { resolve } from "node:path";
import { VERSION } from "../../base/version.ts";
import { matchInputs } from "./match-inputs.ts";
import { stillArriving } from "./settle.ts";
import { contentDigest, digestOf } from "./state/digest.ts";
import type { Freshness } from "./state/freshness.ts";
import type { CallRecord, Records } from "./state/records.ts";
import type { Tally } from "./tally.ts";
import type { TaskFile } from "./task-file.ts";
import type { RunTasksOptions, TaskDescription } from "./types.ts";

/** One task's part of a run, while its lock is held. */
export interface TaskRun {
  readonly task: TaskDescription;
  readonly place: TaskFile;
  readonly options: RunTasksOptions;
  /** The stamps of the tasks that it needs. */
  readonly needs: readonly string[];
  readonly drafts: string;
  readonly records: Records;
  readonly freshness: Freshness;
  readonly tally: Tally;
}

/** A call of `run` or `each` that is due. */
export interface DueCall {
  /** For `each`, its one input. */
  readonly input?: string;
  readonly inputs: readonly string[];
  readonly key: string;
}

/** A task's calls, divided. */
export interface Plan {
  /** All that the patterns match. */
  readonly matched: readonly string[];
  readonly due: DueCall[];
  /** The records of those that are up to date, by input. */
  readonly fresh: Map<string, CallRecord>;
}

/** Finds which of a task's calls are due, and counts the others. */
export async function planCalls(run: TaskRun): Promise<Plan> {
  const { task, place, options, records, tally } = run;
  const { shard, settle = 0, signal } = options;
  const matched = matchInputs(task.inputs, place, options.grants);
  const plan: Plan = { matched, due: [], fresh: new Map() };
  if (matched.length === 0 && task.inputs.length > 0) {
    tally.tell({ severity: "note", message: `nothing matches ${task.inputs.join(", ")}` });
  }
  const inputs = shard ? await shareOf(matched, shard) : matched;
  tally.waiting = await stillArriving(inputs, place.folder, settle, signal);
  // `run` is given all its inputs or is not called.
  if (task.form === "run" && tally.waiting.length > 0) return plan;
  if (!shard) await records.keepOnly(task.form === "run" ? [""] : matched);

  const calls = task.form === "run"
    ? [{ inputs, input: undefined }]
    : inputs.filter((input) => !tally.waiting.includes(input))
      .map((input) => ({ input, inputs: [input] }));
  for (const call of calls) {
    signal?.throwIfAborted();
    try {
      const key = await keyOf(run, call.inputs);
      const id = call.input ?? "";
      const record = options.force ? undefined : await records.get(id, (p) => tally.tell(p));
      if (record?.key === key && maySkip(task, record) && await run.freshness.holds(record)) {
        plan.fresh.set(id, record);
        tally.skipped++;
      } else plan.due.push({ ...call, key });
    } catch (error) {
      tally.fail(error, call.input);
    }
  }
  return plan;
}

async function keyOf(run: TaskRun, inputs: readonly string[]): Promise<string> {
  const contents: string[][] = [];
  for (const input of inputs) {
    contents.push([input, await contentDigest(resolve(run.place.folder, input))]);
  }
  const params = new Map(run.options.params.map((param) => [param.split("=")[0], param]));
  // One new order upstream must not redo every order here; what each one reads is watched anyway.
  const needs = run.task.form === "run" ? run.needs : [];
  const date = Deno.env.get("SOURCE_DATE_EPOCH");
  return await digestOf([VERSION, date, [...params.values()].sort(), needs, contents]);
}

// With no inputs, a task that has a schedule or leaves no file is run for the sake of running.
function maySkip(task: TaskDescription, { written }: CallRecord): boolean {
  return task.inputs.length > 0 || (task.schedule === undefined && written.length > 0);
}

// By name, so that an input stays with its shard as others come and go.
async function shareOf(
  inputs: readonly string[],
  { index, count }: { index: number; count: number },
): Promise<string[]> {
  const digests = await Promise.all(inputs.map(digestOf));
  return inputs.filter((_, i) => parseInt(digests[i].slice(0, 8), 16) % count === index);
}
