import { distanceToArc, distanceToSegment } from "../geometry/measure.ts";
import type { Point } from "../geometry/transform.ts";
import { copperLayerNames, type LayerName } from "./layer-name.ts";
import type { Peg } from "./peg.ts";
import { pegOf, reaches } from "./peg-at.ts";
import { raw } from "./raw.ts";
import type { Spot } from "./spots.ts";
import type { BoardState } from "./state.ts";
import { type Trace, traceArc } from "./trace.ts";

/** Finds the nearest peg of a trace, a pin or a via. Of equally near ones, `preferred` wins. */
export function nearestPeg(
  board: BoardState,
  to: Point,
  preferred: LayerName,
  only?: LayerName,
): Peg | undefined {
  const layers = only ? [only] : [preferred, ...copperLayerNames(board.copperCount)];
  let best: [Spot, LayerName] | undefined;
  let least = Infinity;
  const consider = (spot: Spot, layer: LayerName | undefined): void => {
    if (layer === undefined || (only && layer !== only)) return;
    const distance = Math.hypot(spot[raw].at.x - to.x, spot[raw].at.y - to.y) +
      handicap(layer, preferred);
    if (distance < least) [best, least] = [[spot, layer], distance];
  };
  for (const trace of board.traces) for (const peg of trace[raw].ends) consider(peg, peg.layer);
  for (
    const spot of [...[...board.parts.values()].flatMap((part) => part[raw].pins), ...board.holes]
  ) {
    consider(spot, layers.find((layer) => reaches(spot, layer)));
  }
  return best && pegOf(...best);
}

/** Finds the trace whose centre line is nearest. Of equally near ones, `preferred` wins. */
export function nearestTrace(
  board: BoardState,
  to: Point,
  preferred: LayerName,
  only?: LayerName,
): Trace | undefined {
  let best: Trace | undefined;
  let least = Infinity;
  for (const trace of board.traces) {
    if (only && trace.layer !== only) continue;
    const [a, b] = trace[raw].ends.map((peg) => peg[raw].at);
    const arc = traceArc(trace);
    const distance = handicap(trace.layer, preferred) +
      (arc ? distanceToArc(to.x, to.y, arc) : distanceToSegment(to.x, to.y, a.x, a.y, b.x, b.y));
    if (distance < least) [best, least] = [trace, distance];
  }
  return best;
}

function handicap(layer: LayerName, preferred: LayerName): number {
  return layer === preferred ? 0 : 0.5;
}
