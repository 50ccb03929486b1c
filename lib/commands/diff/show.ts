import { PegboardError } from "../../base/problem.ts";
import { refuseInput } from "../../base/write-file.ts";
import { checkDiffOptions, runDiff } from "../../fab/diff/run-diff.ts";
import type { DiffOptions } from "../../fab/diff-stacks.ts";
import { MM } from "../../geometry/units.ts";
import type { DiffFlags } from "../diff.ts";
import { parseLength, parseNumber } from "../flag-values.ts";
import { UsageError } from "../framework/command.ts";
import { reportProblems, shownPath } from "../framework/report.ts";
import { print, printAside } from "../framework/terminal.ts";
import { loadInputs } from "../load-inputs.ts";
import { diffLines } from "./text.ts";

/** Compares what two paths hold, prints the result, and tells whether they are equal. */
export async function showDiff(paths: readonly string[], flags: DiffFlags): Promise<boolean> {
  const options = optionsOf(flags);
  if (flags.output) await refuseInput(flags.output, paths);
  const [a, b] = await Array.fromAsync(paths, (path) => loadInputs([path], flags));
  const diff = await runDiff(a, b, options);
  reportProblems(diff.problems);
  print(flags.json ? JSON.stringify(diff, null, 2).split("\n") : diffLines(diff));
  if (flags.output) (flags.json ? printAside : print)([`Picture: ${shownPath(flags.output)}`]);
  return diff.equal;
}

function optionsOf({ output, dpi, tolerance }: DiffFlags): DiffOptions {
  const options = {
    picture: output,
    dpi: dpi === undefined ? undefined : parseNumber(dpi, "--dpi"),
    tolerance: tolerance === undefined ? undefined : parseLength(tolerance, "--tolerance") / MM,
  };
  try {
    checkDiffOptions(options);
  } catch (error) {
    throw error instanceof PegboardError ? new UsageError(error.message) : error;
  }
  return options;
}
