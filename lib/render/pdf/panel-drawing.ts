import { visibleGraphics } from "../../artwork/drill-graphics.ts";
import { type Graphic, stroke } from "../../artwork/graphic.ts";
import { panelBox, scoreLines } from "../../artwork/scores.ts";
import type { PanelFacts, Stack } from "../../artwork/stack.ts";
import type { Rgb } from "../../base/color.ts";
import { type Box, centreOf, overlap, padBox } from "../../geometry/box.ts";
import { boxAround } from "../../geometry/box-index.ts";
import {
  compose,
  type Point,
  rotation,
  scaleOf,
  type Transform,
  transformPoint,
  translation,
} from "../../geometry/transform.ts";
import { formatMm, MM } from "../../geometry/units.ts";
import { drawDimensions } from "./dimensions.ts";
import { BLACK } from "./painter.ts";
import { centered, enlargement, insideDimensions } from "./paper.ts";
import { DARK_GREY, type Drawing, type Sheet, THIN } from "./sheet.ts";

const SCORE_COLOR: Rgb = [0.8, 0.1, 0.1];
const FIGURE_SIZE = 1.8 * MM;
const NOTE_PITCH = 4 * MM;
/** Above the panel and to its right, for the distances from its corner. */
const ORDINATE_ROOM = 16 * MM;
const LEADER = 4 * MM;
const MOST_BOARD_NOTES = 12;

/** Plans the page that shows a board house the panel: its boards, cuts, holes and their places. */
export function panelDrawing(stack: Stack, panel: PanelFacts, area: Box): Drawing {
  const box = panelBox(panel);
  const notes = notesOn(panel);
  const room = insideDimensions({
    x0: area.x0,
    y0: area.y0 + (notes.length + 1) * NOTE_PITCH,
    x1: area.x1 - ORDINATE_ROOM,
    y1: area.y1 - ORDINATE_ROOM,
  });
  const scale = enlargement(box, room) || 0.5;
  const t = centered(box, room, scale);
  return {
    title: "Panel drawing",
    scale,
    draw(sheet): void {
      sheet.outline(stack, BLACK, t);
      for (const layer of stack.layers) {
        const holes = layer.holes.filter(({ plated }) => plated === false);
        const slots = layer.slots.filter(({ plated }) => plated === false);
        sheet.paint(visibleGraphics({ ...layer, graphics: [], holes, slots }), DARK_GREY, t);
        if (layer.role === "top copper") sheet.paint(layer.graphics.filter(isFiducial), BLACK, t);
      }
      const lines = scoreLines(panel.scores, box);
      sheet.edges(lines.map((line) => stroke(line, 0)), SCORE_COLOR, t);
      sheet.page.color(DARK_GREY);
      for (const copy of panel.copies) drawName(sheet, copy, t);
      drawDimensions(sheet, box, t);
      drawOrdinates(sheet, stack, panel, t);
      notes.forEach((note, i) => {
        const y = area.y0 + (notes.length - 1 - i) * NOTE_PITCH;
        sheet.text(note, { x: area.x0, y, size: 2.2 * MM }, area.x1 - area.x0);
      });
    },
  };
}

function isFiducial(graphic: Graphic): boolean {
  return graphic.kind === "flash" &&
    graphic.apertureAttributes.get(".AperFunction")?.[0] === "FiducialPad";
}

function notesOn({ copies, scores, used }: PanelFacts): string[] {
  const kinds = Map.groupBy(copies, ({ name, box }) => {
    const sides = [box.x1 - box.x0, box.y1 - box.y0].sort((a, b) => b - a);
    return `${name}, ${sides.map((side) => formatMm(side, 2)).join(" × ")} mm`;
  });
  const boards = [...kinds].map(([kind, { length }]) =>
    `${length} of ${kind}`.replace(/\s+/g, " ")
  );
  const left = boards.length - MOST_BOARD_NOTES;
  return [
    ...boards.slice(0, MOST_BOARD_NOTES),
    ...left > 0 ? [`and ${left} more`] : [],
    `Boards cover ${Math.round(100 * used)}% of the panel.`,
    "Figures are millimetres from the lower left corner. Grey holes are unplated.",
    ...scores.length > 0 ? [`Red lines are V-cuts: ${scores.length} in all.`] : [],
  ];
}

/** Writes a board's number and name in it, turned as the board is. */
function drawName(sheet: Sheet, copy: PanelFacts["copies"][number], t: Transform): void {
  const { x, y } = centreOf(copy.box);
  const inside = padBox(copy.box, -MM / 2);
  const room = Math.min(inside.x1 - inside.x0, inside.y1 - inside.y0) * scaleOf(t);
  sheet.text(`${copy.number}\n${copy.name}`, {
    ...transformPoint(t, x, y),
    size: 3 * MM,
    rotation: copy.rotation,
    align: "center",
    verticalAlign: "middle",
  }, 0.8 * room);
}

/** Gives the distance of each cut, board edge and mark from the corner, where figures fit. */
function drawOrdinates(sheet: Sheet, stack: Stack, panel: PanelFacts, t: Transform): void {
  const fiducials = stack.layers.find(({ role }) => role === "top copper")?.graphics
    .filter((graphic) => graphic.kind === "flash").filter(isFiducial) ?? [];
  const isOnRail = ({ x, y }: Point): boolean =>
    !panel.copies.some(({ box }) => overlap(box, boxAround({ x, y }, 2 * MM)));
  const tooling = stack.layers.flatMap(({ holes }) =>
    holes.filter((hole) => hole.plated === false && hole.diameter >= MM && isOnRail(hole))
  );
  for (const axis of ["x", "y"] as const) {
    const wanted = [
      0,
      ...panel.scores.filter((score) => score.axis === axis).map(({ at }) => at),
      ...panel.copies.map(({ box }) => box[`${axis}0`]),
      ...panel.copies.map(({ box }) => box[`${axis}1`]),
      ...[...tooling, ...fiducials].map((mark) => mark[axis]),
    ];
    const shown: number[] = [];
    for (const at of wanted) {
      if (shown.some((other) => Math.abs(other - at) * scaleOf(t) < 1.3 * FIGURE_SIZE)) continue;
      shown.push(at);
      const { x, y } = axis === "x"
        ? transformPoint(t, at, panel.height)
        : transformPoint(t, panel.width, at);
      sheet.page.within(compose(rotation(axis === "x" ? 90 : 0), translation(x, y)), () => {
        sheet.line(THIN, MM, 0, LEADER, 0);
        const place = { x: LEADER + MM, y: 0, size: FIGURE_SIZE, verticalAlign: "middle" } as const;
        sheet.text((at / MM).toFixed(2), place);
      });
    }
  }
}
