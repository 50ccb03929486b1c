import type { Flash, Graphic } from "../../artwork/graphic.ts";
import { type Primitive, primitivesOf, type Shape, shapeBox } from "../../artwork/shape.ts";
import {
  type Box,
  emptyBox,
  includeBox,
  includePath,
  includePoint,
  isEmptyBox,
  padBox,
} from "../../geometry/box.ts";
import { flattenPath } from "../../geometry/path.ts";
import { compose, invert, scaleOf, type Transform } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import { SampleMask, SAMPLES } from "./sample-mask.ts";

/** The least radius drawn, in samples, so that a hairline is half a pixel wide and never lost. */
const HAIRLINE = 1;
/** Strokes are drawn a whole pixel wide, to outlast a threshold, where that is at most this. */
const FINE_LINE = 0.05 * MM;
/** How far a chord may stray from its arc, in samples. */
const FLATNESS = 0.2;

interface Pieces {
  readonly primitives: readonly Primitive[];
  readonly box: Box;
  readonly hasClear: boolean;
}

/** Draws graphics on a mask, remembering their extents so that each band visits only its own. */
export class Painter {
  readonly #mask: SampleMask;
  /** Where a shape with clear pieces is put together, so that they cut nothing else. */
  #spare: SampleMask | undefined;
  #points = new Float64Array(256);
  readonly #shapes = new Map<Shape, Pieces>();
  /** x0, y0, x1 and y1 of each graphic of a block, then of the whole block. */
  readonly #extents = new Map<readonly Graphic[], Float64Array>();

  /** The least radius of a stroke, in samples. */
  readonly #leastPen: number;

  /** `pixel` is the side of a pixel in nanometres. */
  constructor(mask: SampleMask, pixel: number) {
    this.#mask = mask;
    this.#leastPen = Math.max(HAIRLINE, Math.min(1, FINE_LINE / pixel) * SAMPLES / 2);
  }

  /** Draws graphics in order; `t` takes nanometres to samples, and `swap` exchanges polarities. */
  paint(graphics: readonly Graphic[], t: Transform, swap = false): void {
    const mask = this.#mask;
    const scale = scaleOf(t);
    const whole = { x0: 0, y0: 0, x1: mask.width, y1: mask.height };
    const { x0, y0, x1, y1 } = transformBox(padBox(whole, SAMPLES), invert(t));
    const extents = this.#extentsOf(graphics);
    const all = graphics.length * 4;
    if (extents[all + 1] > y1 || extents[all + 3] < y0) return;
    for (let i = 0, at = 0; i < graphics.length; i++, at += 4) {
      if (extents[at + 1] > y1 || extents[at + 3] < y0) continue;
      if (extents[at] > x1 || extents[at + 2] < x0) continue;
      const graphic = graphics[i];
      const dark = graphic.clear === swap;
      if (graphic.kind === "instance") {
        this.paint(graphic.block, compose(graphic.transform, t), !dark);
      } else if (graphic.kind === "flash") {
        this.#flash(graphic, t, scale, dark);
      } else if (graphic.kind === "region") {
        this.#polygon(mask, flattenPath(graphic.path, FLATNESS / scale), 0, 0, t, dark);
      } else if (graphic.width > 0) {
        const count = this.#project(flattenPath(graphic.path, FLATNESS / scale), 0, 0, t);
        this.#trace(mask, count, Math.max(graphic.width * scale / 2, this.#leastPen), dark);
      }
    }
  }

