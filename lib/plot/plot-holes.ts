import { flash, stroke } from "../artwork/graphic.ts";
import { roundedRectangle, type Shape, transformShape } from "../artwork/shape.ts";
import type { Hole, HoleForm, HoleState } from "../design/hole.ts";
import { raw } from "../design/raw.ts";
import type { Signal } from "../design/signal.ts";
import { polyline } from "../geometry/path.ts";
import { rotation } from "../geometry/transform.ts";
import { roundNm } from "../geometry/units.ts";
import type { Sheets } from "./sheets.ts";

type PlacedHole = HoleForm & Pick<HoleState, "at" | "travel" | "site">;

/** Plots the vias, holes and slots that belong to no part. */
export function plotHoles(sheets: Sheets, signalOf: (hole: Hole) => Signal | undefined): void {
  const circles = new Map<number, Shape>();
  for (const hole of sheets.board.holes) plotHole(sheets, hole[raw], signalOf(hole), circles);
}

/** Plots one of them. `circles` holds the shapes by diameter, which equal pads share. */
export function plotHole(
  sheets: Sheets,
  hole: PlacedHole,
  signal: Signal | undefined,
  circles: Map<number, Shape>,
): void {
  const { at, travel, drill: diameter, pad, plated, via, span, site } = hole;
  const purpose = via ? "via" : "mechanical";
  const path = polyline([at.x, at.y, at.x + (travel?.x ?? 0), at.y + (travel?.y ?? 0)]);
  if (travel) sheets.drilling(span).slots.push({ path, diameter, plated, purpose });
  else sheets.drilling(span).holes.push({ x: at.x, y: at.y, diameter, plated, purpose });
  sheets.credit("hole", site, stroke(path, pad || diameter));
  plotLand(sheets, hole, signal, circles);
}

function plotLand(
  sheets: Sheets,
  hole: PlacedHole,
  signal: Signal | undefined,
  circles: Map<number, Shape>,
): void {
  const { at, travel = { x: 0, y: 0 }, drill, pad, plated, via, tented, span } = hole;
  const { copper, board: { defaults } } = sheets;
  const [x, y] = [roundNm(at.x + travel.x / 2), roundNm(at.y + travel.y / 2)];
  const length = roundNm(Math.hypot(travel.x, travel.y));
  const angle = Math.atan2(travel.y, travel.x) * 180 / Math.PI;
  const shapeOf = (width: number): Shape => {
    if (length > 0) {
      return transformShape(roundedRectangle(length + width, width, width / 2), rotation(angle));
    }
    if (!circles.has(width)) circles.set(width, { kind: "circle", diameter: width });
    return circles.get(width)!;
  };
  if (pad > 0) {
    const ink = sheets.ink(via ? "ViaPad" : "OtherPad,PlatedHole", sheets.net(signal));
    for (const layer of copper.slice(span[0] - 1, span[1])) {
      sheets.on(layer).push(flash(shapeOf(pad), x, y, ink));
    }
  }
  const [top, bottom] = [span[0] === 1, copper.length > 1 && span[1] === copper.length];
  // A bare hole is opened too, so that no mask runs into it.
  const opening = (pad || drill) + 2 * defaults.maskMargin;
  if (!tented && opening > 0) {
    if (top) sheets.on("M1").push(flash(shapeOf(opening), x, y));
    if (bottom) sheets.on("M2").push(flash(shapeOf(opening), x, y));
  }
  if (!top && !bottom) return;
  const side = top && bottom ? "both" : top ? "top" : "bottom";
  sheets.testPoints.push({
    x,
    y,
    signal: signal?.name,
    part: undefined,
    pin: undefined,
    side,
    width: length + (pad || drill),
    height: length > 0 ? pad || drill : 0,
    rotation: (angle + 360) % 360,
    hole: { diameter: drill, plated },
    via,
    covered: tented ? "both" : ({ both: "none", top: "bottom", bottom: "top" } as const)[side],
  });
}
