import { type Arc, arcRadius, arcSweep } from "../../geometry/arc.ts";
import { MM } from "../../geometry/units.ts";
import type { Reporter } from "./reporter.ts";

/** G74, G75, or neither so far. */
export type QuadrantMode = "single" | "multi" | "unstated";

/** Rounding makes the radii at the two ends differ by up to this much. */
const SLACK = 0.075 * MM;
/** A quarter turn, with room for rounding. */
const QUARTER = Math.PI / 2 * 1.1;

/** Gives the arc that was meant by one whose centre takes I and J as signed, or none for a line. */
export function resolveArc(signed: Arc, mode: QuadrantMode, report: Reporter): Arc | undefined {
  const { x0, y0, x1, y1, cx, cy } = signed;
  if (cx === x0 && cy === y0) return undefined;
  const arc = mode === "multi" ? signed : unsignedArc(signed, mode, report);
  if (!arc || (arc.cx === x1 && arc.cy === y1)) return undefined;
  if (!fits(arc)) {
    report.warn("an arc's ends are not equally far from its centre, so its course is a guess");
  }
  return arc;
}

function unsignedArc(signed: Arc, mode: QuadrantMode, report: Reporter): Arc | undefined {
  const { x0, y0, x1, y1, cx, cy } = signed;
  if (mode === "single" && x0 === x1 && y0 === y1) return undefined;
  let best: Arc | undefined;
  for (let signs = 0; signs < 4; signs++) {
    const arc = { ...signed, cx: signs & 1 ? 2 * x0 - cx : cx, cy: signs & 2 ? 2 * y0 - cy : cy };
    if (Math.abs(arcSweep(arc)) > QUARTER) continue;
    if (!best || deviation(arc) < deviation(best)) best = arc;
  }
  if (mode === "single" && best && (fits(best) || !fits(signed))) return best;
  // Rounding can put the end of a very short arc just behind its start.
  if (mode === "single" && Math.hypot(x1 - x0, y1 - y0) < SLACK) return undefined;
  if (best && fits(best) && deviation(best) <= deviation(signed)) return best;
  report.warn("an arc cannot be a quarter turn or less, yet no G75 is in force; read it as G75");
  return signed;
}

function deviation({ x0, y0, x1, y1, cx, cy }: Arc): number {
  const radius = (x: number, y: number): number => Math.sqrt((x - cx) ** 2 + (y - cy) ** 2);
  return Math.abs(radius(x0, y0) - radius(x1, y1));
}

function fits(arc: Arc): boolean {
  const off = deviation(arc);
  return off <= SLACK || off <= 0.01 * arcRadius(arc);
}
