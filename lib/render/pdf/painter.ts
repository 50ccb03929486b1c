import type { Flash, Graphic, Instance } from "../../artwork/graphic.ts";
import { primitivesOf, type Shape, shapeBox } from "../../artwork/shape.ts";
import type { Rgb } from "../../base/color.ts";
import {
  type Box,
  emptyBox,
  includeBox,
  includePath,
  isEmptyBox,
  padBox,
} from "../../geometry/box.ts";
import { type Path, rectanglePath, transformPath } from "../../geometry/path.ts";
import { scaleOf } from "../../geometry/transform.ts";
import { Batch } from "./batch.ts";
import { Content, type Resource } from "./content.ts";
import type { PdfFile } from "./pdf-file.ts";

/** What graphics are painted with. */
export interface Palette {
  readonly dark: Rgb;
  /** Clear objects are painted over what came before, in this colour. */
  readonly clear: Rgb;
  /** The width in nanometres at which to show strokes of no width, which else leave no ink. */
  readonly hairline?: number;
}

/** Full black. */
export const BLACK: Rgb = [0, 0, 0];
/** The colour of the paper. */
export const WHITE: Rgb = [1, 1, 1];

/** A shape of up to this many bytes is repeated in place, where deflate makes it almost free. */
const LONGEST_INLINE_SHAPE = 1024;
/** A region of more points than this is a pour, of which there is only one. */
const MOST_REPEATED_POINTS = 100;

/** Paints graphics into the content streams of one file, which share its shapes and blocks. */
export class Painter {
  readonly #file: PdfFile;
  readonly #shapesByGrid = new Map<number, Map<Shape, Uint8Array | Resource>>();
  readonly #forms = new Map<readonly Graphic[], Map<string, Resource>>();
  readonly #extents = new Map<readonly Graphic[], Box>();

  constructor(file: PdfFile) {
    this.#file = file;
  }

  /** Paints graphics in their order. It leaves the colour and the pen's width changed. */
  paint(content: Content, graphics: readonly Graphic[], palette: Palette): void {
    const batch = new Batch(content);
    const hairline = palette.hairline ?? 0;
    let clear: boolean | undefined;
    for (let i = 0; i < graphics.length; i++) {
      const graphic = graphics[i];
      if (graphic.kind === "instance") {
        batch.flush();
        this.#paintInstance(content, graphic, palette);
        continue;
      }
      if (graphic.clear !== clear) {
        clear = graphic.clear;
        batch.flush();
        content.color(clear ? palette.clear : palette.dark);
      }
      if (graphic.kind === "stroke") {
        const width = graphic.width || hairline;
        if (width > 0) batch.stroke(graphic.path, width);
      } else if (graphic.kind === "flash") {
        if (batchFlash(batch, graphic)) continue;
        batch.flush();
        this.#stamp(content, graphic);
      } else {
        batch.flush();
        fillRegion(content, graphic.path);
      }
    }
    batch.flush();
  }

