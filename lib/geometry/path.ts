import { type Arc, arcSweep, flattenArc } from "./arc.ts";
import { mirrors, type Transform } from "./transform.ts";
import { roundNm } from "./units.ts";

/** Connected lines and arcs, in nanometres. A closed path repeats its first point at the end. */
export interface Path {
  /** x and y of each point in turn. */
  readonly points: Float64Array;
  /**
   * Three numbers for each point, about the segment that ends there: the x and y of its centre, and
   * 1 for an anticlockwise arc, -1 for a clockwise one or 0 for a line. Absent when all are lines.
   */
  readonly arcs?: Float64Array;
}

/** Makes a path of straight lines from x, y pairs. */
export function polyline(coordinates: ArrayLike<number>): Path {
  return { points: new Float64Array(coordinates) };
}

/** Makes a closed, anticlockwise rectangle from two opposite corners. */
export function rectanglePath(x0: number, y0: number, x1: number, y1: number): Path {
  return polyline([x0, y0, x1, y0, x1, y1, x0, y1, x0, y0]);
}

/** Makes a closed, anticlockwise circle of two half arcs. */
export function circlePath(cx: number, cy: number, radius: number): Path {
  const r = roundNm(radius);
  return {
    points: Float64Array.of(cx + r, cy, cx - r, cy, cx + r, cy),
    arcs: Float64Array.of(0, 0, 0, cx, cy, 1, cx, cy, 1),
  };
}

/** Gives the segment that ends at point `index` if it is an arc. */
export function arcAt({ points, arcs }: Path, index: number): Arc | undefined {
  if (arcs === undefined || arcs[index * 3 + 2] === 0) return undefined;
  return {
    x0: points[index * 2 - 2],
    y0: points[index * 2 - 1],
    x1: points[index * 2],
    y1: points[index * 2 + 1],
    cx: arcs[index * 3],
    cy: arcs[index * 3 + 1],
    turn: arcs[index * 3 + 2],
  };
}

/** Tells whether a path ends where it starts. */
export function isClosed({ points }: Path): boolean {
  const last = points.length - 2;
  return last > 0 && points[0] === points[last] && points[1] === points[last + 1];
}

/** Gives a path's x, y pairs with its arcs replaced by chords within `tolerance` of them. */
export function flattenPath(path: Path, tolerance: number): Float64Array {
  const { points } = path;
  if (path.arcs === undefined) return points;
  const flat = [points[0], points[1]];
  for (let i = 1; i < points.length / 2; i++) {
    const arc = arcAt(path, i);
    if (arc) flattenArc(arc, tolerance, flat);
    else flat.push(points[i * 2], points[i * 2 + 1]);
  }
  return new Float64Array(flat);
}

/** Maps x, y pairs, each to the nearest nanometre, into a new array or the one that is given. */
export function transformPoints(
  points: Float64Array,
  t: Transform,
  mapped: Float64Array = new Float64Array(points.length),
): Float64Array {
  for (let i = 0; i < points.length; i += 2) {
    mapped[i] = roundNm(t[0] * points[i] + t[2] * points[i + 1] + t[4]);
    mapped[i + 1] = roundNm(t[1] * points[i] + t[3] * points[i + 1] + t[5]);
  }
  return mapped;
}

/** Maps a path by a transform that keeps circles round. Its points go `into` an array, if given. */
export function transformPath(path: Path, t: Transform, into?: Float64Array): Path {
  const points = transformPoints(path.points, t, into);
  if (path.arcs === undefined) return { points };
  const arcs = new Float64Array(path.arcs.length);
  const mapped = { points, arcs };
  for (let i = 1; i < points.length / 2; i++) {
    const arc = arcAt(path, i);
    if (!arc) continue;
    arcs[i * 3] = roundNm(t[0] * arc.cx + t[2] * arc.cy + t[4]);
    arcs[i * 3 + 1] = roundNm(t[1] * arc.cx + t[3] * arc.cy + t[5]);
    arcs[i * 3 + 2] = mirrors(t) ? -arc.turn : arc.turn;
    // Rounding can carry the end of a tiny or nearly full arc past its start.
    const gained = Math.abs(arcSweep(arcAt(mapped, i)!)) - Math.abs(arcSweep(arc));
    if (gained > Math.PI) arcs[i * 3 + 2] = 0;
    else if (gained < -Math.PI) points.copyWithin(i * 2, i * 2 - 2, i * 2);
  }
  return mapped;
}

/** Gives the same path from its end to its start. */
export function reversePath(path: Path): Path {
  const count = path.points.length / 2;
  const points = new Float64Array(count * 2);
  const arcs = path.arcs && new Float64Array(count * 3);
  for (let i = 0; i < count; i++) {
    points.set(path.points.subarray(i * 2, i * 2 + 2), (count - 1 - i) * 2);
    const arc = i > 0 && arcAt(path, i);
    if (arc) arcs!.set([arc.cx, arc.cy, -arc.turn], (count - i) * 3);
  }
  return arcs ? { points, arcs } : { points };
}
