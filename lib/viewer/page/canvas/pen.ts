import type { Primitive } from "../../../artwork/shape.ts";
import type { Rgb } from "../../../base/color.ts";
import { arcRadius, arcSweep } from "../../../geometry/arc.ts";
import type { Box } from "../../../geometry/box.ts";
import { arcAt } from "../../../geometry/path.ts";
import { mirrors, scaleOf, type Transform } from "../../../geometry/transform.ts";
import { type Block, NO_ARCS } from "../../picture.ts";
import { pathOf } from "./artwork.ts";

export type Context = CanvasRenderingContext2D;

/** A detail of fewer pixels than this cannot be seen. */
const FINE = 0.3;

/** Writes a colour for a canvas. */
export function css(color: Rgb, opacity = 1): string {
  return `rgb(${color.map((part) => Math.round(part * 255)).join(" ")} / ${opacity})`;
}

/** Makes a canvas off the screen. It is drawn by the CPU, so that the time it takes can be told. */
export function createContext(width = 1, height = 1): Context {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  return canvas.getContext("2d", { willReadFrequently: true })!;
}

/** Empties a canvas and gives it a size. */
export function resetContext(context: Context, width: number, height: number): void {
  const { canvas } = context;
  if (canvas.width === width && canvas.height === height) context.reset();
  else Object.assign(canvas, { width, height });
}

/**
 * Adds an object's path, mapped here since a canvas has too few digits for nanometres. Points that
 * make no difference within `window` are left out, which is most of a pour.
 */
export function tracePath(
  context: Context,
  block: Block,
  i: number,
  t: Transform,
  window: Box,
): void {
  if (block.arcStarts[i] !== NO_ARCS) return traceArcs(context, block, i, t);
  const { points, starts } = block;
  const last = starts[i + 1] - 2;
  let penX = 0, penY = 0, heldX = 0, heldY = 0, held = false, sides = 0;
  for (let at = starts[i]; at <= last; at += 2) {
    const x = t[0] * points[at] + t[2] * points[at + 1] + t[4];
    const y = t[1] * points[at] + t[3] * points[at + 1] + t[5];
    const beyond = (x < window.x0 ? 1 : x > window.x1 ? 2 : 0) |
      (y < window.y0 ? 4 : y > window.y1 ? 8 : 0);
    if (at === starts[i]) context.moveTo(x, y);
    else if (at < last && sides & beyond) {
      sides &= beyond;
      heldX = x, heldY = y, held = true;
      continue;
    } else if (held) {
      context.lineTo(heldX, heldY);
      context.lineTo(x, y);
    } else if (at < last && Math.abs(x - penX) + Math.abs(y - penY) < FINE) continue;
    // A line of no length would be dropped, and it is a dot.
    else context.lineTo(x === penX && y === penY ? x + 0.01 : x, y);
    penX = x, penY = y, held = false, sides = beyond;
  }
}

/** Fills a shape at a point. Its clear pieces keep the ink off, and erase nothing. */
export function fillShape(
  context: Context,
  pieces: readonly Primitive[],
  t: Transform,
  x: number,
  y: number,
): void {
  let clipped = false;
  for (let i = pieces.length - 1; i >= 0; i--) {
    const piece = pieces[i];
    context.beginPath();
    if (piece.kind === "disc") {
      const px = x + piece.x, py = y + piece.y, radius = piece.diameter / 2 * scaleOf(t);
      context.arc(
        t[0] * px + t[2] * py + t[4],
        t[1] * px + t[3] * py + t[5],
        radius,
        0,
        2 * Math.PI,
      );
    } else {
      for (let at = 0; at < piece.points.length; at += 2) {
        const px = x + piece.points[at], py = y + piece.points[at + 1];
        context.lineTo(t[0] * px + t[2] * py + t[4], t[1] * px + t[3] * py + t[5]);
      }
    }
    if (piece.clear) {
      if (!clipped) context.save();
      clipped = true;
      context.rect(-1, -1, context.canvas.width + 2, context.canvas.height + 2);
      context.clip("evenodd");
    } else context.fill("evenodd");
  }
  if (clipped) context.restore();
}

function traceArcs(context: Context, block: Block, i: number, t: Transform): void {
  const path = pathOf(block, i);
  const { points } = path;
  const scale = scaleOf(t);
  let penX = 0, penY = 0;
  for (let at = 0; at < points.length; at += 2) {
    const x = t[0] * points[at] + t[2] * points[at + 1] + t[4];
    const y = t[1] * points[at] + t[3] * points[at + 1] + t[5];
    const arc = at > 0 && arcAt(path, at / 2);
    const radius = arc ? arcRadius(arc) * scale : 0;
    const sweep = arc ? arcSweep(arc) * (mirrors(t) ? -1 : 1) : 0;
    if (at === 0) context.moveTo(x, y);
    else if (arc && radius * (1 - Math.cos(sweep / 2)) > FINE / 3) {
      const cx = t[0] * arc.cx + t[2] * arc.cy + t[4], cy = t[1] * arc.cx + t[3] * arc.cy + t[5];
      const start = Math.atan2(penY - cy, penX - cx);
      context.arc(cx, cy, radius, start, start + sweep, sweep < 0);
      context.lineTo(x, y);
    } else context.lineTo(x === penX && y === penY ? x + 0.01 : x, y);
    penX = x, penY = y;
  }
}
