import type { PinDefinition } from "../design/pin-spec.ts";
import type { Vertex } from "../design/vertices.ts";
import { type Box, emptyBox, includeBox, includePoint } from "../geometry/box.ts";
import type { Point } from "../geometry/transform.ts";
import type { Size } from "./dimensions.ts";

/** Gives a box of some size about a point, the origin by default. */
export function centered({ width, height }: Size, { x, y }: Point = { x: 0, y: 0 }): Box {
  return { x0: x - width / 2, y0: y - height / 2, x1: x + width / 2, y1: y + height / 2 };
}

/** Gives the box around a generated pin's pad, or around its hole if it has none. */
export function pinBox(pin: PinDefinition): Box {
  if (pin.pad?.points) return includeBox(emptyBox(), boxAround(pin.pad.points), pin.x, pin.y);
  const width = pin.pad?.width ?? pin.hole as number;
  return centered({ width, height: pin.pad?.height ?? width }, pin);
}

/** Gives the box around some pins. */
export function pinsBox(pins: readonly PinDefinition[]): Box {
  return pins.reduce((box, pin) => includeBox(box, pinBox(pin)), emptyBox());
}

/** Gives the box around vertices, leaving out the bulge of any arcs. */
export function boxAround(vertices: readonly Vertex[]): Box {
  return vertices.reduce(
    (box: Box, at) => "x" in at ? includePoint(box, at.x, at.y) : includePoint(box, at[0], at[1]),
    emptyBox(),
  );
}

/** Gives the corners of a box, with the top left one cut by `chamfer` to show pin 1. */
export function corners({ x0, y0, x1, y1 }: Box, chamfer = 0): Vertex[] {
  return [[x0, y1 - chamfer], [x0, y0], [x1, y0], [x1, y1], [x0 + chamfer, y1]];
}

/** Gives a circle about the origin as two half arcs. */
export function disc(radius: number): Vertex[] {
  return [{ x: radius, y: 0, arc: 180 }, { x: -radius, y: 0, arc: 180 }];
}

/** Gives the point at an angle in degrees on a circle about the origin. */
export function polar(radius: number, degrees: number): Point {
  const angle = degrees * Math.PI / 180;
  return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
}
