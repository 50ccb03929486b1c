import { PegboardError } from "../../base/problem.ts";
import { distance } from "../../geometry/measure.ts";
import type { Point } from "../../geometry/transform.ts";
import { formatMm } from "../../geometry/units.ts";
import { samePoint } from "../vertices.ts";
import { type Edge } from "./edge.ts";

/** The ways to join two points that are not in line, in the order of EAGLE's numbers for them. */
export const WIRE_BENDS = [
  "horizontal-first",
  "straight-first",
  "direct",
  "diagonal-first",
  "vertical-first",
  "arc-first",
  "arc-last",
] as const;

/** How a wire joins two points that are not in line. */
export type WireBend = typeof WIRE_BENDS[number];

/** Gives the one or two edges that lead from one point to another. */
export function bentEdges(from: Point, to: Point, bend: WireBend): Edge[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  if (bend === "direct" || dx === 0 || dy === 0) return [{ from, to, arc: 0 }];
  const side = Math.min(Math.abs(dx), Math.abs(dy));
  const [stepX, stepY] = [Math.sign(dx) * side, Math.sign(dy) * side];
  const corner = bend === "horizontal-first"
    ? { x: to.x, y: from.y }
    : bend === "vertical-first"
    ? { x: from.x, y: to.y }
    : bend === "diagonal-first" || bend === "arc-first"
    ? { x: from.x + stepX, y: from.y + stepY }
    : { x: to.x - stepX, y: to.y - stepY };
  // A quarter circle takes the place of the diagonal, and meets the straight piece smoothly.
  const turn = 90 * Math.sign(dx * dy) * (Math.abs(dx) >= Math.abs(dy) ? 1 : -1);
  return [
    { from, to: corner, arc: bend === "arc-first" ? -turn : 0 },
    { from: corner, to, arc: bend === "arc-last" ? turn : 0 },
  ].filter((edge) => !samePoint(edge.from, edge.to));
}

/** Gives the angle of the shorter arc of a radius between two points. A negative one is clockwise. */
export function arcOfRadius(from: Point, to: Point, radius: number): number {
  if (radius === 0) throw new PegboardError("the radius of an arc cannot be 0");
  const sine = distance(from, to) / 2 / Math.abs(radius);
  // Files round their numbers, so a half circle may fall just short.
  if (sine > 1.001) {
    throw new PegboardError(
      `a radius of ${formatMm(Math.abs(radius))} mm cannot join points that are ` +
        `${formatMm(distance(from, to), 4)} mm apart`,
    );
  }
  return Math.sign(radius) * Math.asin(Math.min(1, sine)) * 360 / Math.PI;
}
