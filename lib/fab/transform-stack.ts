import { isStack, type Stack } from "../artwork/stack.ts";
import { PegboardError } from "../base/problem.ts";
import { checkChoice, checkNumber, checkOptions, checkRange, describe } from "../base/validate.ts";
import {
  compose,
  IDENTITY,
  MIRROR_X,
  MIRROR_Y,
  rotation,
  scaling,
  translation,
} from "../geometry/transform.ts";
import { MAX_COORDINATE, MM, roundNm } from "../geometry/units.ts";

/** What `transformStack` does, in the order in which it does it. */
export interface TransformOptions {
  /** Multiplies every position and size, about the origin. From 0.001 to 1000. */
  readonly scale?: number;
  /** `"x"` negates x, and `"y"` negates y. */
  readonly mirror?: "x" | "y";
  /** Degrees anticlockwise about the origin. */
  readonly rotate?: number;
  /** Millimetres to move by. */
  readonly translate?: readonly [x: number, y: number];
  /** Millimetres by which every edge of the ink moves out, or in if negative. At most 100. */
  readonly grow?: number;
}

/** The least and the most that a stack can be scaled by. */
export const SCALE_RANGE = [0.001, 1000] as const;
/** The farthest that an edge can be moved, in millimetres. */
export const MOST_GROWTH = 100;

const MIRRORS = { x: MIRROR_X, y: MIRROR_Y };

/**
 * Gives a stack scaled, mirrored, rotated, translated and grown, in that order.
 *
 * Holes, slots, placements and test points move with the artwork. The stack that is given does not
 * change, and the new one shares its graphics unless they grow.
 *
 * ```ts
 * import { Board, saveStack, toStack, transformStack } from "pegboard";
 *
 * const board = new Board({ unit: "mm" });
 * board.outline.rectangle(0, 0, 30, 20);
 * const upright = await transformStack(await toStack(board), { rotate: 90, translate: [20, 0] });
 * await saveStack(upright, "out", { only: ["gerber"], unit: "inch" });
 * ```
 */
export async function transformStack(stack: Stack, options: TransformOptions = {}): Promise<Stack> {
  if (!isStack(stack)) {
    throw new PegboardError(`transformStack takes a stack, not ${describe(stack)}`);
  }
  const { scale = 1, mirror, rotate = 0, translate = [0, 0], grow = 0 } = checkOptions(
    options,
    ["scale", "mirror", "rotate", "translate", "grow"],
    "transformStack",
  );
  const transform = compose(
    scaling(checkRange(scale, ...SCALE_RANGE, "scale")),
    mirror === undefined ? IDENTITY : MIRRORS[checkChoice(mirror, ["x", "y"], "mirror")],
    rotation(checkNumber(rotate, "rotate")),
    translation(...checkOffset(translate)),
  );
  // Growing commutes with the rest, and is exact on more apertures before they are turned.
  const distance = roundNm(checkRange(grow, -MOST_GROWTH, MOST_GROWTH, "grow") * MM / scale);
  // The imports are computed, so that a script which transforms nothing does not wait for them.
  const { placeStack }: typeof import("../artwork/transform/place.ts") = await import(
    import.meta.resolve("../artwork/transform/place.ts")
  );
  if (distance === 0) return placeStack(stack, transform);
  const { growStack }: typeof import("../artwork/transform/grow.ts") = await import(
    import.meta.resolve("../artwork/transform/grow.ts")
  );
  return placeStack(await growStack(stack, distance), transform);
}

function checkOffset(offset: unknown): [number, number] {
  if (!Array.isArray(offset) || offset.length !== 2) {
    throw new PegboardError(`translate must be [x, y] in millimetres, not ${describe(offset)}`);
  }
  const most = MAX_COORDINATE / MM;
  const [x, y] = offset.map((part) => roundNm(checkRange(part, -most, most, "translate") * MM));
  return [x, y];
}
