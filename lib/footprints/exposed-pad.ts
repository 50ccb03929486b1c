import { PegboardError } from "../base/problem.ts";
import type { PadDefinition } from "../design/pad-spec.ts";
import type { FigureDefinition } from "../design/part-type.ts";
import type { PinDefinition } from "../design/pin-spec.ts";
import type { Vertex } from "../design/vertices.ts";
import type { Box } from "../geometry/box.ts";
import type { Point } from "../geometry/transform.ts";
import { microns, type Size } from "./dimensions.ts";
import { centered } from "./extent.ts";
import { LEAST_HOLE, LEAST_RING, spread } from "./rows.ts";

const LARGEST_CELL = 1.2;
/** A window's share of its cell each way. Paste over the whole pad would float the part. */
const WINDOW_SHARE = 0.8;
/** From the centre of a via to the nearest paste, which would otherwise wick down it. */
const VIA_REACH = LEAST_HOLE / 2 + 0.075;

/** Makes an exposed pad with no paste of its own, and vias where its windows of paste meet. */
export function exposedPadPins(name: number, size: Size, vias: boolean): PinDefinition[] {
  const pad: PadDefinition = { ...size, paste: false, thermals: false };
  const pin: PinDefinition = { name, x: 0, y: 0, pad, purpose: "heatsink" };
  if (!vias) return [pin];
  const crossings = grid(size, 1);
  if (crossings.length === 0) {
    throw new PegboardError(`thermalVias need an exposedPad over ${LARGEST_CELL} mm each way`);
  }
  // The exposed pad opens the mask on its own side, and the far side stays covered.
  const width = LEAST_HOLE + 2 * LEAST_RING;
  const ring: PadDefinition = { shape: "oval", width, mask: false, thermals: false };
  const via = { ...pin, pad: ring, hole: LEAST_HOLE, shared: true };
  return [pin, ...crossings.map((place) => ({ ...via, ...place }))];
}

/** Makes the paste of an exposed pad, as windows whose corners are cut back from any vias. */
export function pasteWindows(size: Size, vias: boolean): FigureDefinition[] {
  const cell = cellOf(size);
  const window = { width: cell.width * WINDOW_SHARE, height: cell.height * WINDOW_SHARE };
  const streets = (cell.width + cell.height) * (1 - WINDOW_SHARE) / 2;
  const chamfer = vias ? Math.max(0, VIA_REACH * Math.SQRT2 - streets) : 0;
  return grid(size, 0).map((place) => ({
    layer: "P1",
    filled: true,
    points: octagon(centered(window, place), chamfer),
  }));
}

function cellsIn(length: number): number {
  return Math.ceil(microns(length / LARGEST_CELL));
}

function cellOf({ width, height }: Size): Size {
  return { width: width / cellsIn(width), height: height / cellsIn(height) };
}

/** Gives the centres of the cells, or with one fewer each way, the points where four meet. */
function grid(size: Size, fewer: 0 | 1): Point[] {
  const cell = cellOf(size);
  return spread(cellsIn(size.height) - fewer, cell.height)
    .flatMap((y) => spread(cellsIn(size.width) - fewer, cell.width).map((x) => ({ x, y })));
}

function octagon({ x0, y0, x1, y1 }: Box, cut: number): Vertex[] {
  // deno-fmt-ignore
  return [
    [x0, y0 + cut], [x0 + cut, y0], [x1 - cut, y0], [x1, y0 + cut],
    [x1, y1 - cut], [x1 - cut, y1], [x0 + cut, y1], [x0, y1 - cut],
  ];
}
