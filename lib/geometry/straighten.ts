import { distanceToSegment } from "./measure.ts";
import { type Ring, ringArea } from "./ring.ts";

/** How far a rounded point can lie from the line between two others that were rounded. */
const ROUNDING = 1.5;

/** Takes out the corners that were added along an edge, and only bend it by their rounding. */
export function straighten(
  rings: readonly Ring[],
  isAdded: (x: number, y: number) => boolean,
): Ring[] {
  return rings.flatMap((ring) => {
    const kept: number[] = [];
    let [x0, y0] = ring.subarray(-2);
    for (let i = 0; i < ring.length; i += 2) {
      if (isAdded(ring[i], ring[i + 1])) {
        const [x1, y1] = i + 2 < ring.length ? ring.subarray(i + 2, i + 4) : kept;
        if (distanceToSegment(ring[i], ring[i + 1], x0, y0, x1, y1) <= ROUNDING) continue;
      }
      kept.push(x0 = ring[i], y0 = ring[i + 1]);
    }
    const straight = new Float64Array(kept);
    // A sliver that thin may vanish, or turn inside out.
    return kept.length >= 6 && ringArea(straight) * ringArea(ring) > 0 ? [straight] : [];
  });
}
