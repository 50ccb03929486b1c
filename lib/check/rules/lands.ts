import { covers, cutFigure, type Feature } from "../copper/feature.ts";
import type { Drill } from "./drills.ts";
import { isPad } from "./owner.ts";
import type { Sheet } from "./sheets.ts";
import { placeSlack } from "./slack.ts";

/** The copper that a hole meets on one layer. */
export interface Land {
  /** What outlasts the drilling. Many tools mark a bare hole with a pad no larger than itself. */
  readonly left: readonly Feature[];
  /** Whether that is meant to lie around the hole. */
  readonly isPad: boolean;
}

/** Sorts out what a hole meets on a layer. */
export function landOf(drill: Drill, sheet: Sheet): Land {
  const met = drill.meets.get(sheet)!;
  const slack = placeSlack(drill.layer, sheet.layer);
  const left = met.filter((feature) => !isDrilledAway(feature, drill, slack));
  const isMeant = (feature: Feature): boolean =>
    drill.cut.plated === false
      ? isPad(feature.graphic) && covers(feature, drill.center)
      : covers(feature, drill.center) || (isPad(feature.graphic) && spans(feature, drill));
  return { left, isPad: left.some(isMeant) };
}

/** A ring-shaped pad, or one set well off its hole, does not cover the hole's centre. */
function spans({ box }: Feature, { cut, center: { x, y } }: Drill): boolean {
  return cut.plated === true || (box.x0 < x && x < box.x1 && box.y0 < y && y < box.y1);
}

function isDrilledAway({ box, contours }: Feature, drill: Drill, slack: number): boolean {
  const hole = drill.box;
  const beyond = Math.max(hole.x0 - box.x0, hole.y0 - box.y0, box.x1 - hole.x1, box.y1 - hole.y1);
  return beyond <= slack && contours.every(({ path, radius }) => {
    const room = cutFigure({ ...drill.cut, diameter: drill.cut.diameter + 2 * (slack - radius) });
    const { points } = path;
    return points.every((x, i) => i % 2 === 1 || covers(room, { x, y: points[i + 1] }));
  });
}
