import { visibleGraphics } from "../../artwork/drill-graphics.ts";
import { forEachFlat } from "../../artwork/flatten.ts";
import type { FlatGraphic, Graphic } from "../../artwork/graphic.ts";
import type { Cut, Side } from "../../artwork/layer.ts";
import type { Placement, Stack } from "../../artwork/stack.ts";
import type { Rgb } from "../../base/color.ts";
import { type Box, emptyBox, includePath } from "../../geometry/box.ts";
import { type Path, rectanglePath, transformPath } from "../../geometry/path.ts";
import {
  compose,
  invert,
  type Point,
  rotation,
  scaleOf,
  type Transform,
  transformAngle,
  transformPoint,
  translation,
} from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import { BLACK, WHITE } from "./painter.ts";
import { centered, enlargement } from "./paper.ts";
import { DARK_GREY, type Drawing, LIGHT_GREY, type Sheet, THIN } from "./sheet.ts";
import { measureText } from "./text.ts";

/** A part on the page, measured in a frame that is centred on its body and turned with it. */
interface Figure {
  readonly part: Placement;
  readonly body: Path | undefined;
  readonly firstPin: Point | undefined;
  readonly toPage: Transform;
  readonly width: number;
  readonly height: number;
}

const RED: Rgb = [0.82, 0.1, 0.1];
const LARGEST_NAME = 3.5 * MM;
const LARGEST_DOT = 0.6 * MM;
const LEGEND_ROOM = 5 * MM;
/** The room on the board for the name of a part whose size is not known. */
const UNKNOWN_BODY = rectanglePath(-1.25 * MM, -0.6 * MM, 1.25 * MM, 0.6 * MM);

/** Plans an assembly drawing for each side that has parts, showing `box` inside `area`. */
export function assemblyDrawings(stack: Stack, box: Box, area: Box): Drawing[] {
  const above = { ...area, y0: area.y0 + LEGEND_ROOM };
  const scale = enlargement(box, above);
  return (["top", "bottom"] as const).flatMap((side) => {
    const parts = stack.placements.filter((part) => part.side === side);
    if (parts.length === 0) return [];
    const mirrored = side === "bottom";
    const t = centered(box, above, scale, mirrored);
    function draw(sheet: Sheet): void {
      sheet.paint(padsOf(stack, side), LIGHT_GREY, t);
      drawHoles(sheet, stack, t);
      sheet.outline(stack, BLACK, t);
      drawParts(sheet, parts.map((part) => figureOf(part, t)));
      drawLegend(sheet, area, mirrored);
    }
    return [{ title: mirrored ? "Bottom assembly" : "Top assembly", scale, mirrored, draw }];
  });
}

/** Finds pads by their attributes; failing that by the mask's openings, then as all flashes. */
function padsOf(stack: Stack, side: Side): readonly Graphic[] {
  const pads: FlatGraphic[] = [];
  const flashes: FlatGraphic[] = [];
  for (const layer of stack.layers.filter(({ role }) => role === `${side} copper`)) {
    forEachFlat(layer.graphics, (graphic) => {
      const purpose = graphic.apertureAttributes.get(".AperFunction")?.[0] ?? "";
      if (graphic.clear || purpose === "ViaPad") return;
      if (purpose.endsWith("Pad") || graphic.attributes.has(".P")) pads.push(graphic);
      else if (graphic.kind === "flash") flashes.push(graphic);
    });
  }
  if (pads.length > 0) return pads;
  const mask = stack.layers.find(({ role }) => role === `${side} mask`);
  return mask?.graphics.length ? mask.graphics : flashes;
}

/** Draws through holes, but for vias, as paper with a rim, so that it is not taken for a pad. */
function drawHoles(sheet: Sheet, stack: Stack, t: Transform): void {
  const rim = 2 * THIN / scaleOf(t);
  for (const [color, growth] of [[DARK_GREY, rim], [WHITE, -rim]] as const) {
    const resized = <T extends Cut>(cuts: readonly T[]): T[] =>
      cuts.filter(({ purpose }) => purpose !== "via")
        .map((cut) => ({ ...cut, diameter: cut.diameter + growth }));
    for (const layer of stack.layers.filter(({ role, span }) => role === "drill" && !span)) {
      const cuts = { graphics: [], holes: resized(layer.holes), slots: resized(layer.slots) };
      sheet.paint(visibleGraphics({ ...layer, ...cuts }), color, t);
    }
  }
}

