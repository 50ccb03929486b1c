import { MM } from "../../geometry/units.ts";
import { BLACK } from "./painter.ts";
import { MARGIN, TITLE_HEIGHT } from "./paper.ts";
import type { PageSize } from "./pdf-file.ts";
import { DARK_GREY, type Drawing, type Sheet, THICK, THIN } from "./sheet.ts";

/** What a title block says beyond what its drawing does. */
export interface TitleFacts {
  readonly board: string;
  readonly revision: string | undefined;
  readonly boardSize: string | undefined;
  /** Such as `2 of 9`. */
  readonly sheet: string;
}

type Field = readonly [caption: string, value: string | undefined, widthMm: number];

const RULER_CELL = 60 * MM;
const FIELDS_WIDTH = 130 * MM;
const RULER_MM = 50;
const ROW = TITLE_HEIGHT / 2;
const INSET = 1.5 * MM;
const CAPTION_SIZE = 1.3 * MM;

/** Draws a page's frame, with the title block in its bottom right corner. */
export function drawFrame(sheet: Sheet, size: PageSize, drawing: Drawing, facts: TitleFacts): void {
  const right = size.width - MARGIN;
  const middle = right - FIELDS_WIDTH;
  const left = middle - RULER_CELL;
  const top = MARGIN + TITLE_HEIGHT;
  const view = drawing.mirrored ? "Below (mirrored)" : "Above";
  const upper: Field[] = [["BOARD", facts.board, 54], ["DRAWING", drawing.title, 76]];
  const lower: Field[] = [
    ["REVISION", facts.revision, 19],
    ["BOARD SIZE", facts.boardSize, 35],
    ["SEEN FROM", drawing.scale ? view : undefined, 33],
    ["SCALE", drawing.scale ? `${drawing.scale}:1` : undefined, 19],
    ["SHEET", facts.sheet, 24],
  ];
  drawRow(sheet, upper, middle, MARGIN + ROW, 2.8 * MM);
  drawRow(sheet, lower, middle, MARGIN, 2.2 * MM);
  drawRuler(sheet, left);
  sheet.line(THIN, middle, MARGIN + ROW, right, MARGIN + ROW);
  sheet.line(THICK, left, MARGIN, left, top, right, top);
  sheet.page.rectangle(MARGIN, MARGIN, right - MARGIN, size.height - 2 * MARGIN).text("S\n");
}

function drawRow(sheet: Sheet, row: readonly Field[], left: number, y: number, size: number): void {
  for (const [caption, value, widthMm] of row) {
    const x = left + INSET;
    sheet.page.color(DARK_GREY);
    sheet.text(caption, { x, y: y + ROW - 2.5 * MM, size: CAPTION_SIZE });
    sheet.page.color(BLACK);
    const oneLine = (value || "–").replace(/\s+/g, " ");
    sheet.text(oneLine, { x, y: y + 2 * MM, size }, widthMm * MM - 2 * INSET);
    sheet.line(THIN, left, y, left, y + ROW);
    left += widthMm * MM;
  }
}

/** Draws a bar of known length on the paper, whatever the drawing's scale. */
function drawRuler(sheet: Sheet, cellLeft: number): void {
  const { page } = sheet;
  const left = cellLeft + (RULER_CELL - RULER_MM * MM) / 2;
  const y = MARGIN + 8 * MM;
  const height = 1.5 * MM;
  page.color(DARK_GREY);
  sheet.text(`PRINT AT 100%: THIS BAR IS ${RULER_MM} mm LONG`, {
    x: cellLeft + INSET,
    y: MARGIN + TITLE_HEIGHT - 2.5 * MM,
    size: CAPTION_SIZE,
  });
  page.color(BLACK).lineWidth(THIN).rectangle(left, y, RULER_MM * MM, height).text("S\n");
  for (let mm = 0; mm <= RULER_MM; mm += 10) {
    const x = left + mm * MM;
    if (mm % 20 === 0) page.rectangle(x, y, 10 * MM, height).text("f\n");
    sheet.line(THIN, x, y, x, y - MM);
    sheet.text(String(mm), { x, y: y - 3.5 * MM, size: 1.6 * MM, align: "center" });
  }
}
