import { flash, stroke } from "../artwork/graphic.ts";
import { roundedRectangle, type Shape, transformShape } from "../artwork/shape.ts";
import type { Hole, HoleLand } from "../design/hole.ts";
import { raw } from "../design/raw.ts";
import type { Signal } from "../design/signal.ts";
import { polyline } from "../geometry/path.ts";
import { rotation } from "../geometry/transform.ts";
import { roundNm } from "../geometry/units.ts";
import type { PlacedHole, Sheets } from "./sheets.ts";
import { isLandUsed } from "./unused-pads.ts";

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
  const { at, travel = { x: 0, y: 0 }, drill, pad, plated, via, tented, span, land } = hole;
  const { copper, board: { defaults } } = sheets;
  const [x, y] = [roundNm(at.x + travel.x / 2), roundNm(at.y + travel.y / 2)];
  const length = roundNm(Math.hypot(travel.x, travel.y));
  const angle = Math.atan2(travel.y, travel.x) * 180 / Math.PI;
  const shapeOf = (width: number, form?: HoleLand["shape"]): Shape => {
    if (form === "square") return roundedRectangle(width, width, 0);
    if (form === "octagon") {
      const diameter = roundNm(width / Math.cos(Math.PI / 8));
      return { kind: "regular", diameter, corners: 8, rotation: 22.5 };
    }
    if (length > 0) {
      return transformShape(roundedRectangle(length + width, width, width / 2), rotation(angle));
    }
    if (!circles.has(width)) circles.set(width, { kind: "circle", diameter: width });
    return circles.get(width)!;
  };
  if (pad > 0) {
    const ink = sheets.ink(via ? "ViaPad" : "OtherPad,PlatedHole", sheets.net(signal));
    copper.slice(span[0] - 1, span[1]).forEach((layer, index, { length }) => {
      const end = index === 0 || index === length - 1;
      const optional = hole.onlyIfUsed === "all" || hole.onlyIfUsed === "inner" && !end;
      if (optional && !isLandUsed(sheets.board, at, pad / 2, layer, signal)) return;
      const inner = layer !== copper[0] && layer !== copper.at(-1);
      const width = inner && land?.innerRing !== undefined ? drill + 2 * land.innerRing : pad;
      const graphic = flash(shapeOf(width, inner ? undefined : land?.shape), x, y, ink);
      sheets.on(layer).push(graphic);
      if (land?.thermals) sheets.reliefs.set(graphic, { angle: 0, narrowest: width, drill });
    });
  }
  const [top, bottom] = [span[0] === 1, copper.length > 1 && span[1] === copper.length];
  // A bare hole is opened too, so that no mask runs into it.
  const opening = (pad || drill) + 2 * (land?.maskMargin ?? defaults.maskMargin);
  const openTop = top && (!tented || hole.openSide === 1);
  const openBottom = bottom && (!tented || hole.openSide === 2);
  if (opening > 0) {
    if (openTop) sheets.on("M1").push(flash(shapeOf(opening, land?.shape), x, y));
    if (openBottom) sheets.on("M2").push(flash(shapeOf(opening, land?.shape), x, y));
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
    covered: openTop ? (openBottom ? "none" : "bottom") : openBottom ? "top" : "both",
  });
}
