import { arcCovers, arcRadius } from "./arc.ts";
import { arcAt, type Path } from "./path.ts";

/** An upright rectangle around something. It is empty while `x0` is greater than `x1`. */
export interface Box {
  /** The left edge. */
  x0: number;
  /** The bottom edge. */
  y0: number;
  /** The right edge. */
  x1: number;
  /** The top edge. */
  y1: number;
}

/** Makes a box that holds nothing yet. */
export function emptyBox(): Box {
  return { x0: Infinity, y0: Infinity, x1: -Infinity, y1: -Infinity };
}

/** Tells whether a box holds nothing. */
export function isEmptyBox(box: Box): boolean {
  return box.x0 > box.x1;
}

/** Grows a box to hold a point and everything within `radius` of it. */
export function includePoint(box: Box, x: number, y: number, radius = 0): Box {
  if (x - radius < box.x0) box.x0 = x - radius;
  if (y - radius < box.y0) box.y0 = y - radius;
  if (x + radius > box.x1) box.x1 = x + radius;
  if (y + radius > box.y1) box.y1 = y + radius;
  return box;
}

/** Grows a box to hold another, moved by an offset. */
export function includeBox(box: Box, other: Box, dx = 0, dy = 0): Box {
  if (isEmptyBox(other)) return box;
  includePoint(box, other.x0 + dx, other.y0 + dy);
  return includePoint(box, other.x1 + dx, other.y1 + dy);
}

/** Grows a box to hold a path, the bulge of its arcs and everything within `radius` of it. */
export function includePath(box: Box, path: Path, radius = 0): Box {
  const { points } = path;
  for (let i = 0; i < points.length; i += 2) includePoint(box, points[i], points[i + 1], radius);
  if (path.arcs === undefined) return box;
  for (let i = 1; i < points.length / 2; i++) {
    const arc = arcAt(path, i);
    if (!arc) continue;
    const r = arcRadius(arc);
    if (arcCovers(arc, 0)) includePoint(box, arc.cx + r, arc.cy, radius);
    if (arcCovers(arc, Math.PI / 2)) includePoint(box, arc.cx, arc.cy + r, radius);
    if (arcCovers(arc, Math.PI)) includePoint(box, arc.cx - r, arc.cy, radius);
    if (arcCovers(arc, -Math.PI / 2)) includePoint(box, arc.cx, arc.cy - r, radius);
  }
  return box;
}

/** Gives a box that is larger by `margin` on every side. */
export function padBox(box: Box, margin: number): Box {
  return { x0: box.x0 - margin, y0: box.y0 - margin, x1: box.x1 + margin, y1: box.y1 + margin };
}

/** Tells whether two boxes share more than an edge. */
export function overlap(a: Box, b: Box): boolean {
  return a.x0 < b.x1 && b.x0 < a.x1 && a.y0 < b.y1 && b.y0 < a.y1;
}

/** Gives the area of a box, which is 0 for an empty one. */
export function boxArea({ x0, y0, x1, y1 }: Box): number {
  return Math.max(0, x1 - x0) * Math.max(0, y1 - y0);
}

/** Gives a box's width or its height, whichever is more. */
export function longerSide({ x0, y0, x1, y1 }: Box): number {
  return Math.max(x1 - x0, y1 - y0);
}

/** Gives the centre of a box. */
export function centreOf({ x0, y0, x1, y1 }: Box): { x: number; y: number } {
  return { x: (x0 + x1) / 2, y: (y0 + y1) / 2 };
}
