import { type FileUnit, writableCoordinate } from "../../artwork/writable-length.ts";
import type { ByteWriter } from "../../base/byte-writer.ts";
import { type Arc, arcRadius, arcSweep, flattenArc } from "../../geometry/arc.ts";
import { arcAt, type Path, transformPath } from "../../geometry/path.ts";
import type { Transform } from "../../geometry/transform.ts";
import { MAX_COORDINATE, NANOMETRES, roundNm } from "../../geometry/units.ts";

/** Ends closer than this can fall together in a reader that rounds to a tenth of a mil. */
const SAFE_CHORD = 5000;
/** How far lines may stray from an arc that cannot be written as one. */
const CHORD_TOLERANCE = 100;

const [X, Y, I, J] = Array.from("XYIJ", (letter) => letter.charCodeAt(0));

type Mode = "G01*\n" | "G02*\n" | "G03*\n";

/** Writes moves, lines, arcs and flashes, keeping track of the current point and mode. */
export class OperationWriter {
  readonly #out: ByteWriter;
  /** Nanometres in the last of a coordinate's six decimals. */
  readonly #step: number;
  #mode: Mode = "G01*\n";
  /** The current point, in steps. */
  #x = NaN;
  #y = NaN;

  /** Starts after a header that has set linear mode. */
  constructor(out: ByteWriter, unit: FileUnit) {
    this.#out = out;
    this.#step = NANOMETRES[unit] / 1e6;
  }

  /** Stamps the current aperture. */
  flash(x: number, y: number, t: Transform): void {
    this.#setMode("G01*\n");
    this.#position(t[0] * x + t[2] * y + t[4], t[1] * x + t[3] * y + t[5]).text("D03*\n");
  }

  /** Draws a path with the current aperture. A path of no length leaves a dot. */
  stroke(path: Path, t: Transform): void {
    this.#follow(path, t, false);
  }

  /** Fills a path, closing it if it is open. */
  region(path: Path, t: Transform): void {
    this.#out.text("G36*\n");
    this.#follow(path, t, true);
    this.#out.text("G37*\n");
  }

  // Straight paths, which are nearly all, are mapped as they are written and never copied.
  #follow(path: Path, t: Transform, close: boolean): void {
    const { points } = path;
    const curved = path.arcs && transformPath(path, t);
    const a = t[0], b = t[1], c = t[2], d = t[3], e = t[4], f = t[5];
    const x0 = a * points[0] + c * points[1] + e;
    const y0 = b * points[0] + d * points[1] + f;
    this.#moveTo(x0, y0);
    const start = this.#out.length;
    for (let i = 2; i < points.length; i += 2) {
      const arc = curved && arcAt(curved, i / 2);
      const x = points[i], y = points[i + 1];
      if (arc) this.#arc(arc);
      else this.#lineTo(a * x + c * y + e, b * x + d * y + f);
    }
    if (close) this.#lineTo(x0, y0);
    if (this.#out.length === start) this.#position(x0, y0).text("D01*\n");
  }

  // Some readers take a move or a flash in a circular mode for an arc.
  #moveTo(x: number, y: number): void {
    this.#setMode("G01*\n");
    this.#position(x, y).text("D02*\n");
  }

  #lineTo(exactX: number, exactY: number): void {
    const x = this.#steps(exactX);
    const y = this.#steps(exactY);
    if (x === this.#x && y === this.#y) return;
    this.#setMode("G01*\n");
    if (x !== this.#x) this.#out.byte(X).integer(this.#x = x);
    if (y !== this.#y) this.#out.byte(Y).integer(this.#y = y);
    this.#out.text("D01*\n");
  }

  // Readers tell a sliver of arc from a whole circle only by whether its ends are equal.
  #arc(arc: Arc): void {
    const radius = arcRadius(arc);
    const endsApart = Math.hypot(arc.x1 - arc.x0, arc.y1 - arc.y0) >= SAFE_CHORD;
    if (radius < SAFE_CHORD || radius > MAX_COORDINATE) this.#chords(arc);
    else if (endsApart) this.#arcTo(arc.x1, arc.y1, arc);
    else if (Math.abs(arcSweep(arc)) < Math.PI) this.#chords(arc);
    else {
      this.#arcTo(2 * arc.cx - arc.x0, 2 * arc.cy - arc.y0, arc);
      this.#arcTo(arc.x1, arc.y1, arc);
    }
  }

  #arcTo(x: number, y: number, { cx, cy, turn }: Arc): void {
    const [i, j] = [cx - this.#x * this.#step, cy - this.#y * this.#step];
    this.#setMode(turn > 0 ? "G03*\n" : "G02*\n");
    this.#position(x, y).byte(I).integer(this.#steps(i));
    this.#out.byte(J).integer(this.#steps(j)).text("D01*\n");
  }

  #chords(arc: Arc): void {
    const points: number[] = [];
    flattenArc(arc, CHORD_TOLERANCE, points);
    for (let i = 0; i < points.length; i += 2) this.#lineTo(points[i], points[i + 1]);
  }

  #position(x: number, y: number): ByteWriter {
    this.#x = this.#steps(x);
    this.#y = this.#steps(y);
    return this.#out.byte(X).integer(this.#x).byte(Y).integer(this.#y);
  }

  #steps(nanometres: number): number {
    const whole = writableCoordinate(nanometres);
    return this.#step === 1 ? whole : roundNm(whole / this.#step);
  }

  #setMode(mode: Mode): void {
    if (mode !== this.#mode) this.#out.text(this.#mode = mode);
  }
}
