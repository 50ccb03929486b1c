// Small stacks drawn by hand, in millimetres.
import { flash, PLAIN_INK, stroke } from "../../../lib/artwork/graphic.ts";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { DEFAULT_RULE_BOOK } from "../../../lib/artwork/rules.ts";
import { createStack } from "../../../lib/artwork/stack.ts";
import { checkCopper } from "../../../lib/check/copper/check-copper.ts";
import { polyline } from "../../../lib/geometry/path.ts";
import { MM } from "../../../lib/geometry/units.ts";

export const nm = (length) => Math.round(length * MM);
export const path = (...coordinates) => polyline(coordinates.map(nm));

/** Ink on a net, or several, and on a pin such as `R1-2`. */
export function ink(net, pin, purpose, part) {
  const attributes = new Map();
  if (net !== undefined) attributes.set(".N", [net].flat());
  if (pin) attributes.set(".P", pin.split("-"));
  if (part) attributes.set(".C", [part]);
  const apertureAttributes = new Map(purpose ? [[".AperFunction", [purpose]]] : []);
  return { ...PLAIN_INK, attributes, apertureAttributes };
}

/** A round pad, 1 mm across. */
export const pad = (x, y, net, pin) =>
  flash({ kind: "circle", diameter: MM }, nm(x), nm(y), ink(net, pin));
/** A line, 0.2 mm wide. */
export const line = (coordinates, ...inked) => stroke(path(...coordinates), nm(0.2), ink(...inked));
export const drill = (plated, places, span) =>
  createLayer("drill", "drill", {
    holes: places.map(([x, y]) => ({ x: nm(x), y: nm(y), diameter: nm(0.4), plated })),
    span,
  });

/** Stacks copper layers, each a list of graphics or a layer's content, from the top. */
export function stackOf(copper, others = [], content = {}) {
  const layers = copper.map((each, i) =>
    createLayer(
      `L${i + 1}`,
      i === 0 ? "top copper" : i === copper.length - 1 ? "bottom copper" : "inner copper",
      Array.isArray(each) ? { graphics: each } : each,
    )
  );
  return createStack("t", { layers: [...layers, ...others], ...content });
}

export const check = (stack, book = {}) => checkCopper(stack, { ...DEFAULT_RULE_BOOK, ...book });
export const inMm = ({ x, y }) => [x, y].map((value) => Math.round(value / 1000) / 1000 + 0);

/** Gives the errors and warnings of a stack, each as `severity rule signals`. */
export async function faults(stack, book) {
  return (await check(stack, book)).filter(({ severity }) => severity !== "note")
    .map(({ severity, rule, signals }) => [severity, rule, ...signals].join(" "));
}
