import { ByteWriter } from "../../base/byte-writer.ts";
import { type Arc, arcRadius, arcStartAngle, arcSweep, flattenArc } from "../../geometry/arc.ts";
import { arcAt, type Path } from "../../geometry/path.ts";
import type { Transform } from "../../geometry/transform.ts";
import { formatDecimal } from "../../geometry/units.ts";

/** Nanometres in one unit of the drawing. */
export const GRID = 1000;

const SPACE = 0x20;
const MOVE = 0x6d;
const LINE = 0x6c;
const ACROSS = 0x68;
const UP = 0x76;
const ARC = 0x61;

/** Gives a length in units of the drawing. */
export function units(length: number): number {
  return Math.round(length / GRID) + 0;
}

/** Markup, with path data that takes nanometres and is written as short whole steps. */
export class Markup extends ByteWriter {
  #x = 0;
  #y = 0;
  /** The last command, which need not be repeated. It is 0 while the path is empty. */
  #command = 0;
  #afterNumber = false;

  /** Opens a path element's data. */
  beginPath(attributes = ""): this {
    this.#x = this.#y = this.#command = 0;
    return this.text(`<path${attributes} d="`);
  }

  /** Closes a path element. */
  endPath(): this {
    return this.text('"/>\n');
  }

  /** Adds a dot, which a round pen makes a disc. */
  dot(x: number, y: number): this {
    this.#moveTo(x, y);
    return this.#letter(ACROSS).#number(0);
  }

  /** Adds a closed contour. */
  contour(path: Path): this {
    this.#moveTo(path.points[0], path.points[1]);
    return this.#segments(path, 0);
  }

  /** Adds a path for a round pen, whose joins cover just what two caps would. */
  stroke(path: Path, width: number): this {
    const { points } = path;
    const goesOn = this.#command !== 0 && units(points[0]) === this.#x &&
      units(points[1]) === this.#y;
    if (!goesOn) this.#moveTo(points[0], points[1]);
    this.#segments(path, width);
    return this.#command === MOVE ? this.#letter(ACROSS).#number(0) : this;
  }

  #segments(path: Path, pen: number): this {
    const { points, arcs } = path;
    for (let i = 2; i < points.length; i += 2) {
      const arc = arcs && arcAt(path, i / 2);
      if (arc) this.#arc(arc, pen);
      else this.#lineTo(points[i], points[i + 1]);
    }
    return this;
  }

  #moveTo(x: number, y: number): void {
    // Numbers that follow a move without a letter are lines.
    this.#command = 0;
    this.#letter(MOVE).#step(units(x), units(y));
  }

  #lineTo(toX: number, toY: number): void {
    const x = units(toX);
    const y = units(toY);
    if (x !== this.#x && y !== this.#y) return this.#letter(LINE).#step(x, y);
    if (x !== this.#x) this.#letter(ACROSS).#number(x - this.#x);
    if (y !== this.#y) this.#letter(UP).#number(y - this.#y);
    this.#x = x;
    this.#y = y;
  }

  #arc(arc: Arc, pen: number): void {
    const radius = arcRadius(arc);
    const growth = Math.hypot(arc.x1 - arc.cx, arc.y1 - arc.cy) - radius;
    // SVG has no spirals, and viewers leave a hole where the pen reaches past an arc's centre.
    if (Math.abs(growth) > 5 * GRID || radius <= Math.max(pen / 2, 5 * GRID)) {
      const points: number[] = [];
      flattenArc(arc, GRID, points);
      for (let i = 0; i < points.length; i += 2) this.#lineTo(points[i], points[i + 1]);
      return;
    }
    // A viewer finds the centre from the rounded ends, which goes badly near a half turn.
    const [start, sweep] = [arcStartAngle(arc), arcSweep(arc)];
    const count = Math.max(1, Math.ceil(Math.abs(sweep) / (2 * Math.PI / 3) - 1e-3));
    const size = units(radius + growth / 2);
    for (let i = 1; i <= count; i++) {
      const [angle, r] = [start + sweep * i / count, radius + growth * i / count];
      const x = units(i === count ? arc.x1 : arc.cx + r * Math.cos(angle));
      const y = units(i === count ? arc.y1 : arc.cy + r * Math.sin(angle));
      if (x === this.#x && y === this.#y) continue;
      this.#letter(ARC).#number(size).#number(size).text(arc.turn > 0 ? " 0 0 1" : " 0 0 0");
      this.#step(x, y);
    }
  }

  #step(x: number, y: number): void {
    this.#number(x - this.#x).#number(y - this.#y);
    this.#x = x;
    this.#y = y;
  }

  #letter(command: number): this {
    if (command === this.#command) return this;
    this.#command = command;
    this.#afterNumber = false;
    return this.byte(command);
  }

  #number(value: number): this {
    if (this.#afterNumber && value >= 0) this.byte(SPACE);
    this.#afterNumber = true;
    return this.integer(value);
  }
}

/** Writes a transform as an attribute's value. */
export function matrixText(t: Transform): string {
  const linear = t.slice(0, 4).map((factor) => formatDecimal(factor, 9)).join(" ");
  const offset = `${units(t[4])} ${units(t[5])}`;
  return linear === "1 0 0 1" ? `translate(${offset})` : `matrix(${linear} ${offset})`;
}

/** Makes users' text safe as content or in an attribute. What XML cannot hold becomes U+FFFD. */
export function escapeXml(text: string): string {
  return text.toWellFormed()
    .replace(/[^\P{Cc}\t\n\r]|[\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
