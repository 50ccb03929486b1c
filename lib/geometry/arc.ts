import type { Point } from "./transform.ts";
import { roundNm } from "./units.ts";

/** A circular arc. It is a full circle when its ends are the same point. */
export interface Arc {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
  readonly cx: number;
  readonly cy: number;
  /** 1 anticlockwise, -1 clockwise. */
  readonly turn: number;
}

const FULL_TURN = 2 * Math.PI;

/** Gives the angle that an arc covers, in radians, negative when clockwise. */
export function arcSweep({ x0, y0, x1, y1, cx, cy, turn }: Arc): number {
  if (x0 === x1 && y0 === y1) return turn * FULL_TURN;
  const [ax, ay, bx, by] = [x0 - cx, y0 - cy, x1 - cx, y1 - cy];
  const angle = turn * Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
  return turn * (angle < 0 ? angle + FULL_TURN : angle);
}

/** Gives the distance from the centre to the start of an arc. */
export function arcRadius(arc: Arc): number {
  return Math.hypot(arc.x0 - arc.cx, arc.y0 - arc.cy);
}

/** Gives the direction from the centre to the start of an arc, in radians. */
export function arcStartAngle(arc: Arc): number {
  return Math.atan2(arc.y0 - arc.cy, arc.x0 - arc.cx);
}

/** Tells whether an arc passes the given direction from its centre, in radians. */
export function arcCovers(arc: Arc, angle: number): boolean {
  const along = (arc.turn * (angle - arcStartAngle(arc))) % FULL_TURN;
  return (along < 0 ? along + FULL_TURN : along) <= Math.abs(arcSweep(arc));
}

/** Makes the arc between two different points that turns through `degrees` anticlockwise. */
export function arcBetween(from: Point, to: Point, degrees: number): Arc {
  const lean = 0.5 / Math.tan(degrees * Math.PI / 360);
  return {
    x0: from.x,
    y0: from.y,
    x1: to.x,
    y1: to.y,
    cx: roundNm((from.x + to.x) / 2 - (to.y - from.y) * lean),
    cy: roundNm((from.y + to.y) / 2 + (to.x - from.x) * lean),
    turn: Math.sign(degrees),
  };
}

/** Gives the number of chords that keep within `tolerance` of an arc. */
export function chordCount(radius: number, sweep: number, tolerance: number): number {
  const step = 2 * Math.acos(Math.max(1 - tolerance / Math.max(radius, 1e-9), Math.SQRT1_2));
  return Math.max(1, Math.ceil(Math.abs(sweep) / step - 1e-9));
}

/** Appends x, y pairs along an arc, without its start, keeping within `tolerance` of it. */
export function flattenArc(arc: Arc, tolerance: number, points: number[]): void {
  const sweep = arcSweep(arc);
  const start = arcStartAngle(arc);
  const radius = arcRadius(arc);
  // Rounded coordinates put the ends at slightly different radii; spread the difference.
  const growth = Math.hypot(arc.x1 - arc.cx, arc.y1 - arc.cy) - radius;
  const count = chordCount(radius, sweep, tolerance);
  for (let i = 1; i < count; i++) {
    const angle = start + sweep * i / count;
    const r = radius + growth * i / count;
    points.push(roundNm(arc.cx + r * Math.cos(angle)), roundNm(arc.cy + r * Math.sin(angle)));
  }
  points.push(arc.x1, arc.y1);
}
