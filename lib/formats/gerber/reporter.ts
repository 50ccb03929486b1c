import { printable } from "../../base/printable.ts";
import { PegboardError, type Place, type Problem } from "../../base/problem.ts";
import { formatMm, MAX_COORDINATE } from "../../geometry/units.ts";
import { DERIVED_PER_BYTE, MAX_DERIVED, MAX_SKIPPED } from "./limits.ts";

const MOST_PROBLEMS = 20;

/** A byte of a file. Lines are counted only when a problem needs one. */
export interface Spot {
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly offset: number;
}

/** Knows which command is being read, and puts its file and line on every problem. */
export class Reporter implements Spot {
  readonly problems: Problem[] = [];
  file: string;
  bytes: Uint8Array;
  offset = 0;
  readonly #said = new Set<string>();
  #skipped = 0;
  #stepsLeft: number;

  constructor(file: string, bytes: Uint8Array) {
    this.file = file;
    this.bytes = bytes;
    this.#stepsLeft = MAX_DERIVED + DERIVED_PER_BYTE * bytes.length;
  }

  /** Gives the place of the current command, to come back to. */
  spot(): Spot {
    return { file: this.file, bytes: this.bytes, offset: this.offset };
  }

  /** Does some work with its problems placed at another spot. */
  at<T>(spot: Spot, work: () => T): T {
    const before = this.spot();
    Object.assign(this, spot);
    const result = work();
    Object.assign(this, before);
    return result;
  }

  /** Stops reading. */
  fail(message: string): never {
    throw new PegboardError(message, this.#place());
  }

  /** Records a problem, at the first place where it occurs. */
  warn(message: string, severity: "warning" | "note" = "warning"): void {
    if (this.#said.has(message) || this.#said.size > MOST_PROBLEMS) return;
    this.#said.add(message);
    if (this.#said.size > MOST_PROBLEMS) {
      [message, severity] = ["further problems in this file are not listed", "warning"];
    }
    this.problems.push({ severity, message, ...this.#place() });
  }

  /** Records a command that means nothing to us. */
  skip(command: string): void {
    if (++this.#skipped > MAX_SKIPPED) {
      this.fail(`over ${MAX_SKIPPED} commands are unknown; the file is damaged, so export it anew`);
    }
    this.warn(`skipped the unknown command ${quote(command)}, so the image may be wrong`);
  }

  /** Counts work that a few bytes of the file can ask for many times over. */
  spend(steps: number): void {
    if ((this.#stepsLeft -= steps) >= 0) return;
    this.fail(
      `macros, non-round draws, attributes and included files take over ${MAX_DERIVED} steps ` +
        "to work out, which is the limit; export a simpler file",
    );
  }

  /** Gives back a length in nanometres, unless no board could have it. */
  length(nanometres: number, what: string): number {
    if (Math.abs(nanometres) <= MAX_COORDINATE) return nanometres;
    if (!Number.isFinite(nanometres)) this.fail(`${what} is not a finite number`);
    this.fail(
      `${what} reaches ${formatMm(nanometres, 0)} mm, past the limit of ` +
        `${formatMm(MAX_COORDINATE)} mm; check the file's format and unit`,
    );
  }

  #place(): Place {
    const { bytes, offset } = this;
    let line = 1;
    for (let i = 0; i < offset; i++) {
      if (bytes[i] === 10 || (bytes[i] === 13 && bytes[i + 1] !== 10)) line++;
    }
    return { file: this.file, line };
  }
}

/** Shows a piece of the file in a message. */
export function quote(text: string): string {
  return `"${printable(text.length > 40 ? `${text.slice(0, 40)}…` : text)}"`;
}
