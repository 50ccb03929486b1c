import type { Cut, DrillHole, DrillSlot, Layer } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import { type Point, translation } from "../../geometry/transform.ts";
import { MIL, MM } from "../../geometry/units.ts";
import { drillSymbol } from "./drill-symbols.ts";
import { BLACK } from "./painter.ts";
import { type Sheet, THICK, THIN } from "./sheet.ts";

/** The holes and slots of one diameter, plating and span. */
export interface DrillTool {
  readonly diameter: number;
  readonly plated: boolean | undefined;
  readonly span: Layer["span"];
  readonly holes: DrillHole[];
  readonly slots: DrillSlot[];
}

/** A line of the table: the text of each column, and the index of its tool's symbol. */
export interface TableRow {
  readonly symbol?: number;
  readonly cells: readonly string[];
}

const COLUMNS = [
  { heading: "Symbol", width: 13 * MM, align: "center" },
  { heading: "Ø mm", width: 13 * MM, align: "right" },
  { heading: "Ø mil", width: 12 * MM, align: "right" },
  { heading: "Holes", width: 12 * MM, align: "right" },
  { heading: "Slots", width: 10 * MM, align: "right" },
  { heading: "Plated", width: 14 * MM, align: "center" },
  { heading: "Span", width: 16 * MM, align: "center" },
] as const;
const INSET = 1.5 * MM;
const SYMBOL_SIZE = 2.6 * MM;

/** The width of the table. */
export const TABLE_WIDTH: number = COLUMNS.reduce((sum, { width }) => sum + width, 0);
/** The height of each row, and of the heading. */
export const ROW_HEIGHT = 5 * MM;

/** Lists the tools of a stack: plated ones first, then by diameter and span. */
export function drillTools(stack: Stack): DrillTool[] {
  const tools = new Map<string, DrillTool>();
  for (const { holes, slots, span } of stack.layers) {
    const toolOf = ({ diameter, plated }: Cut): DrillTool => {
      // Diameters that the table cannot tell apart are one tool.
      const key = `${Math.round(diameter / 1000)} ${plated} ${span}`;
      if (!tools.has(key)) tools.set(key, { diameter, plated, span, holes: [], slots: [] });
      return tools.get(key)!;
    };
    for (const hole of holes) toolOf(hole).holes.push(hole);
    for (const slot of slots) toolOf(slot).slots.push(slot);
  }
  const rank = ({ plated }: DrillTool): number => [true, undefined, false].indexOf(plated);
  return [...tools.values()].sort((a, b) =>
    rank(a) - rank(b) || a.diameter - b.diameter || (a.span?.[0] ?? 0) - (b.span?.[0] ?? 0)
  );
}

/** Gives a row for each tool and one for the totals. */
export function tableRows(tools: readonly DrillTool[]): TableRow[] {
  const count = (number: number): string => number === 0 ? "–" : String(number);
  const total = (kind: "holes" | "slots"): string =>
    count(tools.reduce((sum, tool) => sum + tool[kind].length, 0));
  const rows = tools.map(({ diameter, plated, span, holes, slots }, symbol) => ({
    symbol,
    cells: [
      "",
      (Math.round(diameter / 1000) / 1000).toFixed(3),
      (diameter / MIL).toFixed(1),
      count(holes.length),
      count(slots.length),
      plated === undefined ? "Not stated" : plated ? "Yes" : "No",
      span ? `L${span[0]}–L${span[1]}` : "Through",
    ],
  }));
  return [...rows, { cells: ["Total", "", "", total("holes"), total("slots"), "", ""] }];
}

/** Draws rows under a heading, from the table's top left corner. */
export function drawTable(sheet: Sheet, rows: readonly TableRow[], corner: Point): void {
  const lines: TableRow[] = [{ cells: COLUMNS.map(({ heading }) => heading) }, ...rows];
  const height = lines.length * ROW_HEIGHT;
  const { x: left, y: top } = corner;
  sheet.page.color([0.92, 0.92, 0.92]).rectangle(left, top - ROW_HEIGHT, TABLE_WIDTH, ROW_HEIGHT);
  sheet.page.text("f\n").color(BLACK);
  lines.forEach(({ symbol, cells }, row) => {
    const y = top - (row + 0.5) * ROW_HEIGHT;
    let edge = left;
    COLUMNS.forEach(({ width, align }, column) => {
      const x = edge + (align === "center" ? width / 2 : width - INSET);
      const place = { x, y, size: 1.9 * MM, align, verticalAlign: "middle" } as const;
      sheet.text(cells[column], place, width - 2 * INSET);
      if (row === 0) sheet.line(THIN, edge, top, edge, top - height);
      edge += width;
    });
    sheet.line(THIN, left, y + ROW_HEIGHT / 2, edge, y + ROW_HEIGHT / 2);
    if (symbol === undefined) return;
    const toCell = translation(left + COLUMNS[0].width / 2, y);
    sheet.paint(drillSymbol(symbol, SYMBOL_SIZE), BLACK, toCell);
  });
  sheet.page.lineWidth(THICK).rectangle(left, top - height, TABLE_WIDTH, height).text("S\n");
}
