// gerber2pdf ran its settings as Python. This reads the assignments in them, and runs nothing.
import { PegboardError } from "../../base/problem.ts";
import { didYouMean } from "../../base/suggest.ts";

/** What an expression gives. Tuples and lists are both arrays, and booleans are 0 and 1. */
export type Value = number | string | readonly Value[];

/** The last value that a name was given. */
export interface Assignment {
  readonly value: Value;
  readonly line: number;
  /** Whether a later expression uses it. */
  used: boolean;
}

const DEEPEST = 50;
const NAME = /[A-Za-z_]\w*/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
const STRING = /[uUrR]?(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')/y;
const BARE_FILE = /[^\s,#"'()[\]][^,#\n"'()[\]]*/y;
const BLANK = /(?:[^\S\n]|\\\n|#.*)*/y;
const BLANK_LINES = /(?:\s|\\\n|#.*)*/y;
/** Such a line only brings in units and paper sizes, which are known without it. */
const UNITS_IMPORT = /from +reportlab\.lib\.(?:units|pagesizes) +import +[\w*, ]+/y;

/** Reads `name = expression` lines. Expressions may use the `known` names and earlier ones. */
export function readAssignments(
  text: string,
  file: string,
  known: ReadonlyMap<string, Value>,
): Map<string, Assignment> {
  return new Reader(text, file, known).all();
}

class Reader {
  readonly #text: string;
  readonly #file: string;
  readonly #known: ReadonlyMap<string, Value>;
  readonly #assigned = new Map<string, Assignment>();
  #at = 0;
  #line = 1;
  /** How many brackets are open. Inside them a line end is only a space. */
  #depth = 0;
  #target = "";

  constructor(text: string, file: string, known: ReadonlyMap<string, Value>) {
    this.#text = text;
    this.#file = file;
    this.#known = known;
  }

  all(): Map<string, Assignment> {
    while (!this.#take(/$/y)) {
      if (this.#take(/[\n;]/y) || this.#take(UNITS_IMPORT)) continue;
      const line = this.#line;
      const name = this.#take(NAME);
      if (!name || !this.#take(/=(?!=)/y)) {
        this.#fail("this is not an assignment, and the file is never run; write NAME = VALUE");
      }
      this.#target = name[0];
      const value = this.#tuple(/[\n;]|$/y, "the end of the line");
      this.#assigned.set(name[0], { value, line, used: false });
    }
    return this.#assigned;
  }

  /** Reads up to and over `end`. As in Python, it is the comma that makes a tuple. */
  #tuple(end: RegExp, endName: string, list = false): Value {
    const items: Value[] = [];
    while (!((items.length > 0 || this.#depth > 0) && this.#take(end))) {
      items.push(this.#bareFile() ?? this.#sum());
      if (this.#take(/,/y)) continue;
      if (!this.#take(end)) this.#expected(`a comma or ${endName}`);
      return items.length === 1 && !list ? items[0] : items;
    }
    return items;
  }

  // gerber2pdf's manual shows fileList with no quotes around the names.
  #bareFile(): Value | undefined {
    if (this.#target !== "fileList" || this.#depth === 0) return undefined;
    const string = this.#string();
    if (string !== undefined) return string;
    const name = this.#take(BARE_FILE)?.[0].trim();
    return name && this.#assigned.has(name) ? this.#valueOf(name) : name;
  }

  #sum(): Value {
    let value = this.#product();
    for (let sign; (sign = this.#take(/[-+]/y));) {
      value = this.#number(value) + this.#number(this.#product()) * (sign[0] === "-" ? -1 : 1);
    }
    return value;
  }

  #product(): Value {
    let value = this.#signed();
    for (let operator; (operator = this.#take(/[*/]/y));) {
      const [left, right] = [this.#number(value), this.#number(this.#signed())];
      if (operator[0] === "/" && right === 0) this.#fail("this divides by zero");
      value = operator[0] === "*" ? left * right : left / right;
    }
    return value;
  }

  #signed(): Value {
    let factor: number | undefined;
    for (let sign; (sign = this.#take(/[-+]/y));) factor = (factor ?? 1) * Number(`${sign[0]}1`);
    const value = this.#item(this.#atom());
    return factor === undefined ? value : factor * this.#number(value);
  }

  #item(value: Value): Value {
    const index = typeof value === "object" && this.#take(/\[ *(\d+) *\]/y);
    return index ? value[Number(index[1])] ?? this.#fail(`there is no item ${index[1]}`) : value;
  }

  #atom(): Value {
    const string = this.#string();
    if (string !== undefined) return string;
    const number = this.#take(NUMBER);
    if (number) return Number(number[0]);
    const name = this.#take(NAME);
    if (name && this.#take(/[(.]/y)) {
      this.#fail(`"${name[0]}" would have to be run, and the file is never run; write the value`);
    }
    if (name) return this.#valueOf(name[0]);
    const list = (this.#take(/[([]/y) ?? this.#expected("a value"))[0] === "[";
    if (++this.#depth > DEEPEST) this.#fail(`brackets nest deeper than the limit of ${DEEPEST}`);
    const value = list ? this.#tuple(/\]/y, '"]"', true) : this.#tuple(/\)/y, '")"');
    this.#depth--;
    return value;
  }

  // The strings are paths, so the backslash of "out\top.gbr" is meant as it stands.
  #string(): string | undefined {
    return this.#take(STRING)?.[0].replace(/^\w?.|.$/g, "").replace(/\\(["'\\])/g, "$1");
  }

  #valueOf(name: string): Value {
    const assignment = this.#assigned.get(name);
    if (assignment) assignment.used = true;
    const value = assignment?.value ?? this.#known.get(name);
    if (value !== undefined) return value;
    const hint = didYouMean(name, [...this.#assigned.keys(), ...this.#known.keys()]);
    this.#fail(`"${name}" has no value${hint || "; text needs quotes around it"}`);
  }

  #number(value: Value): number {
    return typeof value === "number" ? value : this.#fail("+, -, * and / work on numbers only");
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    this.#match(this.#depth > 0 ? BLANK_LINES : BLANK);
    return this.#match(pattern);
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match?.[0]) {
      this.#at += match[0].length;
      this.#line += match[0].split("\n").length - 1;
    }
    return match;
  }

  #expected(what: string): never {
    const next = /^\S{1,20}/.exec(this.#text.slice(this.#at))?.[0];
    const end = this.#at < this.#text.length ? "line" : "file";
    this.#fail(`expected ${what}, not ${next ? `"${next}"` : `the end of the ${end}`}`);
  }

  #fail(message: string): never {
    const lines = this.#text.trimEnd().split("\n");
    const line = Math.min(this.#line, lines.length);
    throw new PegboardError(message, { file: this.#file, line, sourceLine: lines[line - 1] });
  }
}
