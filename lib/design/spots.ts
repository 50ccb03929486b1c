import type { Point } from "../geometry/transform.ts";
import type { Hole } from "./hole.ts";
import type { Peg } from "./peg.ts";
import type { Pin } from "./pin.ts";
import { raw } from "./raw.ts";

/** Something that a trace can end on. */
export type Spot = Pin | Hole | Peg;

/** Finds the pins, holes and free pegs at an exact position. */
export class Spots {
  private readonly byPosition = new Map<number, Spot[]>();

  add(spot: Spot): void {
    const key = keyOf(spot[raw].at);
    const there = this.byPosition.get(key);
    if (there) there.push(spot);
    else this.byPosition.set(key, [spot]);
  }

  delete(spot: Spot): void {
    const key = keyOf(spot[raw].at);
    const others = this.byPosition.get(key)?.filter((other) => other !== spot) ?? [];
    if (others.length > 0) this.byPosition.set(key, others);
    else this.byPosition.delete(key);
  }

  /** Moves a spot, and with it the pegs of a pin or a hole. */
  move(spot: Spot, to: Point): void {
    this.delete(spot);
    const state = spot[raw];
    state.at = to;
    if ("pegs" in state) { for (const peg of state.pegs) peg[raw].at = to; }
    this.add(spot);
  }

  at(point: Point): readonly Spot[] {
    const near = this.byPosition.get(keyOf(point));
    return near?.filter(({ [raw]: { at } }) => at.x === point.x && at.y === point.y) ?? [];
  }
}

// A small integer is a far cheaper key than a string, though two positions may share one.
function keyOf({ x, y }: Point): number {
  return (Math.imul(x, 0x9e3779b1) + Math.imul(y, 0x85ebca6b)) >> 2;
}
