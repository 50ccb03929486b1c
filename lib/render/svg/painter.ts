import { forEachFlat } from "../../artwork/flatten.ts";
import type { Flash, Graphic, Instance, Stroke } from "../../artwork/graphic.ts";
import type { Shape } from "../../artwork/shape.ts";
import { scaleOf } from "../../geometry/transform.ts";
import { MIL } from "../../geometry/units.ts";
import { HAIRLINE, hasClear } from "../scene.ts";
import { Markup, matrixText, units } from "./markup.ts";

/** Viewers slow down on one huge path, so a path of strokes ends after this many bytes. */
const LONGEST_PATH = 4096;
/** A block that is enlarged more than this would show the grid that it is rounded to. */
const LARGEST_SCALE = 2;

/**
 * Writes graphics as elements, with each block and shape defined once.
 *
 * Graphics that are all dark take the `fill` and `stroke` of what is around them. Others are for
 * use in a mask, where dark is white and clear is black, so that any number of changes of polarity
 * nest no deeper than one.
 */
export class Painter {
  /** The definitions of blocks. */
  readonly blocks: Markup = new Markup();
  /** The id of each shape that is used, which is still to be defined. */
  readonly shapes: Map<Shape, string> = new Map();
  /** The ids of a block as it is and with its polarities swapped. */
  readonly #blockIds = new Map<readonly Graphic[], string[]>();
  readonly #erasing = new Map<readonly Graphic[], boolean>();
  readonly #newId: () => string;

  constructor(newId: () => string) {
    this.#newId = newId;
  }

  /** Tells whether graphics can be drawn only in a mask. */
  erases(graphics: readonly Graphic[]): boolean {
    if (!this.#erasing.has(graphics)) this.#erasing.set(graphics, hasClear(graphics));
    return this.#erasing.get(graphics)!;
  }

  /** Writes graphics in their order. */
  paint(out: Markup, graphics: readonly Graphic[], swap = false): void {
    if (!this.erases(graphics)) return this.#run(out, graphics, false);
    for (let from = 0, to = 1; from < graphics.length; from = to++) {
      while (to < graphics.length && graphics[to].clear === graphics[from].clear) to++;
      const clear = graphics[from].clear !== swap;
      out.text(`<g${inkText(clear ? "#000" : "#fff")}>\n`);
      this.#run(out, graphics.slice(from, to), clear);
      out.text("</g>\n");
    }
  }

  /** Defines a block if it is new, and gives its id. */
  define(block: readonly Graphic[], clear = false): string {
    const swap = clear && this.erases(block);
    const ids = this.#blockIds.get(block) ?? [];
    this.#blockIds.set(block, ids);
    if (ids[+swap] === undefined) {
      const content = new Markup();
      this.paint(content, block, swap);
      ids[+swap] = this.#newId();
      this.blocks.text(`<g id="${ids[+swap]}">\n`).bytes(content.finish()).text("</g>\n");
    }
    return ids[+swap];
  }

  /** Writes graphics of one polarity, whose order is free, so that equal pens share a path. */
  #run(out: Markup, graphics: readonly Graphic[], clear: boolean): void {
    const byPen = new Map<number, (Stroke | Flash)[]>();
    for (const graphic of graphics) {
      if (graphic.kind === "instance") {
        if (this.erases(graphic.block)) drawPens(out, byPen);
        this.#instance(out, graphic, clear);
      } else if (graphic.kind === "region") {
        out.beginPath().contour(graphic.path).endPath();
      } else {
        const pen = graphic.kind === "stroke" ? shownWidth(graphic) : discSize(graphic.shape);
        if (pen === undefined) this.#stamp(out, graphic as Flash);
        else if (pen > 0) (byPen.get(pen) ?? byPen.set(pen, []).get(pen)!).push(graphic);
      }
    }
    drawPens(out, byPen);
  }

  #stamp(out: Markup, { shape, x, y }: Flash): void {
    let id = this.shapes.get(shape);
    if (id === undefined) this.shapes.set(shape, id = this.#newId());
    out.text('<use xlink:href="#').text(id).text('" x="').integer(units(x));
    out.text('" y="').integer(units(y)).text('"/>\n');
  }

  #instance(out: Markup, copy: Instance, clear: boolean): void {
    if (scaleOf(copy.transform) <= LARGEST_SCALE) {
      const id = this.define(copy.block, clear);
      out.text(`<use xlink:href="#${id}" transform="${matrixText(copy.transform)}"/>\n`);
      return;
    }
    const flat: Graphic[] = [];
    forEachFlat([{ ...copy, clear: false }], (graphic) => flat.push(graphic));
    this.paint(out, flat, clear);
  }
}

/** Gives the attributes that set the colour of both fills and strokes. */
export function inkText(color: string): string {
  return ` fill="${color}" stroke="${color}"`;
}

/** Gives the attributes of a path that is drawn with a pen. */
export function penText(width: number): string {
  return ` fill="none" stroke-width="${Math.max(1, units(width))}"`;
}

/** OrCAD draws outlines 2.5 µm wide, meaning the thinnest line, which viewers would fade away. */
function shownWidth({ width, clear }: Stroke): number {
  return width > 0 && width <= MIL / 2 && !clear ? HAIRLINE : width;
}

/** A plain disc is a dot of a round pen, which is a quarter as long as a `<use>`. */
function discSize(shape: Shape): number | undefined {
  return shape.kind === "circle" && !shape.hole ? shape.diameter : undefined;
}

/** Writes the strokes and discs that have been gathered, and forgets them. */
function drawPens(out: Markup, byPen: Map<number, (Stroke | Flash)[]>): void {
  for (const [width, graphics] of byPen) {
    for (let i = 0; i < graphics.length;) {
      const limit = out.beginPath(penText(width)).length + LONGEST_PATH;
      while (i < graphics.length && out.length < limit) {
        const graphic = graphics[i++];
        if (graphic.kind === "stroke") out.stroke(graphic.path, width);
        else out.dot(graphic.x, graphic.y);
      }
      out.endPath();
    }
  }
  byPen.clear();
}
