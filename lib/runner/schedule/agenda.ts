import type { TaskStatus } from "../tasks/types.ts";
import { type Timetable, timetable } from "./timetable.ts";

/** What the scheduler needs to know of a task. */
export interface ScheduledTask {
  readonly name: string;
  readonly schedule: string;
  readonly timeZone?: string;
  /** How often a failed run is tried again. */
  readonly retries: number;
}

/** Why a run starts. */
export type Reason = "schedule" | "catch-up" | "retry" | "resume";

/** How a run ended. A task that is blocked takes the status of what blocks it. */
export type Status = Exclude<TaskStatus, "blocked">;

/** What is kept of a task between two starts of the scheduler. Times are Unix milliseconds. */
export interface Standing {
  /** The pattern and zone that the times come from. */
  readonly schedule: string;
  /** The earliest time of the schedule that has had no run. */
  readonly due: number;
  /** The time of the schedule that was last run. */
  readonly served?: number;
  /** An extra run, to finish what the last one left. */
  readonly again?: { readonly at: number; readonly failures: number; readonly isRetry: boolean };
}

/** A run that is to start now. */
export interface Turn {
  readonly reason: Reason;
  readonly started: number;
  /** 1, and one more for each failure since the task was last due. */
  readonly attempt: number;
}

const FIRST_BACK_OFF = 5_000;
const LONGEST_BACK_OFF = 3_600_000;
const RESUME_AFTER = 5_000;
const LATE = 5_000;

/** Decides when one task runs. It reads no clock and does no work. */
export class Agenda {
  #task!: ScheduledTask;
  #timetable!: Timetable;
  #standing: Standing | undefined;

  /** Takes up where an earlier scheduler left off, if one did. */
  constructor(task: ScheduledTask, now: number, standing?: Standing) {
    this.#standing = standing;
    this.follow(task, now);
    this.rewind(now);
  }

  /** What to keep for the next start. */
  get standing(): Standing {
    return this.#standing!;
  }

  /** When the next run starts, which is in the past if it is overdue. */
  get next(): number {
    return Math.min(this.standing.due, this.standing.again?.at ?? Infinity);
  }

  /** Goes by the task as it is now written. A changed schedule owes nothing for the past. */
  follow(task: ScheduledTask, now: number): void {
    this.#task = task;
    this.#timetable = timetable(task.schedule, task.timeZone);
    const schedule = `${task.schedule} ${task.timeZone ?? "local"}`;
    if (this.#standing?.schedule === schedule) return;
    this.#standing = { ...this.#standing, schedule, due: this.#timetable(now) };
  }

  /** Goes on from a clock that may have been set back, without repeating the latest run. */
  rewind(now: number): void {
    const { due, served, again } = this.standing;
    const first = this.#timetable(now);
    this.#standing = {
      ...this.standing,
      due: Math.min(due, first === served ? this.#timetable(first) : first),
      again: again && { ...again, at: Math.min(again.at, now + delay(again)) },
    };
  }

  /** Gives the run that should start now, if any. */
  turn(now: number): Turn | undefined {
    const { due, again } = this.standing;
    if (now >= due) {
      return { reason: now - due > LATE ? "catch-up" : "schedule", started: now, attempt: 1 };
    }
    if (again === undefined || now < again.at) return undefined;
    const reason = again.isRetry ? "retry" : "resume";
    return { reason, started: now, attempt: again.failures + 1 };
  }

  /** Notes the end of a run. One that was stopped, or never ends, stays owed. */
  finish(turn: Turn, status: Status, leftInputs: boolean, now: number): void {
    if (status === "stopped") return;
    const failures = turn.attempt - (status === "failed" ? 0 : 1);
    const isRetry = status === "failed" && failures <= this.#task.retries;
    const again = isRetry || leftInputs || status === "busy"
      ? { at: now + delay({ failures, isRetry }), failures, isRetry }
      : undefined;
    const { due } = this.standing;
    // One run serves every time that had come when it started.
    const served = due <= turn.started ? { served: due, due: this.#timetable(turn.started) } : {};
    this.#standing = { ...this.standing, ...served, again };
    this.rewind(now);
  }
}

function delay({ failures, isRetry }: { failures: number; isRetry: boolean }): number {
  return isRetry ? Math.min(FIRST_BACK_OFF * 3 ** (failures - 1), LONGEST_BACK_OFF) : RESUME_AFTER;
}
