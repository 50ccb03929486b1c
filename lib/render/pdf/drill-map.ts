import { visibleGraphics } from "../../artwork/drill-graphics.ts";
import { instance } from "../../artwork/graphic.ts";
import type { Stack } from "../../artwork/stack.ts";
import { arcRadius, arcStartAngle, arcSweep } from "../../geometry/arc.ts";
import type { Box } from "../../geometry/box.ts";
import { arcAt, type Path } from "../../geometry/path.ts";
import {
  type Point,
  scaleOf,
  type Transform,
  transformPoint,
  translation,
} from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import { drawDimensions } from "./dimensions.ts";
import { drillSymbol } from "./drill-symbols.ts";
import {
  drawTable,
  type DrillTool,
  drillTools,
  ROW_HEIGHT,
  TABLE_WIDTH,
  tableRows,
} from "./drill-table.ts";
import { BLACK } from "./painter.ts";
import { centered, enlargement, insideDimensions } from "./paper.ts";
import { type Drawing, LIGHT_GREY, type Sheet } from "./sheet.ts";

/** How a page is shared between the map and the first rows of the table. */
interface Layout {
  readonly map: Box;
  readonly scale: number;
  readonly table: Point;
  readonly rowCount: number;
}

const GAP = 6 * MM;
const SMALLEST_SYMBOL = 1.5 * MM;
const LARGEST_SYMBOL = 3 * MM;

/**
 * Plans the drill map and its table, which runs on to further pages if it must. `box` is all that
 * the map shows, and `board` what it gives the dimensions of, if the board has an outline.
 */
export function drillDrawings(
  stack: Stack,
  box: Box,
  board: Box | undefined,
  area: Box,
): Drawing[] {
  const tools = drillTools(stack);
  if (tools.length === 0) return [];
  const rows = tableRows(tools);
  const { map, scale, table, rowCount } = chooseLayout(box, area, rows.length);
  const t = centered(box, insideDimensions(map), scale);
  const drawings: Drawing[] = [{
    title: "Drill map",
    scale,
    draw(sheet): void {
      for (const layer of stack.layers) {
        if (layer.role === "drill") sheet.paint(visibleGraphics(layer), LIGHT_GREY, t);
      }
      sheet.outline(stack, BLACK, t);
      tools.forEach((tool, index) => drawSymbols(sheet, tool, index, t));
      if (board) drawDimensions(sheet, board, t);
      if (rowCount > 0) drawTable(sheet, rows.slice(0, rowCount), table);
    },
  }];
  const perColumn = rowsIn(area.y1 - area.y0);
  const columns = Math.floor((area.x1 - area.x0 + GAP) / (TABLE_WIDTH + GAP));
  for (let first = rowCount; first < rows.length; first += perColumn * columns) {
    drawings.push({
      title: first === 0 ? "Drill table" : "Drill table, continued",
      draw(sheet): void {
        for (let i = 0; i < columns && first + i * perColumn < rows.length; i++) {
          const column = rows.slice(first + i * perColumn, first + (i + 1) * perColumn);
          drawTable(sheet, column, { x: area.x0 + i * (TABLE_WIDTH + GAP), y: area.y1 });
        }
      },
    });
  }
  return drawings;
}

/** Puts the table beside the map or below it, or leaves the page to a map that needs all of it. */
function chooseLayout(box: Box, area: Box, rows: number): Layout {
  function layout(map: Box, x: number, y: number, rowCount: number): Layout {
    return { map, scale: enlargement(box, insideDimensions(map)), table: { x, y }, rowCount };
  }
  const left = area.x1 - TABLE_WIDTH;
  const beside = Math.min(rows, rowsIn(area.y1 - area.y0));
  const below = Math.min(rows, rowsIn((area.y1 - area.y0) / 2));
  const top = area.y0 + (below + 1) * ROW_HEIGHT;
  const shared = [
    layout({ ...area, x1: left - GAP }, left, area.y1, beside),
    layout({ ...area, y0: top + GAP }, left, top, below),
  ].filter(({ scale }) => scale > 0).sort((a, b) => b.rowCount - a.rowCount || b.scale - a.scale);
  return shared[0] ?? layout(area, 0, 0, 0);
}

function rowsIn(height: number): number {
  return Math.floor(height / ROW_HEIGHT) - 1;
}

function drawSymbols(sheet: Sheet, tool: DrillTool, index: number, t: Transform): void {
  const size = Math.min(Math.max(tool.diameter * scaleOf(t), SMALLEST_SYMBOL), LARGEST_SYMBOL);
  const symbol = drillSymbol(index, size);
  const copies = [...tool.holes, ...tool.slots.map(({ path }) => middleOf(path))].map((place) => {
    const { x, y } = transformPoint(t, place.x, place.y);
    return instance(symbol, translation(x, y));
  });
  sheet.paint(copies, BLACK);
}

/** Gives the point half way along a path's middle segment. */
function middleOf(path: Path): Point {
  const index = Math.floor(path.points.length / 4);
  const arc = arcAt(path, index);
  if (!arc) {
    const [x0, y0, x1, y1] = path.points.subarray(2 * index - 2);
    return { x: (x0 + x1) / 2, y: (y0 + y1) / 2 };
  }
  const [angle, radius] = [arcStartAngle(arc) + arcSweep(arc) / 2, arcRadius(arc)];
  return { x: arc.cx + radius * Math.cos(angle), y: arc.cy + radius * Math.sin(angle) };
}
