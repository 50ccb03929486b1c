import { MIL, roundNm } from "../geometry/units.ts";
import type { Primitive } from "./shape.ts";

/** A rectangle given by its centre line. */
export interface Bar {
  readonly ends: readonly [x0: number, y0: number, x1: number, y1: number];
  readonly width: number;
}

const FINE = MIL / 2;

/**
 * Recognises a piece of a shape that is a line too fine to see, as in OrCAD's drill symbols.
 * Viewers keep a fine line visible, where they lose a fine polygon.
 */
export function fineBar(piece: Primitive): Bar | undefined {
  if (piece.kind !== "outline" || piece.clear || piece.points.length !== 10) return undefined;
  const at = (corner: number, axis: number): number => piece.points[corner % 4 * 2 + axis];
  const apart = (i: number, j: number): number =>
    Math.hypot(at(i, 0) - at(j, 0), at(i, 1) - at(j, 1));
  const end = apart(0, 1) < apart(1, 2) ? 0 : 1;
  const width = apart(end, end + 1);
  const skew = Math.abs(apart(0, 2) - apart(1, 3)) + Math.abs(width - apart(end + 2, end + 3));
  if (width < 1 || width > FINE || skew > width / 10) return undefined;
  const middle = (i: number, axis: number): number => roundNm((at(i, axis) + at(i + 1, axis)) / 2);
  return {
    ends: [middle(end, 0), middle(end, 1), middle(end + 2, 0), middle(end + 2, 1)],
    width: roundNm(width),
  };
}
