import { plainBytes, textOf } from "./file-text.ts";
import type { Interpreter } from "./interpreter.ts";
import { MAX_COMMAND_LENGTH, MAX_INCLUDES } from "./limits.ts";
import { quote, type Reporter } from "./reporter.ts";
import { WordScanner } from "./scan-words.ts";

const STAR = 42, PERCENT = 37;
const CUT_SHORT = "the file ends in the middle of a command; it is cut short, so get it anew";

/** Gives the bytes of a file in the same folder. */
export type Include = (name: string) => Uint8Array | undefined;

/** Splits a file, and those that it includes, into commands for an interpreter. */
export class FileScanner {
  readonly #state: Interpreter;
  readonly #report: Reporter;
  readonly #words: WordScanner;
  readonly #include: Include | undefined;
  readonly #including = new Set<string>();
  #includes = 0;

  constructor(state: Interpreter, include?: Include) {
    this.#state = state;
    this.#report = state.report;
    this.#words = new WordScanner(state);
    this.#include = include;
  }

  /** Carries out a whole file, and tells whether it has its end mark. */
  scan(bytes: Uint8Array): boolean {
    for (let at = 0;;) {
      const stop = this.#words.scan(bytes, at);
      at = this.#words.at;
      if (stop === "end of file") return false;
      if (stop === "end of image") {
        const rest = textOf(bytes, at, Math.min(bytes.length, at + MAX_COMMAND_LENGTH));
        if (/D0?[13]\*/.test(rest)) {
          this.#report.warn("the image ends here, and the drawing that follows was left out");
        }
        return true;
      }
      if (stop === "comment") at = this.#comment(bytes, at);
      else if (stop === "percent") at = this.#extended(bytes, at + 1);
      else at = this.#skip(bytes, this.#report.offset);
    }
  }

  #comment(bytes: Uint8Array, start: number): number {
    let end = this.#find(bytes, start, false);
    // A comment that lacks its asterisk would swallow the command on the next line.
    for (let at = start; at < end; at++) {
      if (bytes[at] === PERCENT && (bytes[at - 1] === 10 || bytes[at - 1] === 13)) end = at;
    }
    const text = textOf(bytes, start, end).trim();
    if (/[\r\n](?:[GXYIJD][-+]?\d+){1,8}$/.test(text)) {
      this.#report.warn("a comment lacks its closing *, so the command after it was left out");
    }
    this.#state.comment(oneLine(text));
    return end;
  }

  #skip(bytes: Uint8Array, start: number): number {
    const end = this.#find(bytes, start + 1, true);
    if (end === bytes.length) this.#report.fail(CUT_SHORT);
    this.#report.skip(textOf(bytes, start, end).trim());
    return end;
  }

  /** Reads the commands up to the closing percent sign, and gives the place after it. */
  #extended(bytes: Uint8Array, start: number): number {
    for (let at = start;;) {
      while (bytes[at] <= 32 || bytes[at] === STAR) at++;
      if (bytes[at] === PERCENT) return at + 1;
      if (at >= bytes.length) this.#report.fail(CUT_SHORT);
      this.#report.offset = at;
      const name = String.fromCharCode(bytes[at] & 0xdf, bytes[at + 1] & 0xdf);
      if (name === "AM") return this.#macro(bytes, at);
      const end = this.#commandEnd(bytes, at);
      const command = oneLine(textOf(bytes, at, end));
      // A lone percent sign started a paper tape, and is never closed.
      if (/^(?:[NG]\d+)*[XYDM][-+]?\d/.test(command) && !/^G0?4/.test(command)) return at;
      if (name === "IF") this.#includeFile(command.slice(2).trim());
      else if (/^G0?4/.test(command)) this.#state.comment(command.replace(/^G0?4/, "").trim());
      else if (/^G\d+$/.test(command)) this.#state.gCode(Number(command.slice(1)));
      else this.#state.extended(command);
      at = end;
    }
  }

  /** Names and values may hold a percent sign, but one that ends its line closes the command. */
  #commandEnd(bytes: Uint8Array, start: number): number {
    for (let end = start;; end++) {
      end = this.#find(bytes, end, true, start);
      if (end === bytes.length) this.#report.fail(CUT_SHORT);
      const next = bytes[end + 1];
      const text = (bytes[start] & 0xdf) === 84 || (bytes[start + 1] & 0xdf) === 78;
      if (bytes[end] === STAR || !text || next === 10 || next === 13 || next === PERCENT) {
        return end;
      }
    }
  }

  #macro(bytes: Uint8Array, start: number): number {
    const statements: string[] = [];
    for (let at = start;; at++) {
      while (bytes[at] <= 32) at++;
      if (bytes[at] !== PERCENT) {
        // A comment may hold a percent sign.
        const end = this.#find(bytes, at, bytes[at] !== 48, start);
        if (end === bytes.length) this.#report.fail(CUT_SHORT);
        statements.push(textOf(bytes, at, end));
        at = end;
      }
      if (bytes[at] !== PERCENT) continue;
      this.#state.apertures.defineMacro(oneLine(statements.shift()!).slice(2).trim(), statements);
      return at + 1;
    }
  }

  /** Finds the next asterisk, or percent sign, or else the end of the file. */
  #find(bytes: Uint8Array, from: number, orPercent: boolean, start = from): number {
    let at = from;
    while (at < bytes.length && bytes[at] !== STAR && !(orPercent && bytes[at] === PERCENT)) at++;
    if (at - start <= MAX_COMMAND_LENGTH) return at;
    this.#report.fail(`a command has over ${MAX_COMMAND_LENGTH} characters, which is the limit`);
  }

  #includeFile(name: string): void {
    const report: Reporter = this.#report;
    if (/[\\/:\0]|^\.*$/.test(name)) {
      report.fail(
        `will not include ${quote(name)}; only a file in the same folder can be included`,
      );
    }
    if (this.#including.has(name)) report.fail(`${quote(name)} includes itself`);
    if (++this.#includes > MAX_INCLUDES) {
      report.fail(`over ${MAX_INCLUDES} files are included, which is the limit`);
    }
    const found = this.#include?.(name);
    if (!found) report.fail(`cannot include ${quote(name)}; put it beside this file`);
    const bytes = plainBytes(found);
    report.spend(bytes.length / 4);
    const file = report.file.replace(/[^\\/]*$/, () => name);
    this.#including.add(name);
    report.at({ file, bytes, offset: 0 }, () => this.scan(bytes));
    this.#including.delete(name);
  }
}

function oneLine(text: string): string {
  return text.includes("\n") || text.includes("\r") ? text.replace(/[\r\n]+/g, "") : text;
}
