import type { Layer, Side } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import { type Feature, type FeatureSet, featuresOf, type Figure } from "../copper/feature.ts";
import { touch } from "./groups.ts";
import { isPad, type Owner, ownerOf } from "./owner.ts";
import type { Sheet } from "./sheets.ts";

/** A solder mask, with what lies under it and over it. */
export interface Mask {
  readonly layer: Layer;
  readonly openings: FeatureSet;
  readonly copper: readonly Sheet[];
  readonly silk: readonly Layer[];
}

/** Prepares the masks of one face. */
export function masksOf(stack: Stack, side: Side, sheets: readonly Sheet[]): Promise<Mask[]> {
  const copper = sheets.filter(({ layer }) => layer.role === `${side} copper`);
  const silk = stack.layers.filter(({ role }) => role === `${side} silk`);
  return Promise.all(
    stack.layers.filter(({ role }) => role === `${side} mask`)
      .map(async (layer) => ({ layer, openings: await featuresOf(layer.graphics), copper, silk })),
  );
}

/** Gives the copper that a figure on a mask lies over. */
export function copperUnder({ copper }: Mask, figure: Figure): Feature[] {
  return copper.flatMap(({ ink, drawing }) =>
    ink.near(figure.box).filter((feature) => !drawing.has(feature) && touch(feature, figure))
  );
}

/** Tells whose pads, or failing that whose other copper, a figure on a mask lies over. */
export function ownersUnder(mask: Mask, figure: Figure): Owner[] {
  const graphics = copperUnder(mask, figure).map(({ graphic }) => graphic);
  return (graphics.some(isPad) ? graphics.filter(isPad) : graphics).map(ownerOf);
}
