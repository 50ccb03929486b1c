import { checkChoice, checkInteger, checkOptions, checkString } from "../base/validate.ts";
import { PegboardError } from "../base/problem.ts";
import type { PadDefinition } from "../design/pad-spec.ts";
import { PartType } from "../design/part-type.ts";
import type { Point } from "../geometry/transform.ts";
import { checkMm } from "./dimensions.ts";
import { spread } from "./rows.ts";

/** The sides of a rectangle that an array's pads can lie on. */
export const ARRAY_SIDES = ["L", "R", "LR", "T", "B", "TB"] as const;

/** Which array of pads to make. */
export interface SmdArrayOptions {
  /** The name of the type. */
  readonly name: string;
  /** Left, right, top, bottom, or two that face each other. */
  readonly sides: "L" | "R" | "LR" | "T" | "B" | "TB";
  /** How many pads there are in all, from 1 to 2000. */
  readonly count: number;
  /** The pitch of a top or bottom row, or the distance between the left and right rows, in mm. */
  readonly dx: number;
  /** The pitch of a left or right row, or the distance between the top and bottom rows, in mm. */
  readonly dy: number;
  /** Each pad, in mm. */
  readonly pad: PadDefinition;
  /** What each pin's name starts with; nothing by default. */
  readonly base?: string;
  /** The number of the first pin; 1 by default. */
  readonly start?: number;
}

/**
 * Makes one or two rows of surface-mount pads, numbered anticlockwise.
 *
 * ```ts
 * import { footprints } from "pegboard";
 *
 * const pad = { width: 1.5, height: 0.6 };
 * footprints.smdArray({ name: "SO8", sides: "LR", count: 8, dx: 5.4, dy: 1.27, pad });
 * ```
 */
export function smdArray(options: SmdArrayOptions): PartType {
  const keys = ["name", "sides", "count", "dx", "dy", "pad", "base", "start"] as const;
  const { name, pad } = checkOptions(options, keys, "smdArray");
  const pins = arrayPlaces(options).map((place) => ({ ...place, pad }));
  return new PartType({ name, unit: "mm", pins });
}

/** Names and places an array's pads, in millimetres. */
export function arrayPlaces(
  options: Omit<SmdArrayOptions, "name" | "pad">,
): (Point & { readonly name: string })[] {
  const sides = checkChoice(options.sides, ARRAY_SIDES, "an array's sides");
  const count = checkInteger(options.count, 1, 2000, "an array's count");
  const start = checkInteger(options.start ?? 1, 0, 1e6, "an array's start");
  const base = checkString(options.base ?? "", "an array's base");
  const [dx, dy] = (["dx", "dy"] as const).map((key) =>
    checkMm(options[key], 0, 1000, `an array's ${key}`)
  );
  const rows = sides === "TB" ? ["B", "T"] : [...sides];
  const places = rows.flatMap((side, i) => {
    const own = Math.floor((count + rows.length - 1 - i) / rows.length);
    const sign = side === "L" || side === "B" ? -1 : 1;
    return side === "L" || side === "R"
      ? spread(own, dy).map((along) => ({ x: sign * dx / 2, y: sign * along }))
      : spread(own, dx).map((along) => ({ x: -sign * along, y: sign * dy / 2 }));
  });
  if (new Set(places.map(({ x, y }) => `${x} ${y}`)).size < count) {
    throw new PegboardError("the array's pads would lie on one another; dx and dy must part them");
  }
  return places.map((place, i) => ({ ...place, name: `${base}${start + i}` }));
}
