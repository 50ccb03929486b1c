import { gatherInfo } from "../../fab/info/gather-info.ts";
import { reportProblems } from "../framework/report.ts";
import { print } from "../framework/terminal.ts";
import { detailLines, summaryLines } from "./text.ts";
import type { InputFlags } from "../input-flags.ts";
import { loadInputs } from "../load-inputs.ts";
import { printJson } from "../print-json.ts";

type InfoFlags = InputFlags & Readonly<Record<"details" | "json" | "objects", boolean>>;

/** Reads the inputs and prints what is in them. */
export async function showInfo(paths: readonly string[], flags: InfoFlags): Promise<void> {
  const stack = await loadInputs(paths, flags);
  const info = gatherInfo(stack, flags.objects);
  reportProblems(info.problems.slice(stack.problems.length));
  if (flags.json || flags.objects) return printJson(info, [info, ...info.layers]);
  if (info.layers.length === 1) return print(detailLines(info.layers[0], info));
  const details = flags.details ? info.layers.flatMap((layer) => ["", ...detailLines(layer)]) : [];
  print([...summaryLines(info), ...details]);
}
