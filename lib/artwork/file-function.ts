import type { Attributes } from "./graphic.ts";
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

const COPPER_PLACES: Readonly<Partial<Record<Layer["role"], string>>> = {
  "top copper": "Top",
  "inner copper": "Inr",
  "bottom copper": "Bot",
};

/** File attributes that a writer works out afresh, or that would be untrue of a new file. */
const REWRITTEN = [
  ".MD5",
  ".CreationDate",
  ".GenerationSoftware",
  ".FileFunction",
  ".FilePolarity",
];
/** The functions that give a layer a role other than `other`. */
const ROLE_FUNCTIONS = ["Copper", ...Object.values(FIXED_FUNCTIONS).map(([type]) => type)];

/** Gives the number of the bottom copper layer, which is 2 even on a single-sided board. */
export function bottomLayerNumber(stack: Stack): number {
  const counted = stack.layers.filter(({ role }) => role === "inner copper").length + 2;
  // Some of a board's files may have been opened without the rest.
  return stack.layers.reduce((most, { role, span, attributes }) => {
    const [type, number] = attributes.get(".FileFunction") ?? [];
    const stated = role === "bottom copper" && type === "Copper" ? Number(number?.slice(1)) : 0;
    return Math.max(most, stated || 0, ...span ?? []);
  }, counted);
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
  const stated = layer.attributes.get(".FileFunction");
  const place = COPPER_PLACES[layer.role];
  // What a file states beyond its role is kept: a plated edge, a plane, the second legend.
  if (place) {
    if (stated?.[0] === "Copper" && stated[2] === place) return stated;
    return ["Copper", `L${copperNumber(layer, stack)}`, place];
  }
  const fixed = FIXED_FUNCTIONS[layer.role];
  if (!fixed) return stated && !ROLE_FUNCTIONS.includes(stated[0]) ? stated : ["Other", layer.name];
  const agrees = stated?.[0] === fixed[0] && (layer.role === "outline" || stated[1] === fixed[1]);
  return agrees ? stated : fixed;
}

/** Gives `.FileFunction`, or nothing for a file that did not state it and where it is a guess. */
export function knownFileFunction(layer: Layer, stack: Stack): readonly string[] | undefined {
  const fields = fileFunction(layer, stack);
  if (!layer.source || layer.attributes.has(".FileFunction")) return fields;
  const hasTop = stack.layers.some(({ role }) => role === "top copper");
  // Without the top, there is no counting down to a copper layer's number.
  return fields[0] === "Other" || (fields[0] === "Copper" && !hasTop) ? undefined : fields;
}

/** Gives those of a layer's file attributes that a new file takes over as they are. */
export function lastingAttributes(layer: Layer): Attributes {
  return new Map([...layer.attributes].filter(([name]) => !REWRITTEN.includes(name)));
}

/** Tells whether a layer's image shows material (`Positive`) or its absence (`Negative`). */
export function filePolarity(layer: Layer): string {
  if (layer.role.endsWith(" mask")) return "Negative";
  return layer.attributes.get(".FilePolarity")?.[0] ?? "Positive";
}

/** Tells whether a layer's graphics are the gaps in its material. A mask's always are, so not it. */
export function isNegative(layer: Layer): boolean {
  return !layer.role.endsWith(" mask") && filePolarity(layer).toLowerCase() === "negative";
}

/** Tells whether a layer may be a negative plane without saying so, as Altium's are. */
export function isPolarityUnknown({ role, source, attributes }: Layer): boolean {
  return role === "inner copper" && source !== undefined && !attributes.has(".FilePolarity");
}
