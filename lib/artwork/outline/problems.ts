import type { Problem } from "../../base/problem.ts";
import { distance } from "../../geometry/measure.ts";
import type { Point } from "../../geometry/transform.ts";
import { formatMm, MM } from "../../geometry/units.ts";
import type { OutlineGap } from "./gaps.ts";
import type { BoardOutline } from "./outline.ts";
import type { Stack } from "../stack.ts";

const MOST_TOLD = 3;

/** Says where an outline stays open, which `--outline-gap` would close it, and what was left out. */
export function outlineProblems(stack: Stack, { gaps, sifted }: BoardOutline): Problem[] {
  const file = stack.layers.filter(({ role }) => role === "outline").map(({ name }) => name)
    .join(", ");
  const problems = gaps.slice(0, MOST_TOLD)
    .map((gap): Problem => ({ severity: "warning", file, message: describeGap(gap) }));
  if (gaps.length > MOST_TOLD) {
    const message = `the outline is open in ${gaps.length} places in all`;
    problems.push({ severity: "warning", file, message });
  }
  if (sifted) {
    const message =
      "text, frames or keep-out lines on it were taken as no part of the board's edge";
    problems.push({ severity: "note", file, message });
  }
  return problems;
}

/** Says where an outline is open, and which `--outline-gap` would close it. */
export function describeGap({ from, to }: OutlineGap): string {
  const tenths = Math.floor(distance(from, to) / (0.1 * MM) + 1e-6) + 1;
  return `the outline is open between ${place(from)} and ${place(to)} mm; ` +
    `--outline-gap ${formatMm(tenths * 0.1 * MM, 1)}mm would close it`;
}

function place({ x, y }: Point): string {
  return `(${(x / MM).toFixed(2)}, ${(y / MM).toFixed(2)})`;
}
