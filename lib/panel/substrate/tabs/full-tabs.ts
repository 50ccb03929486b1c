// Tabs that take up all of a side that faces something.
import { MM } from "../../../geometry/units.ts";
import { positionsOf, type Ray, type Side } from "./rays.ts";
import {
  type Care,
  continues,
  isScorable,
  isSquare,
  obstacleAt,
  STEP,
  type Tab,
  tabAlong,
} from "./tab.ts";

const NARROWEST = 1 * MM;
/** Full tabs stop at this slope, or those of four sides would meet around a round board. */
const GENTLE = 0.5;

/** Gives the stretches along which a side touches something, if its reach is no more than that. */
export function seams(side: Side): Tab[] {
  return stretches(side, isSquare);
}

/** Gives tabs along a side's straight edges, or if it has none, along its curves. */
export function fullWidthTabs(side: Side, care: Care, isNeeded: boolean): Tab[] {
  const isGentle = ({ from, to }: Ray): boolean => Math.max(from.slope, to.slope) <= GENTLE;
  const shapes = care === "scored"
    ? [(ray: Ray) => isScorable(ray, side.direction)]
    : [isSquare, isGentle, () => isNeeded];
  for (const suits of shapes) {
    const found = stretches(
      side,
      (ray) => suits(ray) && !obstacleAt(ray.from, care) && !obstacleAt(ray.to, care),
    );
    if (found.length > 0) return found;
  }
  return [];
}

/** Gives a tab for each unbroken stretch of a side whose rays `suit`. */
function stretches(side: Side, suits: (ray: Ray) => boolean): Tab[] {
  const [low, high] = positionsOf(side.board.box, side.direction).map(Math.round);
  function rayAt(position: number, beside?: Ray): Ray | undefined {
    const ray = side.ray(position);
    return ray && continues(beside ?? ray, ray) && suits(ray) ? ray : undefined;
  }
  // Halving finds the very corner, or the tab would leave a step beside it.
  function lastRay(good: Ray, bad: number): Ray {
    while (Math.abs(bad - good.position) > 1) {
      const between = Math.round((bad + good.position) / 2);
      const ray = rayAt(between, good);
      if (ray) good = ray;
      else bad = between;
    }
    return good;
  }

  const runs: Ray[][] = [];
  let last: Ray | undefined;
  for (let at = low; at < high + STEP; at += STEP) {
    const position = Math.min(at, high);
    const next = last && rayAt(position, last);
    last = next ?? rayAt(position);
    if (next) runs.at(-1)!.push(next);
    else if (last) runs.push([last]);
  }
  return runs.map((rays) => {
    const [first, end] = [rays[0], rays.at(-1)!];
    return tabAlong(side, [
      lastRay(first, Math.max(first.position - STEP, low - 1)),
      ...rays,
      lastRay(end, Math.min(end.position + STEP, high + 1)),
    ]);
  }).filter(({ width }) => width >= NARROWEST);
}
