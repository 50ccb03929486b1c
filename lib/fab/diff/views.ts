import { type Graphic, region, stroke } from "../../artwork/graphic.ts";
import type { Stack } from "../../artwork/stack.ts";
import { type Comparison, imageOf, type LayerComparison } from "../../check/diff/compare-stacks.ts";
import { type Drilling, drillingsOf } from "../../check/diff/drillings.ts";
import type { DrillingChange } from "../../check/diff/holes.ts";
import type { Segment } from "../../check/diff/lines.ts";
import { type Box, emptyBox, includePath } from "../../geometry/box.ts";
import { cutInContour } from "../../geometry/cut-in.ts";
import { polyline } from "../../geometry/path.ts";
import type { Island } from "../../geometry/ring-tree.ts";
import { roundNm } from "../../geometry/units.ts";

/** What the picture shows of one layer, or of the holes. */
export interface View {
  readonly title: string;
  /** Grey, under the rest. */
  readonly ink: readonly Graphic[];
  readonly removed: readonly Graphic[];
  readonly added: readonly Graphic[];
  /** Holes that both sides have, where a changed one overlaps its old self. */
  readonly kept?: { readonly before: readonly Graphic[]; readonly after: readonly Graphic[] };
  readonly places: readonly { readonly box: Box; readonly area: number }[];
}

/** Gives a view of each changed layer and of changed holes, with centre lines of this width. */
export function viewsOf(b: Stack, { layers, holes, equal }: Comparison, pen: number): View[] {
  if (equal) {
    const shown = layers.find(({ after }) => after?.role === "top copper") ?? layers[0];
    return [{ ...shown ? layerView(shown, pen) : holeView(b, []), title: "no differences" }];
  }
  const views = layers.filter(({ places }) => places.length > 0).map((it) => layerView(it, pen));
  return holes.length > 0 ? [...views, holeView(b, holes)] : views;
}

function layerView(layer: LayerComparison, pen: number): View {
  const { before, after, ink, lines, places } = layer;
  const { role, name } = (after ?? before)!;
  const drawn = (islands: readonly Island[], segments: readonly Segment[]): Graphic[] => [
    ...islands.map((island) => region({ points: cutInContour(island) })),
    ...segments.map((segment) => stroke(polyline(segment.map(roundNm)), pen)),
  ];
  return {
    title: `${role}: ${name}${!before ? " (only in B)" : !after ? " (only in A)" : ""}`,
    ink: imageOf(after, layer),
    removed: drawn(ink.removed, lines.removed),
    added: drawn(ink.added, lines.added),
    places: places.map(({ box, addedArea, removedArea }) => ({
      box,
      area: addedArea + removedArea,
    })),
  };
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
