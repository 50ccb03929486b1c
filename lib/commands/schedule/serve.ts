import { scheduleFile } from "../../runner/schedule/schedule-file.ts";
import type { RunTasksOptions, TaskEvent } from "../../runner/tasks/types.ts";
import { reportProblems } from "../framework/report.ts";
import { printAside } from "../framework/terminal.ts";
import { logPlan, logRun, logRunAsJson } from "./log.ts";

/** Runs a file's tasks on time and logs them, until the process is told to stop. */
export async function serve(file: string, options: RunTasksOptions, json: boolean): Promise<void> {
  const stop = new AbortController();
  Deno.addSignalListener("SIGINT", () => stop.abort());
  if (Deno.build.os !== "windows") Deno.addSignalListener("SIGTERM", () => stop.abort());
  // Stdout is kept for the log.
  const onEvent = (event: TaskEvent): void => {
    if (event.kind === "output") printAside([`${event.task}: ${event.text}`]);
  };
  await scheduleFile(file, { ...options, onEvent }, stop.signal, {
    onPlan: (plan) => logPlan(file, plan),
    onRun: json ? logRunAsJson : logRun,
    onProblem: (problem) => reportProblems([problem]),
  });
  printAside(["stopped"]);
}
