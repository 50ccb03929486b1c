import type { Box } from "../../geometry/box.ts";
import {
  compose,
  rotation,
  scaleOf,
  type Transform,
  transformPoint,
  translation,
} from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import { BLACK } from "./painter.ts";
import { DIMENSION_ROOM } from "./paper.ts";
import { type Sheet, THIN } from "./sheet.ts";

/** Draws a box's width below it and its height to its left. */
export function drawDimensions(sheet: Sheet, board: Box, t: Transform): void {
  const { x, y } = transformPoint(t, board.x0, board.y0);
  const scale = scaleOf(t);
  const offset = DIMENSION_ROOM - 1.5 * MM;
  sheet.page.color(BLACK);
  sheet.page.within(translation(x, y - offset), () => {
    drawDimension(sheet, board.x1 - board.x0, scale, offset);
  });
  sheet.page.within(compose(rotation(90), translation(x - offset, y)), () => {
    drawDimension(sheet, board.y1 - board.y0, scale, -offset);
  });
}

/** Draws a dimension along the x axis from the origin, for an edge that lies at height `edge`. */
function drawDimension(sheet: Sheet, length: number, scale: number, edge: number): void {
  const end = length * scale;
  const toward = Math.sign(edge) * MM;
  const arrow = Math.min(2.5 * MM, end / 3);
  sheet.line(THIN, 0, 0, end, 0);
  for (const [tip, tail] of [[0, arrow], [end, end - arrow]]) {
    sheet.line(THIN, tip, -1.5 * toward, tip, edge - toward);
    sheet.page.moveTo(tip, 0).lineTo(tail, arrow / 6).lineTo(tail, -arrow / 6).text("f\n");
  }
  const text = `${(length / MM).toFixed(2)} mm`;
  sheet.text(text, { x: end / 2, y: MM, size: 2.2 * MM, align: "center" });
}
