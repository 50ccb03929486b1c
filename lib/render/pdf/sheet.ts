import type { Graphic } from "../../artwork/graphic.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { Rgb } from "../../base/color.ts";
import { polyline } from "../../geometry/path.ts";
import { IDENTITY, scaleOf, type Transform } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import type { Content, Resource } from "./content.ts";
import { type Painter, WHITE } from "./painter.ts";
import { drawText, measureText, type TextPlace } from "./text.ts";

/** One page of a set of drawings, before it is drawn. */
export interface Drawing {
  /** For the title block and the bookmark. */
  readonly title: string;
  /** Length on the page for each length on the board; absent where the page shows no board. */
  readonly scale?: number;
  /** Set when the board is shown as seen from below. */
  readonly mirrored?: boolean;
  readonly draw: (sheet: Sheet) => void;
}

/** The weight of rules, dimension lines and symbols. */
export const THIN = 0.13 * MM;
/** The weight of frames. */
export const THICK = 0.35 * MM;
/** The colour of captions. */
export const DARK_GREY: Rgb = [0.35, 0.35, 0.35];
/** The colour of what is shown only for reference. */
export const LIGHT_GREY: Rgb = [0.8, 0.8, 0.8];

/** The tools for drawing on one page, in nanometres from its bottom left corner. */
export class Sheet {
  /** The page's content stream. */
  readonly page: Content;
  readonly #painter: Painter;
  readonly #font: Resource;

  constructor(page: Content, painter: Painter, font: Resource) {
    this.page = page;
    this.#painter = painter;
    this.#font = font;
  }

  /** Paints graphics through a transform. Strokes of no width leave no ink. */
  paint(graphics: readonly Graphic[], color: Rgb, t: Transform = IDENTITY): void {
    this.#paint(graphics, color, t, 0);
  }

  /** Paints the board's outline, as a hairline where its strokes have no width. */
  outline(stack: Stack, color: Rgb, t: Transform): void {
    for (const { role, graphics } of stack.layers) {
      if (role === "outline") this.edges(graphics, color, t);
    }
  }

  /** Paints graphics through a transform, showing strokes of no width as hairlines. */
  edges(graphics: readonly Graphic[], color: Rgb, t: Transform): void {
    this.#paint(graphics, color, t, THIN / scaleOf(t));
  }

  /** Draws straight lines through x, y pairs, in the current colour. */
  line(width: number, ...coordinates: number[]): void {
    this.page.lineWidth(width).path(polyline(coordinates)).text("S\n");
  }

  /** Sets text in the current colour, smaller if it would be wider than `room`. */
  text(text: string, place: TextPlace, room?: number): void {
    const size = room ? Math.min(place.size, room / measureText(text).width) : place.size;
    drawText(this.page, this.#font, text, { ...place, size });
  }

  #paint(graphics: readonly Graphic[], dark: Rgb, t: Transform, hairline: number): void {
    const palette = { dark, clear: WHITE, hairline };
    this.page.within(t, () => this.#painter.paint(this.page, graphics, palette));
  }
}
