import { type Attributes, type Ink, region, stroke } from "../artwork/graphic.ts";
import type { Placement } from "../artwork/stack.ts";
import { letteringOf } from "../design/label.ts";
import { isCopperName, type LayerName } from "../design/layer-name.ts";
import type { Part } from "../design/part.ts";
import { layerOnBoard, linesOf } from "../design/part-lines.ts";
import type { Pin } from "../design/pin.ts";
import { raw } from "../design/raw.ts";
import type { Signal } from "../design/signal.ts";
import { transformPath } from "../geometry/path.ts";
import { normalizeDegrees, transformPoint } from "../geometry/transform.ts";
import { plotExtras } from "./part-extras.ts";
import { plotLettering, plotTrace } from "./plot-drawing.ts";
import { plotPin } from "./plot-pins.ts";
import type { Sheets } from "./sheets.ts";

/** Plots a placed part: its pins, its lines and, unless they are left out, its labels. */
export function plotPart(
  sheets: Sheets,
  part: Part,
  signalOf: (pin: Pin) => Signal | undefined,
  labels: boolean,
): void {
  const { pins, attributes, lines, transform, type } = part[raw];
  const component: Attributes = new Map([[".C", [part.name]], ...attributes]);
  const inkOn = (layer: LayerName): Ink =>
    sheets.ink(isCopperName(layer) ? "EtchedComponent" : "", component);
  for (const pin of pins) plotPin(sheets, pin, signalOf(pin), component);
  for (const { layer: own, path, width } of type[raw].figures) {
    if (lines && width !== undefined || !sheets.wants(layerOnBoard(part, own))) continue;
    const [layer, placed] = [layerOnBoard(part, own), transformPath(path, transform)];
    sheets.on(layer).push(
      width === undefined ? region(placed, inkOn(layer)) : stroke(placed, width, inkOn(layer)),
    );
  }
  if (lines) { for (const trace of linesOf(part)) plotTrace(sheets, trace, inkOn(trace.layer)); }
  plotExtras(sheets, part, component, labels);
  if (!labels) return;
  for (const label of [part.nameLabel, part.valueLabel]) {
    if (label.visible) plotLettering(sheets, letteringOf(label), component);
  }
}

/** Tells an assembler where a placed part goes. */
export function placementOf(part: Part): Placement {
  const { name, value, pose, transform, populate, fields, pins, pinsByName } = part[raw];
  const { name: footprint, center, mount, body, courtyard, unlisted } = part.type[raw];
  const first = (pinsByName.get("1") ?? pinsByName.get("A1"))?.[0] ??
    pins.find((pin) => pin.name !== "");
  return {
    ...transformPoint(transform, center.x, center.y),
    name,
    value,
    footprint,
    side: pose.mirrored ? "bottom" : "top",
    // Parts flip about Y here and about X in placement files, and the two differ by a half turn.
    rotation: normalizeDegrees(pose.rotation + (pose.mirrored ? 180 : 0)),
    mount,
    populate,
    ...unlisted && { unlisted },
    fields,
    body: body && transformPath(body, transform),
    courtyard: courtyard && transformPath(courtyard, transform),
    firstPin: first?.[raw].at,
  };
}
