import { flash, type Graphic, stroke } from "./graphic.ts";
import type { Layer } from "./layer.ts";
import type { Shape } from "./shape.ts";

/** Gives all that a picture of a layer shows: its graphics, and its holes and slots as ink. */
export function visibleGraphics(layer: Layer): readonly Graphic[] {
  if (layer.holes.length === 0 && layer.slots.length === 0) return layer.graphics;
  const circles = new Map<number, Shape>();
  const holes = layer.holes.map(({ x, y, diameter }) => {
    if (!circles.has(diameter)) circles.set(diameter, { kind: "circle", diameter });
    return flash(circles.get(diameter)!, x, y);
  });
  const slots = layer.slots.map((slot) => stroke(slot.path, slot.diameter));
  return [...layer.graphics, ...holes, ...slots];
}
