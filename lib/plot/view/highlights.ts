import { type Graphic, stroke } from "../../artwork/graphic.ts";
import type { Board } from "../../design/board.ts";
import { pathsOf, type Shaped } from "../../design/edit/contour.ts";
import { Fill } from "../../design/fill.ts";
import { Hole } from "../../design/hole.ts";
import type { ViewLayer } from "../../design/look/overlay.ts";
import { Outline } from "../../design/outline.ts";
import { Part } from "../../design/part.ts";
import { Pin } from "../../design/pin.ts";
import { CopperArea } from "../../design/pour-area.ts";
import { raw } from "../../design/raw.ts";
import { Signal } from "../../design/signal.ts";
import { Text } from "../../design/text.ts";
import { Trace } from "../../design/trace.ts";
import { MM } from "../../geometry/units.ts";
import { plotFill, plotLettering, plotTrace } from "../plot-drawing.ts";
import { plotHole } from "../plot-holes.ts";
import { Sheets } from "../sheets.ts";
import { type Contents, keyOf } from "./contents.ts";

/** Picks, from what is displayed, the graphics of the things that are shown. */
export function highlightsOf(board: Board, contents: Contents): Contents {
  const { shown } = board.view;
  if (shown.length === 0) return new Map();
  const names = new Set(shown.flatMap((item) => {
    if (item instanceof Pin) return `.P ${item.part.name},${item.name}`;
    if (item instanceof Part) return item.deferred ? [] : `.C ${item.name}`;
    return item instanceof Signal ? `.N ${item.name}` : [];
  }));
  const loose = new Sheets(board[raw]);
  const spots = new Set<string>();
  for (const item of shown) {
    if (item instanceof Trace) plotTrace(loose, item, loose.ink(""));
    else if (item instanceof Fill) plotFill(loose, item);
    else if (item instanceof Text) plotLettering(loose, item[raw]);
    else if (item instanceof Hole) plotHole(loose, item[raw], undefined, new Map());
    if (item instanceof Hole && !item.plated) spots.add(`${item[raw].at.x},${item[raw].at.y}`);
  }
  const lit: Contents = new Map();
  for (const [name, graphics] of contents) {
    const from = name === "vias" || name === "pads" ? loose.copper : [name as "S1"];
    const keys = name === "holes" ? spots : new Set(from.flatMap((on) => loose.on(on)).map(keyOf));
    const isShown = (graphic: Graphic): boolean =>
      graphic.kind !== "instance" &&
      ([".N", ".C", ".P"].some((key) => names.has(`${key} ${graphic.attributes.get(key)}`)) ||
        (keys.size > 0 && keys.has(keyOf(graphic))));
    lit.set(name, graphics.filter(isShown));
  }
  for (const item of shown) {
    if (!(item instanceof CopperArea || item instanceof Outline)) continue;
    const name: ViewLayer = item instanceof Outline ? "outline" : item.layers[0];
    const rim = pathsOf(board[raw], item as Shaped).map((path) => stroke(path, MM / 5));
    lit.set(name, [...lit.get(name) ?? [], ...rim]);
  }
  return lit;
}
