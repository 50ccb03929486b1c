import { PegboardError } from "../base/problem.ts";
import type { PadDefinition } from "../design/pad-spec.ts";
import type { PinDefinition } from "../design/pin-spec.ts";
import type { Point } from "../geometry/transform.ts";
import { checkMm, microns } from "./dimensions.ts";
import { type Land, surfacePad } from "./land.ts";

/** The least copper around a hole, and the least room between pads, that cheap services make. */
export const LEAST_RING = 0.15;
export const LEAST_GAP = 0.15;
/** The smallest hole that cheap services drill. */
export const LEAST_HOLE = 0.3;

const USUAL_GAP = 0.3;

/** Gives `count` rising coordinates, `pitch` apart and centred on zero. */
export function spread(count: number, pitch: number): number[] {
  return Array.from({ length: count }, (_, i) => (i - (count - 1) / 2) * pitch);
}

/** The side of a part that a row of pins lies on. */
export type Side = "left" | "bottom" | "right" | "top";

/** Lays a row of lands along one side, in anticlockwise order. */
export function row(side: Side, land: Land, count = 1, pitch = 0): PinDefinition[] {
  const reach = (land.inner + land.outer) / 2;
  const length = land.outer - land.inner;
  const upright = side === "left" || side === "right";
  const pad = upright ? surfacePad(length, land.width) : surfacePad(land.width, length);
  const sign = side === "left" || side === "bottom" ? -1 : 1;
  return spread(count, pitch).map((along) =>
    upright ? { x: sign * reach, y: sign * along, pad } : { x: -sign * along, y: sign * reach, pad }
  );
}

/** Joins rows and names their pins 1, 2, 3 and so on. */
export function numbered(...rows: readonly (readonly PinDefinition[])[]): PinDefinition[] {
  return rows.flat().map((pin, i) => ({ ...pin, name: i + 1 }));
}

/** Checks the finished diameter of a lead's hole. */
export function checkHole(value: unknown, what: string): number {
  return checkMm(value, LEAST_HOLE, 6, `the hole of ${what}`);
}

/** How to drill a part's pins. */
export interface Drilling {
  readonly hole: number;
  /** The distance between the nearest two. */
  readonly pitch: number;
  /** The diameter of the pads where the pitch leaves room; twice the hole by default. */
  readonly pad?: number;
  /** Whether pin 1 is square, as it is by default. */
  readonly keyed?: boolean;
}

/** Makes numbered through-hole pins, shrinking their pads as far as the pitch needs. */
export function drilled(places: readonly Point[], drilling: Drilling): PinDefinition[] {
  const { hole, pitch, pad = 2 * hole, keyed = true } = drilling;
  const width = microns(Math.max(hole + 2 * LEAST_RING, Math.min(pad, pitch - USUAL_GAP)));
  if (microns(pitch - width) < LEAST_GAP) {
    throw new PegboardError(
      `the pads of ${hole} mm holes do not fit ${pitch} mm apart; ` +
        `use a pitch of at least ${microns(width + LEAST_GAP)} mm or a smaller hole`,
    );
  }
  const round: PadDefinition = { shape: "oval", width };
  return numbered(
    places.map((place, i) => ({ ...place, hole, pad: keyed && i === 0 ? { width } : round })),
  );
}

/** Gives two places on the X axis, the left one first. */
export function pair(pitch: number): Point[] {
  return spread(2, pitch).map((x) => ({ x, y: 0 }));
}
