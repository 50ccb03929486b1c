import { isAbsolute } from "node:path";
import type { Problem } from "../../base/problem.ts";
import type { CheckFinding, CheckReport } from "../../check/check-report.ts";
import { MM } from "../../geometry/units.ts";
import { sourceOf } from "../../runner/source-text.ts";
import { problemLines, shownPath } from "../framework/report.ts";
import { count, grouped, type Line } from "../framework/terminal.ts";

/** How many findings of one rule and severity are spelled out. */
const MOST_OF_A_RULE = 10;
const MOST_RELATED = 3;

/** Describes the findings that are not waived, up to a few of each rule. */
export function findingLines({ findings }: CheckReport): Line[] {
  const sources = new Map<string, string[]>();
  const sourceLine = ({ file, line = 0 }: CheckFinding): string | undefined => {
    if (file === undefined || !isAbsolute(file)) return undefined;
    if (!sources.has(file)) sources.set(file, sourceOf(file).split("\n"));
    return sources.get(file)![line - 1];
  };
  const groups = Map.groupBy(standing(findings), ({ severity, rule }) => `${severity} ${rule}`);
  return [...groups.values()].flatMap((group) => {
    const lines = group.slice(0, MOST_OF_A_RULE).flatMap((finding) => [
      ...problemLines({ ...asProblem(finding), sourceLine: sourceLine(finding) }),
      ...relatedLines(finding),
    ]);
    const [{ rule, severity }] = group;
    const rest = count(group.length - MOST_OF_A_RULE, `more ${rule} ${severity}`);
    const more: Line = [["dim", `  … and ${rest}; check --json lists them all`]];
    return group.length > MOST_OF_A_RULE ? [...lines, more] : lines;
  });
}

/** Sums a report up, as in `2 errors (1 short, 1 open), 1 warning (1 silkOnPad), 3 waived`. */
export function tally({ findings, counts }: CheckReport): string {
  const kinds = ["error", "warning"].flatMap((kind) => {
    const some = standing(findings).filter(({ severity }) => severity === kind);
    const rules = [...Map.groupBy(some, ({ rule }) => rule)]
      .map(([rule, { length }]) => `${grouped(length)} ${rule}`);
    return some.length > 0 ? `${count(some.length, kind)} (${rules.join(", ")})` : [];
  });
  const waived = counts.waived > 0 ? `, ${counts.waived} waived` : "";
  return (kinds.join(", ") || "no errors or warnings") + waived;
}

function standing(findings: readonly CheckFinding[]): CheckFinding[] {
  return findings.filter(({ waived }) => waived === undefined);
}

function asProblem(finding: CheckFinding): Problem {
  const { number, rule, severity, message, file, line, positionMm: at } = finding;
  const position = at && { x: at[0] * MM, y: at[1] * MM };
  return { severity, message: `[${number} ${rule}] ${message}`, file, line, position };
}

function relatedLines({ related }: CheckFinding): Line[] {
  const sites = related.slice(0, MOST_RELATED).map(({ file, line }) =>
    `${shownPath(file)}:${line}`
  );
  return sites.length > 0 ? [[["dim", `  see also ${sites.join(", ")}`]]] : [];
}
