// A thread leaves the caller free during a run, and keeps the package's globals to itself.
import { Worker } from "node:worker_threads";
import { PegboardError } from "../../base/problem.ts";
import type { Job, Outcome } from "./worker.ts";

const START_SECONDS = 120;
const GRACE_SECONDS = 5;

let idle: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Runs a checked netlist after those that came before it. Gives nothing if its time ran out. */
export function runNgspice(text: string, seconds: number): Promise<Outcome | undefined> {
  const outcome = queue.then(() => runNow(text, seconds));
  queue = outcome.catch(() => {});
  return outcome;
}

async function runNow(text: string, seconds: number): Promise<Outcome | undefined> {
  const worker = idle ?? await start();
  idle = undefined;
  worker.postMessage({ text, seconds } satisfies Job);
  const outcome = await answerOf<Outcome>(worker, seconds + GRACE_SECONDS);
  if (outcome) idle = worker;
  return outcome?.timedOut ? undefined : outcome;
}

async function start(): Promise<Worker> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { env: {} });
  if (await answerOf(worker, START_SECONDS)) return worker;
  throw new PegboardError(`ngspice did not load within ${START_SECONDS} s`);
}

// A thread that gives no answer is ended. One that does must not keep the program alive.
async function answerOf<T>(worker: Worker, seconds: number): Promise<T | undefined> {
  const { promise, resolve, reject } = Promise.withResolvers<T | undefined>();
  const fail = (error: Error): void => reject(new PegboardError(`ngspice broke: ${error.message}`));
  const timer = setTimeout(() => resolve(undefined), seconds * 1000);
  worker.on("message", resolve).on("error", fail).ref();
  let answer: T | undefined;
  try {
    return answer = await promise;
  } finally {
    clearTimeout(timer);
    worker.off("message", resolve).off("error", fail).unref();
    if (answer === undefined) worker.terminate();
  }
}
