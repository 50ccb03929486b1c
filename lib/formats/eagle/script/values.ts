// The values that commands share. Each reader gives undefined for text of another kind.
import { PegboardError } from "../../../base/problem.ts";
import { normalizeDegrees, type Point } from "../../../geometry/transform.ts";
import { INCH, MAX_COORDINATE, MIL, MM, roundNm } from "../../../geometry/units.ts";

/** Nanometres in each of EAGLE's units. */
export const EAGLE_UNITS = { MIC: 1000, MM, MIL, INCH } as const;
/** One of those. */
export type EagleUnit = keyof typeof EAGLE_UNITS;

/** An orientation such as `R90`, `MR180` or `=SR0`. */
export interface Orientation {
  /** Degrees anticlockwise, from 0 to 360. The object is turned first, and then mirrored. */
  readonly rotation: number;
  readonly mirrored: boolean;
  /** Whether text may stand upside down. */
  readonly spin: boolean;
  /** Whether it began with `=`. */
  readonly absolute: boolean;
}

/** A point in nanometres, with the mouse button and key that it stands for. */
export interface Click extends Point {
  /** `(> x y)`, which acts on the group. */
  readonly right: boolean;
  /** `(C x y)`. */
  readonly ctrl: boolean;
  /** `(S x y)`. */
  readonly shift: boolean;
}

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const PLAIN = new RegExp(`^${NUMBER}$`, "i");
const LENGTH = new RegExp(`^(${NUMBER})(mic|mm|mil|in|inch)?$`, "i");
const ORIENTATION = new RegExp(`^(=?)(S?M?|MS)R(${NUMBER})$`, "i");

/** Reads a number that has no unit. */
export function parseNumber(text: string): number | undefined {
  return PLAIN.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Reads a length as nanometres. It is in `unit` unless it has its own, as `0.2mm` does. */
export function parseLength(text: string, unit: EagleUnit): number | undefined {
  const found = LENGTH.exec(text);
  if (!found) return undefined;
  const own = found[2]?.toUpperCase().replace(/^IN$/, "INCH") as EagleUnit | undefined;
  const nanometres = roundNm(Number(found[1]) * EAGLE_UNITS[own ?? unit]);
  if (Math.abs(nanometres) <= MAX_COORDINATE) return nanometres;
  throw new PegboardError(
    `${found[1]} ${(own ?? unit).toLowerCase()} is past the limit of ${MAX_COORDINATE / MM} mm; ` +
      `GRID sets the unit of plain numbers`,
  );
}

/** Reads an orientation. */
export function parseOrientation(text: string): Orientation | undefined {
  const found = ORIENTATION.exec(text);
  if (!found || !Number.isFinite(Number(found[3]))) return undefined;
  return {
    rotation: normalizeDegrees(Number(found[3])),
    mirrored: /m/i.test(found[2]),
    spin: /s/i.test(found[2]),
    absolute: found[1] === "=",
  };
}

/** Reads what stands between the parentheses of a point. `R` and `P` count from the mark. */
export function parseClick(text: string, unit: EagleUnit, mark: Point): Click {
  if (text.includes("@")) {
    throw new PegboardError("(@) is the mouse's position, and there is no mouse; give (x y)");
  }
  let keys = "";
  const numbers = text.split(/\s+/).flatMap((word) => {
    const modifiers = /^[RPCAS>]*/i.exec(word)![0];
    keys += modifiers.toUpperCase();
    return word === modifiers ? [] : [word.slice(modifiers.length)];
  });
  const polar = keys.includes("P");
  const [a, b] = numbers.map((each, i) =>
    polar && i === 1 ? parseNumber(each) : parseLength(each, unit)
  );
  if (numbers.length !== 2 || a === undefined || b === undefined) {
    throw new PegboardError(
      `(${text.slice(0, 60)}) is not a point; write (x y), (R dx dy) or (P radius angle)`,
    );
  }
  const [x, y] = polar ? [Math.cos, Math.sin].map((of) => a * of(b * Math.PI / 180)) : [a, b];
  const from = polar || keys.includes("R") ? mark : { x: 0, y: 0 };
  const at = { x: from.x + roundNm(x), y: from.y + roundNm(y) };
  if (Math.max(Math.abs(at.x), Math.abs(at.y)) > MAX_COORDINATE) {
    throw new PegboardError(`(${text}) is past the limit of ${MAX_COORDINATE / MM} mm`);
  }
  return { ...at, right: keys.includes(">"), ctrl: keys.includes("C"), shift: keys.includes("S") };
}

/** Lists the keywords that a word stands for: itself in any letter case, or all that it begins. */
export function keywordsFor<T extends string>(word: string, keywords: readonly T[]): T[] {
  const wanted = word.toUpperCase();
  const begun = keywords.filter((keyword) => keyword.toUpperCase().startsWith(wanted));
  const whole = begun.find((keyword) => keyword.length === wanted.length);
  return whole === undefined ? begun : [whole];
}
