import type { Layer } from "../../artwork/layer.ts";
import { MIL } from "../../geometry/units.ts";
import { roundingOf } from "../rounding.ts";

/** Gives how far rounding can shorten a distance between things on these layers. */
export function placeSlack(...layers: readonly Layer[]): number {
  return Math.max(...layers.map((layer) => Math.max(roundingOf(layer), sizeSlack(layer))));
}

/** Gives how far rounding can shrink a tool or a pen, whose size is not tied to the grid. */
export function sizeSlack({ source }: Layer): number {
  return source?.unit === "inch" ? MIL / 10 : 1000;
}
