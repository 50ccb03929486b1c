import { type FigureDefinition, type Mount, PartType } from "../design/part-type.ts";
import type { PinDefinition } from "../design/pin-spec.ts";
import type { Vertex } from "../design/vertices.ts";
import { type Box, includeBox, includePoint, padBox } from "../geometry/box.ts";
import type { Size } from "./dimensions.ts";
import { boxAround, centered, corners, disc, pinBox, pinsBox } from "./extent.ts";
import { keepMaskWebs } from "./mask-webs.ts";
import { outline, pinOneDot } from "./silk.ts";

/** What a generator draws, in millimetres. The courtyard and the labels follow from it. */
export interface Drawing {
  readonly description: string;
  readonly pins: readonly PinDefinition[];
  readonly figures: readonly FigureDefinition[];
  readonly body: readonly Vertex[];
  /** The radius of a body that is round about the origin, whose courtyard is then round too. */
  readonly radius?: number;
  /** The room left around the body and the pads; 0.25 mm, the nominal of IPC-7351, by default. */
  readonly margin?: number;
  readonly mount?: Mount;
  /** False hides the name, for things that nobody looks for on a board. */
  readonly labelled?: boolean;
}

/** From the courtyard or the silk to the middle of a 1 mm label, with room for descenders. */
const LABEL_OFFSET = 1.1;

const generated = new Map<string, PartType>();

/** Gives the one type that has this name, drawing it on first use. The name must say it all. */
export function generate(name: string, draw: () => Drawing): PartType {
  let type = generated.get(name);
  if (!type) generated.set(name, type = toPartType(name, draw()));
  return type;
}

/** Draws a package with a rectangular body and pin 1 at its top left. */
export function boxPackage(
  description: string,
  size: Size,
  pins: readonly PinDefinition[],
): Drawing {
  const body = centered(size);
  return {
    description,
    pins,
    figures: [...outline(body, pins), pinOneDot(pins[0], body)],
    body: corners(body, Math.min(1, size.width / 4, size.height / 4)),
  };
}

function toPartType(name: string, drawing: Drawing): PartType {
  const { description, pins, figures, body, mount, labelled = true } = drawing;
  const { courtyard, box } = roomFor(drawing);
  for (const { points, circle } of figures) {
    if (circle) includePoint(box, circle.x, circle.y, circle.diameter / 2);
    else includeBox(box, boxAround(points!));
  }
  const type = new PartType({
    name,
    unit: "mm",
    description,
    pins: keepMaskWebs(pins),
    figures,
    body,
    courtyard,
    mount,
    nameLabel: { x: 0, y: box.y1 + LABEL_OFFSET, visible: labelled },
    valueLabel: { x: 0, y: box.y0 - LABEL_OFFSET },
  });
  // Every board in the process shares it.
  Object.freeze(type);
  return type;
}

function roomFor(
  { pins, body, radius, margin = 0.25 }: Drawing,
): { courtyard: Vertex[]; box: Box } {
  if (radius === undefined) {
    const box = padBox(includeBox(boxAround(body), pinsBox(pins)), margin);
    return { courtyard: corners(box), box };
  }
  const reach = Math.max(radius, ...pins.map(farthestCopper)) + margin;
  return { courtyard: disc(reach), box: centered({ width: 2 * reach, height: 2 * reach }) };
}

function farthestCopper(pin: PinDefinition): number {
  const { x0, y0, x1, y1 } = pinBox(pin);
  const round = !pin.pad || pin.pad.shape === "oval" && pin.pad.height === undefined;
  return round
    ? Math.hypot(pin.x, pin.y) + (x1 - x0) / 2
    : Math.hypot(Math.max(-x0, x1), Math.max(-y0, y1));
}
