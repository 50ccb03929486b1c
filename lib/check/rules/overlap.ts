import { containsPoint } from "../../geometry/measure.ts";
import { type Ring, ringsArea, ringsBox } from "../../geometry/ring.ts";
import type { Island } from "../../geometry/ring-tree.ts";
import type { Point } from "../../geometry/transform.ts";
import { roundNm } from "../../geometry/units.ts";
import { centerOf } from "./shortfall.ts";

/** Where two things cover the same ground. */
export interface Overlap {
  /** How far they reach into each other. */
  readonly depth: number;
  readonly position: Point;
}

/** So many directions measure even a curved ring well enough. */
const MOST_SIDES = 64;

/** Measures the areas that an intersection gave, the deepest first. Those within `slack` abut. */
export function overlapsOf(islands: readonly Island[], slack: number): Overlap[] {
  return islands.map(({ outline, holes }) => {
    const rings = [outline, ...holes];
    const center = centerOf(ringsBox([outline]));
    const around = rings.filter((ring) => containsPoint(ring, center.x, center.y));
    const position = around.length === 1 ? center : { x: outline[0], y: outline[1] };
    // No convex shape is wider than this, so it shortens only bent strips and frames.
    const most = 6 * ringsArea(rings) / rings.reduce((sum, ring) => sum + perimeterOf(ring), 0);
    return { depth: roundNm(Math.min(leastWidth(outline), most)), position };
  }).filter(({ depth }) => depth > slack).sort((a, b) => b.depth - a.depth);
}

function perimeterOf(ring: Ring): number {
  let length = 0;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    length += Math.hypot(ring[i] - ring[j], ring[i + 1] - ring[j + 1]);
  }
  return length;
}

/** Gives the least that a ring measures at right angles to one of its sides. */
function leastWidth(ring: Ring): number {
  let least = Infinity;
  for (let i = 0; i < ring.length; i += 2 * Math.ceil(ring.length / 2 / MOST_SIDES)) {
    const j = (i + 2) % ring.length;
    const [dx, dy] = [ring[i] - ring[j], ring[i + 1] - ring[j + 1]];
    let [low, high] = [0, 0];
    for (let k = 0; k < ring.length; k += 2) {
      const across = (ring[k] - ring[j]) * dy - (ring[k + 1] - ring[j + 1]) * dx;
      low = Math.min(low, across);
      high = Math.max(high, across);
    }
    least = Math.min(least, (high - low) / Math.hypot(dx, dy));
  }
  return least;
}
