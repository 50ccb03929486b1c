import type { Flags, FlagValues } from "./framework/command.ts";
import { INPUT_FLAGS } from "./input-flags.ts";

/** The flags of `render`. The short ones are gerbv's. */
export const RENDER_FLAGS = {
  output: {
    short: "o",
    value: "FILE",
    help: "The picture: .png, .svg or .pdf (default: NAME.png here)",
  },
  export: { short: "x", value: "FORMAT", help: "png, svg or pdf, where FILE does not say" },
  dpi: { short: "D", value: "N", help: "The density of a PNG (default: about 2000 pixels long)" },
  side: { value: "top|bottom", help: "Draw the finished board, and not a stack of layers" },
  layers: { value: "LAYER,...", repeats: true, help: "Draw only these, the lowest first" },
  color: {
    value: "[LAYER=]COLOR",
    repeats: true,
    help: "A name or #rrggbb; with --side, for mask, silk or copper",
  },
  opacity: { value: "[LAYER=]N", repeats: true, help: "From 0 to 1" },
  background: { short: "b", value: "COLOR", help: "A name or #rrggbb (default: transparent)" },
  window: { value: "X0,Y0,X1,Y1", help: "Show only this part of the board" },
  margin: { value: "LENGTH", help: "Add room on every side" },
  antialias: { short: "a", help: "Changes nothing, since edges are always smooth" },
  ...INPUT_FLAGS,
} as const satisfies Flags;

/** What was given for the flags of `render`. */
export type RenderFlags = FlagValues<typeof RENDER_FLAGS>;
