// One tab, and whether a place suits one.
import { type Box, padBox } from "../../../geometry/box.ts";
import { MM } from "../../../geometry/units.ts";
import { type Board, type Body, isBoard, TOUCHING } from "../bodies.ts";
import { boxOf, depthsOf, type Direction, type Hit, type Ray, runOf, type Side } from "./rays.ts";

/** A strip of material from a board to another body. */
export interface Tab {
  readonly board: Board;
  readonly other: Body;
  readonly direction: Direction;
  /** It reaches a little into both bodies. */
  readonly box: Box;
  readonly width: number;
  /** The ray along its middle. */
  readonly middle: Ray;
  /** Whether the bodies touch here, so that there is nothing to mill beside it. */
  readonly isSeam: boolean;
}

/** The distance between the rays that probe a side. */
export const STEP = 0.25 * MM;
/** Some 50 degrees: of the four directions, one meets any wall more squarely than this. */
const STEEPEST = 1.2;
/** A wall with less slope counts as square. */
const FLAT = 0.005;
const OVERLAP = 0.01 * MM;

/** Tells whether two rays meet the same walls, with no step between them. */
export function continues(a: Ray, b: Ray, steepest = STEEPEST): boolean {
  const most = Math.abs(a.position - b.position) * steepest + TOUCHING;
  return a.to.body === b.to.body && Math.max(b.from.slope, b.to.slope) <= steepest &&
    Math.abs(a.from.depth - b.from.depth) <= most && Math.abs(a.to.depth - b.to.depth) <= most;
}

/** Tells whether a ray leaves and meets walls that are square to it. */
export function isSquare({ from, to }: Ray): boolean {
  return from.slope <= FLAT && to.slope <= FLAT;
}

/** Tells whether scores can part a ray's ends from their boards without crossing them. */
export function isScorable(ray: Ray, direction: Direction): boolean {
  const { from, to } = ray;
  return isSquare(ray) && depthsOf(from.body.box, direction)[1] - from.depth <= TOUCHING &&
    (!isBoard(to.body) || to.depth - depthsOf(to.body.box, direction)[0] <= TOUCHING);
}

/** How much room tabs keep from holes and pads. A score is sawn, and minds overhangs alone. */
export type Care = "ample" | "cramped" | "scored";

/** Names what forbids a tab at a point of an edge. */
export function obstacleAt({ body, point }: Hit, care: Care): string | undefined {
  if (!isBoard(body)) return undefined;
  const { isOverhung, obstacle, isBlocked } = body.free.spotAt(body.own(point));
  if (isOverhung) return "an overhanging part";
  return care === "ample" || (care === "cramped" && isBlocked) ? obstacle : undefined;
}

/** Gives how near copper is to a point of an edge, from 0 when it is far to 1 when it is there. */
export function crowding({ body, point }: Hit): number {
  return isBoard(body) ? body.free.spotAt(body.own(point)).crowding : 0;
}

/** Gives the rays from one position to another, if they all meet the same walls. */
export function raysAcross(
  side: Side,
  low: number,
  high: number,
  steepest?: number,
): Ray[] | undefined {
  const rays: Ray[] = [];
  // Those between the ends lie on the side's own grid, so that places which overlap share them.
  const origin = side.direction.axis === "x" ? side.board.box.y0 : side.board.box.x0;
  for (let at = low;; at = Math.min(high, origin + (Math.floor((at - origin) / STEP) + 1) * STEP)) {
    const ray = side.ray(at);
    if (!ray || !continues(rays.at(-1) ?? ray, ray, steepest)) return undefined;
    rays.push(ray);
    if (at === high) return rays;
  }
}

/** Makes the tab that fills the space from the first of some rays to the last. */
export function tabAlong(side: Side, rays: readonly Ray[]): Tab {
  const { board, direction } = side;
  const [low, high] = [rays[0].position, rays.at(-1)!.position];
  const from = rays.reduce((least, { from }) => Math.min(least, from.depth), Infinity);
  const to = rays.reduce((most, { to }) => Math.max(most, to.depth), -Infinity);
  const middle = side.ray(Math.round((low + high) / 2)) ?? rays[0];
  const depths = [Math.min(from, to) - OVERLAP, Math.max(from, to) + OVERLAP] as const;
  return {
    board,
    other: middle.to.body,
    direction,
    box: boxOf(direction, depths, [low, high]),
    width: high - low,
    middle,
    isSeam: to - from <= TOUCHING,
  };
}

/** Tells whether a tab would run along a wall, or past a third body, too close for the mill. */
export function isHemmedIn(side: Side, tab: Tab, millWidth: number): boolean {
  const { direction } = side;
  const { from, to, position } = tab.middle;
  const half = tab.width / 2 + millWidth + TOUCHING;
  const way = boxOf(direction, [from.depth, to.depth], [position - half, position + half]);
  return side.walls(padBox(way, -TOUCHING / 2)).some((wall) => {
    const [deep, across] = runOf(wall, direction);
    return (wall.body !== tab.board && wall.body !== tab.other) ||
      Math.abs(deep) > 4 * Math.abs(across);
  });
}
