import { flash, PLAIN_INK, region, stroke } from "../../lib/artwork/graphic.ts";
import { createLayer } from "../../lib/artwork/layer.ts";
import { createStack } from "../../lib/artwork/stack.ts";
import { polyline } from "../../lib/geometry/path.ts";

export const nm = (mm) => Math.round(mm * 1e6);
export const path = (...mm) => polyline(mm.map(nm));
export const box = (x0, y0, x1, y1) => path(x0, y0, x1, y0, x1, y1, x0, y1, x0, y0);
export const CLEAR = { ...PLAIN_INK, clear: true };
export const fill = (corners, ink = PLAIN_INK) => region(box(...corners), ink);
export const dot = (x, y, diameter, ink = PLAIN_INK) =>
  flash({ kind: "circle", diameter: nm(diameter) }, nm(x), nm(y), ink);
export const hole = (x, y, diameter, plated = true) => ({
  x: nm(x),
  y: nm(y),
  diameter: nm(diameter),
  plated,
});
export const layer = (role, content) =>
  createLayer(role, role, Array.isArray(content) ? { graphics: content } : content);
export const inMm = ({ x0, y0, x1, y1 }) => [x0, y0, x1, y1].map((value) => value / 1e6);

/** A rectangular board with its corner at the origin. */
export function plainBoard(name, width, height, layers = [], content = {}) {
  const outline = layer("outline", [stroke(box(0, 0, width, height), nm(0.1))]);
  return createStack(name, { ...content, layers: [outline, ...layers] });
}

export const part = (name, x, y, more = {}) => ({
  name,
  x: nm(x),
  y: nm(y),
  value: "1k",
  footprint: "0805",
  side: "top",
  rotation: 0,
  mount: "smd",
  populate: true,
  fields: new Map(),
  ...more,
});
