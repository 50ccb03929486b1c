// Tabs run along the panel's axes. A ray from a board's side tells what a tab there would meet.
import type { Box } from "../../../geometry/box.ts";
import type { Point } from "../../../geometry/transform.ts";
import { type Board, type Body, TOUCHING, type Wall, type WallSearch } from "../bodies.ts";

/** A way out of a board. Depth is measured along it, and position across it. */
export interface Direction {
  readonly name: "right" | "top" | "left" | "bottom";
  readonly axis: "x" | "y";
  readonly sign: 1 | -1;
}

export const DIRECTIONS: readonly Direction[] = [
  { name: "right", axis: "x", sign: 1 },
  { name: "top", axis: "y", sign: 1 },
  { name: "left", axis: "x", sign: -1 },
  { name: "bottom", axis: "y", sign: -1 },
];

/** Where a ray meets a wall. */
export interface Hit {
  readonly body: Body;
  readonly depth: number;
  /** The wall's change of depth for each step across: 0 when it is square to the ray. */
  readonly slope: number;
  readonly point: Point;
}

/** A ray that leaves a board and meets another body. */
export interface Ray {
  readonly position: number;
  readonly from: Hit;
  readonly to: Hit;
}

/** A stretch of depths or positions. */
export type Range = readonly [low: number, high: number];

/** Gives the positions that a box covers. */
export function positionsOf(box: Box, { axis }: Direction): Range {
  return axis === "x" ? [box.y0, box.y1] : [box.x0, box.x1];
}

/** Gives the depths that a box covers. */
export function depthsOf(box: Box, { axis, sign }: Direction): Range {
  const [low, high] = axis === "x" ? [box.x0, box.x1] : [box.y0, box.y1];
  return sign > 0 ? [low, high] : [-high, -low];
}

/** Gives the box that covers some depths and positions. */
export function boxOf({ axis, sign }: Direction, depths: Range, [from, to]: Range): Box {
  const [low, high] = sign > 0 ? depths : [-depths[1], -depths[0]];
  return axis === "x"
    ? { x0: low, x1: high, y0: from, y1: to }
    : { x0: from, x1: to, y0: low, y1: high };
}

/** Gives how far a wall runs in depth, and across: forwards if it faces the way of the rays. */
export function runOf({ x0, y0, x1, y1 }: Wall, { axis, sign }: Direction): [number, number] {
  return axis === "x" ? [x1 - x0, (y1 - y0) * sign] : [y1 - y0, (x0 - x1) * sign];
}

/** One side of one board, and the rays from it. */
export class Side {
  readonly #rays = new Map<number, Ray | undefined>();

  /** Rays go `reach` past the board's box. They leave its outermost wall, or that nearest `start`. */
  constructor(
    readonly walls: WallSearch,
    readonly board: Board,
    readonly direction: Direction,
    readonly reach: number,
    readonly start = Infinity,
  ) {}

  /** Gives the ray at a position, unless it misses the board or meets nothing else in its reach. */
  ray(position: number): Ray | undefined {
    if (!this.#rays.has(position)) this.#rays.set(position, this.#cast(position));
    return this.#rays.get(position);
  }

  #cast(position: number): Ray | undefined {
    const { board, direction, reach } = this;
    const [low, high] = depthsOf(board.box, direction);
    const start = Math.min(this.start, high);
    const walls = this.walls(boxOf(direction, [low, high + reach], [position, position]));
    let from: Hit | undefined;
    let to: Hit | undefined;
    for (const wall of walls) {
      if (wall.body !== board || runOf(wall, direction)[1] <= 0) continue;
      const hit = this.#meet(wall, position);
      if (!from || Math.abs(hit.depth - start) < Math.abs(from.depth - start)) from = hit;
    }
    if (!from) return undefined;
    for (const wall of walls) {
      if (runOf(wall, direction)[1] >= 0) continue;
      const hit = this.#meet(wall, position);
      if (hit.depth >= from.depth - TOUCHING && (!to || hit.depth < to.depth)) to = hit;
    }
    return to && to.body !== board && to.depth - from.depth <= reach
      ? { position, from, to }
      : undefined;
  }

  #meet(wall: Wall, position: number): Hit {
    const { axis, sign } = this.direction;
    const [deep, across] = runOf(wall, this.direction);
    const { x0, y0, x1, y1, body } = wall;
    const point = axis === "x"
      ? { x: Math.round(x0 + deep * (position - y0) / (y1 - y0)), y: position }
      : { x: position, y: Math.round(y0 + deep * (position - x0) / (x1 - x0)) };
    return { body, depth: point[axis] * sign, slope: Math.abs(deep / across), point };
  }
}
