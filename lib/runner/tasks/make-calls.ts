import { dirname, join, resolve } from "node:path";
import { listNames } from "../../base/suggest.ts";
import type { DueCall, Plan, TaskRun } from "./plan-calls.ts";
import { type OnOutput, TaskProcess } from "./sandbox/task-process.ts";
import type { CallRecord } from "./state/records.ts";

/** Makes the calls that are due, several at a time. One that fails does not stop the rest. */
export async function makeCalls(run: TaskRun, plan: Plan): Promise<void> {
  const { task: { name: task }, place, options, tally } = run;
  const { onEvent, signal, jobs = navigator.hardwareConcurrency } = options;
  const total = plan.due.length;
  const queue = plan.due.values();
  const isInput = inputTest(plan.matched, place.folder);
  const onOutput: OnOutput = (stream, text) => onEvent?.({ kind: "output", task, stream, text });
  let finished = 0;

  const work = async (): Promise<void> => {
    let process: TaskProcess | undefined;
    await using _last = {
      [Symbol.asyncDispose]: async () => await process?.[Symbol.asyncDispose](),
    };
    for (const call of queue) {
      const start = performance.now();
      let ok = true;
      try {
        if (!process) await (process = new TaskProcess(place, options, onOutput)).load();
        plan.fresh.set(call.input ?? "", await makeCall(run, process, call, isInput));
        tally.done++;
      } catch (error) {
        signal?.throwIfAborted();
        // The failed call may still be at work, and must not touch the next one.
        await process?.[Symbol.asyncDispose]();
        process = undefined;
        tally.fail(error, call.input);
        ok = false;
      }
      const seconds = (performance.now() - start) / 1000;
      const { input } = call;
      onEvent?.({ kind: "progress", task, input, ok, finished: ++finished, total, seconds });
    }
  };

  if (total > 0) onEvent?.({ kind: "start", task, total });
  const endings = await Promise.allSettled(Array.from({ length: Math.min(jobs, total) }, work));
  for (const ending of endings) if (ending.status === "rejected") throw ending.reason;
  await failClashes(run, plan);
  for (const { stamp } of plan.fresh.values()) tally.stamps.push(stamp);
}

async function makeCall(
  { task, drafts, records, freshness, tally }: TaskRun,
  process: TaskProcess,
  { input = "", inputs, key }: DueCall,
  isInput: (path: string) => boolean,
): Promise<CallRecord> {
  // From here on the outputs may be a mixture, which no record must vouch for.
  await records.forget(input);
  const folder = join(drafts, crypto.randomUUID());
  await Deno.mkdir(folder, { recursive: true });
  const effects = await process.call({ task: task.name, inputs, drafts: folder });
  tally.unusedParams.push(effects.unusedParams);
  const record = await freshness.record(key, effects, process.startedAt, isInput);
  await records.set(input, record);
  return record;
}

function inputTest(inputs: readonly string[], folder: string): (path: string) => boolean {
  const paths = new Set(inputs.map((input) => resolve(folder, input)));
  const test = (path: string): boolean =>
    paths.has(path) || (dirname(path) !== path && test(dirname(path)));
  return test;
}

// a/order.zip and b/order.zip have one name, and one customer would get the other's boards.
async function failClashes(run: TaskRun, { due, fresh }: Plan): Promise<void> {
  const writes = [...fresh].flatMap(([input, { written }]) =>
    written.map((path) => ({ input, path }))
  );
  const told = new Set<string>();
  for (const [path, writers] of Map.groupBy(writes, ({ path }) => path)) {
    const inputs = writers.map(({ input }) => input).sort();
    if (inputs.length < 2 || inputs.every((input) => told.has(input))) continue;
    const message = `${listNames(inputs)} each wrote this file, so only one's is left; ` +
      "give each input outputs of its own";
    run.tally.tell({ severity: "error", file: resolve(run.place.folder, path), message });
    for (const input of inputs) told.add(input);
  }
  for (const input of told) {
    await run.records.forget(input);
    run.tally[due.some((call) => call.input === input) ? "done" : "skipped"]--;
    run.tally.failed++;
  }
}
