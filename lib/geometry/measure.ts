import { type Arc, arcCovers, arcRadius, arcSweep } from "./arc.ts";
import { arcAt, type Path } from "./path.ts";
import type { Point } from "./transform.ts";

/** Gives the area inside a closed path, positive when it runs anticlockwise. */
export function signedArea(path: Path): number {
  const { points } = path;
  const [x, y] = points;
  let twice = 0;
  for (let i = 2; i < points.length; i += 2) {
    twice += (points[i - 2] - x) * (points[i + 1] - y) - (points[i] - x) * (points[i - 1] - y);
    const arc = arcAt(path, i / 2);
    if (arc) twice += arcRadius(arc) ** 2 * (arcSweep(arc) - Math.sin(arcSweep(arc)));
  }
  return twice / 2;
}

/** Tells by the even-odd rule whether a point is inside the polygon with these x, y pairs. */
export function containsPoint(points: ArrayLike<number>, x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, j = points.length - 2; i < points.length; j = i, i += 2) {
    if ((points[i + 1] > y) === (points[j + 1] > y)) continue;
    const along = (y - points[i + 1]) / (points[j + 1] - points[i + 1]);
    if (x < points[i] + along * (points[j] - points[i])) inside = !inside;
  }
  return inside;
}

/** Gives the distance from a point to a straight segment. */
export function distanceToSegment(
  x: number,
  y: number,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
): number {
  const dx = x1 - x0;
  const dy = y1 - y0;
  const along = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.max(0, Math.min(1, along));
  return Math.sqrt((x - x0 - t * dx) ** 2 + (y - y0 - t * dy) ** 2);
}

/** Gives the distance from a point to an arc. */
export function distanceToArc(x: number, y: number, arc: Arc): number {
  if (arcCovers(arc, Math.atan2(y - arc.cy, x - arc.cx))) {
    return Math.abs(Math.hypot(x - arc.cx, y - arc.cy) - arcRadius(arc));
  }
  return Math.min(Math.hypot(x - arc.x0, y - arc.y0), Math.hypot(x - arc.x1, y - arc.y1));
}

/** Gives the distance from a point to the line through x, y pairs. */
export function distanceToLine({ x, y }: { x: number; y: number }, p: Float64Array): number {
  let least = Infinity;
  for (let i = 2; i < p.length; i += 2) {
    least = Math.min(least, distanceToSegment(x, y, p[i - 2], p[i - 1], p[i], p[i + 1]));
  }
  return least;
}

/** Gives the distance between two points. */
export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
