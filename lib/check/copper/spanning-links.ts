import type { Box } from "../../geometry/box.ts";
import { DisjointSets } from "../../base/disjoint-sets.ts";
import { type Figure, type Gap, nearest } from "./feature.ts";
import { boxGap, Bundle, type Tree, treeOf } from "./geometry/contour.ts";

/** The shortest way from one group of things to another. */
export interface Link<T> extends Gap {
  readonly from: T;
  readonly to: T;
}

interface Member<T> {
  readonly box: Box;
  readonly thing: T;
  readonly group: number;
}

/** Gives the links of least total length that join groups of figures, by Borůvka's method. */
export function spanningLinks<T extends { readonly figure: Figure }>(
  groups: readonly (readonly T[])[],
): Link<T>[] {
  const members = groups.flatMap((things, group) =>
    things.map((thing) => ({ box: thing.figure.box, thing, group }))
  );
  const root = treeOf(members);
  const joined = new DisjointSets(groups.length);
  const links: Link<T>[] = [];
  while (links.length < groups.length - 1) {
    const sets = Map.groupBy(members, ({ group }) => joined.find(group));
    // The largest set needs no search of its own: the others find it.
    const searched = [...sets].sort((a, b) => a[1].length - b[1].length).slice(0, -1);
    const owners = new Map<Tree<Member<T>>, number>();
    markOwners(root, joined, owners);
    const found = searched.map(([set, own]) => shortestFrom(own, set, root, owners));
    for (const { from, to, ...gap } of found.sort((a, b) => a.distance - b.distance)) {
      if (joined.same(from.group, to.group)) continue;
      joined.join(from.group, to.group);
      links.push({ ...gap, from: from.thing, to: to.thing });
    }
  }
  return links;
}

/** Notes the set that holds all of each branch, or -1, so that a search can pass over its own. */
function markOwners<T>(
  tree: Tree<Member<T>>,
  joined: DisjointSets,
  owners: Map<Tree<Member<T>>, number>,
): number {
  const [first, second = first] = tree instanceof Bundle
    ? tree.halves.map((half) => markOwners(half, joined, owners))
    : [joined.find(tree.group)];
  owners.set(tree, first === second ? first : -1);
  return owners.get(tree)!;
}

function shortestFrom<T extends { readonly figure: Figure }>(
  own: readonly Member<T>[],
  set: number,
  root: Tree<Member<T>>,
  owners: ReadonlyMap<Tree<Member<T>>, number>,
): Link<Member<T>> {
  let best: Link<Member<T>> | undefined;
  function search(from: Member<T>, to: Tree<Member<T>>): void {
    const limit = best?.distance ?? Infinity;
    if (boxGap(from.box, to.box) >= limit || owners.get(to) === set) return;
    if (to instanceof Bundle) {
      const [a, b] = to.halves;
      const aIsNearer = boxGap(from.box, a.box) <= boxGap(from.box, b.box);
      search(from, aIsNearer ? a : b);
      search(from, aIsNearer ? b : a);
      return;
    }
    const gap = nearest(from.thing.figure, to.thing.figure, limit);
    if (gap) best = { ...gap, from, to };
  }
  for (const member of own) search(member, root);
  return best!;
}
