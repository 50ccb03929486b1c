import { isAbsolute, relative } from "node:path";
import { isInside } from "../../base/inside.ts";
import { formatProblem, PegboardError, type Problem } from "../../base/problem.ts";
import { type Line, printAside } from "./terminal.ts";

const COLORS = { error: "red", warning: "yellow", note: "cyan" } as const;
const LONGEST_SOURCE_LINE = 200;

/** Gives a path as the user would type it: relative, if it is under the working directory. */
export function shownPath(path: string): string {
  return isAbsolute(path) && isInside(path, Deno.cwd()) ? relative(Deno.cwd(), path) || "." : path;
}

/** Prints problems on stderr, each with its source line if it has one. */
export function reportProblems(problems: readonly Problem[]): void {
  printAside(problems.flatMap(problemLines));
}

/** Prints whatever was thrown. Only a fault in Pegboard itself can show a trace, and on request. */
export function reportError(error: unknown): void {
  if (error instanceof PegboardError) return reportProblems([error.problem]);
  const cause = error instanceof Error ? error.message : String(error);
  const message = error instanceof Deno.errors.NotCapable
    ? `${cause}; Pegboard itself runs with "deno run -A", and sandboxes scripts`
    : `${cause} (Pegboard did not expect this; PEGBOARD_TRACE=1 shows where it happened)`;
  reportProblems([{ severity: "error", message }]);
  if (error instanceof Deno.errors.NotCapable || !Deno.env.get("PEGBOARD_TRACE")) return;
  printAside(String(Object(error).stack).split("\n"));
}

/** Gives the lines that tell of a problem. */
export function problemLines(problem: Problem): Line[] {
  const { severity, file, line, sourceLine } = problem;
  const text = formatProblem({ ...problem, file: file && shownPath(file) });
  const lines: Line[] = [[[COLORS[severity], severity], text.slice(severity.length)]];
  if (sourceLine?.trim()) {
    const source = sourceLine.trim();
    const cut = source.length > LONGEST_SOURCE_LINE ? "…" : "";
    lines.push([["dim", `  ${line ?? ""} | `], source.slice(0, LONGEST_SOURCE_LINE) + cut]);
  }
  return lines;
}
