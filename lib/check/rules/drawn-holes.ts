import { type Box, padBox } from "../../geometry/box.ts";
import { boxAround, indexBoxes } from "../../geometry/box-index.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import { covers, type Feature } from "../copper/feature.ts";
import type { BoardEdge, Rim } from "./board-edge.ts";
import type { Drill } from "./drills.ts";
import { findAlong } from "./find-along.ts";
import { touch } from "./groups.ts";
import { isPad } from "./owner.ts";
import type { Sheet } from "./sheets.ts";
import { centerOf } from "./shortfall.ts";

/** Tells whether copper on a layer may come as near to a rim as it likes. */
export type Exemption = (rim: Rim, feature: Feature, sheet: Sheet) => boolean;

/** How far the picture of a hole, or of its pad, may be off in size. */
const SAME_SIZE = 0.1 * MM;

/**
 * Finds the cut-outs that are really holes. EAGLE draws each bare hole on the outline layer too,
 * and since it has no slots, its users draw a plated one as a cut-out in a pad. Altium users often
 * draw the pad of a mounting hole there.
 */
export function drawnHoles(
  edge: BoardEdge,
  drills: readonly Drill[],
  sheets: readonly Sheet[],
): Exemption {
  const drillsIn = indexBoxes(drills.map(({ box }) => box));
  const copperAt = ({ box }: Rim, sheet: Sheet): Feature[] => covering(centerOf(box), sheet);
  const [drilled, plated] = [new Set<Rim>(), new Set<Rim>()];
  for (const rim of edge.rims.filter(({ isCutout }) => isCutout)) {
    const holes = drillsIn(boxAround(centerOf(rim.box), 0)).map((i) => drills[i]);
    const pads = sheets.flatMap((sheet) => copperAt(rim, sheet))
      .filter(({ graphic }) => isPad(graphic));
    const isPicture = holes.some(({ box }) => holds(padBox(box, SAME_SIZE), rim.box)) ||
      (holes.length > 0 && pads.some(({ box }) => areAlike(box, rim.box)));
    if (isPicture) drilled.add(rim);
    const isThrough = pads.length > 0 || holes.some(({ cut }) => cut.plated !== false);
    if (isThrough && sheets.some((sheet) => liesInCopper(rim, sheet))) plated.add(rim);
  }
  return (rim, feature, sheet) =>
    drilled.has(rim) ||
    (plated.has(rim) && copperAt(rim, sheet).some((land) => touch(land, feature)));
}

function covering(point: Point, { ink }: Sheet): Feature[] {
  return ink.near(boxAround(point, 0)).filter((feature) => covers(feature, point));
}

/** The corners of a slot that is drawn square may stick out of its round pad. */
function liesInCopper({ box, contours: [{ path }] }: Rim, sheet: Sheet): boolean {
  let lead = 0;
  findAlong(path, MM / 4, (point) => {
    lead += covering(point, sheet).length > 0 ? 1 : -1;
    return false;
  });
  return lead > 0 && covering(centerOf(box), sheet).length > 0;
}

function areAlike(a: Box, b: Box): boolean {
  return holds(padBox(a, SAME_SIZE), b) && holds(padBox(b, SAME_SIZE), a);
}

function holds(outer: Box, inner: Box): boolean {
  return outer.x0 <= inner.x0 && outer.y0 <= inner.y0 && outer.x1 >= inner.x1 &&
    outer.y1 >= inner.y1;
}
