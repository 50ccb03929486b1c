import type { Stack } from "../../artwork/stack.ts";
import { PegboardError } from "../../base/problem.ts";
import { checkOptions, checkRange } from "../../base/validate.ts";
import { compareStacks } from "../../check/diff/compare-stacks.ts";
import { MM, roundNm } from "../../geometry/units.ts";
import type { DiffOptions, StackDiff } from "../diff-stacks.ts";
import { renderSettings } from "../render/options.ts";
import { checkTarget } from "../render/target.ts";
import { describeComparison } from "./describe.ts";

/** Wider than the rounding of any usual number format, and half of the finest hairline, in mm. */
const DEFAULT_TOLERANCE = 0.01;

/** Refuses wrong options, and gives the tolerance in nanometres. */
export function checkDiffOptions(options: DiffOptions): number {
  const { tolerance = DEFAULT_TOLERANCE, picture, dpi } = checkOptions(
    options,
    ["tolerance", "picture", "dpi"],
    "diffStacks",
  );
  const format = picture === undefined ? undefined : renderSettings(picture, { dpi }).format;
  if (dpi !== undefined && format !== "png") {
    throw new PegboardError("dpi is the density of a PNG, so name a picture that ends in .png");
  }
  return roundNm(checkRange(tolerance, 0.001, 1, "the tolerance in mm") * MM);
}

/** Does the work of `diffStacks`. */
export async function runDiff(a: Stack, b: Stack, options: DiffOptions): Promise<StackDiff> {
  const tolerance = checkDiffOptions(options);
  const { picture, dpi } = options;
  if (picture !== undefined) { for (const stack of [a, b]) await checkTarget(stack, picture); }
  const comparison = await compareStacks(a, b, tolerance);
  if (picture !== undefined) {
    const { saveDiffPicture }: typeof import("./picture.ts") = await import(
      import.meta.resolve("./picture.ts")
    );
    await saveDiffPicture(a, b, comparison, picture, dpi);
  }
  return describeComparison(comparison, tolerance);
}
