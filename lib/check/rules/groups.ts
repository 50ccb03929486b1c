import { type Box, padBox } from "../../geometry/box.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import { DisjointSets } from "../../base/disjoint-sets.ts";
import { type Figure, nearest, TOUCH } from "../copper/feature.ts";

/** Sorts things into the groups that chains of neighbours make, keeping their order. */
export function groupsOf<T extends { readonly box: Box }>(
  items: readonly T[],
  areJoined: (a: T, b: T) => boolean,
): T[][] {
  const search = indexBoxes(items.map(({ box }) => box));
  const sets = new DisjointSets(items.length);
  items.forEach((item, i) => {
    for (const j of search(padBox(item.box, TOUCH))) {
      if (j > i && !sets.same(i, j) && areJoined(item, items[j])) sets.join(i, j);
    }
  });
  return [...Map.groupBy(items, (_, i) => sets.find(i)).values()];
}

/** Sorts links between numbered things into the groups that hang together. */
export function chainsOf<T extends { readonly pair: readonly [number, number] }>(
  links: readonly T[],
  count: number,
): T[][] {
  const sets = new DisjointSets(count);
  for (const { pair } of links) sets.join(...pair);
  return [...Map.groupBy(links, ({ pair }) => sets.find(pair[0])).values()];
}

/** Tells whether two figures meet. */
export function touch(a: Figure, b: Figure): boolean {
  return nearest(a, b, TOUCH) !== undefined;
}
