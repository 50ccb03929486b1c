import { type Box, isEmptyBox } from "../geometry/box.ts";
import { layersBox } from "./bounds.ts";
import { boardOutline } from "./outline/outline.ts";
import type { Stack } from "./stack.ts";

/** Gives the box of the finished board: the outline's centre line, or everything if it has none. */
export function boardBox(stack: Stack): Box {
  const { box } = boardOutline(stack);
  return isEmptyBox(box) ? layersBox(stack.layers) : box;
}
