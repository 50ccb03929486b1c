import { boxAround, indexBoxes } from "./box-index.ts";
import { containsPoint } from "./measure.ts";
import { type Ring, ringArea, ringsBox } from "./ring.ts";
import type { Point } from "./transform.ts";

/** One connected area. */
export interface Island {
  readonly outline: Ring;
  readonly holes: readonly Ring[];
}

/** Gives each hole among the rings of an operation to its outline. The largest island is first. */
export function islandsOf(rings: readonly Ring[]): Island[] {
  const sized = rings.map((ring) => ({ ring, area: ringArea(ring) })).sort((a, b) =>
    b.area - a.area
  );
  const islands = sized.filter(({ area }) => area > 0).map(({ ring }) => ({
    outline: ring,
    holes: [] as Ring[],
  }));
  const search = indexBoxes(islands.map(({ outline }) => ringsBox([outline])));
  for (const { ring, area } of sized) {
    if (area >= 0) continue;
    const point = pointBeside(ring);
    const around = search(boxAround(point, 0));
    // The smallest outline around it is the one, so the largest, and dearest, needs no test.
    const owner = around.findLast((i, rank) =>
      rank === 0 || containsPoint(islands[i].outline, point.x, point.y)
    );
    if (owner !== undefined) islands[owner].holes.push(ring);
  }
  return islands;
}

/** Gives a point just on the filled side of a ring. A corner will not do: rings may touch there. */
export function pointBeside(ring: Ring): Point {
  let [longest, point] = [0, { x: ring[0], y: ring[1] }];
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    const [dx, dy] = [ring[i] - ring[j], ring[i + 1] - ring[j + 1]];
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length <= longest) continue;
    longest = length;
    point = { x: ring[j] + dx / 2 - dy / length / 4, y: ring[j + 1] + dy / 2 + dx / length / 4 };
  }
  return point;
}
