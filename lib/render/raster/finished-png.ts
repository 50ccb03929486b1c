import type { Side } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import { checkChoice, checkOptions } from "../../base/validate.ts";
import { INCH } from "../../geometry/units.ts";
import { finishedLook } from "../finished-look.ts";
import { finishedPixels } from "./finished-pixels.ts";
import { frameOf } from "./frame.ts";
import { encodePng } from "./png.ts";

const DEFAULT_LONG_SIDE = 1400;

/**
 * Draws one side of the finished board as a PNG file, transparent around it and in its holes.
 * Without `dpi` the longer side is 1400 pixels.
 */
export async function finishedPng(
  stack: Stack,
  side: Side,
  options: { dpi?: number } = {},
): Promise<Uint8Array> {
  checkOptions(options, ["dpi"], "finishedPng");
  const look = finishedLook(stack, checkChoice(side, ["top", "bottom"], "the side"));
  const { x0, y0, x1, y1 } = look.window;
  const dpi = options.dpi ?? DEFAULT_LONG_SIDE * INCH / Math.max(x1 - x0, y1 - y0);
  const frame = frameOf(look.window, dpi, look.mirrored);
  return await encodePng(frame, finishedPixels(look, frame));
}
