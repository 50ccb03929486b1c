// A pin's pads are counted by depth from its part's own side, so that they turn over with the part.
import { type CopperLayerName, layerNumber } from "./layer-name.ts";
import type { PadSpec } from "./pad-spec.ts";
import type { Pin } from "./pin.ts";
import { raw } from "./raw.ts";

/** Gives the depth of a copper layer below a pin's part. */
export function depthOf(pin: Pin, layer: CopperLayerName): number {
  const { board, part } = pin[raw];
  return part[raw].pose.mirrored ? board.copperCount - layerNumber(layer) : layerNumber(layer) - 1;
}

/** Gives a pin's pad at a depth, if it has one there. */
export function padOn(pin: Pin, depth: number): PadSpec | undefined {
  const { board, part, spec, changedPads } = pin[raw];
  if (changedPads?.has(depth)) return changedPads.get(depth);
  if (board.copperCount === 1) return part[raw].pose.mirrored ? spec.far : spec.near;
  if (depth === 0 || depth === board.copperCount - 1) return depth === 0 ? spec.near : spec.far;
  return spec.byDepth?.has(depth) ? spec.byDepth.get(depth) : spec.inner;
}

/** Gives one pin a pad of its own at a depth, or none. */
export function setPadOn(pin: Pin, depth: number, pad: PadSpec | undefined): void {
  (pin[raw].changedPads ??= new Map()).set(depth, pad);
}

/** Tells whether a pin is on the board and has copper on a layer. */
export function hasPadOn(pin: Pin, layer: CopperLayerName): boolean {
  return !pin.part.deferred && padOn(pin, depthOf(pin, layer)) !== undefined;
}
