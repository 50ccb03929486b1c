import type { Rules } from "../../artwork/rules.ts";
import type { Box } from "../../geometry/box.ts";
import type { Point } from "../../geometry/transform.ts";
import { formatMm, roundNm } from "../../geometry/units.ts";
import type { Finding } from "../finding.ts";
import { namesOf, type Owner } from "./owner.ts";

/** A size that is below its rule. */
export interface Shortfall {
  readonly measured: number;
  readonly required: number;
  readonly layer: string;
  /** Between what it was measured. Both ends are one point where it is the size of one thing. */
  readonly ends: readonly [Point, Point];
  readonly owners: readonly Owner[];
}

/** Writes a length for a message. */
export function mm(length: number): string {
  return `${formatMm(length, 3)} mm`;
}

function middleOf([a, b]: readonly [Point, Point]): Point {
  return { x: roundNm((a.x + b.x) / 2), y: roundNm((a.y + b.y) / 2) };
}

/** Gives the middle of a box. */
export function centerOf({ x0, y0, x1, y1 }: Box): Point {
  return middleOf([{ x: x0, y: y0 }, { x: x1, y: y1 }]);
}

/** Gives the one that misses its rule by most, and of equals the first. */
export function worstOf<T extends Shortfall>(shortfalls: readonly T[]): T {
  return shortfalls.reduce((a, b) => b.measured - b.required < a.measured - a.required ? b : a);
}

/** Makes the finding for a size. `fact` says what was measured; what the rule asks is added. */
export function sizeFinding(
  rule: keyof Rules,
  fact: string,
  { measured, required, layer, ends, owners }: Shortfall,
  severity: Finding["severity"] = "error",
): Finding {
  const isSpan = ends[0].x !== ends[1].x || ends[0].y !== ends[1].y;
  return {
    rule,
    severity,
    message: `${fact}; the ${rule} rule asks for ${mm(required)}`,
    measured: roundNm(measured),
    required,
    layer,
    position: middleOf(ends),
    ...isSpan && { ends },
    ...namesOf(owners),
  };
}
