import type { PinSpec } from "../../../design/pin-spec.ts";
import { containsPoint, signedArea } from "../../../geometry/measure.ts";
import { flattenPath, type Path } from "../../../geometry/path.ts";
import type { Point } from "../../../geometry/transform.ts";
import { MM, roundNm } from "../../../geometry/units.ts";
import { LAYER } from "../layers.ts";
import { contoursOf, slotCuts } from "./contours.ts";
import { holePin } from "./pads.ts";
import { HAIRLINE, type Mark } from "./shapes.ts";

/** A smaller contour around a pad is its slot, and a larger one the edge of a board. */
const LEAST_BOARD = 50 * MM * MM;

/** Gives what a package's dimension and milling layers cut, and its pins with their slots. */
export function packageCuts(
  marks: readonly Mark[],
  given: readonly PinSpec[],
): { pins: PinSpec[]; cutouts: Path[]; edges: Path[] } {
  const [dimension, milling] = [LAYER.dimension, LAYER.milling].map((layer) =>
    contoursOf(marks.filter((mark) => mark.layer === layer))
  );
  const pins = [...given];
  const edges = dimension.loose.map(({ path }) => path);
  const cutouts = [...milling.loops];
  for (const loop of dimension.loops) {
    const ring = flattenPath(loop, HAIRLINE);
    const isEdge = Math.abs(signedArea(loop)) > LEAST_BOARD &&
      given.some(({ x, y }) => containsPoint(ring, x, y));
    (isEdge ? edges : cutouts).push(loop);
  }
  for (const mark of milling.loose) {
    const cuts = slotCuts(mark);
    if (!cuts) edges.push(mark.path);
    for (const [from, to] of cuts ?? []) addSlot(pins, from, to, mark.width);
  }
  return { pins, cutouts, edges };
}

// A milled line through the drill of a pad is how libraries draw a plated slot.
function addSlot(pins: PinSpec[], from: Point, to: Point, diameter: number): void {
  const middle = { x: roundNm((from.x + to.x) / 2), y: roundNm((from.y + to.y) / 2) };
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const travel = roundNm(Math.hypot(dx, dy));
  const slot = { diameter, travel, rotation: Math.atan2(dy, dx) * 180 / Math.PI };
  const around = (reach: (pin: PinSpec) => number): number =>
    pins.findIndex((pin) =>
      pin.near && pin.hole && Math.hypot(pin.x - middle.x, pin.y - middle.y) <= reach(pin)
    );
  const centred = around(() => 10 * HAIRLINE);
  const hole = pins[centred]?.hole;
  if (hole && hole.travel === 0 && hole.diameter <= diameter + 10 * HAIRLINE) {
    pins[centred] = { ...pins[centred], hole: { ...slot, plated: true } };
    return;
  }
  const plated = around(({ near }) => Math.min(near!.width, near!.height) / 2) >= 0;
  pins.push({ ...holePin({ ...middle, drill: diameter }), hole: { ...slot, plated } });
}
