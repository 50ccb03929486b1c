import type { Paint } from "../../artwork/view-spec.ts";
import { type Color, parseColor } from "../../base/color.ts";
import { PegboardError } from "../../base/problem.ts";
import { checkChoice, checkRange } from "../../base/validate.ts";
import { raw } from "../raw.ts";
import { Strict } from "../strict.ts";
import { defineChecked, optional } from "./checked.ts";
import { checkColorNumber } from "./overlay.ts";

/** The palettes, named for their backgrounds. */
export const PALETTES = ["black", "white", "colored"] as const;

/** The name of a palette. */
export type PaletteName = typeof PALETTES[number];

const BACKGROUNDS = { black: "#000000", white: "#ffffff", colored: "#eeeece" };
// deno-fmt-ignore
const FIRST_16 = [
  "#000000", "#2323b4", "#23a023", "#23a0a0", "#b42323", "#a023a0", "#a0a023", "#a0a0a0",
  "#505050", "#0000ff", "#00ff00", "#00ffff", "#ff0000", "#ff00ff", "#ffff00", "#ffffff",
];

/** Three sets of 64 numbered colours. Entry 0 is the background, and 8 more is a highlight. */
export class Palette extends Strict {
  /** @internal */
  readonly [raw] = new Map<string, Paint>();
  /** The palette in use. While it is undefined, only entries that were set replace a colour. */
  declare name: PaletteName | undefined;

  /** @internal */
  constructor() {
    super();
    const check = (name: PaletteName): PaletteName => checkChoice(name, PALETTES, "the palette");
    defineChecked(this, optional(check), { name: undefined });
  }

  /** Changes an entry of the palette in use. The background is always opaque. */
  set(number: number, color: Color, opacity = 1): this {
    if (checkColorNumber(number, "a colour's number") === 0 && this.name === "white") {
      throw new PegboardError("the background of the white palette cannot be changed");
    }
    checkRange(opacity, 0, 1, "the opacity");
    const paint = { color: parseColor(color, "the colour"), opacity: number === 0 ? 1 : opacity };
    this[raw].set(keyOf(this, number), paint);
    return this;
  }
}

/** Gives an entry of the palette in use. */
export function paletteEntry(palette: Palette, number: number): Paint {
  const name = palette.name ?? "white";
  // White would not show on a light background.
  const usual = number === 15 && name !== "black" ? "#000000" : FIRST_16[number % 16];
  return palette[raw].get(keyOf(palette, number)) ?? {
    color: parseColor(number === 0 ? BACKGROUNDS[name] : usual, "a colour"),
    opacity: number & 8 || number === 0 ? 1 : 0.8,
  };
}

/** Tells whether an entry replaces the view's own colour for what usually has its number. */
export function isInForce(palette: Palette, number: number): boolean {
  return palette.name !== undefined || palette[raw].has(keyOf(palette, number));
}

// Entries that are set before a palette is chosen are those of EAGLE's first one.
function keyOf({ name = "black" }: Palette, number: number): string {
  return `${name} ${number}`;
}
