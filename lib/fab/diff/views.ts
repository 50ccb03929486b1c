import { type Graphic, region, stroke } from "../../artwork/graphic.ts";
import type { Stack } from "../../artwork/stack.ts";
import {
  type Comparison,
  differs,
  imageOf,
  type LayerComparison,
} from "../../check/diff/compare-stacks.ts";
import { type Drilling, drillingsOf } from "../../check/diff/drillings.ts";
import type { DrillingChange } from "../../check/diff/holes.ts";
import type { Segment } from "../../check/diff/lines.ts";
import type { LayerPair } from "../../check/diff/pair-layers.ts";
import { type Box, emptyBox, includePath, longerSide } from "../../geometry/box.ts";
import { cutInContour } from "../../geometry/cut-in.ts";
import { polyline } from "../../geometry/path.ts";
import { ringsArea, ringsBox } from "../../geometry/ring.ts";
import type { Island } from "../../geometry/ring-tree.ts";
import { roundNm } from "../../geometry/units.ts";

/** What the picture shows of one layer, or of the holes. */
export interface View {
  readonly title: string;
  /** Grey, under the rest. */
  readonly ink: readonly Graphic[];
  readonly removed: readonly Graphic[];
  readonly added: readonly Graphic[];
  /** Grey over the rest where both are dark, for shapes that are drawn whole in red and green. */
  readonly kept?: { readonly before: readonly Graphic[]; readonly after: readonly Graphic[] };
  readonly places: readonly { readonly box: Box; readonly area: number }[];
}

/** Gives a view of each changed layer and of changed holes, with centre lines of this width. */
export function viewsOf(b: Stack, comparison: Comparison, pen: number): View[] {
  const { layers, holes, equal } = comparison;
  if (equal) {
    const shown = layers.find(({ after }) => after?.role === "top copper") ?? layers[0];
    return [{ ...shown ? layerView(shown, pen) : holeView(b, []), title: "no differences" }];
  }
  const views = layers.filter(differs).map((it) =>
    it.unmeasured ? overlaidView(it) : layerView(it, pen)
  );
  if (holes.length === 0) return views;
  // After a shift, every hole would get a ring.
  return [...views, { ...holeView(b, holes), ...comparison.shift && { places: [] } }];
}

function layerView(layer: LayerComparison, pen: number): View {
  const { after, ink, lines, places } = layer;
  const drawn = (islands: readonly Island[], segments: readonly Segment[]): Graphic[] => [
    ...islands.flatMap((island) => visible(island, pen)),
    ...segments.map((segment) => stroke(polyline(segment.map(roundNm)), pen)),
  ];
  return {
    title: titleOf(layer),
    ink: imageOf(after, layer),
    removed: drawn(ink.removed, lines.removed),
    added: drawn(ink.added, lines.added),
    places: places.map(({ box, addedArea, removedArea }) => ({
      box,
      area: addedArea + removedArea,
    })),
  };
}

/** Draws an island, and goes round it with a fine pen if it would be thinner than a pixel. */
function visible(island: Island, pen: number): Graphic[] {
  const { outline, holes } = island;
  const contour = { points: cutInContour(island) };
  const isThin = ringsArea([outline, ...holes]) / longerSide(ringsBox([outline])) < pen / 4;
  return isThin ? [region(contour), stroke(contour, roundNm(pen * 0.75))] : [region(contour)];
}

function overlaidView(pair: LayerPair): View {
  const [before, after] = [imageOf(pair.before, pair), imageOf(pair.after, pair)];
  const kept = { before, after };
  return { title: titleOf(pair), ink: [], removed: before, added: after, kept, places: [] };
}

function titleOf({ before, after }: LayerPair): string {
  const { role, name } = (after ?? before)!;
  return `${role}: ${name}${!before ? " (only in B)" : !after ? " (only in A)" : ""}`;
}

function holeView(b: Stack, changes: readonly DrillingChange[]): View {
  const drawn = (cuts: readonly (Drilling | undefined)[]): Graphic[] =>
    cuts.flatMap((cut) => cut ? stroke(cut.path, cut.diameter) : []);
  const sides = (some: readonly DrillingChange[]): NonNullable<View["kept"]> => ({
    before: drawn(some.map(({ before }) => before)),
    after: drawn(some.map(({ after }) => after)),
  });
  const { before: removed, after: added } = sides(changes);
  // A hole that is only plated or spanned otherwise has no new area, so all of it stays green.
  const reshaped = changes.filter(({ kinds }) =>
    kinds.includes("moved") || kinds.includes("resized")
  );
  const places = changes.flatMap(({ before, after }) => [before ?? [], after ?? []].flat())
    .map(({ path, diameter }) => ({ box: includePath(emptyBox(), path, diameter / 2), area: 0 }));
  const ink = drawn(drillingsOf(b));
  return { title: "holes and slots", ink, removed, added, kept: sides(reshaped), places };
}
