import { listNames } from "../../base/suggest.ts";
import type { PlannedTask, RunRecord } from "../../runner/schedule/scheduler.ts";
import { reportProblems, shownPath } from "../framework/report.ts";
import { print, printAside, table } from "../framework/terminal.ts";

/** Tells on stderr which tasks are scheduled, and when each runs next. */
export function logPlan(file: string, plan: readonly PlannedTask[]): void {
  const local = Intl.DateTimeFormat().resolvedOptions().timeZone;
  printAside([
    `${stamp(Date.now())} scheduling ${shownPath(file)}${plan.length ? "" : ": no task for now"}`,
    ...table(plan.map(({ name, schedule, timeZone = local, next }) => [
      name,
      `${schedule} (${timeZone}), next ${stamp(next)}`,
    ])),
  ]);
}

/** Prints a run's line on stdout, and its problems on stderr. */
export function logRun(record: RunRecord): void {
  const { task, status, reason, attempt, started, ended, waiting, next } = record;
  const why = reason === "retry" ? `retry ${attempt - 1}` : reason;
  const counts = (["done", "skipped", "failed"] as const)
    .filter((key) => record[key] > 0).map((key) => `${record[key]} ${key}`);
  const notes = [
    counts.join(", "),
    waiting.length > 0 && `still arriving: ${listNames(waiting, "and", 3)}`,
    `next ${status === "stopped" ? "at the next start" : stamp(next)}`,
  ].filter(Boolean);
  reportProblems(record.problems);
  print([
    `${stamp(started)} ${task} ${status} in ${secondsOf(started, ended).toFixed(1)} s ` +
    `(${why}); ${notes.join("; ")}`,
  ]);
}

/** Prints a run as one line of JSON, with its problems. */
export function logRunAsJson({ task, status, started, ended, next, ...rest }: RunRecord): void {
  const time = new Date(started).toISOString();
  const timing = { seconds: secondsOf(started, ended), next: new Date(next).toISOString() };
  print([JSON.stringify({ version: 1, time, task, status, ...timing, ...rest })]);
}

// The clock may have been set back meanwhile.
function secondsOf(started: number, ended: number): number {
  return Math.max(0, ended - started) / 1000;
}

function stamp(time: number): string {
  return new Date(time).toISOString().replace(/\.\d+/, "");
}
