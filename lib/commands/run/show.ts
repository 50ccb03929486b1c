import { constants } from "node:os";
import { listNames } from "../../base/suggest.ts";
import { runTasks } from "../../runner/tasks/run-tasks.ts";
import { listTasks } from "../../runner/tasks/task-file.ts";
import { UnknownTask } from "../../runner/tasks/task-order.ts";
import type {
  RunTasksOptions,
  TaskDescription,
  TaskEvent,
  TaskResult,
  TaskSettings,
} from "../../runner/tasks/types.ts";
import { UsageError } from "../framework/command.ts";
import { reportProblems } from "../framework/report.ts";
import { grouped, print, printAside, table } from "../framework/terminal.ts";
import { printJson } from "../print-json.ts";

/** Lists a file's tasks, and gives the exit code. */
export async function showTasks(file: string, settings: TaskSettings, json: boolean): Promise<0> {
  const list = { tasks: await listTasks(file, settings) };
  if (json) printJson(list, [list]);
  else print(table(list.tasks.flatMap(rowsOf)));
  return 0;
}

/** Runs tasks while showing their progress, and gives the exit code. */
export async function runAndShow(
  file: string,
  names: readonly string[],
  options: RunTasksOptions,
  json: boolean,
): Promise<number> {
  const stop = new AbortController();
  const { signal } = stop;
  if (Deno.build.os !== "windows") {
    for (const name of ["SIGINT", "SIGTERM"] as const) {
      Deno.addSignalListener(name, () => stop.abort(128 + constants.signals[name]));
    }
  }
  try {
    const onEvent = (event: TaskEvent): void => showEvent(event, json);
    const result = await runTasks(file, names, { ...options, signal, onEvent });
    if (json) printJson(result, [result]);
    return result.ok ? 0 : signal.reason ?? 1;
  } catch (error) {
    if (signal.aborted) return signal.reason;
    throw error instanceof UnknownTask ? new UsageError(error.message) : error;
  }
}

function rowsOf(task: TaskDescription): [string, string][] {
  const { name, description, needs, inputs, schedule, timeZone, form } = task;
  const [first = "", ...rest] = [
    description,
    needs.length > 0 && `needs ${listNames(needs)}`,
    inputs.length > 0 && `${form === "each" ? "for each of" : "reads"} ${inputs.join(", ")}`,
    schedule && `scheduled at ${schedule}${timeZone ? ` (${timeZone})` : ""}`,
  ].filter((text) => typeof text === "string");
  return [[name, first], ...rest.map((text): [string, string] => ["", text])];
}

function showEvent(event: TaskEvent, json: boolean): void {
  const { task } = event;
  if (event.kind === "problem") reportProblems([event.problem]);
  else if (event.kind === "start") {
    printAside([`${task}: ${event.total === 1 ? "running" : `${grouped(event.total)} to do`}`]);
  } else if (event.kind === "output") {
    (event.stream === "stdout" && !json ? print : printAside)([event.text]);
  } else if (event.kind === "end") {
    if (!json) print([`${task}: ${outcomeOf(event.result)}`]);
  } else if (event.input !== undefined) {
    const { finished, total, input, ok, seconds } = event;
    const outcome = ok ? `${seconds.toFixed(1)} s` : "failed";
    printAside([`${task}: [${finished}/${total}] ${input} (${outcome})`]);
  }
}

function outcomeOf({ status, done, skipped, failed, waiting, seconds }: TaskResult): string {
  const arriving = waiting.length > 0 ? `; still arriving: ${listNames(waiting)}` : "";
  if (status === "skipped") return "skipped, up to date";
  if (status === "stopped") return "stopped; the next run finishes the job";
  if (status !== "done" && status !== "failed") return status + arriving;
  const counts = Object.entries({ done, "up to date": skipped, failed }).filter(([, n]) => n > 0);
  const words = done + skipped + failed > 1
    ? counts.map(([word, number]) => `${grouped(number)} ${word}`).join(", ")
    : status;
  return `${words} in ${seconds.toFixed(1)} s${arriving}`;
}
