import { PegboardError } from "./problem.ts";
import { didYouMean } from "./suggest.ts";
import { checkRange, describe } from "./validate.ts";

/** Red, green and blue, each from 0 to 1. */
export type Rgb = readonly [red: number, green: number, blue: number];

/** A colour as `[red, green, blue]` from 0 to 1, as `#rgb` or `#rrggbb`, or by a common name. */
export type Color = Rgb | string;

// The shades are those of solder mask and legend ink, which is what the names mostly stand for.
const NAMED = new Map([
  ["black", "#111111"],
  ["white", "#ffffff"],
  ["grey", "#808080"],
  ["gray", "#808080"],
  ["red", "#b3191f"],
  ["orange", "#e07b1a"],
  ["yellow", "#e3c414"],
  ["green", "#0f6b35"],
  ["blue", "#12479b"],
  ["purple", "#4b1f78"],
]);

/** Turns any spelling of a colour into its components. */
export function parseColor(color: Color, what: string): Rgb {
  if (Array.isArray(color) && color.length === 3) {
    const part = (i: number): number => checkRange(color[i], 0, 1, `each component of ${what}`);
    return Object.freeze([part(0), part(1), part(2)] as const);
  }
  const name = typeof color === "string" ? color.toLowerCase() : "";
  const digits = /^#([0-9a-f]{3}|[0-9a-f]{6})$/.exec(NAMED.get(name) ?? name)?.[1];
  if (digits === undefined) {
    throw new PegboardError(
      `${what} must be [red, green, blue] from 0 to 1, "#rrggbb" or a name such as "green", ` +
        `not ${describe(color)}${didYouMean(name, NAMED.keys())}`,
    );
  }
  const value = parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16);
  return Object.freeze(
    [(value >> 16) / 255, (value >> 8 & 255) / 255, (value & 255) / 255] as const,
  );
}

/** Gives black or white, whichever shows on a colour. */
export function contrastTo([red, green, blue]: Rgb): Rgb {
  return red + green + blue > 1.5 ? [0, 0, 0] : [1, 1, 1];
}

/** Writes a colour as `#rrggbb`. */
export function formatColor(color: Rgb): string {
  return `#${color.map((part) => Math.round(part * 255).toString(16).padStart(2, "0")).join("")}`;
}
