import { distance } from "../../geometry/measure.ts";
import type { Point } from "../../geometry/transform.ts";
import { type Edge, edgeBetween, edgeBox, edgeLength, nearestShare, pointAlong } from "./edge.ts";
import type { Graph, Joint } from "./graph.ts";
import { boxAround, indexBoxes, indexPoints } from "../../geometry/box-index.ts";

/** Two loose ends between which an outline is open, in nanometres. */
export interface OutlineGap {
  readonly from: Point;
  readonly to: Point;
}

/** Makes the lines that join each loose end to another, or to a line ahead, within `gap`. */
export function bridges({ joints, links }: Graph, gap: number): Edge[] {
  const loose = new Set(joints.filter(isLoose));
  if (loose.size === 0) return [];
  const found = pairUp(loose, gap).map(([from, to]) => edgeBetween(from, to));
  const linksIn = indexBoxes(links.map(({ edge }) => edgeBox(edge)));
  for (const end of loose) {
    const [{ edge: own, from }] = end.links;
    const behind = pointAlong(own, from === end ? 0.1 : 0.9);
    const [nearest] = linksIn(boxAround(end, gap))
      .map((i) => links[i].edge)
      .filter((edge) => edge !== own)
      .map((edge) => pointAlong(edge, nearestShare(edge, end)))
      .filter(({ x, y }) => (x - end.x) * (end.x - behind.x) + (y - end.y) * (end.y - behind.y) > 0)
      .sort((a, b) => distance(a, end) - distance(b, end));
    if (nearest && distance(nearest, end) <= gap) found.push(edgeBetween(end, nearest));
  }
  return found;
}

/** Pairs the loose ends of lines that nearly close, nearest first. Stray marks are left out. */
export function openGaps(
  { joints, links }: Graph,
  groups: ReadonlyMap<Joint, Joint>,
  closedAreas: ReadonlyMap<Joint, number>,
  matters: (end: Joint) => boolean,
): OutlineGap[] {
  const lengths = new Map<Joint, number>();
  for (const { edge, from } of links) {
    const group = groups.get(from)!;
    lengths.set(group, (lengths.get(group) ?? 0) + edgeLength(edge));
  }
  const lengthAt = (joint: Joint): number => lengths.get(groups.get(joint)!)!;
  // Spurs on a closed contour are no gaps, but a tiny loop does not close a long line.
  const isOpen = (end: Joint): boolean =>
    (closedAreas.get(groups.get(end)!) ?? 0) < (lengthAt(end) / 40) ** 2;
  const loose = new Set(joints.filter((joint) => isLoose(joint) && isOpen(joint)));
  const longest = [...lengths.values()].reduce((a, b) => Math.max(a, b), 0);
  const pairs: [Joint, Joint][] = [];
  for (let reach = longest / 4 ** 6; loose.size > 1 && reach <= longest; reach *= 4) {
    for (const pair of pairUp(loose, reach)) pairs.push(pair);
  }
  // The ends of a lone line or a crop mark are at least 0.7 of its length apart.
  return pairs
    .filter((ends) => ends.some(matters))
    .filter(([a, b]) =>
      closedAreas.size === 0 || distance(a, b) < 0.7 * Math.min(lengthAt(a), lengthAt(b))
    )
    .map(([a, b]) => ({ from: { x: a.x, y: a.y }, to: { x: b.x, y: b.y } }));
}

function isLoose(joint: Joint): boolean {
  return joint.links.length === 1;
}

/** Takes out of the set the pairs within `reach` of each other, nearest first. */
function pairUp(loose: Set<Joint>, reach: number): [Joint, Joint][] {
  const ends = [...loose];
  const endsIn = indexPoints(ends);
  const candidates = ends.flatMap((a, i) =>
    endsIn(boxAround(a, reach))
      .filter((j) => j > i && a.links[0] !== ends[j].links[0])
      .map((j) => ({ a, b: ends[j], apart: distance(a, ends[j]) }))
  );
  const pairs: [Joint, Joint][] = [];
  for (const { a, b, apart } of candidates.sort((p, q) => p.apart - q.apart)) {
    if (apart > reach || !loose.has(a) || !loose.has(b)) continue;
    loose.delete(a);
    loose.delete(b);
    pairs.push([a, b]);
  }
  return pairs;
}
