import { boardBox } from "../../artwork/board-box.ts";
import { layersBox } from "../../artwork/bounds.ts";
import { visibleGraphics } from "../../artwork/drill-graphics.ts";
import type { Layer } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import { type Box, includePath, includePoint, isEmptyBox } from "../../geometry/box.ts";
import type { Transform } from "../../geometry/transform.ts";
import { formatMm } from "../../geometry/units.ts";
import { assemblyDrawings } from "./assembly-drawing.ts";
import { drillDrawings } from "./drill-map.ts";
import { BLACK, Painter } from "./painter.ts";
import { panelDrawing } from "./panel-drawing.ts";
import { centered, drawingArea, paperFor } from "./paper.ts";
import { PdfFile } from "./pdf-file.ts";
import { type Drawing, LIGHT_GREY, Sheet } from "./sheet.ts";
import { drawFrame } from "./title-block.ts";

/** Stands in when there is nothing to draw, since a PDF must have a page. */
const NOTHING: Drawing = { title: "The board is empty", draw(): void {} };

/** Draws a stack as a PDF: each layer at true scale, the assembly drawings and the drill map. */
export async function fabricationPdf(stack: Stack): Promise<Uint8Array> {
  const box = extentOf(stack);
  const size = paperFor(box);
  const area = drawingArea(size);
  const layers = stack.layers.filter(hasContent);
  const edges = boardBox({ ...stack, layers: layers.filter(({ role }) => role === "outline") });
  const board = isEmptyBox(edges) ? undefined : edges;
  const drawings = [
    ...stack.panel ? [panelDrawing(stack, stack.panel, area)] : [],
    ...layers.map((layer) => layerDrawing(stack, layer, centered(box, area))),
    ...assemblyDrawings(stack, box, area),
    ...drillDrawings(stack, box, board, area),
  ];
  if (drawings.length === 0) drawings.push(NOTHING);

  const facts = {
    board: stack.name,
    revision: stack.specification.revision,
    boardSize: board &&
      `${formatMm(board.x1 - board.x0, 2)} × ${formatMm(board.y1 - board.y0, 2)} mm`,
  };
  const file = new PdfFile(stack.name);
  const painter = new Painter(file);
  drawings.forEach((drawing, index) => {
    file.addPage(size, drawing.title, (page) => {
      const sheet = new Sheet(page, painter, file.helvetica);
      drawing.draw(sheet);
      // Last, because a clear object may reach beyond the drawing and is painted as paper.
      drawFrame(sheet, size, drawing, { ...facts, sheet: `${index + 1} of ${drawings.length}` });
    });
  });
  return await file.save();
}

function hasContent({ graphics, holes, slots }: Layer): boolean {
  return graphics.length + holes.length + slots.length > 0;
}

/** Gives the box around all that any page shows, parts that overhang the board included. */
function extentOf(stack: Stack): Box {
  const box = layersBox(stack.layers);
  for (const { x, y, body, courtyard } of stack.placements) {
    includePoint(box, x, y);
    const outline = body ?? courtyard;
    if (outline) includePath(box, outline);
  }
  return isEmptyBox(box) ? includePoint(box, 0, 0) : box;
}

function layerDrawing(stack: Stack, layer: Layer, t: Transform): Drawing {
  const { name, role } = layer;
  const purpose = role[0].toUpperCase() + role.slice(1);
  const named = name.toLowerCase() === role ? purpose : `${purpose} (${name})`;
  return {
    title: role === "other" ? name : named,
    scale: 1,
    draw(sheet): void {
      if (role === "outline") return sheet.edges(visibleGraphics(layer), BLACK, t);
      sheet.outline(stack, LIGHT_GREY, t);
      sheet.paint(visibleGraphics(layer), BLACK, t);
    },
  };
}
