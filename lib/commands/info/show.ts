import { gatherInfo } from "../../fab/info/gather-info.ts";
import type { StackInfo } from "../../fab/stack-info.ts";
import { reportProblems } from "../framework/report.ts";
import { print } from "../framework/terminal.ts";
import { detailLines, summaryLines } from "./text.ts";
import type { InputFlags } from "../input-flags.ts";
import { loadInputs } from "../load-inputs.ts";

type InfoFlags = InputFlags & Readonly<Record<"details" | "json" | "objects", boolean>>;

const LINES_AT_ONCE = 10_000;

/** Reads the inputs and prints what is in them. */
export async function showInfo(paths: readonly string[], flags: InfoFlags): Promise<void> {
  const stack = await loadInputs(paths, flags);
  const info = gatherInfo(stack, flags.objects);
  reportProblems(info.problems.slice(stack.problems.length));
  if (flags.json || flags.objects) return printJson(info);
  if (info.layers.length === 1) return print(detailLines(info.layers[0], info));
  const details = flags.details ? info.layers.flatMap((layer) => ["", ...detailLines(layer)]) : [];
  print([...summaryLines(info), ...details]);
}

// A large board's objects would not fit in one string.
function printJson(info: StackInfo): void {
  const lines = jsonLines(info, new Set([info, ...info.layers]), "", "", "");
  const waiting: string[] = [];
  for (const line of lines) if (waiting.push(line) === LINES_AT_ONCE) print(waiting.splice(0));
  print(waiting);
}

/** Gives a line to each key of the `spread` objects, and to each item of their lists of records. */
function* jsonLines(
  value: unknown,
  spread: ReadonlySet<unknown>,
  indent: string,
  label: string,
  comma: string,
): Generator<string> {
  const isList = label !== "" && Array.isArray(value) && typeof value[0] === "object";
  if (!isList && !spread.has(value)) return yield indent + label + JSON.stringify(value) + comma;
  const members = Object.entries(value as object).filter(([, member]) => member !== undefined);
  yield indent + label + (isList ? "[" : "{");
  for (const [i, [key, member]] of members.entries()) {
    const end = i < members.length - 1 ? "," : "";
    yield* jsonLines(member, spread, `${indent}  `, isList ? "" : `"${key}": `, end);
  }
  yield indent + (isList ? "]" : "}") + comma;
}
