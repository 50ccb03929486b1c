import { visibleGraphics } from "../../artwork/drill-graphics.ts";
import { filePolarity } from "../../artwork/file-function.ts";
import { forEachFlat } from "../../artwork/flatten.ts";
import type { Graphic } from "../../artwork/graphic.ts";
import type { Layer } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import { placeStack } from "../../artwork/transform/place.ts";
import type { Problem } from "../../base/problem.ts";
import { type Point, translation } from "../../geometry/transform.ts";
import { formatMm } from "../../geometry/units.ts";
import { compareCentreLines, type LineChange } from "./centre-lines.ts";
import { type Drilling, drillingsOf } from "./drillings.ts";
import { compareDrillings, type DrillingChange, type DrillingChanges } from "./holes.ts";
import { compareInk, type InkChange } from "./ink.ts";
import { type LayerPair, pairLayers } from "./pair-layers.ts";
import { type Place, placesOf } from "./places.ts";
import { boundsShift, commonShift, followsShift } from "./shift.ts";

/** How two layers differ. They are equal if they were measured and there are no places. */
export interface LayerComparison extends LayerPair {
  readonly ink: InkChange;
  readonly lines: LineChange;
  readonly places: readonly Place[];
  /** Set for a large layer that has shifted, and so differs all over. It has no places. */
  readonly unmeasured?: true;
}

/** How two stacks differ, in nanometres. */
export interface Comparison {
  readonly equal: boolean;
  /** What the first must be moved by to give the second, if that is all. */
  readonly shift?: Point;
  readonly layers: readonly LayerComparison[];
  readonly holes: readonly DrillingChange[];
  readonly problems: readonly Problem[];
}

/** After a shift everything differs, and past this size a layer's polygons are not worth the wait. */
const MOST_SHIFTED_POINTS = 3000;
const NO_CHANGE = { added: [], removed: [] };

/** Compares two stacks by geometry. A difference must be wider than `tolerance` to count. */
export async function compareStacks(a: Stack, b: Stack, tolerance: number): Promise<Comparison> {
  const pairs = pairLayers(a, b);
  const shift = await shiftBetween(a, b, tolerance);
  const partial = shift ? undefined : commonShift(a, b, tolerance);
  const hasShifted = (pair: LayerPair): boolean => {
    const [before, after] = [imageOf(pair.before, pair), imageOf(pair.after, pair)];
    return (shift ?? partial) !== undefined && pointCount(before) > MOST_SHIFTED_POINTS &&
      (!partial || followsShift(before, after, partial, tolerance));
  };
  const layers = await Array.fromAsync(
    pairs,
    (pair): LayerComparison | Promise<LayerComparison> =>
      hasShifted(pair)
        ? { ...pair, ink: NO_CHANGE, lines: NO_CHANGE, places: [], unmeasured: true }
        : compareLayers(pair, tolerance),
  );
  const { changes: holes, doubtful } = compareHoles(a, b, pairs, tolerance);
  const equal = holes.length === 0 && !layers.some(differs);
  const problems = pairs.flatMap(remarksOn);
  if (doubtful > 0) {
    const message = `one side does not say which holes are plated, and the other has ${doubtful} ` +
      "of them unplated; they were taken as the same";
    problems.push({ severity: "warning", message });
  }
  if (pairs.length === 0 && [a, b].every((stack) => drillingsOf(stack).length === 0)) {
    const message = "neither side has artwork or holes, and nothing else is compared";
    problems.push({ severity: "warning", message });
  }
  if (partial && !equal) {
    const by = [partial.x, partial.y].map((length) => formatMm(length, 4)).join(",");
    const message =
      `most of B is A shifted by ${by} mm; to see what else differs, compare B with ` +
      `what transform --translate ${by} makes of A`;
    problems.push({ severity: "note", message });
  }
  return { equal, ...shift && !equal && { shift }, layers, holes, problems };
}

/** Tells whether two layers differ. */
export function differs({ places, unmeasured }: LayerComparison): boolean {
  return unmeasured ?? places.length > 0;
}

function pointCount(graphics: readonly Graphic[]): number {
  let count = 0;
  forEachFlat(graphics, (it) => count += it.kind === "flash" ? 1 : it.path.points.length / 2);
  return count;
}

/** Gives what is compared as the image of one layer of a pair. */
export function imageOf(layer: Layer | undefined, pair: LayerPair): readonly Graphic[] {
  if (!layer) return [];
  return holesAreInk(pair) ? visibleGraphics(layer) : layer.graphics;
}

/** Tells whether a lone drill file is compared with a file that has only a picture. */
function holesAreInk({ before, after }: LayerPair): boolean {
  const hasCuts = ({ holes, slots }: Layer): boolean => holes.length + slots.length > 0;
  return !!before && !!after && hasCuts(before) !== hasCuts(after) &&
    (hasCuts(before) ? before : after).graphics.length === 0;
}

async function compareLayers(pair: LayerPair, tolerance: number): Promise<LayerComparison> {
  const [before, after] = [imageOf(pair.before, pair), imageOf(pair.after, pair)];
  const ink = await compareInk(before, after, tolerance);
  const roles = [pair.before?.role, pair.after?.role];
  // An outline that was not recognised as one may still be drawn with a pen of no width.
  const widest = roles.includes("outline") ? Infinity : roles.includes("other") ? tolerance : -1;
  const lines = widest < 0 ? NO_CHANGE : compareCentreLines(before, after, widest, tolerance);
  return { ...pair, ink, lines, places: placesOf(ink, lines) };
}

function compareHoles(a: Stack, b: Stack, pairs: LayerPair[], tolerance: number): DrillingChanges {
  const asInk = pairs.filter(holesAreInk).flatMap(({ before, after }) => [before, after]);
  const cutsOf = (stack: Stack): Drilling[] =>
    drillingsOf({ ...stack, layers: stack.layers.filter((layer) => !asInk.includes(layer)) });
  return compareDrillings(cutsOf(a), cutsOf(b), tolerance);
}

async function shiftBetween(a: Stack, b: Stack, tolerance: number): Promise<Point | undefined> {
  const shift = boundsShift(a, b, tolerance);
  if (!shift) return undefined;
  const moved = placeStack(a, translation(shift.x, shift.y));
  const pairs = pairLayers(moved, b);
  if (compareHoles(moved, b, pairs, tolerance).changes.length > 0) return undefined;
  for (const pair of pairs) {
    if ((await compareLayers(pair, tolerance)).places.length > 0) return undefined;
  }
  return shift;
}

function remarksOn({ before, after }: LayerPair): Problem[] {
  if (!before || !after) return [];
  if (before.role !== after.role) {
    const message =
      `${before.name} (${before.role}) was compared with ${after.name} (${after.role})`;
    return [{ severity: "note", message }];
  }
  const [was, is] = [before, after].map((layer) => filePolarity(layer).toLowerCase());
  if (was === is) return [];
  const message = `${before.name} is marked as a ${was} image and ${after.name} as a ${is} one; ` +
    "they were compared as drawn";
  return [{ severity: "warning", message }];
}
