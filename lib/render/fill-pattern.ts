import { type Graphic, PLAIN_INK, region, stroke } from "../artwork/graphic.ts";
import type { FillPattern } from "../artwork/view-spec.ts";
import { type Box, longerSide } from "../geometry/box.ts";
import { polyline } from "../geometry/path.ts";
import type { SceneLayer } from "./scene.ts";

/** Parallel lines, measured in the dots of the pattern. */
type Ruling = readonly [degrees: number, pitch: number, width: number, shift?: number];

/** Lines that are drawn, and lines that are then erased, which leaves dots. */
type Pattern = readonly [dark: readonly Ruling[], clear?: readonly Ruling[]];

// deno-fmt-ignore
export const PATTERNS: Readonly<Record<Exclude<FillPattern, "solid" | "empty">, Pattern>> = {
  line: [[[0, 4, 2]]],
  ltSlash: [[[45, 6, 1]]],
  slash: [[[45, 6, 2.5]]],
  bkSlash: [[[135, 6, 2.5]]],
  ltBkSlash: [[[135, 6, 1]]],
  hatch: [[[0, 5, 1], [90, 5, 1]]],
  xHatch: [[[45, 6, 1], [135, 6, 1]]],
  interleave: [[[45, 3, 2]], [[135, 3, 1]]],
  wideDot: [[[0, 8, 1.5]], [[90, 8, 6.5]]],
  closeDot: [[[0, 4, 1.5]], [[90, 4, 2.5]]],
  // The four stipples leave room for each other, so that layers show through.
  stipple1: [[[0, 4, 2]], [[90, 4, 2]]],
  stipple2: [[[0, 4, 2]], [[90, 4, 2, 2]]],
  stipple3: [[[0, 4, 2, 2]], [[90, 4, 2]]],
  stipple4: [[[0, 4, 2, 2]], [[90, 4, 2, 2]]],
};
const DOTS_ACROSS = 800;
const CLEAR = { ...PLAIN_INK, clear: true };

/** Draws a layer's lines and areas as their rims, filled with a pattern that is sized to a window. */
export function patterned(layer: SceneLayer, fill: FillPattern, window: Box): SceneLayer[] {
  if (fill === "solid") return [layer];
  const dot = longerSide(window) / DOTS_ACROSS;
  const rim = { ...layer, graphics: rimsOf(layer.graphics, Math.ceil(dot)) };
  if (fill === "empty") return [rim];
  const [dark, clear = []] = PATTERNS[fill];
  const within = [
    ...dark.flatMap((ruling) => linesOf(ruling, window, dot, PLAIN_INK)),
    ...clear.flatMap((ruling) => linesOf(ruling, window, dot, CLEAR)),
  ];
  return [{ ...layer, within }, rim];
}

// Erasing the insides last also takes away the cuts that lead to the holes in a pour.
function rimsOf(graphics: readonly Graphic[], dot: number): Graphic[] {
  const drawn = graphics.filter((each) => each.kind === "stroke" || each.kind === "region");
  return [
    ...drawn.map((each) => each.kind === "stroke" ? each : stroke(each.path, 2 * dot)),
    ...drawn.flatMap((each): Graphic[] => {
      if (each.kind === "region") return [region(each.path, CLEAR)];
      return each.width > 2 * dot ? [stroke(each.path, each.width - 2 * dot, CLEAR)] : [];
    }),
  ];
}

function linesOf(
  [degrees, pitch, width, shift = 0]: Ruling,
  { x0, y0, x1, y1 }: Box,
  dot: number,
  ink: typeof CLEAR,
): Graphic[] {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of(degrees * Math.PI / 180));
  const reach = Math.hypot(x1 - x0, y1 - y0) / 2;
  const count = Math.ceil(reach / dot / pitch);
  return Array.from({ length: 2 * count + 1 }, (_, i) => {
    const aside = ((i - count) * pitch + shift) * dot;
    const [x, y] = [(x0 + x1) / 2 - sin * aside, (y0 + y1) / 2 + cos * aside];
    const ends = [x - cos * reach, y - sin * reach, x + cos * reach, y + sin * reach];
    return stroke(polyline(ends.map(Math.round)), Math.ceil(width * dot), ink);
  });
}
