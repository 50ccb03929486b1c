// Mouse bites: a row of holes along each stretch of edge that a tab holds.
import type { DrillHole } from "../../../artwork/layer.ts";
import { boxAround, indexPoints } from "../../../geometry/box-index.ts";
import type { Point } from "../../../geometry/transform.ts";
import { MM, roundNm } from "../../../geometry/units.ts";
import { type Body, isBoard } from "../bodies.ts";
import type { CutSettings } from "../options.ts";
import type { Contact } from "./contacts.ts";

/** A point of an edge, with the step of length 1 that leads into its body. */
interface Station extends Point {
  readonly inward: Point;
}

/** What board houses ask for between an unplated hole and copper. */
export const BITE_CLEARANCE = 0.2 * MM;
/** What is lost to flattening and rounding, and no fault of the design. */
export const ROUNDING = 0.005 * MM;
/** A row goes no farther than this beyond touching the edge, or it would leave a long stub. */
const STAND_OFF = 0.1 * MM;
const OFFSET_STEP = 0.05 * MM;
/** Holes of two rows with less material between them would break the drill. */
const THINNEST_WEB = 0.1 * MM;

/** Gives the bites for some bodies' contacts. Where two rows meet, the earlier keeps its holes. */
export function makeBites(
  bodies: readonly Body[],
  contactsOf: (body: Body) => Contact[],
  cuts: CutSettings,
): DrillHole[] {
  const bites = bodies.flatMap((body) =>
    contactsOf(body).flatMap((contact) => row(body, stationsOn(contact, cuts), cuts))
  );
  const apart = cuts.drill + Math.min(THINNEST_WEB, (cuts.pitch - cuts.drill) / 2);
  const near = indexPoints(bites);
  const kept = new Set<DrillHole>();
  for (const bite of bites) {
    const isDoubled = near(boxAround(bite, apart)).map((i) => bites[i])
      .some((other) => kept.has(other) && Math.hypot(other.x - bite.x, other.y - bite.y) < apart);
    if (!isDoubled) kept.add(bite);
  }
  return [...kept];
}

function row(body: Body, stations: readonly Station[], cuts: CutSettings): DrillHole[] {
  const offset = cuts.offset ?? clearOffset(body, stations, cuts.drill / 2);
  return stations.map((station) => ({
    ...inside(station, offset),
    diameter: cuts.drill,
    plated: false,
    purpose: "mechanical",
  }));
}

/** Gives the offset nearest to the edge at which a whole row clears the board's copper. */
function clearOffset(body: Body, stations: readonly Station[], radius: number): number {
  if (!isBoard(body)) return 0;
  const [wanted, farthest] = [radius + BITE_CLEARANCE - ROUNDING, -radius - STAND_OFF];
  for (let offset = 0; offset > farthest; offset -= OFFSET_STEP) {
    const isClear = (station: Station): boolean =>
      body.free.copper.distanceTo(body.own(inside(station, offset)), wanted) >= wanted;
    if (stations.every(isClear)) return offset;
  }
  return farthest;
}

function inside({ x, y, inward }: Station, offset: number): Point {
  return { x: roundNm(x + inward.x * offset), y: roundNm(y + inward.y * offset) };
}

/** Spaces as many holes as fit at the pitch, about the middle of a contact. */
function stationsOn(contact: Contact, { drill, pitch }: CutSettings): Station[] {
  const lengths = contact.map(({ x0, y0, x1, y1 }) => Math.hypot(x1 - x0, y1 - y0));
  const length = lengths.reduce((sum, part) => sum + part, 0);
  const count = Math.floor((length + ROUNDING - drill) / pitch) + 1;
  let [index, passed] = [0, 0];
  return Array.from({ length: count }, (_, i) => {
    const along = length / 2 + (i - (count - 1) / 2) * pitch;
    while (index < contact.length - 1 && passed + lengths[index] < along) {
      passed += lengths[index++];
    }
    const { x0, y0, x1, y1 } = contact[index];
    const [dx, dy] = [(x1 - x0) / lengths[index], (y1 - y0) / lengths[index]];
    const rest = along - passed;
    return { x: x0 + dx * rest, y: y0 + dy * rest, inward: { x: -dy, y: dx } };
  });
}
