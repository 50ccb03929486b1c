import type { DrillHole } from "../../artwork/layer.ts";
import {
  type Box,
  centreOf,
  emptyBox,
  includePath,
  includePoint,
  isEmptyBox,
  padBox,
} from "../../geometry/box.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import { spread } from "../../geometry/find-offset.ts";
import { LARGEST_PAD, type Pads, sizeOf } from "./pads.ts";
import type { Cuts } from "./run-program.ts";

/** Gives the holes, and the middles of those slots that are short enough to lie in a pad. */
export function spotsOf({ holes, slots }: Cuts): DrillHole[] {
  return holes.concat(slots.flatMap(({ path, diameter, plated }) => {
    const box = includePath(emptyBox(), path);
    return sizeOf(box) > LARGEST_PAD ? [] : [{ ...centreOf(box), diameter, plated }];
  }));
}

/** Gives the share of spots on pads. A heap of them, as too small a reading makes, counts once. */
export function shareOnPads(spots: readonly DrillHole[], pads: Pads): number {
  const missed = new Set(pads.misses(spots));
  const cell = ({ x, y, diameter }: DrillHole): string => {
    const size = Math.max(0.4 * MM, diameter);
    return `${Math.round(x / size)} ${Math.round(y / size)}`;
  };
  return new Set(spots.filter((spot) => !missed.has(spot)).map(cell)).size / (spots.length || 1);
}

/** Counts the points within a board's extent. Mouse bites lie on its edge, or just outside. */
export function countWithin(points: readonly Point[], board: Box): number {
  const { x0, y0, x1, y1 } = padBox(board, 2 * MM);
  return points.filter(({ x, y }) => x >= x0 && x <= x1 && y >= y0 && y <= y1).length;
}

/** Gives the holes, and where each slot starts. */
export function startsOf({ holes, slots }: Cuts): DrillHole[] {
  return holes.concat(slots.map(({ path: { points: [x, y] }, ...cut }) => ({ ...cut, x, y })));
}

/** Tells how unlike a real board's some holes are, on the scale of a reading's oddness. */
export function oddnessOfHoles(holes: readonly DrillHole[]): number {
  const box = holes.reduce((box, { x, y }) => includePoint(box, x, y), emptyBox());
  if (isEmptyBox(box)) return 0;
  const gaps = spread(holes, 60).map((hole) => {
    let nearest = Infinity;
    for (const { x, y } of holes) {
      nearest = Math.min(nearest, (x - hole.x) ** 2 + (y - hole.y) ** 2 || Infinity);
    }
    return { gap: Math.sqrt(nearest), diameter: hole.diameter };
  });
  const share = (count: number): number => count / gaps.length;
  const overlapping = share(gaps.filter(({ gap, diameter }) => gap < diameter).length);
  const lonely = holes.length >= 12 && share(gaps.filter(({ gap }) => gap > 9 * MM).length) > 0.75;
  const reach = sizeOf(includePoint({ ...box }, 0, 0));
  return 4 * overlapping + (lonely ? 1 : 0) + (sizeOf(box) > 600 * MM ? 2 : 0) +
    (reach > 1200 * MM ? 2 : 0);
}
