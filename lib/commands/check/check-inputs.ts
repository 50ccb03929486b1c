import { PegboardError } from "../../base/problem.ts";
import { refuseInput } from "../../base/write-file.ts";
import type { CheckReport } from "../../check/check-report.ts";
import { pictureFormat, runCheck } from "../../fab/check/run-check.ts";
import { type FlagValues, UsageError } from "../framework/command.ts";
import { reportProblems, shownPath } from "../framework/report.ts";
import { print } from "../framework/terminal.ts";
import type { InputFlags } from "../input-flags.ts";
import { loadInputs } from "../load-inputs.ts";
import { printJson } from "../print-json.ts";
import type { RULE_FLAGS } from "../rule-flags.ts";
import { findingLines, tally } from "./findings-text.ts";
import { ruleOptions } from "./rule-options.ts";

type CheckFlags = InputFlags & FlagValues<typeof RULE_FLAGS> & {
  readonly output: string | undefined;
  readonly json: boolean;
};

/** Reads the inputs, checks them, prints the findings and tells whether they passed. */
export async function checkInputs(paths: readonly string[], flags: CheckFlags): Promise<boolean> {
  const picture = flags.output;
  const options = { ...ruleOptions(flags), picture };
  if (picture !== undefined) await refuseBadPicture(picture, paths);
  const stack = await loadInputs(paths, flags);
  const report = await runCheck(stack, options);
  reportProblems(report.problems);
  if (flags.json) {
    const whole: CheckReport = { ...report, problems: [...stack.problems, ...report.problems] };
    printJson(whole, [whole]);
  } else {
    print([
      ...findingLines(report),
      [["bold", report.name], `: ${report.passed ? "passed" : "failed"}, with ${tally(report)}`],
      ...picture === undefined ? [] : [`  the findings are marked in ${shownPath(picture)}`],
    ]);
  }
  return report.passed;
}

async function refuseBadPicture(picture: string, inputs: readonly string[]): Promise<void> {
  try {
    pictureFormat(picture);
  } catch (error) {
    throw error instanceof PegboardError ? new UsageError(error.message) : error;
  }
  await refuseInput(picture, inputs);
}
