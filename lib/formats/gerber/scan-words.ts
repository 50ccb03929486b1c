import type { Interpreter } from "./interpreter.ts";
import { MAX_DIGITS } from "./number-format.ts";

const STAR = 42, PERCENT = 37, PLUS = 43, MINUS = 45, POINT = 46, ZERO = 48, SPACE = 32;
const D = 68, G = 71, I = 73, J = 74, M = 77, N = 78, X = 88, Y = 89;
const NINE = 57;
/** As many digits as a 32-bit integer always holds. */
const PLAIN_DIGITS = 9;
const LONGEST_PLAIN = 2 * (PLAIN_DIGITS + 2) + 4;
/** Clears the bit that makes a letter small. */
const CAPITAL = 0xdf;

/** Why a scan stopped. */
export type Stop = "end of file" | "end of image" | "comment" | "percent" | "unknown";

/** Reads the commands made of letters and numbers, which are nearly all of a file. */
export class WordScanner {
  /** Where the scan stopped: after G04 or M02, at a percent sign, or in an unknown command. */
  at = 0;
  /** D01, D02 or D03, which older files leave out when it stays the same. */
  #operation = 2;
  readonly #state: Interpreter;

  constructor(state: Interpreter) {
    this.#state = state;
  }

  /** Carries out commands from `start` on, making no strings or objects for them. */
  scan(bytes: Uint8Array, start: number): Stop {
    const { plotter, format, report } = this.#state;
    const { scales } = format;
    const end = bytes.length;
    let at = start;
    let x = plotter.x, y = plotter.y, i = 0, j = 0;
    let begun = false;
    // A bit for each of X, Y, I, J and D0n in this command. Two of a kind mean a lost asterisk.
    let given = 0;
    while (at < end) {
      const byte = bytes[at++];
      if (byte <= SPACE) continue;
      if (byte === STAR) {
        if (given !== 0) this.#operate(x, y, i, j);
        i = j = given = 0;
        begun = false;
        if (!format.incremental) at = this.#plainOperations(bytes, at);
        x = plotter.x;
        y = plotter.y;
        continue;
      }
      if (!begun) report.offset = at - 1;
      if (byte === PERCENT) return this.#stop(given !== 0 ? "unknown" : "percent", at - 1);
      begun = true;

      const letter = byte & CAPITAL;
      while (at < end && bytes[at] <= SPACE) at++;
      const sign = at < end ? bytes[at] : 0;
      if (sign === MINUS || sign === PLUS) at++;
      let value = 0, digits = 0, point = -1;
      for (; at < end; at++) {
        const digit = bytes[at] - ZERO;
        if (digit >= 0 && digit <= 9) {
          value = value * 10 + digit;
          digits++;
          // A comment's text may start with a digit, hard against the code.
          if (letter === G && value === 4 && digits === 2) return this.#stop("comment", at + 1);
        } else if (letter === G) break;
        else if (digit === POINT - ZERO && point < 0) point = digits;
        // Tools that wrap at a fixed width break lines within numbers.
        else if (digit !== 10 - ZERO && digit !== 13 - ZERO) break;
      }
      if (digits === 0) return this.#stop("unknown", at);

      if (letter === X || letter === Y || letter === I || letter === J) {
        let scale = scales[letter === X || letter === I ? digits : digits + MAX_DIGITS + 1];
        if (scale === 0 || point >= 0 || digits > MAX_DIGITS) {
          scale = this.#unusualScale(letter === X || letter === I, digits, point);
        }
        let length = Math.floor(value * scale + 0.5);
        if (sign === MINUS) length = 0 - length;
        if (letter === X) x = format.incremental ? plotter.x + length : length;
        else if (letter === Y) y = format.incremental ? plotter.y + length : length;
        else if (letter === I) i = length;
        else j = length;
        if (given === (given |= 1 << (letter - D))) return this.#stop("unknown", at);
      } else if (point >= 0 || sign === MINUS) {
        return this.#stop("unknown", at);
      } else if (letter === D) {
        if (value >= 1 && value <= 3) {
          this.#operation = value | 0;
          if (given === (given |= 1)) return this.#stop("unknown", at);
        } else plotter.select(value);
      } else if (letter === G) {
        if (value === 4) return this.#stop("comment", at);
        this.#state.gCode(value);
      } else if (letter === M && (value === 2 || value === 0 || value === 30)) {
        if (given !== 0) this.#operate(x, y, i, j);
        return this.#stop("end of image", at);
      } else if (letter !== N && !(letter === M && value === 1)) {
        return this.#stop("unknown", at);
      }
    }
    return this.#stop(begun ? "unknown" : "end of file", at);
  }

  /** The hot loop: takes commands like `X1Y2D01*` for as long as they last, and gives the place. */
  #plainOperations(bytes: Uint8Array, start: number): number {
    const { plotter, format: { scales }, report } = this.#state;
    // Reading past the end would slow every later read, so the last commands go the long way.
    const last = bytes.length - LONGEST_PLAIN;
    while (start < last) {
      let at = start;
      let byte = bytes[at];
      if (byte <= SPACE) {
        start++;
        continue;
      }
      let x = plotter.x, y = plotter.y;
      for (let letter = X; letter <= Y; letter++) {
        if (byte !== letter) continue;
        const negative = bytes[++at] === MINUS;
        if (negative) at++;
        const first = at;
        let value = 0;
        while ((byte = bytes[at]) >= ZERO && byte <= NINE && at - first < PLAIN_DIGITS) {
          value = (value * 10 + byte - ZERO) | 0;
          at++;
        }
        const scale = scales[(letter - X) * (MAX_DIGITS + 1) + at - first];
        if (scale === 0 || at === first) return start;
        const length = Math.floor(value * scale + 0.5);
        const negated = 0 - length;
        if (letter === X) x = negative ? negated : length;
        else y = negative ? negated : length;
      }
      const operation = bytes[at + 2] - ZERO;
      if (byte !== D || bytes[at + 1] !== ZERO || bytes[at + 3] !== STAR) break;
      if (operation < 1 || operation > 3) break;
      report.offset = start;
      this.#operation = operation;
      this.#operate(x, y, 0, 0);
      start = at + 4;
    }
    return start;
  }

  #operate(x: number, y: number, i: number, j: number): void {
    const { plotter } = this.#state;
    if (this.#operation === 1) plotter.draw(x, y, i, j);
    else if (this.#operation === 2) plotter.move(x, y);
    else plotter.flash(x, y);
  }

  #unusualScale(alongX: boolean, digits: number, point: number): number {
    const { format, report } = this.#state;
    if (digits > (point < 0 ? MAX_DIGITS : 2 * MAX_DIGITS)) {
      report.fail(`a coordinate has ${digits} digits; the limit is ${MAX_DIGITS}`);
    }
    if (point >= 0) return format.requireUnit() / 10 ** (digits - point);
    format.prepare();
    return format.scales[alongX ? digits : digits + MAX_DIGITS + 1];
  }

  #stop(reason: Stop, at: number): Stop {
    this.at = at;
    return reason;
  }
}
