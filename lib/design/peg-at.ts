import type { Point } from "../geometry/transform.ts";
import { Hole, holeReaches } from "./hole.ts";
import { isCopperName, type LayerName } from "./layer-name.ts";
import { ownedPeg, Peg } from "./peg.ts";
import { hasPadOn } from "./pin-pads.ts";
import { raw } from "./raw.ts";
import type { Spot } from "./spots.ts";
import type { BoardState } from "./state.ts";

/** Tells whether a trace on a layer can end on a pin, a hole or a peg. */
export function reaches(spot: Spot, layer: LayerName): boolean {
  if (spot instanceof Peg) return spot.layer === layer;
  if (!isCopperName(layer)) return false;
  return spot instanceof Hole ? holeReaches(spot, layer) : hasPadOn(spot, layer);
}

/** Tells whether something may be drawn to. A group in the making sees only what is its own. */
export function inReach(board: BoardState, spot: Spot): boolean {
  return spot[raw].id >= (board.group?.firstId ?? 0);
}

/** Finds the pin or hole, or else the peg, that is exactly at a point on a layer. */
export function spotAt(board: BoardState, layer: LayerName, at: Point): Spot | undefined {
  let peg: Peg | undefined;
  for (const spot of board.spots.at(at)) {
    if (!inReach(board, spot) || !reaches(spot, layer)) continue;
    if (!(spot instanceof Peg)) return spot;
    peg ??= spot;
  }
  return peg;
}

/** Gives the peg of a spot on a layer. */
export function pegOf(spot: Spot, layer: LayerName): Peg {
  return spot instanceof Peg ? spot : ownedPeg(spot, layer);
}

/** Gives the peg for a trace that ends at a point, joining whatever is exactly there. */
export function pegAt(board: BoardState, layer: LayerName, at: Point): Peg {
  return pegOf(spotAt(board, layer, at) ?? new Peg(board, layer, at), layer);
}
