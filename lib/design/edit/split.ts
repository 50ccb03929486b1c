import { distance } from "../../geometry/measure.ts";
import type { Point } from "../../geometry/transform.ts";
import type { PointLike } from "../scale.ts";
import { samePoint } from "../vertices.ts";
import { distanceTo, type Edge, ON_LINE, reversed, shareNearest, stretchOf } from "./edge.ts";
import { arcOfRadius, bentEdges, type WireBend } from "./wire-bend.ts";

/** How to split a trace or the side of a polygon. */
export interface SplitOptions {
  /** Where the new corner goes. Without it the line keeps its shape, and is not joined again. */
  readonly to?: PointLike;
  /** Makes the shorter piece an arc through so many degrees, anticlockwise towards the corner. */
  readonly curve?: number;
  /** Makes the shorter piece an arc of this radius, clockwise if it is negative. */
  readonly radius?: number;
}

/** How the shorter piece is drawn, in nanometres. */
export interface SplitStyle {
  readonly bend: WireBend;
  readonly curve?: number;
  readonly radius?: number;
}

/** Gives the two pieces of an edge that meet where it is nearest to a point. */
export function splitInPlace(edge: Edge, at: Point): Edge[] {
  const share = shareNearest(edge, at);
  const pieces = [stretchOf(edge, 0, share), stretchOf(edge, share, 1)];
  return pieces.some(({ from, to }) => samePoint(from, to)) ? [edge] : pieces;
}

/** Gives the edges that take the place of one which is led through a corner, in its direction. */
export function splitThrough(edge: Edge, corner: Point, style: SplitStyle): Edge[] {
  const { from, to } = edge;
  if (samePoint(corner, from) || samePoint(corner, to)) return [edge];
  if (distance(from, corner) > distance(corner, to)) {
    return splitThrough(reversed(edge), corner, style).map(reversed).reverse();
  }
  const arc = style.radius === undefined ? style.curve : arcOfRadius(from, corner, style.radius);
  if (!arc && edge.arc !== 0 && distanceTo(edge, corner) <= ON_LINE) {
    return splitInPlace(edge, corner);
  }
  const shorter = arc ? [{ from, to: corner, arc }] : bentEdges(from, corner, style.bend);
  return [...shorter, { from: corner, to, arc: 0 }];
}
