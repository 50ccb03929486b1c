// Stacks built by hand, and gerbv's measure of what Pegboard writes for them.
import assert from "node:assert/strict";
import { flash, PLAIN_INK, region } from "../../lib/artwork/graphic.ts";
import { createLayer } from "../../lib/artwork/layer.ts";
import { createStack } from "../../lib/artwork/stack.ts";
import { writeGerber } from "../../lib/formats/gerber/write-gerber.ts";
import { rectanglePath } from "../../lib/geometry/path.ts";
import { MM } from "../../lib/geometry/units.ts";
import { gerbvPicture, inkArea } from "./pictures.ts";
import { scratch } from "./run.ts";

export const GERBV = ["gerbv", "pngtopnm"];
export const CLEAR = { ...PLAIN_INK, clear: true };

export const plate = (x0, y0, x1, y1, ink) =>
  region(rectanglePath(x0 * MM, y0 * MM, x1 * MM, y1 * MM), ink);
export const dot = (x, y, diameter, ink) =>
  flash({ kind: "circle", diameter: diameter * MM }, x * MM, y * MM, ink);
export const oneLayer = (graphics, role = "top copper") =>
  createStack("t", { layers: [createLayer("a", role, { graphics })] });

/** Gives the area and the box, in millimetres, of the ink that gerbv draws within a window. */
export async function measure(file, window, dpi = 1270) {
  const picture = await gerbvPicture(file, window, dpi);
  const { width, height, ink, messages } = picture;
  assert.equal(messages, "");
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  const pixel = 25.4 / dpi;
  for (let i = ink.indexOf(1); i >= 0; i = ink.indexOf(1, i + 1)) {
    const x = window[0] + i % width * pixel;
    const y = window[1] + (height - 1 - Math.floor(i / width)) * pixel;
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x + pixel);
    box[3] = Math.max(box[3], y + pixel);
  }
  return { area: inkArea(picture, dpi), box };
}

/** Asserts that gerbv draws a stack's first layer, within 6 mm of the origin, at this area. */
export async function assertArea(stack, expected) {
  using folder = scratch({ "a.gbr": await writeGerber(stack.layers[0], stack) });
  const { area } = await measure(folder.path("a.gbr"), [-6, -6, 6, 6], 2540);
  assert.ok(Math.abs(area - expected) <= 0.015 * expected, `${area} mm² for ${expected} mm²`);
}
