import {
  MOST_GROWTH,
  SCALE_RANGE,
  type TransformOptions,
  transformStack,
} from "../fab/transform-stack.ts";
import { MM } from "../geometry/units.ts";
import { parseLength, parseNumber, parsePoint } from "./flag-values.ts";
import { UsageError } from "./framework/command.ts";
import { loadInputs } from "./load-inputs.ts";
import { destinationOf, writeResult } from "./rewrite-output.ts";
import type { TransformFlags } from "./transform.ts";

/** Transforms what the paths hold, and says what was written. */
export async function transformInputs(
  paths: readonly string[],
  flags: TransformFlags,
): Promise<void> {
  const offset = parsePoint(flags.translate ?? "0,0", "--translate");
  const options: TransformOptions = {
    scale: scaleOf(flags.scale ?? "1"),
    mirror: mirrorOf(flags.mirror),
    rotate: parseNumber(flags.rotate ?? "0", "--rotate"),
    translate: [offset.x / MM, offset.y / MM],
    grow: growthOf(flags),
  };
  const destination = destinationOf(flags);
  const stack = await loadInputs(paths, flags);
  await writeResult(await transformStack(stack, options), [stack], paths, destination);
}

function scaleOf(text: string): number {
  const factors = new Set(text.split(",", 3).map((part) => parseNumber(part, "--scale")));
  const [[scale], [least, most]] = [factors, SCALE_RANGE];
  if (factors.size === 1 && scale >= least && scale <= most) return scale;
  const hint = [...factors].some((factor) => factor < 0) ? "; --mirror mirrors" : "";
  throw new UsageError(`--scale takes one factor from ${least} to ${most}, not "${text}"${hint}`);
}

function mirrorOf(text: string | undefined): TransformOptions["mirror"] {
  const axis = text?.toLowerCase();
  if (axis === undefined || axis === "x" || axis === "y") return axis;
  throw new UsageError(`--mirror takes x, which negates x, or y, not "${text}"`);
}

function growthOf({ grow, shrink }: TransformFlags): number {
  if (grow !== undefined && shrink !== undefined) {
    throw new UsageError("give --grow or --shrink, not both");
  }
  const [flag, text] = shrink === undefined ? ["--grow", grow ?? "0"] : ["--shrink", shrink];
  const length = parseLength(text, flag) / MM;
  if (Math.abs(length) <= MOST_GROWTH && (shrink === undefined || length >= 0)) {
    return shrink === undefined ? length : -length;
  }
  throw new UsageError(`${flag} takes a length from 0 to ${MOST_GROWTH} mm, not "${text}"`);
}
