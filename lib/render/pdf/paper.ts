import { type Box, padBox } from "../../geometry/box.ts";
import { compose, scaling, type Transform, translation } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import type { PageSize } from "./pdf-file.ts";

/** From the edge of the paper to the frame: more than any printer leaves blank. */
export const MARGIN = 10 * MM;
/** The height of the title block, which stands at the foot of the frame. */
export const TITLE_HEIGHT = 18 * MM;
/** The room that dimension lines take to the left of a drawing and below it. */
export const DIMENSION_ROOM = 8 * MM;

const PADDING = 4 * MM;
/** A4 to A0, in millimetres. */
const SHEETS = [[210, 297], [297, 420], [420, 594], [594, 841], [841, 1189]];
const ENLARGEMENTS = [20, 15, 10, 8, 6, 5, 4, 3, 2.5, 2, 1.5, 1];

/** Gives the part of a page that a drawing may fill, clear of the frame and the title block. */
export function drawingArea({ width, height }: PageSize): Box {
  return padBox({ x0: 0, y0: TITLE_HEIGHT, x1: width, y1: height }, -MARGIN - PADDING);
}

/** Gives what is left of an area beside the room for dimension lines. */
export function insideDimensions(area: Box): Box {
  return { ...area, x0: area.x0 + DIMENSION_ROOM, y0: area.y0 + DIMENSION_ROOM };
}

/** Chooses the smallest sheet that holds a box at true scale, turned the way that suits it. */
export function paperFor(box: Box): PageSize {
  const room = (size: PageSize): number => fit(box, insideDimensions(drawingArea(size)));
  for (const [short, long] of SHEETS) {
    const portrait = { width: short * MM, height: long * MM };
    const landscape = { width: long * MM, height: short * MM };
    const best = room(landscape) > room(portrait) ? landscape : portrait;
    if (room(best) >= 1) return best;
  }
  const around = 2 * (MARGIN + PADDING) + DIMENSION_ROOM;
  const side = (length: number): number => Math.max(Math.ceil(length / MM), SHEETS[0][0]) * MM;
  return {
    width: side(box.x1 - box.x0 + around),
    height: side(box.y1 - box.y0 + around + TITLE_HEIGHT),
  };
}

/** Gives the largest round scale at which a box fits an area, or 0 if even true scale does not. */
export function enlargement(box: Box, area: Box): number {
  const most = fit(box, area);
  return ENLARGEMENTS.find((scale) => scale <= most) ?? 0;
}

/** Gives the transform that puts a box in the middle of an area. */
export function centered(box: Box, area: Box, scale = 1, mirrored = false): Transform {
  return compose(
    translation(-(box.x0 + box.x1) / 2, -(box.y0 + box.y1) / 2),
    scaling(mirrored ? -scale : scale, scale),
    translation((area.x0 + area.x1) / 2, (area.y0 + area.y1) / 2),
  );
}

function fit(box: Box, area: Box): number {
  return Math.min(
    (area.x1 - area.x0) / Math.max(box.x1 - box.x0, 1),
    (area.y1 - area.y0) / Math.max(box.y1 - box.y0, 1),
  );
}
