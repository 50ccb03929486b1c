/** Something that the user should know, with the place that it concerns. */
export interface Problem {
  /** An error stops the work; a warning may make the result wrong; a note tells of a choice. */
  readonly severity: "error" | "warning" | "note";
  /** The cause and, where there is one, the way out. */
  readonly message: string;
  /** The file at fault. */
  readonly file?: string;
  /** The line in that file, counted from 1. */
  readonly line?: number;
  /** The text of that line, where showing it helps. */
  readonly sourceLine?: string;
  /** The place on the board, in nanometres. */
  readonly position?: { readonly x: number; readonly y: number };
}

/** Where a problem is: everything but its severity and message. */
export type Place = Omit<Problem, "severity" | "message">;

/** A failure caused by the input, which is shown as a message and never as a stack trace. */
export class PegboardError extends Error {
  /** The failure with its place. */
  readonly problem: Problem;

  /** Makes an error from its cause and, if known, its place. */
  constructor(message: string, place: Place = {}) {
    super(message);
    this.name = "PegboardError";
    this.problem = { ...place, severity: "error", message };
  }
}

/** Formats a problem as `severity: file:line: message (at x, y mm)`. */
export function formatProblem(problem: Problem): string {
  const { severity, message, file, line, position } = problem;
  const source = file === undefined ? "" : `${file}${line === undefined ? "" : `:${line}`}: `;
  const at = position
    ? ` (at ${(position.x / 1e6).toFixed(2)}, ${(position.y / 1e6).toFixed(2)} mm)`
    : "";
  return `${severity}: ${source}${message}${at}`;
}

/** Gives the problem that a thrown value stands for. */
export function problemOf(error: unknown): Problem {
  if (error instanceof PegboardError) return error.problem;
  return { severity: "error", message: error instanceof Error ? error.message : String(error) };
}
