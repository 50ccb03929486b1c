import { contrastTo } from "../../../base/color.ts";
import type { Box } from "../../../geometry/box.ts";
import { type Point, transformPoint } from "../../../geometry/transform.ts";
import type { Airwire } from "../../protocol.ts";
import { mapBox, type View } from "./camera.ts";
import { partBox } from "./extents.ts";
import { drawBadge, drawTexts } from "./labels.ts";
import type { Plan } from "./paint-plan.ts";
import { type Context, css } from "./pen.ts";

/** The place of a finding. */
export interface Marker extends Point {
  readonly severity: "error" | "warning" | "note";
  /** Set on the one that the user went to. */
  readonly current?: boolean;
}

/** What lies over the board, at a size that does not change with the zoom. */
export interface Overlays {
  /** Shows the script's grids, or else one that suits the zoom and the unit. */
  readonly grid: boolean;
  readonly unit: "mm" | "mil";
  readonly airwires: readonly Airwire[];
  readonly markers: readonly Marker[];
  /** `text` is written at its middle. */
  readonly ruler: { readonly from: Point; readonly to: Point; readonly text: string } | undefined;
  /** The names of the selected parts. */
  readonly selected: readonly string[];
  /** Shows the picture's operating-point values. */
  readonly readings: boolean;
}

export const NO_OVERLAYS: Overlays = {
  grid: false,
  unit: "mm",
  airwires: [],
  markers: [],
  ruler: undefined,
  selected: [],
  readings: true,
};

const SEVERITY_COLORS = { error: "#ff5d5d", warning: "#f2c15f", note: "#8ab8ff" };
const [SELECTED, READING, RULER] = ["#5fd3a0", "#8fe3ff", "#ffffff"];
const SHADOW = "#000000a0";
/** More airwires than this are hairlines, which are much faster to draw on every frame. */
const MANY = 300;

/** Draws all that lies over the layers. The finished board has no airwires and no loose text. */
export function drawOverlays(
  context: Context,
  view: View,
  { artwork, coats }: Plan,
  overlays: Overlays,
  finished: boolean,
): void {
  const { picture } = artwork;
  const { density } = view;
  const margin = 60 * density;
  const at = ({ x, y }: Point): Point => transformPoint(view.transform, x, y);
  const inSight = ({ x, y }: Point): boolean =>
    x > -margin && y > -margin && x < view.width + margin && y < view.height + margin;

  function trace(color: string, width: number, path: () => void): void {
    context.beginPath();
    path();
    for (const [style, extra] of [[SHADOW, 2], [color, 0]] as const) {
      context.strokeStyle = style;
      context.lineWidth = (width + extra) * density;
      context.stroke();
    }
  }

  function line(from: Point, to: Point): void {
    context.moveTo(from.x, from.y);
    context.lineTo(to.x, to.y);
  }

  function frame(box: Box, color: string): Point {
    const { x0, y0, x1, y1 } = mapBox(view.transform, box, 4 * density);
    trace(color, 1.5, () => context.roundRect(x0, y0, x1 - x0, y1 - y0, 3 * density));
    return { x: (x0 + x1) / 2, y: y0 - 12 * density };
  }

  context.save();
  if (!finished) {
    drawTexts(context, view, picture.texts);
    const wire = coats.find(({ name }) => name === "airwires");
    if (wire) {
      context.globalAlpha = wire.opacity;
      context.strokeStyle = css(wire.color);
      context.lineWidth = overlays.airwires.length > MANY ? 1 : 1.5 * density;
      for (const { ends } of overlays.airwires) {
        context.beginPath();
        line(at(ends[0]), at(ends[1]));
        context.stroke();
      }
      context.globalAlpha = 1;
    }
    if (picture.pointer) frame(picture.pointer, css(contrastTo(picture.background)));
  }
  for (const name of overlays.selected) {
    const box = partBox(artwork, name);
    if (box) drawBadge(context, frame(box, SELECTED), name, SELECTED, density);
  }
  for (const marker of overlays.markers) {
    const place = at(marker);
    if (!inSight(place)) continue;
    const [radius, width] = marker.current ? [18, 2.5] : [7, 1.5];
    trace(
      SEVERITY_COLORS[marker.severity],
      width,
      () => context.arc(place.x, place.y, radius * density, 0, 2 * Math.PI),
    );
  }
  for (const reading of overlays.readings ? picture.readings : []) {
    if (inSight(at(reading))) drawBadge(context, at(reading), reading.text, READING, density);
  }
  if (overlays.ruler) {
    const [from, to] = [at(overlays.ruler.from), at(overlays.ruler.to)];
    const angle = Math.atan2(to.y - from.y, to.x - from.x);
    const [dx, dy] = [-7 * density * Math.sin(angle), 7 * density * Math.cos(angle)];
    trace(RULER, 1.5, () => {
      line(from, to);
      for (const { x, y } of [from, to]) line({ x: x - dx, y: y - dy }, { x: x + dx, y: y + dy });
    });
    const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 - 16 * density };
    if (overlays.ruler.text) drawBadge(context, middle, overlays.ruler.text, RULER, density);
  }
  context.restore();
}
