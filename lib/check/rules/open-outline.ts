import type { BoardOutline } from "../../artwork/outline/outline.ts";
import { describeGap } from "../../artwork/outline/problems.ts";
import type { Stack } from "../../artwork/stack.ts";
import { isEmptyBox } from "../../geometry/box.ts";
import { distance } from "../../geometry/measure.ts";
import { roundNm } from "../../geometry/units.ts";
import type { Finding } from "../finding.ts";

/** Finds where the board's edge, or a line inside it, does not close. */
export function checkOutline(stack: Stack, { gaps, closed, box }: BoardOutline): Finding[] {
  const layer = stack.layers.find(({ role }) => role === "outline")?.name;
  const common = { rule: "openOutline", layer, parts: [], signals: [] } as const;
  if (gaps.length === 0 && !closed && !isEmptyBox(box)) {
    const message = "the outline encloses no board; draw the edge as a closed line";
    return [{ ...common, severity: "error", message, position: { x: box.x0, y: box.y0 } }];
  }
  return gaps.map((gap) => ({
    ...common,
    // With the edge closed, an open line may be meant: a slit to rout, or a score.
    severity: closed ? "warning" : "error",
    message: describeGap(gap),
    measured: roundNm(distance(gap.from, gap.to)),
    position: gap.from,
    ends: [gap.from, gap.to],
  }));
}
