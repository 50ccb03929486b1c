import type { Primitive, Shape } from "../../artwork/shape.ts";
import { evaluate } from "./macro-expression.ts";
import { primitivePieces } from "./macro-primitives.ts";
import { quote, type Reporter } from "./reporter.ts";

/** What a statement costs beyond its characters, in the steps that the reporter counts. */
const STATEMENT_STEPS = 20;

/** Works out a macro's statements for one aperture. `unit` is nanometres in the file's unit. */
export function macroShape(
  statements: readonly string[],
  parameters: readonly number[],
  unit: number,
  report: Reporter,
): Shape {
  const variables = new Map(parameters.map((value, i) => [i + 1, value]));
  const primitives: Primitive[] = [];
  for (const statement of statements) {
    report.spend(STATEMENT_STEPS + statement.length / 4);
    if (/^\s*(0(?![\d.])|0+[^\d,.]|G0?4|$)/.test(statement)) continue;
    report.spend(2 * statement.length);
    const text = statement.replace(/\s+/g, "");
    const assignment = /^\$(\d+)=(.*)$/.exec(text);
    if (assignment) {
      variables.set(Number(assignment[1]), evaluate(assignment[2], variables, report));
      continue;
    }
    const fields = text.split(",");
    while (fields.at(-1) === "") fields.pop();
    const [code, ...values] = fields.map((field) => evaluate(field, variables, report));
    const pieces = primitivePieces(code, values, { unit, report, first: primitives.length === 0 });
    if (!pieces) report.fail(`the macro primitive ${quote(text)} is unknown or lacks values`);
    for (const piece of pieces) primitives.push(piece);
  }
  return { kind: "compound", primitives };
}
