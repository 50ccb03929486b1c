import type { FigureDefinition } from "../design/part-type.ts";
import type { PinDefinition } from "../design/pin-spec.ts";
import { type Box, padBox } from "../geometry/box.ts";
import type { Point } from "../geometry/transform.ts";
import { pinBox, polar } from "./extent.ts";

/** The width that a figure has by default. */
export const SILK_WIDTH = 0.15;
/** The room between ink and copper. */
export const SILK_GAP = 0.2;
/** How far the middle of a line stays from copper, with a micron for rounding. */
export const SILK_REACH = SILK_GAP + SILK_WIDTH / 2 + 0.001;
/** How far the middle of an outline lies outside the body, so that the fitted part leaves it seen. */
export const SILK_OFFSET = 0.1;

const SHORTEST_LINE = 0.2;
const DOT_DIAMETER = 0.4;

type Pins = readonly PinDefinition[];

/** Draws a straight line. */
export function line(x0: number, y0: number, x1: number, y1: number): FigureDefinition {
  return { points: [[x0, y0], [x1, y1]] };
}

/** Draws those parts of a level line that are clear of the pins. */
export function levelLine(y: number, x0: number, x1: number, pins: Pins): FigureDefinition[] {
  const blocked = keepOuts(pins).filter((box) => box.y0 < y && y < box.y1);
  return remainder(x0, x1, blocked.map((box) => [box.x0, box.x1]))
    .map(([from, to]) => line(from, y, to, y));
}

/** Draws those parts of an upright line that are clear of the pins. */
export function uprightLine(x: number, y0: number, y1: number, pins: Pins): FigureDefinition[] {
  const blocked = keepOuts(pins).filter((box) => box.x0 < x && x < box.x1);
  return remainder(y0, y1, blocked.map((box) => [box.y0, box.y1]))
    .map(([from, to]) => line(x, from, x, to));
}

/** Draws around a body, wherever that is clear of the pins. */
export function outline(body: Box, pins: Pins): FigureDefinition[] {
  const { x0, y0, x1, y1 } = padBox(body, SILK_OFFSET);
  return [
    ...[y0, y1].flatMap((y) => levelLine(y, x0, x1, pins)),
    ...[x0, x1].flatMap((x) => uprightLine(x, y0, y1, pins)),
  ];
}

/** Draws an arc about the origin between two angles in degrees, where it is clear of the pins. */
export function arc(radius: number, from: number, to: number, pins: Pins): FigureDefinition[] {
  const boxes = keepOuts(pins);
  const steps = Math.ceil(to - from);
  const angle = (step: number): number => from + (to - from) * step / steps;
  const blocked: Interval[] = [];
  for (let step = 0; step <= steps; step++) {
    const { x, y } = polar(radius, angle(step));
    if (boxes.some((box) => box.x0 < x && x < box.x1 && box.y0 < y && y < box.y1)) {
      blocked.push([angle(step - 1), angle(step + 1)]);
    }
  }
  // In halves, since one edge cannot make a whole turn.
  return remainder(from, to, blocked, SHORTEST_LINE / radius * 180 / Math.PI).map(([a, b]) => ({
    points: [
      polar(radius, a),
      { ...polar(radius, (a + b) / 2), arc: (b - a) / 2 },
      { ...polar(radius, b), arc: (b - a) / 2 },
    ],
  }));
}

/** Draws a dot. */
export function dot({ x, y }: Point): FigureDefinition {
  return { circle: { x, y, diameter: DOT_DIAMETER }, filled: true };
}

/** Marks pin 1, the top one of the left row, with a dot above it and beside the body's outline. */
export function pinOneDot(pin: PinDefinition, body: Box): FigureDefinition {
  const pad = pinBox(pin);
  const radius = DOT_DIAMETER / 2;
  return dot({
    x: Math.min(pad.x0 + radius, body.x0 - SILK_OFFSET - SILK_REACH - radius),
    y: pad.y1 + SILK_REACH + radius,
  });
}

type Interval = readonly [from: number, to: number];

function keepOuts(pins: Pins): Box[] {
  // A hair short of the reach, so that a line placed at just that distance is kept.
  return pins.map((pin) => padBox(pinBox(pin), SILK_REACH - 0.0005));
}

function remainder(
  from: number,
  to: number,
  blocked: readonly Interval[],
  shortest = SHORTEST_LINE,
): Interval[] {
  const free: Interval[] = [];
  let start = from;
  for (const [low, high] of blocked.toSorted((a, b) => a[0] - b[0])) {
    free.push([start, Math.min(low, to)]);
    start = Math.max(start, high);
  }
  free.push([start, to]);
  return free.filter(([a, b]) => b - a >= shortest);
}
