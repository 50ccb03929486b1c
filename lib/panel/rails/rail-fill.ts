import { type Graphic, PLAIN_INK } from "../../artwork/graphic.ts";
import { ringsToRegions } from "../../artwork/polygons.ts";
import { type Box, padBox } from "../../geometry/box.ts";
import { loadPolygonKit } from "../../geometry/polygon-kit.ts";
import { boxRing, type Ring } from "../../geometry/ring.ts";
import { MM } from "../../geometry/units.ts";
import type { Substrate } from "../plan.ts";
import type { RailSettings } from "./options.ts";
import type { RailRoom } from "./rail-room.ts";

const INK = { ...PLAIN_INK, apertureAttributes: new Map([[".AperFunction", ["CopperBalancing"]]]) };
/** Thinner copper can peel off in the etching bath. */
const THINNEST = 0.3 * MM;
const [HATCH_PITCH, HATCH_WINDOW] = [1.5 * MM, MM];

/** Covers the rails with copper, but for a clearance around all that is on them. */
export async function fillRails(
  { style, clearance }: RailSettings["fill"],
  { rails }: Substrate,
  room: RailRoom,
): Promise<Graphic[]> {
  const kit = await loadPolygonKit();
  const grow = (rings: Ring[], distance: number): Ring[] =>
    rings.length > 0 ? kit.offset(rings, distance, undefined, "miter") : [];
  const solid = kit.difference(
    grow(kit.union(rails.map(({ box }) => boxRing(box))), -clearance),
    room.obstacles.map((box) => boxRing(padBox(box, clearance))),
  );
  const core = grow(solid, -THINNEST / 2);
  const whole = kit.intersection(grow(core, THINNEST / 2), solid);
  if (style === "solid") return ringsToRegions(kit, whole, INK);
  const windows = kit.intersection(
    kit.union(rails.flatMap(({ box }) => windowsIn(box))),
    grow(whole, -THINNEST),
  );
  // A sliver of window would be a gap too narrow to etch.
  const wide = grow(grow(windows, -THINNEST / 2), THINNEST / 2);
  return ringsToRegions(kit, kit.difference(whole, wide), INK);
}

// All rails share one grid, so that windows agree where two rails overlap.
function windowsIn({ x0, y0, x1, y1 }: Box): Ring[] {
  const first = (edge: number): number => Math.floor(edge / HATCH_PITCH) * HATCH_PITCH;
  const windows: Ring[] = [];
  for (let x = first(x0); x < x1; x += HATCH_PITCH) {
    for (let y = first(y0); y < y1; y += HATCH_PITCH) {
      windows.push(boxRing({ x0: x, y0: y, x1: x + HATCH_WINDOW, y1: y + HATCH_WINDOW }));
    }
  }
  return windows;
}