  #flash({ shape, x, y }: Flash, t: Transform, scale: number, dark: boolean): void {
    const { primitives, box, hasClear } = this.#piecesOf(shape);
    const mask = this.#mask;
    const target = hasClear ? this.#spare ??= new SampleMask(mask.width, mask.height) : mask;
    for (const piece of primitives) {
      const ink = hasClear ? !piece.clear : dark;
      if (piece.kind === "outline") {
        this.#polygon(target, piece.points, x, y, t, ink);
      } else if (piece.diameter > 0) {
        const cx = t[0] * (x + piece.x) + t[2] * (y + piece.y) + t[4];
        const cy = t[1] * (x + piece.x) + t[3] * (y + piece.y) + t[5];
        target.capsule(cx, cy, cx, cy, Math.max(piece.diameter * scale / 2, HAIRLINE), ink);
      }
    }
    if (!hasClear) return;
    const used = padBox(transformBox(includeBox(emptyBox(), box, x, y), t), HAIRLINE + 1);
    mask.take(target, used.x0, used.y0, used.x1, used.y1, dark);
  }

  #polygon(
    mask: SampleMask,
    corners: Float64Array,
    dx: number,
    dy: number,
    t: Transform,
    dark: boolean,
  ): void {
    const count = this.#project(corners, dx, dy, t);
    if (isSliver(this.#points, count)) this.#trace(mask, count, HAIRLINE / 2, dark);
    mask.polygon(this.#points, count, dark);
  }

  #trace(mask: SampleMask, count: number, radius: number, dark: boolean): void {
    const points = this.#points;
    for (let i = 2; i < count; i += 2) {
      mask.capsule(points[i - 2], points[i - 1], points[i], points[i + 1], radius, dark);
    }
  }

  /** Moves and maps x, y pairs into `#points`, and gives how many numbers that is. */
  #project(source: Float64Array, dx: number, dy: number, t: Transform): number {
    if (source.length > this.#points.length) this.#points = new Float64Array(source.length * 2);
    const points = this.#points;
    for (let i = 0; i < source.length; i += 2) {
      const x = source[i] + dx;
      const y = source[i + 1] + dy;
      points[i] = t[0] * x + t[2] * y + t[4];
      points[i + 1] = t[1] * x + t[3] * y + t[5];
    }
    return source.length;
  }

  #piecesOf(shape: Shape): Pieces {
    let pieces = this.#shapes.get(shape);
    if (pieces) return pieces;
    const primitives = primitivesOf(shape);
    pieces = { primitives, box: shapeBox(shape), hasClear: primitives.some(({ clear }) => clear) };
    this.#shapes.set(shape, pieces);
    return pieces;
  }

  #extentsOf(graphics: readonly Graphic[]): Float64Array {
    let extents = this.#extents.get(graphics);
    if (extents) return extents;
    extents = new Float64Array(graphics.length * 4 + 4);
    const whole = emptyBox();
    for (let i = 0; i <= graphics.length; i++) {
      const box = i < graphics.length ? this.#boxOf(graphics[i]) : whole;
      includeBox(whole, box);
      extents[i * 4] = box.x0;
      extents[i * 4 + 1] = box.y0;
      extents[i * 4 + 2] = box.x1;
      extents[i * 4 + 3] = box.y1;
    }
    this.#extents.set(graphics, extents);
    return extents;
  }

  #boxOf(graphic: Graphic): Box {
    if (graphic.kind === "instance") {
      const [x0, y0, x1, y1] = this.#extentsOf(graphic.block).subarray(-4);
      return transformBox({ x0, y0, x1, y1 }, graphic.transform);
    }
    return graphic.kind === "flash"
      ? includeBox(emptyBox(), this.#piecesOf(graphic.shape).box, graphic.x, graphic.y)
      : includePath(emptyBox(), graphic.path, graphic.kind === "stroke" ? graphic.width / 2 : 0);
  }
}

/** Tells whether a polygon has an area, but so flat or narrow that it may miss every sample. */
function isSliver(points: Float64Array, count: number): boolean {
  const box = emptyBox();
  for (let i = 0; i < count; i += 2) {
    includePoint(box, points[i], points[i + 1]);
    if (box.x1 - box.x0 >= 1 && box.y1 - box.y0 >= 1) return false;
  }
  return box.x1 > box.x0 && box.y1 > box.y0;
}

function transformBox(box: Box, t: Transform): Box {
  const mapped = emptyBox();
  if (isEmptyBox(box)) return mapped;
  for (let corner = 0; corner < 4; corner++) {
    const x = corner & 1 ? box.x1 : box.x0;
    const y = corner & 2 ? box.y1 : box.y0;
    includePoint(mapped, t[0] * x + t[2] * y + t[4], t[1] * x + t[3] * y + t[5]);
  }
  return mapped;
}
