import type { Problem } from "../../base/problem.ts";
import type { Grants } from "../permissions.ts";

/** How a task file's code is run. */
export interface TaskSettings {
  readonly grants: Grants;
  /** How long one call of `run` or `each` may take. */
  readonly timeoutSeconds: number;
  /** The values of `--param`, each `name=value`. */
  readonly params: readonly string[];
  /** Stops the work at once. What was finished stays finished. */
  readonly signal?: AbortSignal;
  /** Hears of each of the user's files that the task file imports. */
  readonly onImport?: (file: string) => void;
}

/** A task as plain data. */
export interface TaskDescription {
  readonly name: string;
  readonly description?: string;
  readonly needs: readonly string[];
  /** Its input patterns. */
  readonly inputs: readonly string[];
  readonly schedule?: string;
  readonly timeZone?: string;
  /** `runTasks` tries once; trying again is the scheduler's part. */
  readonly retries?: number;
  /** Which function does its work. A task that only needs others has none. */
  readonly form?: "run" | "each";
}

/** How tasks are run. */
export interface RunTasksOptions extends TaskSettings {
  /** Runs the named tasks even if they are up to date. */
  readonly force?: boolean;
  /** Watches a fresh input for up to so many seconds, and leaves it alone if it changes. */
  readonly settle?: number;
  /** How many inputs are done at a time. The default is one a core. */
  readonly jobs?: number;
  /** Does only one share of the named tasks' inputs. `index` counts from 0. */
  readonly shard?: { readonly index: number; readonly count: number };
  readonly onEvent?: (event: TaskEvent) => void;
}

/** What happens during a run, as it happens. */
export type TaskEvent =
  /** There is work to do: `total` calls of `run` or `each`. */
  | { readonly kind: "start"; readonly task: string; readonly total: number }
  /** One of those calls has ended. Only `each` has an `input`. */
  | {
    readonly kind: "progress";
    readonly task: string;
    readonly input?: string;
    readonly ok: boolean;
    readonly finished: number;
    readonly total: number;
    readonly seconds: number;
  }
  /** The task printed a line. */
  | {
    readonly kind: "output";
    readonly task: string;
    readonly stream: "stdout" | "stderr";
    readonly text: string;
  }
  /** A problem, which is in the task's result too. */
  | { readonly kind: "problem"; readonly task: string; readonly problem: Problem }
  | { readonly kind: "end"; readonly task: string; readonly result: TaskResult };

/**
 * How a task ended:
 *
 * - `done`: it did some work, and none failed.
 * - `skipped`: it was up to date.
 * - `waiting`: it did nothing, since an input of it or of a task that it needs is still arriving.
 * - `failed`: it, or one of its inputs, failed.
 * - `blocked`: a task that it needs did not succeed.
 * - `busy`: another run holds its lock.
 * - `stopped`: the signal fired.
 */
export type TaskStatus = "done" | "skipped" | "waiting" | "failed" | "blocked" | "busy" | "stopped";

/** What became of one task. The counts are of inputs for `each`, and 0 or 1 for `run`. */
export interface TaskResult {
  readonly name: string;
  readonly status: TaskStatus;
  readonly done: number;
  readonly skipped: number;
  readonly failed: number;
  /** The inputs that were left alone since they are still being written. */
  readonly waiting: readonly string[];
  readonly problems: readonly Problem[];
  readonly seconds: number;
}

/** What became of a run. */
export interface RunResult {
  /** Whether every task is `done`, `skipped` or `waiting`. */
  readonly ok: boolean;
  /** The tasks in the order of running, so each comes after those that it needs. */
  readonly tasks: readonly TaskResult[];
}
