import type { Stack } from "../../artwork/stack.ts";
import type { SignalLabel } from "../../artwork/view-spec.ts";
import type { Board } from "../../design/board.ts";
import { raw } from "../../design/raw.ts";
import type { Point } from "../../geometry/transform.ts";

/** Puts each signal's value at that one of its pads which is farthest from the other values. */
export function signalLabelsOf({ view }: Board, stack: Stack): SignalLabel[] {
  const { labels } = view[raw];
  if (!labels) return [];
  const pads = Map.groupBy(stack.testPoints.filter(({ via }) => !via), ({ signal }) => signal);
  const placed: SignalLabel[] = [];
  const room = ({ x, y }: Point): number =>
    placed.reduce((least, other) => Math.min(least, Math.hypot(other.x - x, other.y - y)), 1e12);
  for (const [{ name: signal }, text] of labels) {
    const pad = pads.get(signal)?.reduce((best, each) => room(each) > room(best) ? each : best);
    if (pad) placed.push({ signal, text, x: pad.x, y: pad.y });
  }
  return placed;
}
