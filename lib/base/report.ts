import type { Site } from "./call-site.ts";
import { PegboardError, type Problem } from "./problem.ts";

/** Collects what there is to say about one text, with one problem for each kind of trouble. */
export class Report {
  readonly #file: string;
  readonly #found = new Map<string, { readonly first: Problem; count: number }>();

  constructor(file: string) {
    this.#file = file;
  }

  /** Names a line of the text, for what is made from it. */
  site(line: number): Site {
    return { file: this.#file, line };
  }

  /** The problems in the order that they were first met. */
  get problems(): Problem[] {
    return [...this.#found.values()].map(({ first, count }) =>
      count === 1
        ? first
        : { ...first, message: `${first.message} (and ${count - 1} more like it)` }
    );
  }

  /** Warns. Later warnings of the same `kind` are only counted. */
  warn(line: number, message: string, kind = message): void {
    const known = this.#found.get(kind);
    if (known) known.count++;
    else this.#found.set(kind, { first: this.#problem("warning", line, message), count: 1 });
  }

  /** Tells of a choice, once. */
  note(line: number, message: string): void {
    if (this.#found.has(message)) return;
    this.#found.set(message, { first: this.#problem("note", line, message), count: 1 });
  }

  /** Makes an error at a line. */
  error(line: number, message: string): PegboardError {
    return new PegboardError(message, { file: this.#file, line });
  }

  /** Runs some work, and places at a line any refusal that has no place yet. */
  at<T>(line: number, work: () => T): T {
    try {
      return work();
    } catch (error) {
      const unplaced = error instanceof PegboardError && error.problem.line === undefined;
      throw unplaced ? this.error(line, error.message) : error;
    }
  }

  #problem(severity: Problem["severity"], line: number, message: string): Problem {
    return { severity, message, file: this.#file, line };
  }
}
