import { bottomLayerNumber } from "../../artwork/file-function.ts";
import type { Cut, DrillHole, DrillSlot, Layer } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";

/** The holes and slots that are made in one step of fabrication, and so share a file. */
export interface DrillSet {
  /** Whether their walls are plated, or undefined where that is not known. */
  readonly plated: boolean | undefined;
  /** The copper layers that they run between, counted from 1 at the top. */
  readonly span: readonly [from: number, to: number];
  /** Whether they reach both faces of the board, one or neither. */
  readonly reach: "through" | "blind" | "buried";
  readonly holes: DrillHole[];
  readonly slots: DrillSlot[];
}

const PLATING_ORDER = [true, false, undefined];

/** Sorts a stack's holes and slots by span and plating, through holes first. No set is empty. */
export function drillSets(stack: Stack): DrillSet[] {
  const bottom = bottomLayerNumber(stack);
  const sets = new Map<string, DrillSet>();

  function setFor({ span = [1, bottom] }: Layer, { plated }: Cut): DrillSet {
    const [from, to] = [Math.min(span[0], span[1]), Math.max(span[0], span[1])];
    const key = `${from} ${to} ${plated}`;
    let set = sets.get(key);
    if (!set) {
      const faces = Number(from === 1) + Number(to === bottom);
      const reach = (["buried", "blind", "through"] as const)[faces];
      sets.set(key, set = { plated, span: [from, to], reach, holes: [], slots: [] });
    }
    return set;
  }

  for (const layer of stack.layers) {
    for (const hole of layer.holes) setFor(layer, hole).holes.push(hole);
    for (const slot of layer.slots) setFor(layer, slot).slots.push(slot);
  }
  return [...sets.values()].sort((a, b) =>
    Number(b.reach === "through") - Number(a.reach === "through") ||
    a.span[0] - b.span[0] || a.span[1] - b.span[1] ||
    PLATING_ORDER.indexOf(a.plated) - PLATING_ORDER.indexOf(b.plated)
  );
}
