import { PegboardError } from "../../base/problem.ts";
import {
  checkChoice,
  checkInteger,
  checkNumber,
  checkOptions,
  checkRange,
  describe,
  ifGiven,
} from "../../base/validate.ts";
import { MM, roundNm } from "../../geometry/units.ts";

/** Where the boards of a panel go. Lengths are in millimetres. */
export interface LayoutOptions {
  /** So many columns and rows of one board. */
  readonly grid?: readonly [columns: number, rows: number];
  /** The most that the panel may measure. One board fills it, and its frame takes up the rest. */
  readonly size?: readonly [width: number, height: number];
  /** The room between boards, or that between columns and that between rows. */
  readonly gap?: number | readonly [x: number, y: number];
  /** Turns every board, in degrees anticlockwise. Without it, `size` and packing may turn by 90. */
  readonly rotate?: number;
  /** Turns every second row, column or board of a grid by 180 degrees. */
  readonly alternate?: "rows" | "columns" | "both";
  /** Solid strips that stiffen a grid. */
  readonly backbones?: BackboneOptions;
}

/** Solid strips between the columns or rows of a grid. */
export interface BackboneOptions {
  /** Where they run. The default is between columns, from rail to rail. */
  readonly between?: "rows" | "columns" | "both";
  /** Their width in millimetres. The default is 5. */
  readonly width?: number;
  /** How many columns or rows lie between two of them. The default is 1. */
  readonly every?: number;
}

/** Something across and something up. */
export type Pair = readonly [x: number, y: number];

/** Checked layout options, in nanometres. */
export interface LayoutSettings {
  readonly grid?: Pair;
  readonly size?: Pair;
  readonly gap?: Pair;
  readonly rotate?: number;
  readonly alternate?: LayoutOptions["alternate"];
  readonly backbones?: Required<BackboneOptions>;
}

/** The most boards on one panel. */
export const MOST_COPIES = 2500;
/** The longest side of a panel in millimetres, which is beyond any board house's sheet. */
export const LONGEST_SIDE_MM = 2000;

/** The keys of `LayoutOptions`. */
export const LAYOUT_OPTIONS = ["grid", "size", "gap", "rotate", "alternate", "backbones"] as const;

const DIRECTIONS = ["rows", "columns", "both"] as const;

/** Checks layout options. */
export function layoutSettings(options: LayoutOptions): LayoutSettings {
  const { grid, size, gap, rotate, alternate, backbones } = checkOptions(
    options,
    LAYOUT_OPTIONS,
    "layout",
  );
  const gaps = typeof gap === "number" ? [gap, gap] : gap;
  const settings = {
    grid: ifGiven(grid, () =>
      checkPair(grid, "the grid", ["columns", "rows"], (n, what) => {
        return checkInteger(n, 1, MOST_COPIES, what);
      })),
    size: ifGiven(size, () => checkPair(size, "the size", ["width", "height"], length(1))),
    gap: ifGiven(gaps, () => checkPair(gaps, "the gap", ["x", "y"], length(0))),
    rotate: ifGiven(rotate, () => checkNumber(rotate, "rotate")),
    alternate: ifGiven(alternate, () => checkChoice(alternate, DIRECTIONS, "alternate")),
    backbones: ifGiven(backbones, backboneSettings),
  };
  if (settings.grid) checkCopyCount(settings.grid[0] * settings.grid[1]);
  return settings;
}

/** Refuses more boards than a panel may hold. */
export function checkCopyCount(count: number): void {
  if (count <= MOST_COPIES) return;
  throw new PegboardError(
    `a panel holds at most ${MOST_COPIES} boards, not ${count}; make a smaller one`,
  );
}

/** Refuses anything but a list of two numbers that pass `check`. */
export function checkPair(
  value: unknown,
  what: string,
  names: readonly [string, string],
  check: (value: unknown, what: string) => number,
): Pair {
  if (!Array.isArray(value) || value.length !== 2) {
    throw new PegboardError(`${what} must be [${names.join(", ")}], not ${describe(value)}`);
  }
  return [check(value[0], `${what}'s ${names[0]}`), check(value[1], `${what}'s ${names[1]}`)];
}

/** Gives a check of a length in millimetres, which returns nanometres. */
export function length(least: number): (value: unknown, what: string) => number {
  return (value, what) => roundNm(checkRange(value, least, LONGEST_SIDE_MM, `${what} in mm`) * MM);
}

function backboneSettings(options: BackboneOptions): Required<BackboneOptions> {
  const known = ["between", "width", "every"] as const;
  const { between = "columns", width = 5, every = 1 } = checkOptions(options, known, "backbones");
  return {
    between: checkChoice(between, DIRECTIONS, "backbones.between"),
    width: length(1)(width, "backbones.width"),
    every: checkInteger(every, 1, MOST_COPIES, "backbones.every"),
  };
}
