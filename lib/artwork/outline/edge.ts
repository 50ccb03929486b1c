import { type Arc, arcCovers, arcRadius, arcStartAngle, arcSweep } from "../../geometry/arc.ts";
import { type Box, emptyBox, includePath } from "../../geometry/box.ts";
import type { Point } from "../../geometry/transform.ts";
import { roundNm } from "../../geometry/units.ts";

/** A piece of an outline: an arc, or a straight line when `turn` is 0. */
export type Edge = Arc;

/** Makes an edge between two points, straight or around the same centre as another. */
export function edgeBetween(from: Point, to: Point, like?: Edge): Edge {
  const { cx, cy, turn } = like ?? { cx: 0, cy: 0, turn: 0 };
  return { x0: from.x, y0: from.y, x1: to.x, y1: to.y, cx, cy, turn };
}

/** Gives the same edge from its end to its start. */
export function reverseEdge({ x0, y0, x1, y1, cx, cy, turn }: Edge): Edge {
  return { x0: x1, y0: y1, x1: x0, y1: y0, cx, cy, turn: 0 - turn };
}

/** Gives the length along an edge. */
export function edgeLength(edge: Edge): number {
  if (edge.turn !== 0) return arcRadius(edge) * Math.abs(arcSweep(edge));
  return Math.hypot(edge.x1 - edge.x0, edge.y1 - edge.y0);
}

/** Gives the box around everything within `margin` of an edge. */
export function edgeBox({ x0, y0, x1, y1, cx, cy, turn }: Edge, margin = 0): Box {
  const arcs = turn === 0 ? undefined : Float64Array.of(0, 0, 0, cx, cy, turn);
  return includePath(emptyBox(), { points: Float64Array.of(x0, y0, x1, y1), arcs }, margin);
}

/** Gives the point at a share, from 0 to 1, of the way along an edge. */
export function pointAlong(edge: Edge, share: number): Point {
  const { x0, y0, x1, y1, cx, cy } = edge;
  if (edge.turn === 0) {
    return { x: roundNm(x0 + (x1 - x0) * share), y: roundNm(y0 + (y1 - y0) * share) };
  }
  const angle = arcStartAngle(edge) + arcSweep(edge) * share;
  const radius = arcRadius(edge) * (1 - share) + Math.hypot(x1 - cx, y1 - cy) * share;
  return { x: roundNm(cx + radius * Math.cos(angle)), y: roundNm(cy + radius * Math.sin(angle)) };
}

/** Gives the share of the way along an edge at which it comes nearest to a point. */
export function nearestShare(edge: Edge, { x, y }: Point): number {
  const { x0, y0, x1, y1 } = edge;
  if (edge.turn === 0) {
    const along = (x - x0) * (x1 - x0) + (y - y0) * (y1 - y0);
    return Math.max(0, Math.min(1, along / ((x1 - x0) ** 2 + (y1 - y0) ** 2 || 1)));
  }
  if (x === x0 && y === y0) return 0;
  if (arcCovers(edge, Math.atan2(y - edge.cy, x - edge.cx))) {
    return Math.min(1, arcSweep({ ...edge, x1: x, y1: y }) / arcSweep(edge));
  }
  return Math.hypot(x - x0, y - y0) < Math.hypot(x - x1, y - y1) ? 0 : 1;
}

/** Gives the point where two straight edges cross, if they do. */
export function crossing(a: Edge, b: Edge): Point | undefined {
  if (a.turn !== 0 || b.turn !== 0) return undefined;
  const across = (a.x1 - a.x0) * (b.y1 - b.y0) - (a.y1 - a.y0) * (b.x1 - b.x0);
  const onA = ((b.x0 - a.x0) * (b.y1 - b.y0) - (b.y0 - a.y0) * (b.x1 - b.x0)) / across;
  const onB = ((b.x0 - a.x0) * (a.y1 - a.y0) - (b.y0 - a.y0) * (a.x1 - a.x0)) / across;
  return onA > 0 && onA < 1 && onB > 0 && onB < 1 ? pointAlong(a, onA) : undefined;
}
