import { PegboardError } from "../../base/problem.ts";
import { Node } from "./node.ts";

export { Node };

const MAX_DEPTH = 64;
const MAX_CHARACTERS = 256 * 2 ** 20;

const NEWLINE = 10, SPACE = 32, QUOTE = 34, HASH = 35, OPEN = 40, CLOSE = 41, BACKSLASH = 92;
const MINUS = 45, POINT = 46, ZERO = 48, LETTER_T = 116, LETTER_U = 117;
const ID = /\((?:tstamp|uuid) (?:[\da-f-]{36}|"[\da-f-]{36}")\)/y;
const SCALES = [1_000_000, 100_000, 10_000, 1000, 100, 10, 1];
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\" };
const NONE: readonly never[] = [];

/** Reads the one list that a KiCad file consists of. `text` comes from `decodeText`. */
export function parseSexpr(text: string, file: string): Node {
  if (text.length > MAX_CHARACTERS) {
    throw new PegboardError("the file is larger than the limit of 256 MB", { file });
  }
  return new Parser(text, file).document();
}

class Parser {
  private at = 0;
  private line = 1;
  // Open lists share these stacks, so that each finished list gets arrays of its exact size.
  private readonly atoms: string[] = [];
  private readonly children: Node[] = [];
  private readonly names: string[] = Array(1024).fill("");

  constructor(private readonly text: string, private readonly file: string) {}

  document(): Node {
    const first = this.skipComments();
    if (first < 0) this.fail("the file is empty");
    if (first !== OPEN) this.fail('this is not a KiCad file, which starts with "("');
    const root = this.list(1, 0, 0);
    if (this.skipComments() >= 0) {
      this.fail(`text follows the end of (${root.name} …); look for one ")" too many before it`);
    }
    return root;
  }

  private list(depth: number, firstAtom: number, firstChild: number): Node {
    if (depth > MAX_DEPTH) this.fail(`lists nest deeper than the limit of ${MAX_DEPTH}`);
    const { atoms, children, line } = this;
    this.at++;
    const name = this.skipSpace() === QUOTE ? this.quoted() : this.name();
    let atomEnd = firstAtom, childEnd = firstChild, quotes = 0;
    for (let code = this.skipSpace(); code !== CLOSE; code = this.skipSpace()) {
      if (code === OPEN) {
        if (this.skipId()) continue;
        const child = name === "filled_polygon" && this.corners() ||
          this.list(depth + 1, atomEnd, childEnd);
        children[childEnd++] = child;
      } else if (code === QUOTE) {
        if (atomEnd - firstAtom < 31) quotes |= 1 << atomEnd - firstAtom;
        atoms[atomEnd++] = this.quoted();
      } else if (code < 0) {
        this.fail(
          `the file ends inside (${name.slice(0, 40)} …); it may have been cut short`,
          line,
        );
      } else if (code === HASH && this.startsLine()) this.skipLine();
      else atoms[atomEnd++] = this.word();
    }
    this.at++;
    return new Node(
      name,
      cut(atoms, firstAtom, atomEnd),
      cut(children, firstChild, childEnd),
      quotes,
      this.file,
      line,
    );
  }

  /** Passes over the identifier that KiCad gives every item, which nothing here uses. */
  private skipId(): boolean {
    const { text, at } = this;
    const letter = text.charCodeAt(at + 1);
    ID.lastIndex = at;
    if (letter !== LETTER_T && letter !== LETTER_U || !ID.test(text)) return false;
    this.at = ID.lastIndex;
    return true;
  }

  /** Reads a plain `(pts (xy …) …)`, which is half of a large board, without a node for each. */
  private corners(): Node | undefined {
    const { text, at, line } = this;
    if (!text.startsWith("(pts", at)) return undefined;
    const corners: number[] = [];
    for (this.at += 4; this.skipSpace() === OPEN && text.startsWith("(xy ", this.at); this.at++) {
      this.at += 4;
      const x = this.nanometres(), y = this.nanometres();
      if (Number.isNaN(x + y) || text.charCodeAt(this.at) !== CLOSE) return this.back(at, line);
      corners.push(x, 0 - y);
    }
    if (this.skipSpace() !== CLOSE) return this.back(at, line);
    this.at++;
    return new Node("pts", NONE, NONE, 0, this.file, line, corners);
  }

