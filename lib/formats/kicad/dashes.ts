import { arcRadius, arcSweep } from "../../geometry/arc.ts";
import { arcAt, type Path } from "../../geometry/path.ts";
import { PathBuilder } from "../../geometry/path-builder.ts";
import { about, type Point, rotation, transformPoint } from "../../geometry/transform.ts";
import { roundNm } from "../../geometry/units.ts";
import type { KicadGraphic } from "./graphic.ts";

// In line widths, between the centres of the round ends.
const DASH = 11, DOT = 0.2, GAP = 4;
const PATTERNS: ReadonlyMap<string, readonly number[]> = new Map([
  ["dash", [DASH]],
  ["dot", [DOT]],
  ["dash_dot", [DASH, DOT]],
  ["dash_dot_dot", [DASH, DOT, DOT]],
]);
/** A hair line with more dashes than this looks solid, and is drawn so. */
const MOST_DASHES = 2000;

/** Gives the strokes of a graphic's line. As in KiCad, a pattern starts afresh at each corner. */
export function strokesOf({ path, width, style }: KicadGraphic): Path[] {
  const pattern = PATTERNS.get(style);
  if (width === 0) return [];
  if (!pattern) return [path];
  const [builder, strokes] = [new PathBuilder(), [] as Path[]];
  for (let i = 1; i < path.points.length / 2; i++) {
    const [x0, y0, x1, y1] = path.points.subarray(2 * i - 2, 2 * i + 2);
    const arc = arcAt(path, i);
    const length = arc ? Math.abs(arcSweep(arc)) * arcRadius(arc) : Math.hypot(x1 - x0, y1 - y0);
    const pointAt = (distance: number): Point => {
      const share = Math.min(1, distance / length);
      if (!arc) return { x: roundNm(x0 + (x1 - x0) * share), y: roundNm(y0 + (y1 - y0) * share) };
      const turn = rotation(arcSweep(arc) * share * 180 / Math.PI);
      return transformPoint(about({ x: arc.cx, y: arc.cy }, turn), x0, y0);
    };
    for (let at = 0, count = 0; at < length; at += GAP * width) {
      const [from, to] = [pointAt(at), pointAt(at += pattern[count++ % pattern.length] * width)];
      builder.moveTo(from.x, from.y);
      if (arc && Math.hypot(to.x - from.x, to.y - from.y) > width) {
        builder.arcTo(to.x, to.y, arc.cx, arc.cy, arc.turn);
      } else builder.lineTo(to.x, to.y);
      if (strokes.push(builder.finish()) > MOST_DASHES) return [path];
    }
  }
  return strokes;
}
