import type { Path } from "../../geometry/path.ts";
import type { Content } from "./content.ts";

/** Readers slow down on one huge path, so a batch ends after this many bytes. */
const LONGEST_BATCH = 4096;
/**
 * OrCAD draws outlines 2.5 µm wide. A printer gives such a line one dot, but a screen fades it
 * away, so a pen of up to this many units, half a mil on the page, is the device's thinnest line.
 */
const FINEST_PEN = 13;

/** Gathers neighbouring strokes of one width, or rectangles, under one painting operator. */
export class Batch {
  readonly #content: Content;
  #operator: "" | "S\n" | "f\n" = "";
  #start = 0;
  #width = NaN;
  #penX = NaN;
  #penY = NaN;

  constructor(content: Content) {
    this.#content = content;
  }

  /** Draws a path with a round pen. */
  stroke(path: Path, width: number): void {
    const { points, arcs } = path;
    if (points.length === 4 && !arcs) {
      return this.line(points[0], points[1], points[2], points[3], width);
    }
    if (!arcs && this.#isDot(points)) {
      return this.line(points[0], points[1], points[0], points[1], width);
    }
    this.#penDown(points[0], points[1], width);
    this.#content.segments(path);
    this.#penX = points[points.length - 2];
    this.#penY = points[points.length - 1];
  }

  /** Draws a straight line with a round pen, or a dot if it has no length. */
  line(x0: number, y0: number, x1: number, y1: number, width: number): void {
    const { grid } = this.#content;
    this.#penDown(x0, y0, width);
    // Some readers and printers drop a line of no length, so a dot is one unit long.
    this.#penX = Math.abs(x1 - x0) < grid && Math.abs(y1 - y0) < grid ? x0 + grid : x1;
    this.#penY = y1;
    this.#content.lineTo(this.#penX, y1);
  }

  /** Fills an upright rectangle about its centre. */
  rectangle(x: number, y: number, width: number, height: number): void {
    this.#open("f\n");
    this.#content.rectangle(x - width / 2, y - height / 2, width, height);
  }

  /** Paints what has been gathered. Call it before writing anything else to the content. */
  flush(): void {
    if (this.#operator === "") return;
    this.#content.text(this.#operator);
    this.#operator = "";
    this.#penX = NaN;
  }

  #penDown(x: number, y: number, width: number): void {
    if (width !== this.#width) {
      this.flush();
      this.#width = width;
      if (width > FINEST_PEN * this.#content.grid) this.#content.lineWidth(width);
      else this.#content.text("0 w\n");
    }
    this.#open("S\n");
    // A round join covers just what two round caps do.
    if (x !== this.#penX || y !== this.#penY) this.#content.moveTo(x, y);
  }

  #open(operator: "S\n" | "f\n"): void {
    const { length } = this.#content;
    if (operator === this.#operator && length - this.#start < LONGEST_BATCH) return;
    this.flush();
    this.#operator = operator;
    this.#start = length;
  }

  #isDot(points: Float64Array): boolean {
    for (let i = 2; i < points.length; i++) {
      if (Math.abs(points[i] - points[i & 1]) >= this.#content.grid) return false;
    }
    return true;
  }
}
