import { roundNm } from "./units.ts";

/** A position. */
export interface Point {
  /** Distance to the right of the origin. */
  readonly x: number;
  /** Distance above the origin. */
  readonly y: number;
}

/** The map x' = a·x + c·y + e, y' = b·x + d·y + f, in the order that PDF and SVG use. */
export type Transform = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** Leaves everything where it is. */
export const IDENTITY: Transform = [1, 0, 0, 1, 0, 0];
/** Negates x. */
export const MIRROR_X: Transform = [-1, 0, 0, 1, 0, 0];
/** Negates y. */
export const MIRROR_Y: Transform = [1, 0, 0, -1, 0, 0];

/** Brings an angle into 0 ≤ angle < 360, dropping the dust that repeated turns leave. */
export function normalizeDegrees(degrees: number): number {
  const rounded = Math.round((degrees % 360) * 1e9) / 1e9;
  return rounded < 0 ? Math.round((rounded + 360) * 1e9) / 1e9 % 360 : rounded % 360 + 0;
}

/** Moves by an offset. */
export function translation(dx: number, dy: number): Transform {
  return [1, 0, 0, 1, dx, dy];
}

/** Turns anticlockwise about the origin, exactly for right angles. */
export function rotation(degrees: number): Transform {
  const angle = normalizeDegrees(degrees);
  const exact = angle % 90 === 0 ? roundNm : Number;
  const cos = exact(Math.cos(angle * Math.PI / 180));
  const sin = exact(Math.sin(angle * Math.PI / 180));
  return [cos, sin, 0 - sin, cos, 0, 0];
}

/** Scales about the origin. */
export function scaling(x: number, y = x): Transform {
  return [x, 0, 0, y, 0, 0];
}

/** Joins transforms into one that applies them in the order given. */
export function compose(...steps: Transform[]): Transform {
  return steps.reduce((m, n) => [
    n[0] * m[0] + n[2] * m[1],
    n[1] * m[0] + n[3] * m[1],
    n[0] * m[2] + n[2] * m[3],
    n[1] * m[2] + n[3] * m[3],
    n[0] * m[4] + n[2] * m[5] + n[4],
    n[1] * m[4] + n[3] * m[5] + n[5],
  ]);
}

/** Makes a transform act about a point instead of the origin. */
export function about(center: Point, transform: Transform): Transform {
  return compose(translation(-center.x, -center.y), transform, translation(center.x, center.y));
}

/** Gives the transform that undoes this one. */
export function invert([a, b, c, d, e, f]: Transform): Transform {
  const k = 1 / (a * d - b * c);
  return [d * k, -b * k, -c * k, a * k, (c * f - d * e) * k, (b * e - a * f) * k];
}

/** Maps a point, to the nearest nanometre. */
export function transformPoint(t: Transform, x: number, y: number): Point {
  return { x: roundNm(t[0] * x + t[2] * y + t[4]), y: roundNm(t[1] * x + t[3] * y + t[5]) };
}

/** Tells whether a transform swaps left and right. */
export function mirrors(t: Transform): boolean {
  return t[0] * t[3] - t[1] * t[2] < 0;
}

/** Gives the factor by which a transform that keeps shapes changes lengths. */
export function scaleOf(t: Transform): number {
  return Math.sqrt(Math.abs(t[0] * t[3] - t[1] * t[2]));
}

/** Gives the direction in which something that pointed at `degrees` points afterwards. */
export function transformAngle(t: Transform, degrees: number): number {
  const turn = Math.atan2(t[1], t[0]) * 180 / Math.PI;
  return normalizeDegrees(mirrors(t) ? turn - degrees : turn + degrees);
}
