import { checkBoolean } from "../base/validate.ts";
import type { Point } from "../geometry/transform.ts";
import { roundNm } from "../geometry/units.ts";
import { raw } from "./raw.ts";
import type { PointLike } from "./scale.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";

/** The grid of a board. Coordinates are always absolute, wherever its origin is. */
export class Grid extends Strict {
  /** @internal */
  readonly [raw]: BoardState;

  /** @internal */
  constructor(board: BoardState) {
    super();
    this[raw] = board;
  }

  /** The spacing along X. */
  get x(): number {
    return this[raw].scale.show(this[raw].grid.x);
  }

  set x(spacing: number) {
    this[raw].grid.x = this[raw].scale.size(spacing, "the grid's spacing");
  }

  /** The spacing along Y. */
  get y(): number {
    return this[raw].scale.show(this[raw].grid.y);
  }

  set y(spacing: number) {
    this[raw].grid.y = this[raw].scale.size(spacing, "the grid's spacing");
  }

  /** A point that the grid passes through. */
  get origin(): Point {
    return this[raw].scale.showPoint({ x: this[raw].grid.originX, y: this[raw].grid.originY });
  }

  set origin(origin: PointLike) {
    const { x, y } = this[raw].scale.point(origin, "the grid's origin");
    Object.assign(this[raw].grid, { originX: x, originY: y });
  }

  /** Whether the pen, parts, vias, holes and waypoints land on the grid. It is off by default. */
  get snapping(): boolean {
    return this[raw].grid.snapping;
  }

  set snapping(snapping: boolean) {
    this[raw].grid.snapping = checkBoolean(snapping, "snapping");
  }

  /** Sets the spacing along both axes. */
  setSpacing(x: number, y: number = x): this {
    const size = (spacing: number): number => this[raw].scale.size(spacing, "the grid's spacing");
    Object.assign(this[raw].grid, { x: size(x), y: size(y) });
    return this;
  }

  /** Gives the grid point nearest to a position. */
  snap(x: number, y: number): Point {
    return this[raw].scale.showPoint(snap(this[raw], this[raw].scale.xy(x, y)));
  }
}

/** Snaps a point in nanometres if snapping is on. A pin is never left for the grid. */
export function snapIfOn(board: BoardState, point: Point, orSpot = false): Point {
  if (!board.grid.snapping) return point;
  const firstId = board.group?.firstId ?? 0;
  if (orSpot && board.spots.at(point).some((spot) => spot[raw].id >= firstId)) return point;
  return snap(board, point);
}

function snap({ grid }: BoardState, { x, y }: Point): Point {
  return {
    x: grid.originX + roundNm((x - grid.originX) / grid.x) * grid.x,
    y: grid.originY + roundNm((y - grid.originY) / grid.y) * grid.y,
  };
}
