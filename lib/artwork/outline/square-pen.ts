import { distanceToArc, distanceToSegment } from "../../geometry/measure.ts";
import { arcAt, type Path } from "../../geometry/path.ts";
import type { Stroke } from "../graphic.ts";

/** Room for rounding, and for the chords that stand in for an arc. */
const ON_LINE = 1000;
/** How many of its widths a rectangular pen may reach from its centre. */
const REACH = 2;

/**
 * Tells whether a region is the ink of a square pen along part of a line, and so no edge itself.
 * Such a draw is read as its centre line, followed by a four- or six-sided region a segment.
 */
export function isSquarePenInk({ points, arcs }: Path, line: Stroke): boolean {
  if (arcs || (points.length !== 10 && points.length !== 14)) return false;
  // The region is symmetric about the middle of its segment.
  const opposite = points.length / 2 - 1;
  const [x, y] = [(points[0] + points[opposite]) / 2, (points[1] + points[opposite + 1]) / 2];
  if (!isNear(line.path, x, y, ON_LINE)) return false;
  for (let i = 2; i < points.length; i += 2) {
    if (!isNear(line.path, points[i], points[i + 1], REACH * line.width)) return false;
  }
  return true;
}

function isNear(path: Path, x: number, y: number, limit: number): boolean {
  const { points } = path;
  for (let i = 2; i < points.length; i += 2) {
    const arc = arcAt(path, i / 2);
    const distance = arc
      ? distanceToArc(x, y, arc)
      : distanceToSegment(x, y, points[i - 2], points[i - 1], points[i], points[i + 1]);
    if (distance <= limit) return true;
  }
  return false;
}
