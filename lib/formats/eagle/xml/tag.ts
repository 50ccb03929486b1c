import { PegboardError } from "../../../base/problem.ts";
import { listNames } from "../../../base/suggest.ts";
import { normalizeDegrees, type Point } from "../../../geometry/transform.ts";
import { MAX_COORDINATE, MM, roundNm } from "../../../geometry/units.ts";

/** How something is turned. EAGLE turns it first, and then mirrors it left to right. */
export interface Orientation {
  readonly rotation: number;
  readonly mirrored: boolean;
  readonly spin: boolean;
}

const NUMBER = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i;

/** An element of an EAGLE file, whose attributes are checked as they are read. */
export class Tag {
  readonly children: Tag[] = [];
  /** The text directly within it. */
  text = "";

  constructor(
    readonly name: string,
    readonly attributes: Readonly<Record<string, string | undefined>>,
    readonly file: string,
    readonly line: number,
  ) {}

  /** Lists the elements at the end of a path of names below this one. */
  all(name: string, ...deeper: string[]): Tag[] {
    const found = this.children.filter((child) => child.name === name);
    if (deeper.length === 0) return found;
    return found.flatMap((child) => child.all(deeper[0], ...deeper.slice(1)));
  }

  /** Gives an attribute, which must be there unless it has a usual value. */
  string(key: string, usual?: string): string {
    const value = this.attributes[key] ?? usual;
    if (value === undefined) throw this.error(`<${this.name}> lacks its ${key}`);
    return value;
  }

  /** Gives an attribute that is a number. */
  number(key: string, usual?: number): number {
    const value = this.string(key, usual?.toString());
    if (NUMBER.test(value) && Number.isFinite(Number(value))) return Number(value);
    throw this.wrong(key, "a number");
  }

  /** Gives an attribute in millimetres as nanometres. */
  coordinate(key: string, usual?: number): number {
    const nanometres = roundNm(this.number(key, usual) * MM);
    if (Math.abs(nanometres) <= MAX_COORDINATE) return nanometres;
    throw this.wrong(key, `within ${MAX_COORDINATE / MM} mm`);
  }

  /** Gives a length that may be zero. */
  length(key: string, usual?: number): number {
    const length = this.coordinate(key, usual);
    if (length < 0) throw this.wrong(key, "zero or more");
    return length;
  }

  /** Gives a length that must be more than zero. */
  size(key: string): number {
    const size = this.coordinate(key);
    if (size <= 0) throw this.wrong(key, "more than zero");
    return size;
  }

  /** Gives `x` and `y`, or with a suffix `x1` and `y1`. */
  point(suffix = ""): Point {
    return { x: this.coordinate(`x${suffix}`), y: this.coordinate(`y${suffix}`) };
  }

  /** Gives one of some words. The first is the usual one. */
  choice<T extends string>(key: string, choices: readonly T[], usual: T = choices[0]): T {
    const value = this.string(key, usual) as T;
    if (choices.includes(value)) return value;
    throw this.wrong(key, listNames(choices, "or"));
  }

  /** Gives a yes or a no. */
  flag(key: string, usual: boolean): boolean {
    return this.choice(key, ["yes", "no"], usual ? "yes" : "no") === "yes";
  }

  /** Gives its `rot`, such as `MR90`. */
  orientation(): Orientation {
    const match = /^([SM]{0,2})R(-?\d{1,9}(?:\.\d*)?)$/i.exec(this.string("rot", "R0"));
    if (!match) throw this.wrong("rot", "an angle such as R90 or MR180");
    const rotation = normalizeDegrees(Number(match[2]));
    return { rotation, mirrored: /m/i.test(match[1]), spin: /s/i.test(match[1]) };
  }

  /** Makes the error for an attribute that is not what it must be. */
  wrong(key: string, expected: string): PegboardError {
    const value = JSON.stringify(this.string(key, "").slice(0, 40));
    return this.error(`the ${key} of <${this.name}> must be ${expected}, not ${value}`);
  }

  /** Makes an error at its line. */
  error(message: string): PegboardError {
    return new PegboardError(message, { file: this.file, line: this.line });
  }
}
