import { ByteWriter } from "../../base/byte-writer.ts";
import type { Rgb } from "../../base/color.ts";
import { type Arc, arcRadius, arcStartAngle, arcSweep } from "../../geometry/arc.ts";
import { arcAt, type Path } from "../../geometry/path.ts";
import type { Transform } from "../../geometry/transform.ts";
import { formatDecimal } from "../../geometry/units.ts";
import type { PdfRef } from "./pdf-objects.ts";

/** An object of the document that content refers to by name. */
export interface Resource {
  readonly kind: "XObject" | "ExtGState" | "Font";
  readonly ref: PdfRef;
}

/** Nanometres in one unit of a page: a twentieth of a dot at 1200 dpi. */
const PAGE_GRID = 1000;
/** The finest grid on which every coordinate is still a 32-bit integer, as PDF asks. */
const FINEST_GRID = 10;
/** A Bézier curve strays from an arc by this × radius × sweep⁶. */
const BEZIER_ERROR = 1.82e-5;
const SPACE = 0x20;
const NEWLINE = 0x0a;
const MOVE = 0x6d;
const LINE = 0x6c;
const CURVE = 0x63;

/**
 * A content stream. Its methods take nanometres and write whole numbers of `grid` nanometres,
 * which are shorter and far quicker to write than decimals.
 */
export class Content extends ByteWriter {
  /** The names of the resources that it uses. */
  readonly resources: Map<Resource, string> = new Map();
  #grid: number;

  constructor(grid = PAGE_GRID) {
    super();
    this.#grid = grid;
  }

  /** Nanometres in one unit of the current space. */
  get grid(): number {
    return this.#grid;
  }

  /** Empties the stream for reuse. */
  override reset(): void {
    super.reset();
    this.resources.clear();
  }

  /** Writes a length as an operand. */
  size(length: number): this {
    return this.integer(Math.round(length / this.#grid)).byte(SPACE);
  }

  /** Writes a position as two operands. */
  point(x: number, y: number): this {
    return this.size(x).size(y);
  }

  /** Writes a resource's name and the operator that takes it. */
  use(resource: Resource, operator: string): this {
    let name = this.resources.get(resource);
    if (!name) this.resources.set(resource, name = `R${this.resources.size}`);
    return this.text(`/${name} ${operator}\n`);
  }

  /** Sets the colour of both fills and strokes. */
  color(color: Rgb): this {
    const parts = color.map((part) => formatDecimal(part, 4)).join(" ");
    return this.text(`${parts} rg ${parts} RG\n`);
  }

  /** Makes the ends and corners of strokes round. */
  roundPen(): this {
    return this.text("1 J 1 j\n");
  }

  /** Sets the pen's width, never to 0, which PDF takes for the device's thinnest line. */
  lineWidth(width: number): this {
    return this.size(Math.max(width, this.#grid)).text("w\n");
  }

  /** Writes a transform as six operands. */
  matrix(t: Transform, scale = 1): this {
    for (let i = 0; i < 4; i++) {
      const factor = t[i] * scale;
      if (Number.isInteger(factor)) this.integer(factor).byte(SPACE);
      else this.text(formatDecimal(factor, 12)).byte(SPACE);
    }
    return this.point(t[4], t[5]);
  }

  /** Transforms all that follows. */
  transform(t: Transform): this {
    return this.matrix(t).text("cm\n");
  }

  /** Draws under a transform, on a finer grid if it enlarges, then restores the graphics state. */
  within(t: Transform, draw: () => void): this {
    const outer = this.#grid;
    let inner = outer;
    const stretch = Math.max(Math.hypot(t[0], t[1]), Math.hypot(t[2], t[3]));
    while (inner * stretch > 2 * outer && inner > FINEST_GRID) inner /= 10;
    this.text("q ").matrix(t, inner / outer).text("cm\n");
    this.#grid = inner;
    draw();
    this.#grid = outer;
    return this.text("Q\n");
  }

  /** Starts a subpath. */
  moveTo(x: number, y: number): this {
    return this.point(x, y).byte(MOVE).byte(NEWLINE);
  }

  /** Adds a straight segment. */
  lineTo(x: number, y: number): this {
    return this.point(x, y).byte(LINE).byte(NEWLINE);
  }

  /** Adds an upright rectangle as an anticlockwise subpath. */
  rectangle(x: number, y: number, width: number, height: number): this {
    return this.point(x, y).point(width, height).text("re\n");
  }

  /** Adds a circle as a subpath. */
  circle(cx: number, cy: number, radius: number): this {
    const x = cx + radius;
    return this.moveTo(x, cy).#arc({ x0: x, y0: cy, x1: x, y1: cy, cx, cy, turn: 1 });
  }

  /** Adds a path as a subpath. */
  path(path: Path): this {
    return this.moveTo(path.points[0], path.points[1]).segments(path);
  }

  /** Adds a path that starts at the current point, in a space whose origin is at `x`, `y`. */
  segments(path: Path, x = 0, y = 0): this {
    const { points, arcs } = path;
    for (let i = 2; i < points.length; i += 2) {
      const arc = arcs && arcAt(path, i / 2);
      if (arc) this.#arc(arc, x, y);
      else this.lineTo(points[i] - x, points[i + 1] - y);
    }
    return this;
  }

  /** Saves the graphics state and moves the origin. `Q` undoes it. */
  shift(x: number, y: number): this {
    return this.text("q 1 0 0 1 ").point(x, y).text("cm\n");
  }

  #arc(arc: Arc, originX = 0, originY = 0): this {
    const [cx, cy] = [arc.cx - originX, arc.cy - originY];
    const [radius, start, sweep] = [arcRadius(arc), arcStartAngle(arc), arcSweep(arc)];
    // Rounded coordinates put the ends at slightly different radii; spread the difference.
    const growth = Math.hypot(arc.x1 - arc.cx, arc.y1 - arc.cy) - radius;
    const widest = Math.min(Math.PI / 2, (this.#grid / (BEZIER_ERROR * radius)) ** (1 / 6));
    const count = Math.max(1, Math.ceil(Math.abs(sweep) / widest - 1e-3));
    const handle = 4 / 3 * Math.tan(sweep / count / 4);
    let x = arc.x0 - arc.cx;
    let y = arc.y0 - arc.cy;
    for (let i = 1; i <= count; i++) {
      this.point(cx + x - handle * y, cy + y + handle * x);
      const angle = start + sweep * i / count;
      const r = radius + growth * i / count;
      x = i === count ? arc.x1 - arc.cx : r * Math.cos(angle);
      y = i === count ? arc.y1 - arc.cy : r * Math.sin(angle);
      this.point(cx + x + handle * y, cy + y - handle * x);
      this.point(cx + x, cy + y).byte(CURVE).byte(NEWLINE);
    }
    return this;
  }
}
