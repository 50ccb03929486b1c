import type { Box } from "../../geometry/box.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import { DisjointSets } from "../../base/disjoint-sets.ts";

/** Sorts faults into places: those of one kind whose boxes touch, directly or through others. */
export function placesOf<T extends { readonly box: Box }>(
  faults: readonly T[],
  kindOf: (fault: T) => string,
): T[][] {
  return [...Map.groupBy(faults, kindOf).values()].flatMap((alike) => {
    if (alike.length === 1) return [alike];
    const search = indexBoxes(alike.map(({ box }) => box));
    const places = new DisjointSets(alike.length);
    alike.forEach(({ box }, i) => search(box).forEach((j) => places.join(i, j)));
    return [...Map.groupBy(alike, (_, i) => places.find(i)).values()];
  });
}
