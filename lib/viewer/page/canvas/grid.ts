import { contrastTo } from "../../../base/color.ts";
import { invert, type Point } from "../../../geometry/transform.ts";
import { MIL, MM } from "../../../geometry/units.ts";
import type { Picture } from "../../picture.ts";
import { mapBox, type View } from "./camera.ts";
import { type Context, css } from "./pen.ts";

/** Lines that are closer than this many CSS pixels would blur into a wash. */
const CLOSEST = 6;

/** Draws the script's grids. If it has none, draws powers of ten of the unit that suit the zoom. */
export function drawGrids(
  context: Context,
  view: View,
  picture: Picture,
  unit: "mm" | "mil",
): void {
  const [a, , , d, e, f] = view.transform;
  const closest = CLOSEST * view.density / Math.abs(a);
  const seen = mapBox(invert(view.transform), { x0: 0, y0: 0, x1: view.width, y1: view.height });
  const thickness = Math.max(1, Math.floor(view.density));

  function rule(step: Point, origin: Point, color: string): void {
    if (Math.min(step.x, step.y) < closest) return;
    context.fillStyle = color;
    const firstX = origin.x + Math.ceil((seen.x0 - origin.x) / step.x) * step.x;
    const firstY = origin.y + Math.ceil((seen.y0 - origin.y) / step.y) * step.y;
    for (let x = firstX; x <= seen.x1; x += step.x) {
      context.fillRect(Math.round(a * x + e - thickness / 2), 0, thickness, view.height);
    }
    for (let y = firstY; y <= seen.y1; y += step.y) {
      context.fillRect(0, Math.round(d * y + f - thickness / 2), view.width, thickness);
    }
  }

  for (const { step, origin, color } of picture.grids) rule(step, origin, css(color));
  if (picture.grids.length > 0) return;
  const length = unit === "mm" ? MM : MIL;
  const minor = length * 10 ** Math.ceil(Math.log10(closest / length));
  for (const [step, opacity] of [[minor, 0.06], [10 * minor, 0.12]]) {
    rule({ x: step, y: step }, { x: 0, y: 0 }, css(contrastTo(picture.background), opacity));
  }
}
