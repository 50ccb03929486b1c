import { PegboardError } from "../../../base/problem.ts";
import { statementsOf } from "./statements.ts";
import { parseNumber } from "./values.ts";

/** What has to be known of a job before it runs. */
export interface Survey {
  /** The first board that it edits by name. */
  edits?: { readonly name: string; readonly line: number };
  /** The first line with a point whose numbers need a unit. */
  unitless?: number;
}

/** Looks a job's text over. */
export function surveyOf(text: string): Survey {
  const survey: Survey = {};
  try {
    for (const { head: { text: command, line }, tokens } of statementsOf(text)) {
      const name = tokens[0]?.text ?? "";
      if (/^ed(it?)?$/i.test(command) && /.\.brd$/i.test(name)) survey.edits ??= { name, line };
      survey.unitless ??= tokens.find(({ kind, text }) =>
        kind === "point" && text.split(/\s+/).some(parseNumber)
      )?.line;
      if (survey.edits && survey.unitless) break;
    }
  } catch (error) {
    // The run reports it, after any fault that comes before.
    if (!(error instanceof PegboardError)) throw error;
  }
  return survey;
}
