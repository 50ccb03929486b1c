import { type Arc, arcBetween, arcRadius, arcStartAngle, arcSweep } from "../../geometry/arc.ts";
import { distance, distanceToArc, distanceToSegment } from "../../geometry/measure.ts";
import { arcAt, type Path } from "../../geometry/path.ts";
import { PathBuilder } from "../../geometry/path-builder.ts";
import type { Point } from "../../geometry/transform.ts";
import { roundNm } from "../../geometry/units.ts";
import { raw } from "../raw.ts";
import type { Trace } from "../trace.ts";
import { addEdge, samePoint } from "../vertices.ts";

/** The centre line of a trace, or one side of a polygon, in nanometres. */
export interface Edge {
  readonly from: Point;
  readonly to: Point;
  /** Degrees anticlockwise; 0 if it is straight. */
  readonly arc: number;
}

/** Rounding to whole nanometres moves a point off its line by less than this. */
export const ON_LINE = 3;

/** Gives a trace's centre line. */
export function edgeOf(trace: Trace): Edge {
  const { ends: [from, to], arc } = trace[raw];
  return { from: from[raw].at, to: to[raw].at, arc };
}

/** Gives the sides of a path. */
export function edgesOf(path: Path): Edge[] {
  const at = (i: number): Point => ({ x: path.points[2 * i], y: path.points[2 * i + 1] });
  return Array.from({ length: path.points.length / 2 - 1 }, (_, i) => {
    const arc = arcAt(path, i + 1);
    return { from: at(i), to: at(i + 1), arc: arc ? arcSweep(arc) * 180 / Math.PI : 0 };
  });
}

/** Makes a path of edges that follow each other. */
export function pathOf(edges: readonly Edge[]): Path {
  const builder = new PathBuilder().moveTo(edges[0].from.x, edges[0].from.y);
  for (const { from, to, arc } of edges) addEdge(builder, from, to, arc);
  return builder.finish();
}

/** Gives the same edge, walked the other way. */
export function reversed({ from, to, arc }: Edge): Edge {
  return { from: to, to: from, arc: 0 - arc };
}

/** Gives the length of an edge. */
export function lengthOf(edge: Edge): number {
  const arc = arcOf(edge);
  return arc ? arcRadius(arc) * Math.abs(arcSweep(arc)) : distance(edge.from, edge.to);
}

/** Gives the distance from a point to an edge. */
export function distanceTo(edge: Edge, { x, y }: Point): number {
  const [{ from, to }, arc] = [edge, arcOf(edge)];
  return arc ? distanceToArc(x, y, arc) : distanceToSegment(x, y, from.x, from.y, to.x, to.y);
}

/** Gives the point that lies a share of the way along an edge. */
export function pointAlong(edge: Edge, share: number): Point {
  const [{ from, to }, arc] = [edge, arcOf(edge)];
  if (share <= 0 || share >= 1) return share <= 0 ? from : to;
  const angle = arc ? arcStartAngle(arc) + arcSweep(arc) * share : 0;
  const [x, y] = arc
    ? [arc.cx + arcRadius(arc) * Math.cos(angle), arc.cy + arcRadius(arc) * Math.sin(angle)]
    : [from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share];
  return { x: roundNm(x), y: roundNm(y) };
}

/** Gives how far along an edge, from 0 to 1, it comes nearest to a point. */
export function shareNearest(edge: Edge, at: Point): number {
  const [{ from, to }, arc] = [edge, arcOf(edge)];
  if (!arc) {
    const along = (at.x - from.x) * (to.x - from.x) + (at.y - from.y) * (to.y - from.y);
    return Math.max(0, Math.min(1, along / (distance(from, to) ** 2 || 1)));
  }
  const share = arcSweep({ ...arc, x1: at.x, y1: at.y }) / arcSweep(arc);
  return share <= 1 ? share : distance(at, from) <= distance(at, to) ? 0 : 1;
}

/** Gives the stretch of an edge between two shares of its length. */
export function stretchOf(edge: Edge, start: number, end: number): Edge {
  return {
    from: pointAlong(edge, start),
    to: pointAlong(edge, end),
    arc: edge.arc * (end - start),
  };
}

/** Gives how far a point is to the left of the line from `a` through `b`. */
export function leftOf(a: Point, b: Point, { x, y }: Point): number {
  return ((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)) / distance(a, b);
}

/** Gives the shares along an edge at which the straight line from `a` to `b` crosses it. */
export function crossings(edge: Edge, a: Point, b: Point): number[] {
  const [line, arc] = [{ from: a, to: b, arc: 0 }, arcOf(edge)];
  if (!arc) {
    const [start, end] = [leftOf(a, b, edge.from), leftOf(a, b, edge.to)];
    if (Math.abs(start - end) < ON_LINE) return [];
    const share = Math.max(0, Math.min(1, start / (start - end)));
    return distanceTo(line, pointAlong(edge, share)) <= ON_LINE ? [share] : [];
  }
  const [ux, uy] = [(b.x - a.x) / distance(a, b), (b.y - a.y) / distance(a, b)];
  const middle = (arc.cx - a.x) * ux + (arc.cy - a.y) * uy;
  const half = Math.sqrt(arcRadius(arc) ** 2 - leftOf(a, b, { x: arc.cx, y: arc.cy }) ** 2);
  return [middle - half, middle + half]
    .map((along) => ({ x: a.x + ux * along, y: a.y + uy * along }))
    .filter((at) => distanceTo(line, at) <= ON_LINE && distanceTo(edge, at) <= ON_LINE)
    .map((at) => shareNearest(edge, at));
}

/** Gives the one edge that covers two in a row, if they lie on one line or one circle. */
export function merged(first: Edge, second: Edge): Edge | undefined {
  const whole = { from: first.from, to: second.to, arc: first.arc + second.arc };
  if (Math.sign(first.arc) !== Math.sign(second.arc) || Math.abs(whole.arc) >= 360) {
    return undefined;
  }
  if (samePoint(whole.from, whole.to)) return undefined;
  const points = [pointAlong(first, 0.5), first.to, pointAlong(second, 0.5)];
  // The centre of an arc is rounded too, and its error grows as the arc closes.
  const tolerance = whole.arc === 0 ? ON_LINE : 10 * ON_LINE;
  return points.every((at) => distanceTo(whole, at) <= tolerance) ? whole : undefined;
}

function arcOf({ from, to, arc }: Edge): Arc | undefined {
  return arc === 0 || samePoint(from, to) ? undefined : arcBetween(from, to, arc);
}
