import { type Arc, arcRadius, arcStartAngle, arcSweep, flattenArc } from "../../../geometry/arc.ts";
import { arcAt, flattenPath, isClosed, type Path, transformPath } from "../../../geometry/path.ts";
import { CHORD_TOLERANCE } from "../../../geometry/polygon-kit.ts";
import type { Point } from "../../../geometry/transform.ts";
import { formatMm, MM, roundNm } from "../../../geometry/units.ts";
import { corners, xy } from "./syntax.ts";
import type { Holder } from "./writing.ts";

/** KiCad finds an arc's centre from three points, which goes astray beyond these. */
const LARGEST_RADIUS = 500 * MM;
const LEAST_BULGE = 5000;
/** KiCad bridges a shorter gap in an outline, but takes so short a line for a crossing. */
const LEAST_STEP = 2000;

/** A line or an arc, with its points written out. */
export interface Piece {
  readonly curved: boolean;
  readonly points: string;
}

/** Breaks a path into the lines and arcs that KiCad can hold. */
export function piecesOf(path: Path): Piece[] {
  const pieces: Piece[] = [];
  for (let i = 1; i < path.points.length / 2; i++) {
    const arc = arcAt(path, i);
    const ends = path.points.subarray(2 * i - 2, 2 * i + 2);
    const length = Math.hypot(ends[2] - ends[0], ends[3] - ends[1]);
    if (arc) pieces.push(...arcPieces(arc));
    else if (length >= LEAST_STEP || i === 1 && length === 0 || path.points.length === 4) {
      pieces.push(...lines(ends));
    }
  }
  return pieces;
}

/** Draws a path of the board with a round pen. */
export function drawStroke(holder: Holder, path: Path, width: number, layer: string): string[] {
  const { prefix, inward, ids } = holder;
  const style = (): string => `(layer ${layer}) (width ${formatMm(width)}) ${ids.stamp()}`;
  const own = transformPath(path, inward);
  const circle = circleOf(own);
  if (circle) return [`(${prefix}_circle ${circle} (fill none) ${style()})`];
  return piecesOf(own).map(({ curved, points }) =>
    `(${prefix}_${curved ? "arc" : "line"} ${points} ${style()})`
  );
}

/** Fills a closed path of the board. */
export function drawRegion({ prefix, inward, ids }: Holder, path: Path, layer: string): string {
  const own = transformPath(path, inward);
  const circle = circleOf(own);
  const form = circle ? `circle ${circle}` : `poly ${corners(flattenPath(own, CHORD_TOLERANCE))}`;
  return `(${prefix}_${form} (layer ${layer}) (width 0) (fill solid) ${ids.stamp()})`;
}

function circleOf(path: Path): string | undefined {
  const first = arcAt(path, 1);
  if (!first || !isClosed(path)) return undefined;
  const { cx, cy, turn, x0, y0 } = first;
  for (let i = 2; i < path.points.length / 2; i++) {
    const arc = arcAt(path, i);
    if (arc?.turn !== turn || Math.hypot(arc.cx - cx, arc.cy - cy) > 2) return undefined;
  }
  return `(center ${xy({ x: cx, y: cy })}) (end ${xy({ x: x0, y: y0 })})`;
}

function arcPieces(arc: Arc): Piece[] {
  const [radius, sweep, start] = [arcRadius(arc), arcSweep(arc), arcStartAngle(arc)];
  if (radius > LARGEST_RADIUS || radius * (1 - Math.cos(sweep / 2)) < LEAST_BULGE) {
    const flat = [arc.x0, arc.y0];
    flattenArc(arc, CHORD_TOLERANCE, flat);
    return lines(flat);
  }
  const along = (share: number): Point => ({
    x: roundNm(arc.cx + radius * Math.cos(start + sweep * share)),
    y: roundNm(arc.cy + radius * Math.sin(start + sweep * share)),
  });
  const piece = (from: Point, middle: Point, to: Point): Piece => {
    // In a footprint KiCad 6 draws every arc clockwise, wherever its middle lies.
    const [first, last] = sweep < 0 ? [from, to] : [to, from];
    return { curved: true, points: `(start ${xy(first)}) (mid ${xy(middle)}) (end ${xy(last)})` };
  };
  const [from, to] = [{ x: arc.x0, y: arc.y0 }, { x: arc.x1, y: arc.y1 }];
  if (Math.abs(sweep) < 1.01 * Math.PI) return [piece(from, along(0.5), to)];
  return [piece(from, along(0.25), along(0.5)), piece(along(0.5), along(0.75), to)];
}

function lines(points: ArrayLike<number>): Piece[] {
  const point = (i: number): string => xy({ x: points[2 * i], y: points[2 * i + 1] });
  return Array.from({ length: points.length / 2 - 1 }, (_, i) => (
    { curved: false, points: `(start ${point(i)}) (end ${point(i + 1)})` }
  ));
}
