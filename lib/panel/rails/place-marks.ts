import { boxAround } from "../../geometry/box-index.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import type { Substrate } from "../plan.ts";
import type { Marks } from "./options.ts";
import { isLevel, pointOn, type Rail, type RailRoom, sizeOf } from "./rail-room.ts";

const STEP = 0.5 * MM;
/** A pin or a camera tells apart two places that are this far from each other. */
const KEY = 2 * MM;

/** How a kind of mark sits on a rail. */
export interface Seat {
  /** Of the mark itself. */
  readonly radius: number;
  /** What must stay solid around it. */
  readonly margin: number;
  /** How far from the panel's edge it would best be. The default is the middle of the rail. */
  readonly depth?: number;
}

/**
 * Finds places near the ends of two opposite rails, or as many as there is room for. No mark lands
 * on another when the panel is turned round, so a machine cannot take it the wrong way.
 */
export function placeMarks(
  { count, offset }: Marks,
  seat: Seat,
  substrate: Substrate,
  room: RailRoom,
): Point[] {
  const rails = mainRails(substrate);
  const [near, far] = [rails[0], rails.at(-1)];
  if (!near || !far) return [];
  const { x0, y0, x1, y1 } = substrate.box;
  const places: Point[] = [];
  const isKeyed = ({ x, y }: Point): boolean =>
    places.every((other) => Math.hypot(x0 + x1 - x - other.x, y0 + y1 - y - other.y) >= KEY);
  const corners = [[near, false], [far, true], [near, true], [far, false]] as const;
  for (const [rail, fromEnd] of corners.slice(0, count)) {
    const place = candidates(rail, fromEnd, offset, seat).find((point) =>
      isKeyed(point) && room.isFree(boxAround(point, seat.radius + seat.margin))
    );
    if (!place) continue;
    places.push(place);
    room.take(boxAround(place, seat.radius));
  }
  return places;
}

/** Gives the rails that a conveyor would hold: the longer pair, the lower or left one first. */
export function mainRails({ rails }: Substrate): Rail[] {
  const total = (pair: readonly Rail[]): number =>
    pair.reduce((sum, rail) => sum + sizeOf(rail).length, 0);
  const [level, upright] = [rails.filter(isLevel), rails.filter((rail) => !isLevel(rail))];
  return (total(upright) > total(level) ? upright : level)
    .sort((a, b) => a.box.x0 + a.box.y0 - b.box.x0 - b.box.y0);
}

/** Lists the places on a rail, those nearest to the wanted one first. */
function candidates(rail: Rail, fromEnd: boolean, offset: number, seat: Seat): Point[] {
  const { length, width } = sizeOf(rail);
  const deepest = Math.max(width / 2, Math.min(seat.depth ?? 0, width - seat.radius - seat.margin));
  const distances: number[] = [];
  for (let distance = offset % STEP; distance < length; distance += STEP) distances.push(distance);
  distances.sort((a, b) => Math.abs(a - offset) - Math.abs(b - offset) || b - a);
  return [deepest, width / 2].flatMap((depth) =>
    distances.map((distance) => pointOn(rail, fromEnd ? length - distance : distance, depth))
  );
}
