import { flash, type Graphic, type Ink, PLAIN_INK, stroke } from "./graphic.ts";
import type { Cut, Layer } from "./layer.ts";
import type { Shape } from "./shape.ts";

/** The value of `.AperFunction` for a hole of each purpose. */
export const DRILL_FUNCTIONS = {
  via: "ViaDrill",
  component: "ComponentDrill",
  mechanical: "MechanicalDrill",
} as const;

const INKS = new Map(
  Object.entries(DRILL_FUNCTIONS).map(([purpose, name]) => [
    purpose,
    { ...PLAIN_INK, apertureAttributes: new Map([[".AperFunction", [name]]]) },
  ]),
);

/** Gives all that a picture of a layer shows: its graphics, and its holes and slots as ink. */
export function visibleGraphics(layer: Layer): readonly Graphic[] {
  if (layer.holes.length === 0 && layer.slots.length === 0) return layer.graphics;
  const circles = new Map<number, Shape>();
  const holes = layer.holes.map(({ x, y, diameter, purpose }) => {
    if (!circles.has(diameter)) circles.set(diameter, { kind: "circle", diameter });
    return flash(circles.get(diameter)!, x, y, inkFor(purpose));
  });
  const slots = layer.slots.map((slot) => stroke(slot.path, slot.diameter, inkFor(slot.purpose)));
  return [...layer.graphics, ...holes, ...slots];
}

function inkFor(purpose: Cut["purpose"]): Ink {
  return purpose ? INKS.get(purpose)! : PLAIN_INK;
}
