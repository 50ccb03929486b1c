import { distance } from "../../geometry/measure.ts";
import type { Point } from "../../geometry/transform.ts";
import {
  crossing,
  type Edge,
  edgeBetween,
  edgeBox,
  edgeLength,
  nearestShare,
  pointAlong,
} from "./edge.ts";
import { boxAround, indexBoxes, indexPoints } from "../../geometry/box-index.ts";

/** A place where links meet or end. */
export interface Joint extends Point {
  readonly links: Link[];
}

/** An edge between two joints, with no joint along it and no double. */
export interface Link {
  readonly edge: Edge;
  readonly from: Joint;
  readonly to: Joint;
  /** Whether every line drawn over it runs on to a loose end, as dimension lines do. */
  dangles: boolean;
}

/** Lines and arcs as a network. */
export interface Graph {
  readonly joints: readonly Joint[];
  readonly links: readonly Link[];
}

/** Drops each edge that an earlier one follows from end to end, within `tolerance`. */
export function withoutTwins(edges: readonly Edge[], tolerance: number): Edge[] {
  const middles = edges.map((edge) => pointAlong(edge, 0.5));
  const middlesIn = indexPoints(middles);
  const dropped = new Set<number>();
  edges.forEach((edge, i) => {
    if (dropped.has(i)) return;
    // Neighbours along a curve of short steps are not twins.
    const reach = Math.min(tolerance, edgeLength(edge) / 4);
    const meet = (other: Edge, own: number, its: number): boolean =>
      distance(pointAlong(edge, own), pointAlong(other, its)) <= reach;
    for (const j of middlesIn(boxAround(middles[i], reach))) {
      const twin = (start: number): boolean =>
        meet(edges[j], 0, start) && meet(edges[j], 1, 1 - start);
      if (j > i && (twin(0) || twin(1))) dropped.add(j);
    }
  });
  return edges.filter((_, i) => !dropped.has(i));
}

/** Joins edges where they meet, touch or cross within `tolerance`, and drops what is doubled. */
export function buildGraph(edges: readonly Edge[], tolerance: number): Graph {
  const ends = edges.flatMap(({ x0, y0, x1, y1 }) => [{ x: x0, y: y0 }, { x: x1, y: y1 }]);
  const boxes = edges.map((edge) => edgeBox(edge, tolerance));
  const edgesIn = indexBoxes(boxes);
  const crossings = edges.flatMap((edge, i) =>
    edgesIn(boxes[i]).flatMap((j) => {
      const point = j > i && crossing(edge, edges[j]);
      return point && !runTogether(edge, edges[j], tolerance) ? [point] : [];
    })
  );
  const jointOf = weld([...ends, ...crossings], ends.length, tolerance);
  const joints = [...new Set(jointOf)].sort(byPosition);
  const jointsIn = indexPoints(joints);
  const links: Link[] = [];

  const chains = edges.map((edge, i) => {
    const [first, last] = [jointOf[2 * i], jointOf[2 * i + 1]];
    if (first === last) return [];
    const stops = jointsIn(boxes[i]).map((j) => joints[j])
      .filter((joint) => joint !== first && joint !== last)
      .map((joint) => ({ joint, share: nearestShare(edge, joint) }))
      .filter(({ share }) => share > 0 && share < 1)
      .filter(({ joint, share }) => distance(joint, pointAlong(edge, share)) <= tolerance)
      .sort((a, b) => a.share - b.share);
    const route = [first, ...stops.map(({ joint }) => joint), last];
    return route.slice(1).map((to, k) => connect(route[k], to, edge));
  });

  function connect(from: Joint, to: Joint, like: Edge): Link {
    const edge = edgeBetween(from, to, like);
    const double = from.links.find((link) =>
      (link.from === to || link.to === to) &&
      distance(pointAlong(link.edge, 0.5), pointAlong(edge, 0.5)) <= 2 * tolerance
    );
    if (double) return double;
    const link = { edge, from, to, dangles: true };
    for (const list of [links, from.links, to.links]) list.push(link);
    return link;
  }

  for (const chain of chains) {
    if (chain.some(({ from, to }) => from.links.length === 1 || to.links.length === 1)) continue;
    for (const link of chain) link.dangles = false;
  }
  return { joints, links };
}

/** Tells whether an end of one edge lies on the other, so that a crossing would add nothing. */
function runTogether(a: Edge, b: Edge, tolerance: number): boolean {
  return [[a, b], [b, a]].some(([edge, other]) =>
    [0, 1].map((share) => pointAlong(other, share))
      .some((end) => distance(end, pointAlong(edge, nearestShare(edge, end))) <= tolerance)
  );
}

/**
 * Gives each point a joint within `tolerance` of it, placed on one of the first `preferred` points
 * where it can be. Joints do not chain, so a curve of tiny steps keeps its shape.
 */
function weld(points: readonly Point[], preferred: number, tolerance: number): Joint[] {
  const pointsIn = indexPoints(points);
  const jointOf = new Array<Joint>(points.length);
  const order = points.map((_, i) => i).sort((a, b) =>
    Number(a >= preferred) - Number(b >= preferred) || byPosition(points[a], points[b])
  );
  for (const i of order) {
    if (jointOf[i]) continue;
    const joint = { x: points[i].x, y: points[i].y, links: [] };
    for (const j of pointsIn(boxAround(joint, tolerance))) {
      if (distance(joint, points[j]) <= tolerance) jointOf[j] ??= joint;
    }
  }
  return jointOf;
}

function byPosition(a: Point, b: Point): number {
  return a.x - b.x || a.y - b.y;
}

/** Gives each joint the first joint of the connected group that it is in. */
export function groupsOf({ joints }: Graph): Map<Joint, Joint> {
  const groups = new Map<Joint, Joint>();
  for (const first of joints) {
    const waiting = [first];
    for (let joint = waiting.pop(); joint; joint = waiting.pop()) {
      if (groups.has(joint)) continue;
      groups.set(joint, first);
      for (const { from, to } of joint.links) waiting.push(from === joint ? to : from);
    }
  }
  return groups;
}
