import type { Layer } from "./layer.ts";
import { copperLayers, type Stack } from "./stack.ts";

const FIXED_FUNCTIONS: Readonly<Partial<Record<Layer["role"], readonly string[]>>> = {
  "top mask": ["Soldermask", "Top"],
  "bottom mask": ["Soldermask", "Bot"],
  "top silk": ["Legend", "Top"],
  "bottom silk": ["Legend", "Bot"],
  "top paste": ["Paste", "Top"],
  "bottom paste": ["Paste", "Bot"],
  "outline": ["Profile", "NP"],
};

/** Gives the number of the bottom copper layer, which is 2 even on a single-sided board. */
export function bottomLayerNumber(stack: Stack): number {
  return stack.layers.filter(({ role }) => role === "inner copper").length + 2;
}

/** Gives the place of one of a stack's copper layers, counted from 1 at the top. */
export function copperNumber(layer: Layer, stack: Stack): number {
  if (layer.role === "top copper") return 1;
  if (layer.role === "bottom copper") return bottomLayerNumber(stack);
  const index = copperLayers(stack).filter(({ role }) => role === "inner copper").indexOf(layer);
  if (index < 0) throw new RangeError(`${layer.name} is not a copper layer of ${stack.name}`);
  return index + 2;
}

/** Gives the fields of the Gerber attribute `.FileFunction` for one of a stack's layers. */
export function fileFunction(layer: Layer, stack: Stack): readonly string[] {
  const copper = (place: string): string[] => ["Copper", `L${copperNumber(layer, stack)}`, place];
  if (layer.role === "top copper") return copper("Top");
  if (layer.role === "inner copper") return copper("Inr");
  if (layer.role === "bottom copper") return copper("Bot");
  const stated = layer.attributes.get(".FileFunction");
  // The role does not tell a plated edge from a bare one.
  if (layer.role === "outline" && stated?.[0] === "Profile") return stated;
  return FIXED_FUNCTIONS[layer.role] ?? stated ?? ["Other", layer.name];
}

/** Tells whether a layer's image shows material (`Positive`) or its absence (`Negative`). */
export function filePolarity(layer: Layer): string {
  if (layer.role.endsWith(" mask")) return "Negative";
  return layer.attributes.get(".FilePolarity")?.[0] ?? "Positive";
}