function figureOf(part: Placement, t: Transform): Figure {
  const outline = part.body ?? part.courtyard;
  const body = outline && transformPath(outline, t);
  const own = compose(rotation(part.rotation), translation(part.x, part.y), t);
  // Of the four ways to lay a frame along the part, take the one nearest to upright.
  const turn = rotation((transformAngle(own, 0) + 45) % 90 - 45);
  const room = body ?? transformPath(UNKNOWN_BODY, own);
  const { x0, y0, x1, y1 } = includePath(emptyBox(), transformPath(room, invert(turn)));
  return {
    part,
    body,
    firstPin: part.firstPin && transformPoint(t, part.firstPin.x, part.firstPin.y),
    toPage: compose(translation((x0 + x1) / 2, (y0 + y1) / 2), turn),
    width: x1 - x0,
    height: y1 - y0,
  };
}

function drawParts(sheet: Sheet, figures: readonly Figure[]): void {
  const { page } = sheet;
  page.color(DARK_GREY);
  for (const figure of figures) {
    if (figure.body) page.lineWidth(weightOf(figure)).path(figure.body).text("S\n");
  }
  page.color(RED);
  for (const figure of figures) {
    const { part, firstPin, toPage, width, height } = figure;
    if (part.mount === "none") continue;
    if (firstPin) page.circle(firstPin.x, firstPin.y, dotRadius(figure)).text("f\n");
    if (!part.populate) drawCross(sheet, toPage, width, height, weightOf(figure));
  }
  page.color(BLACK);
  for (const figure of figures) drawName(sheet, figure);
}

function weightOf({ width, height }: Figure): number {
  return Math.min(1.5 * THIN, Math.max(Math.min(width, height) / 16, THIN / 4));
}

function dotRadius({ width, height }: Figure): number {
  return Math.min(LARGEST_DOT, Math.min(width, height) / 8);
}

function drawCross(sheet: Sheet, t: Transform, width: number, height: number, pen: number): void {
  const [x, y] = [width / 2, height / 2];
  sheet.page.within(t, () => {
    sheet.line(pen, -x, -y, x, y);
    sheet.line(pen, -x, y, x, -y);
  });
}

/** Sets the name as large as the body allows, reading from the bottom or from the right. */
function drawName(sheet: Sheet, figure: Figure): void {
  const { part, firstPin, toPage, width, height } = figure;
  const text = measureText(part.name);
  const pin = firstPin && transformPoint(invert(toPage), firstPin.x, firstPin.y);
  const dot = 1.3 * dotRadius(figure);
  function sizeIn(length: number, breadth: number, along = Infinity, across = Infinity): number {
    const size = Math.min(LARGEST_NAME, 0.86 * length / text.width, 0.66 * breadth / text.height);
    const clearOfDot = 2 * Math.max(
      (Math.abs(along) - dot) / text.width,
      (Math.abs(across) - dot) / text.height,
    );
    // A name gives way to the first pin's dot, unless that would make it much smaller.
    return clearOfDot > size / 2 ? Math.min(size, clearOfDot) : size;
  }
  const level = sizeIn(width, height, pin?.x, pin?.y);
  const upright = sizeIn(height, width, pin?.y, pin?.x);
  const turned = upright > 1.15 * level;
  const angle = transformAngle(toPage, turned ? 90 : 0);
  sheet.text(part.name, {
    x: toPage[4],
    y: toPage[5],
    size: turned ? upright : level,
    rotation: angle > 90 && angle <= 270 ? angle - 180 : angle,
    align: "center",
    verticalAlign: "middle",
  });
}

function drawLegend(sheet: Sheet, { x0, y0, x1 }: Box, mirrored: boolean): void {
  const place = { y: y0, size: 1.8 * MM, verticalAlign: "middle" } as const;
  sheet.page.color(RED).circle(x0 + MM, y0, LARGEST_DOT).text("f\n");
  drawCross(sheet, translation(x0 + 23 * MM, y0), 3.5 * MM, 2 * MM, 1.5 * THIN);
  sheet.page.color(BLACK);
  sheet.text("First pin", { ...place, x: x0 + 3 * MM });
  sheet.text("Do not populate", { ...place, x: x0 + 26.5 * MM });
  if (!mirrored) return;
  sheet.text("MIRRORED: SEEN FROM BELOW", { ...place, x: x1, size: 2.5 * MM, align: "right" });
}
