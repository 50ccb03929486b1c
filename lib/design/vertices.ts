import { PegboardError } from "../base/problem.ts";
import { checkList, checkNumber, checkOptions } from "../base/validate.ts";
import { arcBetween } from "../geometry/arc.ts";
import { signedArea } from "../geometry/measure.ts";
import type { Path } from "../geometry/path.ts";
import { PathBuilder } from "../geometry/path-builder.ts";
import type { Point } from "../geometry/transform.ts";
import { roundNm } from "../geometry/units.ts";
import type { PointLike, Scale } from "./scale.ts";

/** A corner that bends the edge before it, or is itself rounded. */
export interface CurvedVertex extends Point {
  /** Makes the edge that arrives here an arc through this many degrees, anticlockwise if positive. */
  readonly arc?: number;
  /** Rounds this corner, which must lie between two straight edges. */
  readonly radius?: number;
}

/** A corner of a line or a polygon. */
export type Vertex = PointLike | CurvedVertex;

type Corner = Point & { readonly arc: number; readonly radius: number };

/** Refuses an angle that no arc between two points can have. */
export function checkArcAngle(degrees: unknown): number {
  const angle = checkNumber(degrees, "the angle of an arc");
  // Below this the centre lies kilometres away, and the arc is within a hair of its chord.
  if (Math.abs(angle) < 360) return Math.abs(angle) < 0.01 ? 0 : angle;
  throw new PegboardError(`an arc between two points must turn less than 360°, not ${angle}°`);
}

/** Makes an open path through a script's vertices. */
export function lineThrough(vertices: readonly Vertex[], scale: Scale, what: string): Path {
  const corners = toCorners(vertices, scale, what);
  if (corners.length < 2) throw new PegboardError(`${what} needs at least two points`);
  if (corners[0].arc !== 0) {
    throw new PegboardError(
      `no edge arrives at the first point of ${what}; put the arc on the point that ends it`,
    );
  }
  return join(corners, false, what);
}

/** Makes a closed path through a script's vertices. */
export function polygonThrough(vertices: readonly Vertex[], scale: Scale, what: string): Path {
  const corners = toCorners(vertices, scale, what)
    .filter((corner, i, all) => i === 0 || !samePoint(corner, all[i - 1]));
  if (corners.length > 1 && samePoint(corners[0], corners.at(-1)!)) {
    const last = corners.pop()!;
    corners[0] = {
      ...last,
      arc: last.arc || corners[0].arc,
      radius: last.radius || corners[0].radius,
    };
  }
  const path = corners.length > 1 ? join(corners, true, what) : undefined;
  if (path && signedArea(path) !== 0) return path;
  throw new PegboardError(`${what} encloses no area; it needs three corners that are not in line`);
}

/** Tells whether two points in nanometres are the same. */
export function samePoint(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}

/** Adds an edge to a path: straight, or an arc through `degrees`. */
export function addEdge(builder: PathBuilder, from: Point, to: Point, degrees: number): void {
  if (degrees === 0 || samePoint(from, to)) {
    builder.lineTo(to.x, to.y);
    return;
  }
  const { cx, cy, turn } = arcBetween(from, to, degrees);
  builder.arcTo(to.x, to.y, cx, cy, turn);
}

function toCorners(vertices: readonly Vertex[], scale: Scale, what: string): Corner[] {
  return checkList(vertices, `the points of ${what}`).map((vertex) => {
    const point = scale.point(vertex, `each point of ${what}`);
    if (Object.getPrototypeOf(vertex) !== Object.prototype) return { ...point, arc: 0, radius: 0 };
    const { arc = 0, radius = 0 } = checkOptions(vertex as CurvedVertex, [
      "x",
      "y",
      "arc",
      "radius",
    ], "a point");
    return { ...point, arc: checkArcAngle(arc), radius: scale.length(radius, "a corner's radius") };
  });
}

function join(corners: readonly Corner[], closed: boolean, what: string): Path {
  const at = (i: number): Corner | undefined =>
    closed ? corners.at(i % corners.length) : corners[i];
  const bends = corners.map((corner, i) => roundCorner(at(i - 1), corner, at(i + 1), what));
  const builder = new PathBuilder().moveTo(bends[0].leave.x, bends[0].leave.y);
  for (let i = 1; i < corners.length + (closed ? 1 : 0); i++) {
    const [before, bend] = [bends[i - 1], bends[i % corners.length]];
    const room = Math.hypot(at(i)!.x - at(i - 1)!.x, at(i)!.y - at(i - 1)!.y);
    if (before.reach + bend.reach > room + 2) {
      throw new PegboardError(`a corner radius of ${what} is too large for the edge beside it`);
    }
    if (!samePoint(before.leave, bend.enter) || bend.reach === 0) {
      addEdge(builder, before.leave, bend.enter, at(i)!.arc);
    }
    if (bend.reach > 0) addEdge(builder, bend.enter, bend.leave, bend.degrees);
  }
  return builder.finish();
}

interface Bend {
  readonly enter: Point;
  readonly leave: Point;
  readonly degrees: number;
  /** How much of each neighbouring edge the rounding takes. */
  readonly reach: number;
}

function roundCorner(
  before: Corner | undefined,
  corner: Corner,
  after: Corner | undefined,
  what: string,
): Bend {
  if (corner.radius === 0) return { enter: corner, leave: corner, degrees: 0, reach: 0 };
  if (!before || !after || corner.arc !== 0 || after.arc !== 0) {
    throw new PegboardError(`a rounded corner of ${what} must lie between two straight edges`);
  }
  const arrive = Math.atan2(corner.y - before.y, corner.x - before.x);
  const depart = Math.atan2(after.y - corner.y, after.x - corner.x);
  const turn = Math.atan2(Math.sin(depart - arrive), Math.cos(depart - arrive));
  const reach = roundNm(corner.radius * Math.abs(Math.tan(turn / 2)));
  const step = (angle: number, length: number): Point => ({
    x: roundNm(corner.x + length * Math.cos(angle)),
    y: roundNm(corner.y + length * Math.sin(angle)),
  });
  return {
    enter: step(arrive, -reach),
    leave: step(depart, reach),
    degrees: turn * 180 / Math.PI,
    reach,
  };
}
