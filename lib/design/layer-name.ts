import { PegboardError } from "../base/problem.ts";
import { didYouMean } from "../base/suggest.ts";
import { describe } from "../base/validate.ts";

/** A copper layer: `L1` is the top, and the highest number is the bottom. */
export type CopperLayerName = `L${number}`;

/** A layer: copper, or silk `S`, mask `M`, paste `P` or auxiliary `A`, with 1 top and 2 bottom. */
export type LayerName = CopperLayerName | `${"S" | "M" | "P" | "A"}${1 | 2}`;

/** The most copper layers that a board can have. */
export const MAX_COPPER_LAYERS = 32;

/** The layers that are not copper. */
export const OTHER_LAYERS: readonly LayerName[] = ["S1", "S2", "M1", "M2", "P1", "P2", "A1", "A2"];

/** Lists the copper layers of a board from the top. */
export function copperLayerNames(count: number): CopperLayerName[] {
  return Array.from({ length: count }, (_, i): CopperLayerName => `L${i + 1}`);
}

/** Tells whether a layer is copper. */
export function isCopperName(layer: LayerName): layer is CopperLayerName {
  return layer[0] === "L";
}

/** Gives the number in a layer's name. */
export function layerNumber(layer: LayerName): number {
  return Number(layer.slice(1));
}

/** Refuses a name that is not a layer of a board with this many copper layers. */
export function checkLayer(name: unknown, copperCount: number): LayerName {
  if (typeof name === "string") {
    if (OTHER_LAYERS.includes(name as LayerName)) return name as LayerName;
    if (/^L[1-9]\d?$/.test(name) && Number(name.slice(1)) <= copperCount) return name as LayerName;
  }
  const copper = copperCount === 1 ? "L1" : `L1 to L${copperCount}`;
  const hint = didYouMean(String(name), [...copperLayerNames(copperCount), ...OTHER_LAYERS]);
  throw new PegboardError(
    `there is no layer ${describe(name)}; the layers are ${copper} (copper), S1 S2 (silk), ` +
      `M1 M2 (mask), P1 P2 (paste) and A1 A2 (auxiliary)${hint}`,
  );
}

/** Refuses a name that is not a copper layer of such a board. */
export function checkCopperLayer(name: unknown, copperCount: number): CopperLayerName {
  const layer = checkLayer(name, copperCount);
  if (isCopperName(layer)) return layer;
  throw new PegboardError(`${layer} is not a copper layer`);
}

/** Gives the layer that this one becomes when it is turned over. */
export function oppositeLayer<T extends LayerName>(layer: T, copperCount: number): T {
  return `${layer[0]}${(isCopperName(layer) ? copperCount + 1 : 3) - layerNumber(layer)}` as T;
}

/** Tells whether a layer is seen from the back, so that text on it must be mirrored. */
export function facesBack(layer: LayerName, copperCount: number): boolean {
  if (isCopperName(layer)) return copperCount > 1 && layerNumber(layer) === copperCount;
  return layer[0] !== "A" && layer[1] === "2";
}
