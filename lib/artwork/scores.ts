import type { Box } from "../geometry/box.ts";
import { type Path, polyline } from "../geometry/path.ts";
import { MM } from "../geometry/units.ts";
import type { PanelFacts } from "./stack.ts";

/** About how wide a V-cut is at the surface. */
export const GROOVE = 0.4 * MM;

/** Gives the box around a panel. */
export function panelBox({ width, height }: PanelFacts): Box {
  return { x0: 0, y0: 0, x1: width, y1: height };
}

/** Gives the centre lines of V-cuts, from side to side of a box. */
export function scoreLines(scores: PanelFacts["scores"], { x0, y0, x1, y1 }: Box): Path[] {
  return scores.map(({ axis, at }) => polyline(axis === "x" ? [at, y0, at, y1] : [x0, at, x1, at]));
}
