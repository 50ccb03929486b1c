import { PegboardError } from "../../base/problem.ts";
import { type Box, centreOf, emptyBox, includePoint } from "../../geometry/box.ts";
import { MM } from "../../geometry/units.ts";
import { type Point, rotation, transformPoint } from "../../geometry/transform.ts";
import type { Plan } from "./plan.ts";

const MOST_POINTS = 500_000;

/** Lists the points within a box of a turned square grid, one of which is the box's centre. */
export function gridPoints(box: Box, pitch: number, degrees: number, plan: Plan): Point[] {
  const count = Math.round((box.x1 - box.x0) * (box.y1 - box.y0) / pitch ** 2);
  if (count > MOST_POINTS) {
    throw new PegboardError(
      `a pitch of ${pitch / MM} mm gives the pour of "${plan.signal}" ${count} openings or vias, ` +
        `past the limit of ${MOST_POINTS}; is the unit right?`,
      plan.pour.site,
    );
  }
  const middle = centreOf(box);
  const span = emptyBox();
  for (const y of [box.y0, box.y1]) {
    const corner = transformPoint(rotation(-degrees), box.x1 - middle.x, y - middle.y);
    includePoint(span, Math.abs(corner.x), Math.abs(corner.y));
  }
  const [columns, rows] = [Math.floor(span.x1 / pitch), Math.floor(span.y1 / pitch)];
  const [turn, points] = [rotation(degrees), [] as Point[]];
  for (let row = -rows; row <= rows; row++) {
    for (let column = -columns; column <= columns; column++) {
      const step = transformPoint(turn, column * pitch, row * pitch);
      const [x, y] = [Math.round(middle.x) + step.x, Math.round(middle.y) + step.y];
      if (x >= box.x0 && x <= box.x1 && y >= box.y0 && y <= box.y1) points.push({ x, y });
    }
  }
  return points;
}
