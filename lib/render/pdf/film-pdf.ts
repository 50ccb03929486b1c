import { graphicsBox } from "../../artwork/bounds.ts";
import type { Graphic } from "../../artwork/graphic.ts";
import type { Layer } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { type Box, emptyBox, includeBox, isEmptyBox, padBox } from "../../geometry/box.ts";
import { type Point, type Transform } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import { shownGraphics } from "../shown-graphics.ts";
import { drillMarks } from "./drill-marks.ts";
import { boxOnPage, formatScale, type Layout, placeOnPage } from "./film-placement.ts";
import { blankProblems, cropProblems } from "./film-problems.ts";
import { BLACK, Painter, WHITE } from "./painter.ts";
import { PdfFile } from "./pdf-file.ts";

/** How layers are printed, one a page. */
export interface FilmSettings extends Layout {
  readonly negative: boolean;
  readonly drillMarks: boolean;
  readonly captions: boolean;
}

/** A PDF of films, and what went into it. */
export interface Films {
  readonly bytes: Uint8Array;
  /** The name of each page's layer. */
  readonly pages: string[];
  /** Length on the page for each length on the board, negative where the axis is flipped. */
  readonly scale: Point;
  readonly problems: Problem[];
}

/** How far a negative's black reaches past the artwork, on the page. */
const NEGATIVE_BORDER = 3 * MM;
const CAPTION_SIZE = 2.5 * MM;
/** From the edge of the paper to a caption: more than printers leave blank. */
const CAPTION_INSET = 8 * MM;

/** Prints each Gerber and drill layer on a page of its own, all in the same place. */
export async function filmPdf(stack: Stack, settings: FilmSettings): Promise<Films> {
  const { page, negative } = settings;
  const layers = stack.layers.filter(isArtwork);
  if (layers.length === 0) {
    throw new PegboardError("there is nothing to print: only artwork and holes get a page");
  }
  const artwork = layers.map(shownGraphics);
  const boxes = artwork.map(graphicsBox);
  const extent = boxes.reduce((all, box) => includeBox(all, box), emptyBox());
  const t = placeOnPage(extent, settings);
  const films = layers.map(({ name }, i) => ({
    name,
    graphics: artwork[i],
    box: boxOnPage(boxes[i], t),
  }));
  const inked = padBox(boxOnPage(extent, t), negative ? NEGATIVE_BORDER : 0);
  const problems = [...cropProblems(films, page), ...blankProblems(films)];
  const marks = settings.drillMarks ? drillMarks(stack) : new Map<Layer, Graphic[]>();
  if (settings.drillMarks && layers.every((layer) => !marks.get(layer)?.length)) {
    const message = "no drill marks were drawn: they need both a copper layer and a drill file";
    problems.push({ severity: "warning", message });
  }
  const captionY = settings.captions ? captionHeight(inked, page.height, problems) : undefined;
  // Text needs the stroke font, which is slow to load.
  const text: typeof import("./text.ts") | undefined = captionY === undefined
    ? undefined
    : await import(import.meta.resolve("./text.ts"));

  const file = new PdfFile(stack.name);
  const painter = new Painter(file);
  const palette = negative ? { dark: WHITE, clear: BLACK } : { dark: BLACK, clear: WHITE };
  layers.forEach((layer, i) =>
    file.addPage(page, layer.name, (content) => {
      if (negative && !isEmptyBox(inked)) {
        const { x0, y0, x1, y1 } = inked;
        content.color(BLACK).rectangle(x0, y0, x1 - x0, y1 - y0).text("f\n");
      }
      content.within(t, () => {
        painter.paint(content, artwork[i], palette);
        painter.paint(content, marks.get(layer) ?? [], palette);
      });
      if (!text || captionY === undefined) return;
      const caption = captionOf(layer, t, negative);
      const room = Math.max(page.width - 2 * CAPTION_INSET, page.width / 2);
      const size = Math.min(CAPTION_SIZE, room / text.measureText(caption).width);
      const place = { x: page.width / 2, y: captionY, size, align: "center" } as const;
      text.drawText(content.color(BLACK), file.helvetica, caption, place);
    })
  );
  const pages = layers.map(({ name }) => name);
  return { bytes: await file.save(), pages, scale: { x: t[0], y: t[3] }, problems };
}

function isArtwork({ source, role, graphics, holes, slots }: Layer): boolean {
  if (source) return ["gerber", "rs274d", "excellon"].includes(source.format);
  // A plotted board has every layer, used or not.
  return role !== "placement" && graphics.length + holes.length + slots.length > 0;
}

/** Finds a baseline clear of the artwork, since a caption over it would be etched with it. */
function captionHeight(inked: Box, pageHeight: number, problems: Problem[]): number | undefined {
  const needed = CAPTION_INSET + 2 * CAPTION_SIZE;
  if (inked.y0 >= needed) return CAPTION_INSET;
  if (inked.y1 <= pageHeight - needed) return pageHeight - CAPTION_INSET - CAPTION_SIZE;
  const message = `the captions are left out: they need ${needed / MM} mm free below or above ` +
    "the plot; give a larger page or margin";
  problems.push({ severity: "warning", message });
  return undefined;
}

function captionOf({ name, role }: Layer, t: Transform, negative: boolean): string {
  const parts = [name, role !== "other" && role, formatScale(t[0], t[3]), negative && "negative"];
  return parts.filter(Boolean).join(" · ");
}
