import type { Region } from "../../../artwork/graphic.ts";
import { type Label, letteringOf } from "../../../design/label.ts";
import { poseTransform } from "../../../design/pose.ts";
import { raw } from "../../../design/raw.ts";
import { type Lettering, strokeWidthOf } from "../../../design/text.ts";
import { transformPoint } from "../../../geometry/transform.ts";
import { formatMm } from "../../../geometry/units.ts";
import { plotLettering } from "../../../plot/plot-drawing.ts";
import { drawRegion, drawStroke } from "./drawings.ts";
import { at, quote } from "./syntax.ts";
import type { Holder, Writing } from "./writing.ts";

/** KiCad takes these as variables, overbars, indices and tab stops, and has no escape for them. */
const MARKUP = /[$~^_]\{|[^\n -\uffff]/;
const LINE_PITCH = 1.6;
const TO_MIDDLE = { bottom: 0.5, middle: 0, top: -0.5 } as const;

/** Writes text: as text where KiCad's font may stand in for ours, and else as a group of lines. */
export function writeText(writing: Writing, holder: Holder, lettering: Lettering): string[] {
  if (lettering.text.trim() === "") return [];
  if (staysText(lettering)) {
    return [textItem(writing, holder, holder.prefix === "fp" ? "user " : "", lettering, true)];
  }
  plotLettering(writing.trial, lettering);
  const layer = writing.layer(lettering.layer);
  return holder.ids.grouped(
    lettering.text,
    () =>
      writing.trial.on(lettering.layer).splice(0).flatMap((graphic) =>
        graphic.kind === "stroke"
          ? drawStroke(holder, graphic.path, graphic.width, layer)
          : drawRegion(holder, (graphic as Region).path, layer)
      ),
  );
}

/** Writes a part's reference or value. A label that says something else is written beside it. */
export function writeLabel(writing: Writing, holder: Holder, label: Label): string[] {
  const { part, of } = label[raw];
  const lettering = letteringOf(label);
  const shown = label.visible && lettering.text === part[of] && staysText(lettering);
  const kind = of === "name" ? "reference " : "value ";
  return [
    textItem(writing, holder, kind, { ...lettering, text: part[of] }, shown),
    ...label.visible && !shown ? writeText(writing, holder, lettering) : [],
  ];
}

function staysText(lettering: Lettering): boolean {
  const { layer, text, outlines } = lettering;
  return !outlines?.(lettering) && (layer[0] === "S" || layer[0] === "A") && !MARKUP.test(text);
}

function textItem(
  writing: Writing,
  { prefix, inward, ids }: Holder,
  kind: string,
  lettering: Lettering,
  shown: boolean,
): string {
  const { text, pose, size, align, verticalAlign, stretch = 1, slant, rise = 0 } = lettering;
  // KiCad's top and bottom leave room for accents and tails, but its middle is ours.
  const height = size * (1 + LINE_PITCH * (text.split("\n").length - 1));
  const middle = transformPoint(
    poseTransform(pose),
    0,
    height * TO_MIDDLE[verticalAlign] + rise * size,
  );
  const own = transformPoint(inward, middle.x, middle.y);
  const place = at(own, pose.rotation, prefix === "fp" ? "unlocked" : "");
  const justify = [...align === "center" ? [] : [align], ...pose.mirrored ? ["mirror"] : []];
  const font = `(font (size ${formatMm(size)} ${formatMm(size * stretch)}) ` +
    `(thickness ${formatMm(strokeWidthOf(lettering))})${slant ? " italic" : ""})`;
  return `(${prefix}_text ${kind}${quote(text)} ${place} (layer ${
    writing.layer(lettering.layer)
  })` +
    `${shown ? "" : " hide"}\n  (effects ${font}` +
    `${justify.length > 0 ? ` (justify ${justify.join(" ")})` : ""}) ${ids.stamp()})`;
}