  /** Reads millimetres of up to three digits and six decimals, and gives NaN for anything else. */
  private nanometres(): number {
    const { text } = this;
    const negative = this.skipSpace() === MINUS;
    const start = this.at + +negative;
    let value = 0, point = -1, at = start, code = text.charCodeAt(at);
    for (;; code = text.charCodeAt(++at)) {
      if (code >= ZERO && code <= ZERO + 9) value = value * 10 + code - ZERO | 0;
      else if (code === POINT && point < 0) point = at;
      else break;
    }
    this.at = at;
    const digits = (point < 0 ? at : point) - start, decimals = point < 0 ? 0 : at - point - 1;
    if (code !== SPACE && code !== CLOSE || digits < 1 || digits > 3 || decimals > 6) return NaN;
    return (negative ? 0 - value : value) * SCALES[decimals];
  }

  private back(at: number, line: number): undefined {
    [this.at, this.line] = [at, line];
    return undefined;
  }

  /** Moves to the next character that counts and returns it, or -1 at the end. */
  private skipSpace(): number {
    const { text } = this;
    for (let at = this.at; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > SPACE) {
        this.at = at;
        return code;
      }
      if (code === NEWLINE) this.line++;
    }
    this.at = text.length;
    return -1;
  }

  private skipComments(): number {
    while (this.skipSpace() === HASH) this.skipLine();
    return this.skipSpace();
  }

  private skipLine(): void {
    const end = this.text.indexOf("\n", this.at);
    this.at = end < 0 ? this.text.length : end;
  }

  // Only a line's first mark starts a comment: old files leave names such as #PWR01 unquoted.
  private startsLine(): boolean {
    let at = this.at - 1;
    while (this.text[at] === " " || this.text[at] === "\t") at--;
    return this.text[at] === "\n";
  }

  /** Reads a list's name. A few dozen recur all through a file, and share one string each. */
  private name(): string {
    const { text, at, names } = this;
    const slot = (text.charCodeAt(at) * 961 + text.charCodeAt(at + 1) * 31 +
      text.charCodeAt(at + 3)) & 1023;
    const known = names[slot];
    if (known === "" || !text.startsWith(known, at) || text.charCodeAt(at + known.length) > SPACE) {
      return names[slot] = this.word();
    }
    this.at += known.length;
    return known;
  }

  private word(): string {
    const { text, at: start } = this;
    let at = start;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code <= SPACE || code === OPEN || code === CLOSE) break;
    }
    this.at = at;
    return text.slice(start, at);
  }

  private quoted(): string {
    const { text, line } = this;
    const start = this.at + 1;
    let escaped = false;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        this.at = at + 1;
        return escaped ? unescape(text.slice(start, at)) : text.slice(start, at);
      }
      if (code === NEWLINE) this.line++;
      else if (code === BACKSLASH) {
        escaped = true;
        if (text.charCodeAt(at + 1) !== NEWLINE) at++;
      }
    }
    return this.fail("a string has no closing quote; the file may have been cut short", line);
  }

  private fail(message: string, line = this.line): never {
    throw new PegboardError(message, { file: this.file, line });
  }
}

/** A literal is several times faster than `slice`, and most lists have one or two items. */
function cut<T>(stack: readonly T[], start: number, end: number): readonly T[] {
  if (end === start) return NONE;
  if (end === start + 1) return [stack[start]];
  return end === start + 2 ? [stack[start], stack[start + 1]] : stack.slice(start, end);
}

function unescape(text: string): string {
  return text.replace(
    /\\(x[0-9a-fA-F]{1,2}|.)/g,
    (all, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : ESCAPES[code] ?? all,
  );
}
