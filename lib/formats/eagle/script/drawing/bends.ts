import { arcOfRadius, bentEdges, WIRE_BENDS } from "../../../../design/edit/wire-bend.ts";
import { checkArcAngle } from "../../../../design/vertices.ts";
import type { ArcStep } from "../../../../geometry/ellipse.ts";
import type { Point } from "../../../../geometry/transform.ts";
import type { Arguments } from "../arguments.ts";
import type { Session } from "../session.ts";
import { parseLength, parseNumber } from "../values.ts";

/** What makes the next segment an arc: an angle, or a radius. Both are negative for clockwise. */
export type Curve = { readonly degrees: number } | { readonly radius: number };

/** Takes a curve such as `+90` or `@-2mm`. Its sign is what tells it from a width. */
export function tryCurve(args: Arguments, { settings }: Session): Curve | undefined {
  return args.tryWord((text): Curve | undefined => {
    const radius = text.startsWith("@") ? parseLength(text.slice(1), settings.unit) : undefined;
    if (radius !== undefined) return { radius };
    const degrees = /^[+-]/.test(text) ? parseNumber(text) : undefined;
    return degrees === undefined ? undefined : { degrees: checkArcAngle(degrees) };
  });
}

/** Gives the angle of a curve between two points. A radius takes the shorter way round. */
export function curveAngle(curve: Curve, from: Point, to: Point): number {
  if ("degrees" in curve) return curve.degrees;
  return checkArcAngle(arcOfRadius(from, to, curve.radius));
}

/**
 * Gives the one or two segments that join two points under a SET WIRE_BEND. `heading` is the
 * direction, in degrees, in which the wire arrives at the first.
 */
export function bentSteps(from: Point, to: Point, bend: number, heading?: number): ArcStep[] {
  if (bend in WIRE_BENDS || heading === undefined) {
    return bentEdges(from, to, WIRE_BENDS[bend] ?? "direct")
      .map(({ to, arc }) => ({ ...to, degrees: arc }));
  }
  // The freehand bend goes on smoothly from the segment before.
  const aside = ((directionOf(from, to) - heading) % 360 + 540) % 360 - 180;
  return [{ ...to, degrees: Math.abs(aside) > 179 ? 0 : checkArcAngle(2 * aside) }];
}

/** Gives the direction from one point to another, in degrees. */
export function directionOf(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x) * 180 / Math.PI;
}
