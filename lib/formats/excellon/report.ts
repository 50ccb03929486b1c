import { PegboardError, type Problem } from "../../base/problem.ts";

const MOST_PROBLEMS = 20;

/** Collects the problems of one drill file, each once, and not more than a user will read. */
export class Report {
  readonly problems: Problem[] = [];

  constructor(readonly file: string) {}

  warn(message: string, line?: number): void {
    this.#add("warning", message, line);
  }

  note(message: string, line?: number): void {
    this.#add("note", message, line);
  }

  fail(message: string, line?: number): never {
    throw new PegboardError(message, { file: this.file, line });
  }

  /** Warns of a line that is skipped, and gives up on a file that has too many. */
  skip(message: string, line: number): void {
    if (this.problems.length >= MOST_PROBLEMS) {
      const first = this.problems.find((problem) => problem.line !== undefined);
      this.fail("too many lines are not Excellon; export the drill file again", first?.line);
    }
    this.warn(message, line);
  }

  #add(severity: Problem["severity"], message: string, line?: number): void {
    if (this.problems.some((problem) => problem.message === message)) return;
    this.problems.push({ severity, message, file: this.file, ...line !== undefined && { line } });
  }
}

/** Quotes the start of a line for a message. */
export function quote(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}
