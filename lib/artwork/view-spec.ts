import type { Rgb } from "../base/color.ts";
import type { Box } from "../geometry/box.ts";
import type { HorizontalAlign, VerticalAlign } from "../geometry/stroke-text.ts";
import type { Point } from "../geometry/transform.ts";
import type { Graphic } from "./graphic.ts";
import type { Layer } from "./layer.ts";

/** The patterns that lines and areas can be filled with, in the order of EAGLE's numbers. */
// deno-fmt-ignore
export const FILL_PATTERNS = [
  "empty", "solid", "line", "ltSlash", "slash", "bkSlash", "ltBkSlash", "hatch", "xHatch",
  "interleave", "wideDot", "closeDot", "stipple1", "stipple2", "stipple3", "stipple4",
] as const;

/** A pattern that the lines and areas of a layer are filled with. */
export type FillPattern = typeof FILL_PATTERNS[number];

/** A colour and how much it hides. */
export interface Paint {
  readonly color: Rgb;
  readonly opacity: number;
}

/** Graphics of one layer or overlay that look alike. */
export interface ViewCoat extends Paint {
  readonly name: string;
  readonly graphics: readonly Graphic[];
  readonly fill?: FillPattern;
}

/** Text that is drawn in a typeface, in nanometres. */
export interface ViewText extends Point {
  readonly text: string;
  readonly size: number;
  readonly rotation: number;
  readonly mirrored: boolean;
  readonly align: HorizontalAlign;
  readonly verticalAlign: VerticalAlign;
  readonly color: Rgb;
}

/** A value that belongs to a signal, and the middle of the pad that it is shown at. */
export interface ViewReading extends Point {
  readonly signal: string;
  readonly text: string;
}

/** What a board's view shows, as plain data. */
export interface ViewSpec {
  /** The layers that it describes. A stack that was changed since has others. */
  readonly of: readonly Layer[];
  readonly window: Box;
  readonly flipped: boolean;
  readonly background: Rgb;
  /** The lowest first. The one named `airwires` is left empty, since finding them is slow. */
  readonly coats: readonly ViewCoat[];
  /** What is shown, which lies over all coats. */
  readonly highlights: readonly ViewCoat[];
  /** The rectangle that points it out. */
  readonly pointer: Box | undefined;
  readonly hiddenAirwires: readonly string[];
  readonly texts: readonly ViewText[];
  /** The operating point's values, which lie over everything. */
  readonly readings: readonly ViewReading[];
  readonly grids: readonly { step: Point; origin: Point; major: boolean; color: Rgb }[];
  readonly messages: readonly [left: string, right: string];
}
