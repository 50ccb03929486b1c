import { type Attributes, type Ink, NO_ATTRIBUTES, region, stroke } from "../artwork/graphic.ts";
import { listNames } from "../base/suggest.ts";
import type { Fill } from "../design/fill.ts";
import { isCopperName, type LayerName } from "../design/layer-name.ts";
import { poseTransform } from "../design/pose.ts";
import { raw } from "../design/raw.ts";
import type { Signal } from "../design/signal.ts";
import { type Lettering, strokeWidthOf } from "../design/text.ts";
import type { Trace } from "../design/trace.ts";
import { addEdge } from "../design/vertices.ts";
import { transformPath } from "../geometry/path.ts";
import { missingCharacters, strokeText } from "../geometry/stroke-text.ts";
import { joinAttributes, type Sheets } from "./sheets.ts";

/** Plots a trace with the given ink. */
export function plotTrace(sheets: Sheets, trace: Trace, ink: Ink): void {
  const { ends: [from, to], arc, width, spacing, site } = trace[raw];
  const { at, layer } = from[raw];
  addEdge(sheets.paths.moveTo(at.x, at.y), at, to[raw].at, arc);
  const graphic = stroke(sheets.paths.finish(), width, ink);
  sheets.on(layer).push(graphic);
  sheets.keepRoom(layer, graphic, spacing);
  sheets.credit("trace", site, graphic, layer);
}

/** Plots a filled polygon. */
export function plotFill(sheets: Sheets, fill: Fill): void {
  const { layer, path, signal, attributes, spacing, site } = fill[raw];
  const graphic = region(path, conductorInk(sheets, layer, signal, attributes));
  sheets.on(layer).push(graphic);
  sheets.keepRoom(layer, graphic, spacing);
  sheets.credit("fill", site, graphic, layer);
}

/** Gives the ink of something that the pen drew. */
export function conductorInk(
  sheets: Sheets,
  layer: LayerName,
  signal: Signal | undefined,
  own: Attributes,
): Ink {
  return sheets.ink(
    isCopperName(layer) ? "Conductor" : "",
    joinAttributes(sheets.net(signal), own),
  );
}

/** Plots text, warning of characters that the font lacks. */
export function plotLettering(
  sheets: Sheets,
  lettering: Lettering,
  attributes = NO_ATTRIBUTES,
): void {
  const { text, layer, pose } = lettering;
  const ink = sheets.ink(isCopperName(layer) ? "NonConductor" : "", attributes);
  const [transform, width] = [poseTransform(pose), strokeWidthOf(lettering)];
  const outlines = lettering.outlines?.(lettering);
  const graphics = outlines?.map((path) => region(transformPath(path, transform), ink)) ??
    strokeText(text, { ...lettering, transform }, sheets.paths)
      .map((path) => stroke(path, width, ink));
  for (const graphic of graphics) {
    sheets.on(layer).push(graphic);
    sheets.credit("text", lettering.site, graphic, layer);
  }
  const missing = outlines || /^[ -~]*$/.test(text) ? [] : missingCharacters(text);
  if (missing.length === 0) return;
  const characters = listNames(missing.map((character) => JSON.stringify(character)), "or");
  sheets.problems.push({
    severity: "warning",
    message: `the stroke font has no ${characters}, so ${JSON.stringify(text)} shows boxes there`,
    position: { x: pose.x, y: pose.y },
  });
}
