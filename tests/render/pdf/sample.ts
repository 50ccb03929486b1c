// Stacks built by hand, with lengths in millimetres.
import { flash, PLAIN_INK, region, stroke } from "../../../lib/artwork/graphic.ts";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { roundedRectangle, transformShape } from "../../../lib/artwork/shape.ts";
import { createStack } from "../../../lib/artwork/stack.ts";
import { polyline, rectanglePath, transformPath } from "../../../lib/geometry/path.ts";
import { strokeText } from "../../../lib/geometry/stroke-text.ts";
import { compose, rotation, transformPoint, translation } from "../../../lib/geometry/transform.ts";

export const mm = (length) => Math.round(length * 1e6);
export const CLEAR = { ...PLAIN_INK, clear: true };
export const box = (...corners) => rectanglePath(...corners.map(mm));
export const line = (...coordinates) => polyline(coordinates.map(mm));
export const circle = (diameter) => ({ kind: "circle", diameter: mm(diameter) });
export const outline = (width, height) =>
  createLayer("outline", "outline", { graphics: [stroke(box(0, 0, width, height), 0)] });
export const hole = (x, y, diameter, plated = true) => ({
  x: mm(x),
  y: mm(y),
  diameter: mm(diameter),
  plated,
});

const PAD = { ...PLAIN_INK, apertureAttributes: new Map([[".AperFunction", ["SMDPad"]]]) };

/** Makes a part with two pads, whose body is `length` by `breadth`. */
export function chip(name, x, y, { length = 2, breadth = 1.25, angle = 0, ...more } = {}) {
  const t = compose(rotation(angle), translation(mm(x), mm(y)));
  const shape = transformShape(roundedRectangle(mm(1), mm(breadth + 0.15), mm(0.25)), t);
  const pins = [-1, 1].map((end) => transformPoint(t, end * mm(length / 2 - 0.05), 0));
  const placement = {
    name,
    value: "10k",
    footprint: "chip",
    x: mm(x),
    y: mm(y),
    side: "top",
    rotation: angle,
    mount: "smd",
    populate: true,
    fields: new Map(),
    body: transformPath(box(-length / 2, -breadth / 2, length / 2, breadth / 2), t),
    firstPin: pins[0],
    ...more,
  };
  return { placement, pads: pins.map((pin) => flash(shape, pin.x, pin.y, PAD)) };
}

/** Makes a 50 by 30 mm board with something of everything. */
export function sampleStack(name = "sample") {
  const parts = [
    chip("R1", 10, 22),
    chip("R2", 15, 22, { angle: 90 }),
    chip("C10", 20, 22, { angle: 135 }),
    chip("R3", 25, 22, { angle: 180, populate: false }),
    chip("U1", 36, 18, { length: 8, breadth: 5, angle: 30 }),
    chip("D1", 10, 15, { side: "bottom", length: 4, breadth: 2 }),
    chip("D2", 40, 15, { side: "bottom", length: 4, breadth: 2, angle: 270 }),
  ];
  const padsOn = (side) =>
    parts.filter(({ placement }) => placement.side === side).flatMap(({ pads }) => pads);
  const pins = [10, 12.54, 15.08].map((x) => hole(x, 6, 1));
  const rings = pins.map(({ x, y }) => flash(circle(1.8), x, y, PAD));
  const legend = strokeText("Pegboard", { size: mm(2), transform: translation(mm(18), mm(11)) });
  return createStack(name, {
    specification: { revision: "B" },
    placements: parts.map(({ placement }) => placement),
    layers: [
      createLayer("L1", "top copper", {
        graphics: [...padsOn("top"), ...rings, stroke(line(10, 6, 10, 12, 15, 17, 15, 21), mm(.3))],
      }),
      createLayer("L2", "bottom copper", {
        graphics: [
          region(box(1, 1, 49, 11)),
          ...pins.map(({ x, y }) => flash(circle(2.4), x, y, CLEAR)),
          ...rings,
          ...padsOn("bottom"),
        ],
      }),
      createLayer("S1", "top silk", { graphics: legend.map((path) => stroke(path, mm(0.2))) }),
      createLayer("S2", "bottom silk"),
      outline(50, 30),
      createLayer("holes", "drill", {
        holes: [...pins, hole(30, 8, 0.3), hole(32, 8, 0.3), hole(4, 26, 3.2, false)],
        slots: [{ path: line(40, 5, 45, 5), diameter: mm(1), plated: true }],
      }),
      createLayer("blind", "drill", { holes: [hole(34, 8, 0.3)], span: [1, 2] }),
    ],
  });
}
