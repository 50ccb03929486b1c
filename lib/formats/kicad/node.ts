import { PegboardError, type Place } from "../../base/problem.ts";

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;

/** KiCad counts nanometres in 32 bits, so no true length is longer. */
const MAX_LENGTH_MM = 2147.483647;

/** One list of a KiCad file: `(name atom… (child …)…)`. */
export class Node {
  constructor(
    readonly name: string,
    /** The words, numbers and strings after the name, without quotes or escapes. */
    readonly atoms: readonly string[],
    readonly children: readonly Node[],
    /** One bit for each of the first 31 atoms, set where it stood in quotes. */
    private readonly quotes: number,
    readonly file: string,
    readonly line: number,
    /** The corners of a saved fill's `(pts …)`, as `point` would give them, in place of children. */
    readonly corners?: readonly number[],
  ) {}

  get place(): Place {
    return { file: this.file, line: this.line };
  }

  /** The first child of that name. */
  child(name: string): Node | undefined {
    const { children } = this;
    for (let i = 0; i < children.length; i++) if (children[i].name === name) return children[i];
    return undefined;
  }

  /** The first child of that name, which must be there. */
  need(name: string): Node {
    return this.child(name) ?? this.fail(`(${this.name} …) has no (${name} …)`);
  }

  all(name: string): Node[] {
    return this.children.filter((child) => child.name === name);
  }

  isQuoted(index: number): boolean {
    return index < 31 && (this.quotes >> index & 1) === 1;
  }

  /** Reads a switch in any of its spellings: `hide`, `(hide)`, `(hide yes)` or `(hide no)`. */
  flag(name: string): boolean | undefined {
    const child = this.child(name);
    if (child) return child.atoms[0] !== "no" && child.atoms[0] !== "false";
    return this.atoms.some((atom, index) => atom === name && !this.isQuoted(index)) || undefined;
  }

  /** An atom, which must be there. */
  text(index = 0): string {
    return this.atoms[index] ?? this.fail(`(${this.name} …) has too few values`);
  }

  number(index = 0): number {
    const text = this.text(index);
    const value = NUMBER.test(text) ? +text : NaN;
    if (Number.isFinite(value)) return value;
    return this.fail(`(${this.name} …) has "${text.slice(0, 40)}" where a number belongs`);
  }

  /** An atom in millimetres, as whole nanometres. */
  length(index = 0): number {
    const value = this.number(index);
    if (Math.abs(value) > MAX_LENGTH_MM) {
      this.fail(`(${this.name} …) has ${value} mm, past the limit of 2147 mm`);
    }
    return Math.sign(value) * Math.round(Math.abs(value) * 1e6) + 0;
  }

  /** The first two atoms in nanometres, with Y turned to point up. */
  point(): { x: number; y: number } {
    return { x: this.length(0), y: 0 - this.length(1) };
  }

  fail(message: string): never {
    throw new PegboardError(message, this.place);
  }
}
