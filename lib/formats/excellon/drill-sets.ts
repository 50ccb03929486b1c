import { bottomLayerNumber, lastingAttributes } from "../../artwork/file-function.ts";
import { type Attributes, NO_ATTRIBUTES } from "../../artwork/graphic.ts";
import type { Cut, DrillHole, DrillSlot, Layer } from "../../artwork/layer.ts";
import { commonPlating } from "../../artwork/plating.ts";
import type { Stack } from "../../artwork/stack.ts";

/** The holes and slots that share a file. */
export interface DrillSet {
  /** Whether their walls are plated, or undefined where that is not known or they differ. */
  readonly plated: boolean | undefined;
  /** The copper layers that they run between, counted from 1 at the top. */
  readonly span: readonly [from: number, to: number];
  /** Whether they reach both faces of the board, one or neither. */
  readonly reach: "through" | "blind" | "buried";
  /** Whether the span is only a guess, which the file must not state. */
  readonly guessed?: boolean;
  /** File attributes beyond those that follow from the rest. */
  readonly attributes: Attributes;
  readonly holes: DrillHole[];
  readonly slots: DrillSlot[];
}

const PLATING_ORDER = [true, false, undefined];

/** Sorts a stack's holes and slots by span and plating, through holes first. No set is empty. */
export function drillSets(stack: Stack): DrillSet[] {
  const sets = new Map<string, DrillSet>();
  for (const layer of stack.layers) {
    const depth = depthOf(layer, stack);
    const setFor = ({ plated }: Cut): DrillSet => {
      const key = `${depth.span} ${plated}`;
      let set = sets.get(key);
      if (!set) {
        sets.set(key, set = { ...depth, plated, attributes: NO_ATTRIBUTES, holes: [], slots: [] });
      }
      return set;
    };
    for (const hole of layer.holes) setFor(hole).holes.push(hole);
    for (const slot of layer.slots) setFor(slot).slots.push(slot);
  }
  return [...sets.values()].sort((a, b) =>
    Number(b.reach === "through") - Number(a.reach === "through") ||
    a.span[0] - b.span[0] || a.span[1] - b.span[1] ||
    PLATING_ORDER.indexOf(a.plated) - PLATING_ORDER.indexOf(b.plated)
  );
}

/** Gives all that one drill layer holds as one set, whatever its plating. */
export function wholeDrillSet(layer: Layer, stack: Stack): DrillSet {
  const isStated = !layer.source || layer.span || layer.attributes.has(".FileFunction");
  const tellsPlating = [...layer.holes, ...layer.slots].some(({ plated }) => plated !== undefined);
  const hasBottom = stack.layers.some(({ role }) => role === "bottom copper");
  return {
    ...depthOf(layer, stack),
    // "From 1 to 2" would turn the through holes of a file that was opened alone into blind ones.
    guessed: !isStated && !(tellsPlating && hasBottom),
    plated: commonPlating(layer),
    attributes: lastingAttributes(layer),
    holes: [...layer.holes],
    slots: [...layer.slots],
  };
}

function depthOf({ span, attributes }: Layer, stack: Stack): Pick<DrillSet, "span" | "reach"> {
  const bottom = bottomLayerNumber(stack);
  const [, first, last, type] = attributes.get(".FileFunction") ?? [];
  const stated = Number(first) > 0 && Number(last) > 0 ? [Number(first), Number(last)] : undefined;
  const ends = span ?? stated ?? [1, bottom];
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  // A drill file that was opened alone is all that tells how far its holes reach.
  const faces = Number(from === 1) + Number(to === bottom);
  const reach = type === "Blind"
    ? "blind"
    : type === "Buried"
    ? "buried"
    : (["buried", "blind", "through"] as const)[faces];
  return { span: [from, to], reach };
}
