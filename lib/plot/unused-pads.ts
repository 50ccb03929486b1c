import type { CopperLayerName } from "../design/layer-name.ts";
import type { PadSpec } from "../design/pad-spec.ts";
import type { Pin } from "../design/pin.ts";
import { raw } from "../design/raw.ts";
import type { Signal } from "../design/signal.ts";
import type { BoardState } from "../design/state.ts";
import { containsPoint, distanceToSegment } from "../geometry/measure.ts";
import { flattenPath } from "../geometry/path.ts";
import type { Point } from "../geometry/transform.ts";

const TOLERANCE = 10_000;

/** Tells whether a trace or a pour of its signal reaches a pin's pad on a layer. */
export function isPadUsed(
  pin: Pin,
  pad: PadSpec,
  layer: CopperLayerName,
  signal: Signal | undefined,
): boolean {
  const { board, at } = pin[raw];
  return isLandUsed(board, at, Math.min(pad.width, pad.height) / 2, layer, signal);
}

/** Tells the same of a round land. */
export function isLandUsed(
  board: BoardState,
  { x, y }: Point,
  radius: number,
  layer: CopperLayerName,
  signal: Signal | undefined,
): boolean {
  for (const trace of board.traces) {
    const { ends: [from, to], width, arc } = trace[raw];
    if (from[raw].layer !== layer) continue;
    const [a, b] = [from[raw].at, to[raw].at];
    const distance = arc === 0
      ? distanceToSegment(x, y, a.x, a.y, b.x, b.y)
      : Math.min(Math.hypot(a.x - x, a.y - y), Math.hypot(b.x - x, b.y - y));
    // Other signals may pass where the pad would be; that is what it is removed for.
    if (distance < radius + width / 2 && (trace.signal ?? signal) === signal) return true;
  }
  const around = [...board.pours].map((pour) => pour[raw]).filter(({ layers, path }) =>
    layers.includes(layer) && (!path || containsPoint(flattenPath(path, TOLERANCE), x, y))
  );
  const first = Math.max(...around.map(({ priority }) => priority));
  return signal !== undefined &&
    around.some((pour) => pour.priority === first && pour.signal === signal);
}
