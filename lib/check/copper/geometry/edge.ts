import { type Arc, arcCovers, arcRadius } from "../../../geometry/arc.ts";
import { arcAt, type Path } from "../../../geometry/path.ts";
import type { Point } from "../../../geometry/transform.ts";
import { roundNm } from "../../../geometry/units.ts";

/** A straight segment or an arc. */
export type Edge = Arc | Pick<Arc, "x0" | "y0" | "x1" | "y1">;

/** Gives the edge of a path that ends at point `index`. */
export function edgeAt(path: Path, index: number): Edge {
  const { points } = path;
  const i = index * 2;
  return arcAt(path, index) ??
    { x0: points[i - 2], y0: points[i - 1], x1: points[i], y1: points[i + 1] };
}

/** Gives the distance between two points. */
export function distanceBetween(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** Gives the point of an edge that is nearest to a point. */
export function project(edge: Edge, x: number, y: number): Point {
  const { x0, y0, x1, y1 } = edge;
  if (!("turn" in edge)) {
    const dx = x1 - x0, dy = y1 - y0;
    const t = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1)));
    return { x: x0 + t * dx, y: y0 + t * dy };
  }
  const dx = x - edge.cx, dy = y - edge.cy;
  if ((dx !== 0 || dy !== 0) && arcCovers(edge, Math.atan2(dy, dx))) {
    const scale = arcRadius(edge) / Math.sqrt(dx * dx + dy * dy);
    return { x: edge.cx + dx * scale, y: edge.cy + dy * scale };
  }
  const startIsNearer = (x - x0) ** 2 + (y - y0) ** 2 <= (x - x1) ** 2 + (y - y1) ** 2;
  return startIsNearer ? { x: x0, y: y0 } : { x: x1, y: y1 };
}

/** Gives the point of each of two edges that is nearest to the other. */
export function nearestOnEdges(a: Edge, b: Edge): [Point, Point] {
  // The nearest pair holds an end, a crossing, or a point where the two run parallel.
  const candidates = turningPoints(a, b);
  candidates.push(a.x0, a.y0, a.x1, a.y1, b.x0, b.y0, b.x1, b.y1);
  let best: [Point, Point] | undefined;
  let least = Infinity;
  for (let i = 0; i < candidates.length; i += 2) {
    const p = project(a, candidates[i], candidates[i + 1]);
    const q = project(b, p.x, p.y);
    const squared = (p.x - q.x) ** 2 + (p.y - q.y) ** 2;
    if (squared >= least) continue;
    least = squared;
    best = [p, q];
  }
  return best!;
}

/** Gives x, y pairs where the whole lines or circles of two edges cross or run parallel. */
function turningPoints(a: Edge, b: Edge): number[] {
  if ("turn" in a) return "turn" in b ? ofCircles(a, b) : ofLineAndCircle(b, a);
  if ("turn" in b) return ofLineAndCircle(a, b);
  const ax = a.x1 - a.x0, ay = a.y1 - a.y0, bx = b.x1 - b.x0, by = b.y1 - b.y0;
  const t = ((b.x0 - a.x0) * by - (b.y0 - a.y0) * bx) / (ax * by - ay * bx);
  return t > 0 && t < 1 ? [a.x0 + t * ax, a.y0 + t * ay] : [];
}

function ofLineAndCircle({ x0, y0, x1, y1 }: Edge, arc: Arc): number[] {
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (length === 0) return [];
  const ux = (x1 - x0) / length, uy = (y1 - y0) / length;
  const along = (arc.cx - x0) * ux + (arc.cy - y0) * uy;
  const x = x0 + along * ux, y = y0 + along * uy;
  const half = Math.sqrt(Math.max(0, arcRadius(arc) ** 2 - (x - arc.cx) ** 2 - (y - arc.cy) ** 2));
  return [x - half * ux, y - half * uy, x + half * ux, y + half * uy];
}

function ofCircles(a: Arc, b: Arc): number[] {
  const apart = Math.hypot(b.cx - a.cx, b.cy - a.cy);
  if (apart === 0) return [];
  const ux = (b.cx - a.cx) / apart, uy = (b.cy - a.cy) / apart;
  const r = arcRadius(a);
  const along = (apart ** 2 + r ** 2 - arcRadius(b) ** 2) / (2 * apart);
  const half = Math.sqrt(Math.max(0, r ** 2 - along ** 2));
  return [[r, 0], [-r, 0], [along, half], [along, -half]]
    .flatMap(([u, v]) => [a.cx + u * ux - v * uy, a.cy + u * uy + v * ux]);
}

/** Tells whether a ray from a point towards +X crosses an edge an odd number of times. */
export function crossesRay(edge: Edge, x: number, y: number): boolean {
  const { x0, y0, x1, y1 } = edge;
  const left = (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0);
  const crossesChord = (y0 > y) !== (y1 > y) && (left > 0) === (y1 > y0);
  if (!("turn" in edge)) return crossesChord;
  const inBulge = left * edge.turn <= 0 && Math.hypot(x - edge.cx, y - edge.cy) < arcRadius(edge);
  return crossesChord !== inBulge;
}

/** Gives the point halfway between two, to the nearest nanometre. */
export function midpoint([a, b]: readonly [Point, Point]): Point {
  return { x: roundNm((a.x + b.x) / 2), y: roundNm((a.y + b.y) / 2) };
}
