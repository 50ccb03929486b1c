import type { Stack } from "../../artwork/stack.ts";
import type { ViewReading } from "../../artwork/view-spec.ts";
import type { Point } from "../../geometry/transform.ts";

/** Puts each signal's value at that one of its pads which is farthest from the other values. */
export function placeReadings(values: ReadonlyMap<string, string>, stack: Stack): ViewReading[] {
  const pads = Map.groupBy(stack.testPoints.filter(({ via }) => !via), ({ signal }) => signal);
  const placed: ViewReading[] = [];
  const room = ({ x, y }: Point): number =>
    placed.reduce((least, other) => Math.min(least, Math.hypot(other.x - x, other.y - y)), 1e12);
  for (const [signal, text] of values) {
    const pad = pads.get(signal)?.reduce((best, each) => room(each) > room(best) ? each : best);
    if (pad) placed.push({ signal, text, x: pad.x, y: pad.y });
  }
  return placed;
}
