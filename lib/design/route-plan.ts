import { PegboardError } from "../base/problem.ts";
import { listNames } from "../base/suggest.ts";
import type { Point } from "../geometry/transform.ts";
import { snapIfOn } from "./grid.ts";
import { checkNotRemoved, Hole } from "./hole.ts";
import {
  checkCopperLayer,
  type CopperLayerName,
  copperLayerNames,
  isCopperName,
  type LayerName,
} from "./layer-name.ts";
import { findPin, type PinLike } from "./lookup.ts";
import { Peg } from "./peg.ts";
import { inReach, reaches } from "./peg-at.ts";
import { Pin, placedAt } from "./pin.ts";
import { raw } from "./raw.ts";
import type { PointLike } from "./scale.ts";
import type { Spot } from "./spots.ts";
import type { BoardState } from "./state.ts";

/** Where a route starts or ends: a pin or its full name, a via, a peg or a position. */
export type RouteEnd = PinLike | Hole | Peg | PointLike;

/** A place that a route passes. `[x, y, layer]` puts a via there and goes on on that layer. */
export type Waypoint = RouteEnd | readonly [x: number, y: number, layer: CopperLayerName];

/** How a route joins two places that are not in line: by one 45° bend either way, or directly. */
export type Bend = "straight-first" | "diagonal-first" | "direct";

/** A place on a route, with the layers on which the route arrives and leaves. */
export interface Stop {
  readonly at: Point;
  readonly spot: Spot | undefined;
  readonly arrive: CopperLayerName;
  readonly leave: CopperLayerName;
}

type Place = Pick<Stop, "at" | "spot"> & { readonly turnTo?: CopperLayerName };

/** Works out every corner of a route, refusing one that cannot reach a pin on its layer. */
export function planRoute(
  board: BoardState,
  waypoints: readonly Waypoint[],
  bend: Bend,
  layers: { readonly asked: CopperLayerName | undefined; readonly pen: LayerName },
): Stop[] {
  const places = waypoints.map((waypoint) => toPlace(board, waypoint));
  if (places[0].turnTo) {
    throw new PegboardError(
      "a route cannot start with a change of layer; give it the layer option",
    );
  }
  let layer = layers.asked === undefined
    ? firstLayer(board, places, layers.pen)
    : checkCopperLayer(layers.asked, board.copperCount);
  const stops: Stop[] = [];
  for (const { at, spot, turnTo = layer } of places) {
    if (spot && !reaches(spot, layer)) throw unreachable(board, spot, layer);
    const corner = stops.length > 0 && cornerBetween(stops.at(-1)!.at, at, bend);
    if (corner) stops.push({ at: corner, spot: undefined, arrive: layer, leave: layer });
    stops.push({ at, spot, arrive: layer, leave: turnTo });
    layer = turnTo;
  }
  return stops;
}

/** Names a pin, a hole or a peg in a message. */
export function nameOf(spot: Spot): string {
  if (spot instanceof Pin) return spot.fullName;
  return `the ${spot instanceof Hole ? spot.kind : "peg"} at (${spot.x}, ${spot.y})`;
}

function toPlace(board: BoardState, waypoint: Waypoint): Place {
  if (Array.isArray(waypoint) && waypoint.length === 3) {
    const at = snapIfOn(board, board.scale.xy(waypoint[0], waypoint[1]), true);
    return { at, spot: undefined, turnTo: checkCopperLayer(waypoint[2], board.copperCount) };
  }
  const spot = typeof waypoint === "string" || waypoint instanceof Pin
    ? findPin(board, waypoint)
    : waypoint;
  if (!(spot instanceof Pin || spot instanceof Hole || spot instanceof Peg)) {
    if (typeof spot === "object" && spot !== null && raw in spot) {
      throw new PegboardError(
        `a route cannot pass a ${spot.constructor.name}; give a pin, a via, a peg or [x, y]`,
      );
    }
    return {
      at: snapIfOn(board, board.scale.point(spot as PointLike, "a waypoint"), true),
      spot: undefined,
    };
  }
  if (spot[raw].board !== board) throw new PegboardError(`${nameOf(spot)} is on another board`);
  if (spot instanceof Hole) checkNotRemoved(spot);
  if (!inReach(board, spot)) {
    throw new PegboardError(
      `${nameOf(spot)} is outside this group; route to it once the group is placed`,
    );
  }
  if (spot instanceof Peg && spot[raw].owner?.part) return { at: spot[raw].at, spot: undefined };
  return { at: spot instanceof Pin ? placedAt(spot) : spot[raw].at, spot };
}

// The pen's layer if it suits every pin before the first via, and else the first layer that does.
function firstLayer(board: BoardState, places: readonly Place[], pen: LayerName): CopperLayerName {
  const change = places.findIndex((place) => place.turnTo);
  const spots = places.slice(0, change < 0 ? undefined : change).flatMap((place) =>
    place.spot ?? []
  );
  const layers = [...isCopperName(pen) ? [pen] : [], ...copperLayerNames(board.copperCount)];
  const suiting = layers.filter((layer) => spots.every((spot) => reaches(spot, layer)));
  return suiting.find((layer) => layer !== places[change]?.turnTo) ?? suiting[0] ??
    layers.find((layer) => reaches(spots[0], layer)) ?? layers[0];
}

function unreachable(board: BoardState, spot: Spot, layer: CopperLayerName): PegboardError {
  const layers = copperLayerNames(board.copperCount).filter((other) => reaches(spot, other));
  if (layers.length === 0) return new PegboardError(`${nameOf(spot)} has no copper to route to`);
  return new PegboardError(
    `the route is on ${layer}, but ${nameOf(spot)} is on ${listNames(layers)}; ` +
      `a waypoint [x, y, "${layers[0]}"] changes layer through a via`,
  );
}

function cornerBetween(from: Point, to: Point, bend: Bend): Point | undefined {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const diagonal = Math.min(Math.abs(dx), Math.abs(dy));
  // A leg under a micrometre comes from rounding, and would be a speck of a trace.
  if (bend === "direct" || diagonal < 1000 || Math.abs(Math.abs(dx) - Math.abs(dy)) < 1000) {
    return undefined;
  }
  const [stepX, stepY] = [Math.sign(dx) * diagonal, Math.sign(dy) * diagonal];
  return bend === "diagonal-first"
    ? { x: from.x + stepX, y: from.y + stepY }
    : { x: to.x - stepX, y: to.y - stepY };
}
