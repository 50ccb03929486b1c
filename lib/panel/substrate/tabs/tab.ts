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
/** Breaking a tab cracks the board this far around it. */
const OPENING_ROOM = 1 * MM;
const OVERHANG_ROOM = 0.5 * MM;
const PAD_ROOM = 0.5 * MM;
/** Copper beyond this has no say in where a tab goes. */
const COPPER_ROOM = 1 * MM;

/** Tells whether two rays meet the same walls, with no step between them. */
export function continues(a: Ray, b: Ray): boolean {
  const most = Math.abs(a.position - b.position) * STEEPEST + TOUCHING;
  return a.to.body === b.to.body && Math.max(b.from.slope, b.to.slope) <= STEEPEST &&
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

/** Names what forbids a tab at a point of an edge. A score is sawn, so it minds parts alone. */
export function obstacleAt({ body, point }: Hit, isScored: boolean): string | undefined {
  if (!isBoard(body)) return undefined;
  const [{ overhangs, openings, pads }, own] = [body.free, body.own(point)];
  if (overhangs.distanceTo(own, OVERHANG_ROOM) < OVERHANG_ROOM) return "an overhanging part";
  if (isScored) return undefined;
  if (openings.distanceTo(own, OPENING_ROOM) < OPENING_ROOM) return "a hole or cut-out";
  return pads.distanceTo(own, PAD_ROOM) < PAD_ROOM ? "a pad" : undefined;
}

/** Gives how near copper is to a point of an edge, from 0 when it is far to 1 when it is there. */
export function crowding({ body, point }: Hit): number {
  if (!isBoard(body)) return 0;
  return 1 - body.free.copper.distanceTo(body.own(point), COPPER_ROOM) / COPPER_ROOM;
}

/** Gives the rays from one position to another, if they all meet the same walls. */
export function raysAcross(side: Side, low: number, high: number): Ray[] | undefined {
  const rays: Ray[] = [];
  // Those between the ends lie on the side's own grid, so that places which overlap share them.
  const origin = side.direction.axis === "x" ? side.board.box.y0 : side.board.box.x0;
  for (let at = low;; at = Math.min(high, origin + (Math.floor((at - origin) / STEP) + 1) * STEP)) {
    const ray = side.ray(at);
    if (!ray || !continues(rays.at(-1) ?? ray, ray)) return undefined;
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
