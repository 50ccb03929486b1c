import { PegboardError, type Problem } from "../../base/problem.ts";
import type { RunTasksOptions, TaskResult, TaskStatus } from "./types.ts";

/** Gathers what becomes of one task, and passes its problems on as they happen. */
export class Tally {
  done = 0;
  skipped = 0;
  failed = 0;
  waiting: readonly string[] = [];
  /** The stamps of the calls whose outputs are now in place. */
  readonly stamps: string[] = [];
  /** For each call that was made, the parameters that it did not read. */
  readonly unusedParams: (readonly string[])[] = [];
  readonly #name: string;
  readonly #onEvent: RunTasksOptions["onEvent"];
  readonly #problems: Problem[] = [];
  readonly #start = performance.now();

  /** Starts the clock for a task. */
  constructor(name: string, onEvent: RunTasksOptions["onEvent"]) {
    this.#name = name;
    this.#onEvent = onEvent;
  }

  /** Tells of a problem. */
  tell(problem: Problem): void {
    this.#problems.push(problem);
    this.#onEvent?.({ kind: "problem", task: this.#name, problem });
  }

  /** Counts a failure of the task, or of one input. A fault in Pegboard itself is thrown on. */
  fail(error: unknown, input?: string): void {
    if (!(error instanceof PegboardError)) throw error;
    const { problem } = error;
    const named = input === undefined || problem.file?.endsWith(input) ||
      problem.message.startsWith(input);
    this.failed++;
    this.tell(named ? problem : { ...problem, message: `${input}: ${problem.message}` });
  }

  /** Ends the task, with the status that the counts give unless there is another. */
  end(status: TaskStatus = this.#status()): TaskResult {
    const { done, skipped, failed, waiting } = this;
    const seconds = (performance.now() - this.#start) / 1000;
    const problems = this.#problems;
    const result = { name: this.#name, status, done, skipped, failed, waiting, problems, seconds };
    this.#onEvent?.({ kind: "end", task: this.#name, result });
    return result;
  }

  #status(): TaskStatus {
    if (this.failed > 0) return "failed";
    return this.done > 0 ? "done" : this.waiting.length > 0 ? "waiting" : "skipped";
  }
}
