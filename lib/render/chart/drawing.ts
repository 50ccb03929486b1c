import { type Graphic, region, stroke } from "../../artwork/graphic.ts";
import { parseColor, type Rgb } from "../../base/color.ts";
import { printable } from "../../base/printable.ts";
import { polyline, rectanglePath } from "../../geometry/path.ts";
import { type HorizontalAlign, textWidth } from "../../geometry/stroke-text.ts";
import type { Scene, SceneLabel } from "../scene.ts";

/** The width of every chart, in millimetres. */
export const WIDTH = 210;
/** The space around a chart. */
export const MARGIN = 6;
/** Where the space below the title begins. */
export const TOP = 16;
/** The height of a capital letter. */
export const TEXT = 2.3;
/** The colours of lines and bars, which readers with a colour deficiency can tell apart. */
// deno-fmt-ignore
export const SERIES_COLORS: readonly string[] = [
  "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6a3d9a", "#444444",
];
/** The colours of what lies under them, the lowest first. */
export const RULES = { minor: "#eeeeee", major: "#d6d6d6", frame: "#777777" } as const;

const NM_PER_MM = 1e6;

/** How a text is set. */
export interface TextStyle {
  readonly align?: HorizontalAlign;
  readonly size?: number;
  readonly rotation?: number;
  /** The width past which its end is left out. */
  readonly room?: number;
}

/** Collects a chart's lines and words, in millimetres from the top left corner. */
export class Drawing {
  readonly #title: string;
  readonly #inks = new Map<string, Graphic[]>(Object.values(RULES).map((color) => [color, []]));
  readonly #labels: SceneLabel[] = [];

  constructor(title: string) {
    this.#title = title;
    this.text(title, MARGIN, MARGIN + 2, { size: 3.2, room: WIDTH - 2 * MARGIN });
  }

  /** Draws a line through x, y pairs. */
  line(points: readonly number[], color: string, width = 0.2): void {
    const path = polyline(points.map((value, i) => nm(i % 2 ? -value : value)));
    this.#add(color, stroke(path, nm(width)));
  }

  /** Fills a rectangle. */
  bar(x0: number, y0: number, x1: number, y1: number, color: string): void {
    this.#add(color, region(rectanglePath(nm(x0), nm(-y0), nm(x1), nm(-y1))));
  }

  /** Writes one line of text, with its middle at the height `y`. */
  text(text: string, x: number, y: number, style: TextStyle = {}): void {
    const { align = "left", size = TEXT, rotation = 0, room = WIDTH } = style;
    this.#labels.push({
      text: shortened(printable(text.replace(/\s+/g, " ")), size, room),
      x: nm(x),
      y: nm(-y),
      size: nm(size),
      rotation,
      mirrored: false,
      align,
      verticalAlign: "middle",
      color: rgb("#222222"),
    });
  }

  /** Gives the picture, down to a height. */
  scene(height: number): Scene {
    return {
      title: this.#title,
      window: { x0: 0, y0: nm(-height), x1: nm(WIDTH), y1: 0 },
      scale: 1,
      background: rgb("#ffffff"),
      layers: [...this.#inks].map(([ink, graphics]) => ({ graphics, color: rgb(ink), opacity: 1 })),
      labels: this.#labels,
    };
  }

  #add(color: string, graphic: Graphic): void {
    if (!this.#inks.has(color)) this.#inks.set(color, []);
    this.#inks.get(color)!.push(graphic);
  }
}

/** Gives the room that a text needs, in the widest of the fonts that it may be drawn in. */
export function roomFor(text: string, size = TEXT): number {
  return textWidth(text, nm(size)) / NM_PER_MM;
}

function shortened(text: string, size: number, room: number): string {
  if (roomFor(text, size) <= room + 0.01) return text;
  const kept = [...text].slice(0, 200);
  while (kept.length > 0 && roomFor(`${kept.join("")}...`, size) > room) kept.pop();
  return `${kept.join("")}...`;
}

function nm(millimetres: number): number {
  return Math.round(millimetres * NM_PER_MM);
}

function rgb(color: string): Rgb {
  return parseColor(color, "a colour");
}
