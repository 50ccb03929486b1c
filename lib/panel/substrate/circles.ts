// Polygon operations flatten arcs. The circles that they lay on are known, so they can be put back.
import { type Arc, arcCovers, arcRadius } from "../../geometry/arc.ts";
import { type Box, emptyBox, includePath, padBox } from "../../geometry/box.ts";
import { boxAround, indexBoxes } from "../../geometry/box-index.ts";
import { arcAt, type Path } from "../../geometry/path.ts";
import { PathBuilder } from "../../geometry/path-builder.ts";
import type { Ring } from "../../geometry/ring.ts";
import { type Edge, edgesOf, sideOf } from "../../geometry/ring-edges.ts";
import type { Point } from "../../geometry/transform.ts";
import { roundNm } from "../../geometry/units.ts";
import { FLATNESS } from "./bodies.ts";

/** A circle that a contour may follow, with the material on its left. */
export interface Circle extends Point {
  readonly radius: number;
  /** 1 anticlockwise, -1 clockwise. */
  readonly turn: number;
  /** The part of it that is a board's own edge. */
  readonly arc?: Arc;
}

/** A curve may have been flattened, offset and offset back. */
const TOLERANCE = 8 * FLATNESS;

/** Gives the circles of a path's own arcs. */
export function circlesOf(path: Path): Circle[] {
  return Array.from({ length: path.points.length / 2 - 1 }, (_, i) => arcAt(path, i + 1))
    .filter((arc) => arc !== undefined)
    .map((arc) => ({ x: arc.cx, y: arc.cy, radius: arcRadius(arc), turn: arc.turn, arc }));
}

/** Gives the circles of the far wall of a slot that runs around a board's edge. */
export function circlesAround(path: Path, gap: number): Circle[] {
  const corners = edgesOf(path.points.subarray(2));
  return [
    ...circlesOf(path).map(({ x, y, radius, turn }) => ({
      x,
      y,
      radius: radius + turn * gap,
      turn: -turn,
    })),
    ...corners.map(({ x0, y0 }) => ({ x: x0, y: y0, radius: gap, turn: -1 })),
  ].filter(({ radius }) => radius > 0);
}

/** Gives the corners at which rings turn left (1) or right (-1). */
export function cornersOf(rings: readonly Ring[], turn: number): Point[] {
  return rings.flatMap((ring) =>
    edgesOf(ring).filter((edge, i, edges) => sideOf(edges.at(i - 1)!, edge.x1, edge.y1) * turn > 0)
      .map(({ x0, y0 }) => ({ x: x0, y: y0 }))
  );
}

/** Turns rings into closed paths, with an arc wherever they follow one of the circles. */
export function recoverArcs(rings: readonly Ring[], circles: readonly Circle[]): Path[] {
  const search = indexBoxes(circles.map((circle) => padBox(boxOf(circle), TOLERANCE)));
  const builder = new PathBuilder();
  return rings.map((ring) => {
    const edges = edgesOf(ring);
    const near = edges.map(({ x0, y0 }) => search({ x0, y0, x1: x0, y1: y0 }));
    const followed = edges.map((edge, i) => bestCircle(edge, near[i].map((k) => circles[k])));
    // One chord proves nothing, unless it is all of a board's own arc.
    const kept = followed.map((circle, i) =>
      circle?.arc || circle === followed.at(i - 1) || circle === followed[(i + 1) % edges.length]
        ? circle
        : undefined
    );
    return trace(builder, edges, kept);
  });
}

function boxOf(circle: Circle): Box {
  if (!circle.arc) return boxAround(circle, circle.radius);
  const { x0, y0, x1, y1, cx, cy, turn } = circle.arc;
  const arcs = Float64Array.of(0, 0, 0, cx, cy, turn);
  return includePath(emptyBox(), { points: Float64Array.of(x0, y0, x1, y1), arcs });
}

/** Rounded coordinates put the ends of a drawn arc at different radii. */
function spread({ arc, radius }: Circle): number {
  return arc ? Math.abs(Math.hypot(arc.x1 - arc.cx, arc.y1 - arc.cy) - radius) : 0;
}

function bestCircle(edge: Edge, circles: readonly Circle[]): Circle | undefined {
  const [x, y] = [(edge.x0 + edge.x1) / 2, (edge.y0 + edge.y1) / 2];
  let [best, least] = [undefined as Circle | undefined, Infinity];
  for (const circle of circles) {
    const off = (x: number, y: number): number =>
      Math.abs(Math.sqrt((x - circle.x) ** 2 + (y - circle.y) ** 2) - circle.radius);
    const error = Math.max(off(edge.x0, edge.y0), off(edge.x1, edge.y1));
    const allowed = circle.arc ? 1.1 * FLATNESS + spread(circle) : TOLERANCE;
    if (error > allowed || off(x, y) > allowed + FLATNESS) continue;
    if (sideOf(edge, circle.x, circle.y) * circle.turn <= 0) continue;
    if (circle.arc && !arcCovers(circle.arc, Math.atan2(y - circle.y, x - circle.x))) continue;
    if (circle.arc) return circle;
    // Offsetting leaves tiny edges that fit many circles, and belong to the widest.
    const misfit = error - Math.min(circle.radius / 500, TOLERANCE / 2);
    if (misfit < least) [best, least] = [circle, misfit];
  }
  return best;
}

function trace(
  builder: PathBuilder,
  edges: readonly Edge[],
  circles: readonly (Circle | undefined)[],
): Path {
  const count = edges.length;
  const breaks = edges.map((_, i) => i).filter((i) =>
    !circles[i] || circles[i] !== circles.at(i - 1)
  );
  // A whole circle goes in two halves, since readers disagree about arcs that end where they start.
  if (breaks.length < 2) {
    breaks.splice(0, 1, breaks[0] ?? 0, ((breaks[0] ?? 0) + (count >> 1)) % count);
  }
  const points = breaks.map((i) =>
    onOwnArc({ x: edges[i].x0, y: edges[i].y0 }, [circles.at(i - 1), circles[i]])
  );
  builder.moveTo(points[0].x, points[0].y);
  breaks.forEach((i, k) => {
    const [circle, from, to] = [circles[i], points[k], points[(k + 1) % points.length]];
    if (from.x === to.x && from.y === to.y) return;
    // The ends of a speck of an arc can swap places in rounding, which would make a full circle.
    const isSpeck = Math.hypot(to.x - from.x, to.y - from.y) < TOLERANCE;
    if (circle && !isSpeck) builder.arcTo(to.x, to.y, circle.x, circle.y, circle.turn);
    else builder.lineTo(to.x, to.y);
  });
  return builder.finish();
}

/** Moves a point at which a chord of a board's arc was cut out onto the arc itself. */
function onOwnArc(point: Point, meeting: readonly (Circle | undefined)[]): Point {
  const circle = meeting.find((circle) => circle?.arc);
  if (!circle) return point;
  const [dx, dy] = [point.x - circle.x, point.y - circle.y];
  const radius = Math.hypot(dx, dy);
  if (Math.abs(radius - circle.radius) <= spread(circle) + 2) return point;
  const scale = circle.radius / radius;
  return { x: roundNm(circle.x + dx * scale), y: roundNm(circle.y + dy * scale) };
}
