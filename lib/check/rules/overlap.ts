import { type Ring, ringArea, ringsBox } from "../../geometry/ring.ts";
import type { Point } from "../../geometry/transform.ts";
import { roundNm } from "../../geometry/units.ts";
import { middleOf } from "./shortfall.ts";

/** Where two things cover the same ground. */
export interface Overlap {
  readonly ring: Ring;
  /** How far they reach into each other. */
  readonly depth: number;
  readonly position: Point;
}

/** So many directions measure even a curved ring well enough. */
const MOST_SIDES = 64;

/** Measures the areas that an intersection gave, the deepest first. Those within `slack` abut. */
export function overlapsOf(rings: readonly Ring[], slack: number): Overlap[] {
  return rings.filter((ring) => ringArea(ring) > 0).map((ring) => {
    const { x0, y0, x1, y1 } = ringsBox([ring]);
    const position = middleOf([{ x: x0, y: y0 }, { x: x1, y: y1 }]);
    return { ring, depth: roundNm(depthOf(ring)), position };
  }).filter(({ depth }) => depth > slack).sort((a, b) => b.depth - a.depth);
}

/** Gives the least that a ring measures at right angles to a side, or less if it is a bent strip. */
function depthOf(ring: Ring): number {
  const step = Math.ceil(ring.length / 2 / MOST_SIDES);
  let [least, perimeter] = [Infinity, 0];
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    const [dx, dy] = [ring[i] - ring[j], ring[i + 1] - ring[j + 1]];
    const length = Math.hypot(dx, dy);
    perimeter += length;
    if (i / 2 % step !== 0) continue;
    let [low, high] = [0, 0];
    for (let k = 0; k < ring.length; k += 2) {
      const across = (ring[k] - ring[j]) * dy - (ring[k + 1] - ring[j + 1]) * dx;
      low = Math.min(low, across);
      high = Math.max(high, across);
    }
    least = Math.min(least, (high - low) / length);
  }
  // No convex shape is wider than this, so it shortens only those that bend.
  return Math.min(least, 6 * ringArea(ring) / perimeter);
}
