import { padBox } from "../../geometry/box.ts";
import { distanceToSegment } from "../../geometry/measure.ts";
import { boxRing, closeRing } from "../../geometry/ring.ts";
import type { Point } from "../../geometry/transform.ts";
import { roundNm } from "../../geometry/units.ts";
import {
  covers,
  cutFigure,
  type Feature,
  type Figure,
  figureOf,
  type Gap,
  lineFigure,
  nearestEdges,
} from "../copper/feature.ts";
import type { Drill } from "./drills.ts";
import { CHORD_ERROR, loadKit, ringsNear } from "./near-rings.ts";
import { centerOf } from "./shortfall.ts";

const DIRECTIONS = Array.from({ length: 12 }, (_, i) => i * Math.PI / 6);

/** Gives a width that the copper around a hole surely has, from one feature alone, up to `limit`. */
export function sureWidth(pad: Feature, drill: Drill, limit: number): number {
  const isOnePiece = pad.contours.length === 1 || pad.contours[1].fill < 0;
  const pieces = isOnePiece ? [pad] : pad.contours.map((contour) => figureOf([contour]));
  return Math.max(...pieces.map((piece) => widthIn(piece, drill, limit)));
}

function widthIn(piece: Figure, drill: Drill, limit: number): number {
  const [{ path, radius, fill }] = piece.contours;
  if (fill !== 0) {
    return covers(piece, drill.center) ? nearestEdges(piece, drill, limit)?.distance ?? limit : 0;
  }
  if (path.arcs || path.points.length > 4 || drill.path.arcs) return 0;
  const [[x0, y0, x1, y1], way] = [path.points, drill.path.points];
  let offset = 0;
  for (let i = 0; i < way.length; i += 2) {
    offset = Math.max(offset, distanceToSegment(way[i], way[i + 1], x0, y0, x1, y1));
  }
  return Math.max(0, radius - offset - drill.cut.diameter / 2);
}

/** Looks around a round hole for bare ground just beyond a sure width, which proves it exact. */
export function provenWidth(
  drill: Drill,
  copper: readonly Feature[],
  { pad, width }: { pad: Feature; width: number },
  slack: number,
): Gap | undefined {
  if ("path" in drill.cut || width === 0) return undefined;
  const [{ x, y }, middle] = [drill.center, centerOf(pad.box)];
  const at = (angle: number, beyond: number): Point => ({
    x: roundNm(x + (drill.cut.diameter / 2 + beyond) * Math.cos(angle)),
    y: roundNm(y + (drill.cut.diameter / 2 + beyond) * Math.sin(angle)),
  });
  const away = Math.atan2(y - middle.y, x - middle.x);
  const turn = DIRECTIONS.find((turn) => {
    const probe = at(away + turn, width + slack);
    return !copper.some((feature) => covers(feature, probe));
  });
  if (turn === undefined) return undefined;
  return { distance: width, ends: [at(away + turn, 0), at(away + turn, width)] };
}

/** Measures from a hole's wall to the nearest ground that all copper leaves bare, within `limit`. */
export async function measuredWidth(
  drill: Drill,
  copper: readonly Feature[],
  limit: number,
): Promise<Gap | undefined> {
  const window = padBox(drill.box, limit + 2 * CHORD_ERROR);
  // A clear spot that the drill takes away, or that opens no further than its wall, does no harm.
  const hole = cutFigure({ ...drill.cut, diameter: drill.cut.diameter + 4 * CHORD_ERROR });
  const bare = (await loadKit()).difference(
    [boxRing(window)],
    ringsNear([hole, ...copper], window),
  );
  const [gap] = bare
    .flatMap((ring) => nearestEdges(drill, lineFigure({ points: closeRing(ring) }), limit) ?? [])
    .sort((a, b) => a.distance - b.distance);
  return gap && gap.distance <= 3 * CHORD_ERROR ? { ...gap, distance: 0 } : gap;
}
