import type { Point } from "./transform.ts";
import { roundNm } from "./units.ts";

/** The end of an arc, and the degrees that it turns through on the way there. */
export type ArcStep = Point & { readonly degrees: number };

const TOLERANCE = 1000;

/** Follows an upright ellipse anticlockwise from its rightmost point, within a micrometre. */
export function ellipseSteps(center: Point, rx: number, ry: number): ArcStep[] {
  const at = (t: number): Point => ({
    x: center.x + rx * Math.cos(t),
    y: center.y + ry * Math.sin(t),
  });
  const steps: ArcStep[] = [];

  // Every point of an arc sees the path bend by the same angle, half of the arc's own.
  function bendAt(from: Point, middle: Point, to: Point): number {
    const [ax, ay, bx, by] = [
      middle.x - from.x,
      middle.y - from.y,
      to.x - middle.x,
      to.y - middle.y,
    ];
    return Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
  }

  function follow(t0: number, t1: number): void {
    const [from, to] = [at(t0), at(t1)];
    const [early, middle, late] = [0.25, 0.5, 0.75].map((share) =>
      bendAt(from, at(t0 + (t1 - t0) * share), to)
    );
    const chord = Math.hypot(to.x - from.x, to.y - from.y);
    if (Math.max(Math.abs(early - middle), Math.abs(late - middle)) * chord / 4 > TOLERANCE) {
      follow(t0, (t0 + t1) / 2);
      follow((t0 + t1) / 2, t1);
    } else {
      steps.push({ x: roundNm(to.x), y: roundNm(to.y), degrees: middle * 360 / Math.PI });
    }
  }

  for (let quarter = 0; quarter < 4; quarter++) {
    follow(quarter * Math.PI / 2, (quarter + 1) * Math.PI / 2);
  }
  return steps;
}
