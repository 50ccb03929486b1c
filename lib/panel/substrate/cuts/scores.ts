import type { Score } from "../../plan.ts";
import { isBoard, TOUCHING } from "../bodies.ts";
import type { Tab } from "../tabs/tab.ts";

/** Gives a score along every edge that a tab holds, each line once, in order. */
export function makeScores(tabs: readonly Tab[], frameEnd: boolean): Score[] {
  const scores: Score[] = [];
  for (const { direction: { axis }, middle: { from, to } } of tabs) {
    for (const { point } of frameEnd || isBoard(to.body) ? [from, to] : [from]) {
      const at = point[axis];
      const isKnown = scores.some((one) => one.axis === axis && Math.abs(one.at - at) <= TOUCHING);
      if (!isKnown) scores.push({ axis, at });
    }
  }
  return scores.sort((a, b) => a.axis === b.axis ? a.at - b.at : a.axis === "x" ? -1 : 1);
}
