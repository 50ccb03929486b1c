import { checkName } from "../../base/validate.ts";
import type { Point } from "../../geometry/transform.ts";
import { INCH, MAX_COORDINATE, MIL, MM, roundNm } from "../../geometry/units.ts";
import type { Report } from "../../base/report.ts";
import type { Item } from "./syntax.ts";

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?[mp]?$/;
const SUFFIXES: Readonly<Record<string, number>> = { m: MM, p: INCH / 72 };

/** What to do after each keyword of a block. It is given the keyword's line. */
export type Readers = Readonly<Record<string, (line: number) => unknown>>;

/** Reads the items of one block in order, refusing any that is not what must come next. */
export class Cursor {
  readonly report: Report;
  readonly #block: Item;
  #index = 0;

  constructor(block: Item, report: Report) {
    this.#block = block;
    this.report = report;
  }

  /** The item that comes next, if any. */
  get next(): Item | undefined {
    return this.#block.items![this.#index];
  }

  /** The line of the next item, or else of the last. */
  get line(): number {
    return (this.next ?? this.#block.items!.at(-1) ?? this.#block).line;
  }

  /** Tells whether a number comes next, or that many items further on. */
  atNumber(ahead = 0): boolean {
    const item = this.#block.items![this.#index + ahead];
    return item !== undefined && !item.quoted && NUMBER.test(item.text);
  }

  /** Passes over one item. */
  skip(): void {
    this.#index++;
  }

  /** Passes over a keyword if it comes next. */
  accept(keyword: string): boolean {
    if (this.next?.text !== keyword) return false;
    this.skip();
    return true;
  }

  /** Reads a word or a quoted string. */
  text(what: string): string {
    return this.#take(this.next !== undefined && !this.next.items, what).text;
  }

  /** Reads text that can name something. */
  name(what: string): string {
    return this.report.at(this.line, () => checkName(this.text(what), what));
  }

  /** Reads a number that has no unit. */
  number(what: string): number {
    return Number(this.#take(this.atNumber() && isFinite(Number(this.next!.text)), what).text);
  }

  /** Reads a whole number from `least` up. */
  integer(what: string, least: number): number {
    const value = Number(this.next?.text);
    this.#take(this.atNumber() && Number.isInteger(value) && value >= least, what);
    return value;
  }

  /** Reads a length of either sign, in nanometres. */
  coordinate(what: string): number {
    const { text, line } = this.#take(this.atNumber(), what);
    const value = roundNm(parseFloat(text) * (SUFFIXES[text.at(-1)!] ?? MIL));
    if (Math.abs(value) <= MAX_COORDINATE) return value;
    throw this.report.error(line, `${text} is past the limit of ${MAX_COORDINATE / MM} mm`);
  }

  /** Reads a length that is not negative, in nanometres. */
  length(what: string): number {
    const [line, value] = [this.line, this.coordinate(what)];
    if (value >= 0) return value;
    throw this.report.error(line, `${what} cannot be negative`);
  }

  /** Reads an x and a y. */
  point(): Point {
    return { x: this.coordinate("an x coordinate"), y: this.coordinate("a y coordinate") };
  }

  /** Enters the block that comes next. */
  block(owner: string): Cursor {
    const block = this.#take(this.next?.items !== undefined, `{ after ${owner}`);
    return new Cursor(block, this.report);
  }

  /** Reads keywords to the end of the block. An unknown one is left out, with a warning. */
  read(where: string, readers: Readers): void {
    this.#dispatch(readers, (item) => {
      const message = `${quote(item)} in ${where} is not understood, and is left out; ` +
        "compare the artwork with Osmond's";
      this.report.warn(item.line, message, this.atNumber() ? where : message);
    });
  }

  /** Reads the given keywords of a block whose others cannot affect the artwork. */
  pick(readers: Readers): void {
    this.#dispatch(readers, () => {});
  }

  #dispatch(readers: Readers, unknown: (item: Item) => void): void {
    // What follows an unknown keyword on its line, and any block or number, is taken to be its own.
    let skippedLine: number | undefined;
    for (let item = this.next; item; item = this.next) {
      if (!item.quoted && Object.hasOwn(readers, item.text)) {
        this.skip();
        readers[item.text](item.line);
        skippedLine = undefined;
        continue;
      }
      const isArgument = item.line === skippedLine || item.items || this.atNumber();
      if (skippedLine === undefined || !isArgument) unknown(item);
      skippedLine = item.line;
      this.skip();
    }
  }

  #take(fits: boolean, what: string): Item {
    const item = this.next;
    if (!fits || !item) {
      const found = item ? quote(item) : "nothing more";
      throw this.report.error(this.line, `expected ${what}, but found ${found}`);
    }
    this.skip();
    return item;
  }
}

/** Shows an item in a message. */
export function quote({ text }: Item): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