  #stamp(content: Content, { shape, x, y }: Flash): void {
    let shapes = this.#shapesByGrid.get(content.grid);
    if (!shapes) this.#shapesByGrid.set(content.grid, shapes = new Map());
    let stamp = shapes.get(shape);
    if (!stamp) {
      const drawn = drawShape(shape, content.grid);
      stamp = drawn.length <= LONGEST_INLINE_SHAPE
        ? drawn.finish().slice()
        : this.#file.addForm(drawn, shapeBox(shape));
      shapes.set(shape, stamp);
    }
    content.shift(x, y);
    if (stamp instanceof Uint8Array) content.bytes(stamp);
    else content.use(stamp, "Do");
    content.text("Q\n");
  }

  #paintInstance(content: Content, { block, transform, clear }: Instance, outer: Palette): void {
    if (isEmptyBox(this.#extentOf(block))) return;
    const palette = {
      dark: clear ? outer.clear : outer.dark,
      clear: clear ? outer.dark : outer.clear,
      hairline: Math.round((outer.hairline ?? 0) / scaleOf(transform)),
    };
    content.within(transform, () => content.use(this.#formOf(block, palette, content.grid), "Do"));
  }

  #formOf(block: readonly Graphic[], palette: Required<Palette>, grid: number): Resource {
    let forms = this.#forms.get(block);
    if (!forms) this.#forms.set(block, forms = new Map());
    const key = `${palette.dark} ${palette.clear} ${palette.hairline} ${grid}`;
    let form = forms.get(key);
    if (!form) {
      const content = new Content(grid).roundPen();
      this.paint(content, block, palette);
      form = this.#file.addForm(content, padBox(this.#extentOf(block), palette.hairline));
      forms.set(key, form);
    }
    return form;
  }

  /** Unlike `graphicsBox`, this holds clear objects too and does not unfold instances. */
  #extentOf(block: readonly Graphic[]): Box {
    let box = this.#extents.get(block);
    if (box) return box;
    this.#extents.set(block, box = emptyBox());
    const shapeBoxes = new Map<Shape, Box>();
    for (const graphic of block) {
      if (graphic.kind === "instance") {
        const inner = this.#extentOf(graphic.block);
        if (isEmptyBox(inner)) continue;
        const corners = rectanglePath(inner.x0, inner.y0, inner.x1, inner.y1);
        includePath(box, transformPath(corners, graphic.transform));
      } else if (graphic.kind === "flash") {
        const { shape, x, y } = graphic;
        if (!shapeBoxes.has(shape)) shapeBoxes.set(shape, shapeBox(shape));
        includeBox(box, shapeBoxes.get(shape)!, x, y);
      } else {
        includePath(box, graphic.path, graphic.kind === "stroke" ? graphic.width / 2 : 0);
      }
    }
    return box;
  }
}

/**
 * Altium draws each clearance in a plane as a region. About their own first points these all read
 * the same, which deflate packs in a fraction of the time and space.
 */
function fillRegion(content: Content, path: Path): void {
  const { points } = path;
  const x = points[0];
  const y = points[1];
  if (points.length > 2 * MOST_REPEATED_POINTS) content.path(path).text("f*\n");
  else content.shift(x, y).text("0 0 m\n").segments(path, x, y).text("f* Q\n");
}

/** Draws a plain circle, obround or rectangle in a few bytes, and tells whether it was one. */
function batchFlash(batch: Batch, { shape, x, y }: Flash): boolean {
  if (shape.kind === "compound" || shape.kind === "regular" || shape.hole) return false;
  if (shape.kind === "circle") {
    if (shape.diameter > 0) batch.line(x, y, x, y, shape.diameter);
    return true;
  }
  const { width, height } = shape;
  const pen = Math.min(width, height);
  if (pen <= 0) return true;
  if (shape.kind === "rectangle") {
    batch.rectangle(x, y, width, height);
  } else {
    const dx = (width - pen) / 2;
    const dy = (height - pen) / 2;
    batch.line(x - dx, y - dy, x + dx, y + dy, pen);
  }
  return true;
}

/**
 * Draws a shape about the origin. It goes from the last piece to the first, so that a clear piece
 * can be a clip that keeps the earlier pieces out and leaves the ink below the shape alone.
 */
function drawShape(shape: Shape, grid: number): Content {
  const content = new Content(grid);
  const pieces = primitivesOf(shape);
  const box = shapeBox(shape);
  if (!(box.x1 > box.x0 && box.y1 > box.y0)) return content;
  for (const piece of pieces.toReversed()) {
    if (piece.kind === "disc" && piece.diameter <= 0) continue;
    if (piece.clear) {
      const { x0, y0, x1, y1 } = padBox(box, box.x1 - box.x0);
      content.rectangle(x0, y0, x1 - x0, y1 - y0);
    }
    if (piece.kind === "disc") content.circle(piece.x, piece.y, piece.diameter / 2);
    else content.path(piece);
    content.text(piece.clear ? "W* n\n" : "f*\n");
  }
  return content;
}
