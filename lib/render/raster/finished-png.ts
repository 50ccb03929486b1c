import type { Side } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import { checkChoice, checkOptions } from "../../base/validate.ts";
import { finishedScene } from "../finished-look.ts";
import { dpiForSide } from "./frame.ts";
import { scenePng } from "./scene-png.ts";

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
  const { scene } = finishedScene(stack, checkChoice(side, ["top", "bottom"], "the side"));
  return await scenePng(scene, options.dpi ?? dpiForSide(scene.window, DEFAULT_LONG_SIDE));
}
