// EAGLE's layers are told by number. Their names are only labels, which a file may change.
import type { LayerName } from "../../design/layer-name.ts";

/** The numbers of the layers that mean something to a board. */
export const LAYER = {
  top: 1,
  bottom: 16,
  unrouted: 19,
  dimension: 20,
  tPlace: 21,
  tNames: 25,
  tValues: 27,
  tStop: 29,
  tCream: 31,
  tKeepout: 39,
  tRestrict: 41,
  bRestrict: 42,
  vRestrict: 43,
  milling: 46,
  tDocu: 51,
} as const;

// deno-fmt-ignore
const FROM_16 = [
  "Bottom", "Pads", "Vias", "Unrouted", "Dimension", "tPlace", "bPlace", "tOrigins", "bOrigins",
  "tNames", "bNames", "tValues", "bValues", "tStop", "bStop", "tCream", "bCream", "tFinish",
  "bFinish", "tGlue", "bGlue", "tTest", "bTest", "tKeepout", "bKeepout", "tRestrict", "bRestrict",
  "vRestrict", "Drills", "Holes", "Milling", "Measures", "Document", "Reference", "dxf", "tDocu",
  "bDocu",
];
// deno-fmt-ignore
const FROM_88 = [
  "SimResults", "SimProbes", "Modules", "Nets", "Busses", "Pins", "Symbols", "Names", "Values",
  "Info", "Guide",
];

/** The names that EAGLE gives its own layers, by number. */
export const STANDARD_LAYERS: ReadonlyMap<number, string> = new Map([
  [1, "Top"],
  ...Array.from({ length: 14 }, (_, i) => [i + 2, `Route${i + 2}`] as const),
  ...FROM_16.map((name, i) => [i + 16, name] as const),
  ...FROM_88.map((name, i) => [i + 88, name] as const),
]);

/** The copper layers of a two-sided board, and those that a part type can draw on. */
export const OUTER_COPPER: readonly number[] = [LAYER.top, LAYER.bottom];

// Values stay off the silk, as in the CAM jobs that come with EAGLE.
// deno-fmt-ignore
const PLOTTED: Readonly<Record<number, LayerName>> = {
  21: "S1", 22: "S2", 25: "S1", 26: "S2", 29: "M1", 30: "M2", 31: "P1", 32: "P2",
};

/** Tells whether one of EAGLE's layers is copper. */
export function isEagleCopper(layer: number): boolean {
  return layer >= LAYER.top && layer <= LAYER.bottom;
}

/** Gives EAGLE's numbers for the copper of a board, from the top: 1, 2, 15 and 16 for four layers. */
export function usualCopper(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i < count / 2 ? i + 1 : 17 - count + i);
}

/**
 * Gives our layer for one of EAGLE's, unless nothing on it is plotted as it is drawn. `copper` lists
 * EAGLE's numbers for the board's copper layers, from the top.
 */
export function ourLayer(layer: number, copper: readonly number[]): LayerName | undefined {
  if (!isEagleCopper(layer)) return PLOTTED[layer];
  return copper.includes(layer) ? `L${copper.indexOf(layer) + 1}` : undefined;
}

/** Gives the layer that a drawing lands on when it is mirrored. */
export function mirroredLayer(layer: number): number {
  if (isEagleCopper(layer)) return 17 - layer;
  const paired = (layer >= LAYER.tPlace && layer <= LAYER.bRestrict) || layer === 51 ||
    layer === 52;
  return paired ? layer + (layer % 2 === 1 ? 1 : -1) : layer;
}
