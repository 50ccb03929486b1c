import { writableCoordinate } from "../../artwork/writable-length.ts";
import type { ByteWriter } from "../../base/byte-writer.ts";
import { type Arc, arcRadius, arcSweep, flattenArc } from "../../geometry/arc.ts";
import { arcAt, type Path } from "../../geometry/path.ts";
import { MAX_COORDINATE, roundNm } from "../../geometry/units.ts";

/** Ends closer than this can fall together in a reader that rounds to a tenth of a mil. */
const SAFE_CHORD = 5000;
/** How far lines may stray from an arc that cannot be written as one. */
const CHORD_TOLERANCE = 100;

const [X, Y, I, J] = Array.from("XYIJ", (letter) => letter.charCodeAt(0));

type Mode = "G01*\n" | "G02*\n" | "G03*\n";

/** Writes moves, lines, arcs and flashes, keeping track of the current point and mode. */
export class OperationWriter {
  readonly #out: ByteWriter;
  #mode: Mode = "G01*\n";
  #x = NaN;
  #y = NaN;

  /** Starts after a header that has set linear mode. */
  constructor(out: ByteWriter) {
    this.#out = out;
  }

  /** Stamps the current aperture. */
  flash(x: number, y: number): void {
    this.#setMode("G01*\n");
    this.#position(x, y).text("D03*\n");
  }

  /** Draws a path with the current aperture. A path of no length leaves a dot. */
  stroke(path: Path): void {
    const [x, y] = [path.points[0], path.points[1]];
    this.#moveTo(x, y);
    const start = this.#out.length;
    this.#follow(path);
    if (this.#out.length === start) this.#position(x, y).text("D01*\n");
  }

  /** Fills a path, closing it if it is open. */
  region(path: Path): void {
    this.#out.text("G36*\n");
    this.#moveTo(path.points[0], path.points[1]);
    this.#follow(path);
    this.#lineTo(path.points[0], path.points[1]);
    this.#out.text("G37*\n");
  }

  #follow(path: Path): void {
    const { points } = path;
    for (let i = 2; i < points.length; i += 2) {
      const arc = arcAt(path, i / 2);
      if (arc) this.#arc(arc);
      else this.#lineTo(points[i], points[i + 1]);
    }
  }

  // Some readers take a move or a flash in a circular mode for an arc.
  #moveTo(x: number, y: number): void {
    this.#setMode("G01*\n");
    this.#position(x, y).text("D02*\n");
  }

  #lineTo(exactX: number, exactY: number): void {
    const x = writableCoordinate(exactX);
    const y = writableCoordinate(exactY);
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
    const [i, j] = [roundNm(cx) - this.#x, roundNm(cy) - this.#y];
    this.#setMode(turn > 0 ? "G03*\n" : "G02*\n");
    this.#position(x, y).byte(I).integer(writableCoordinate(i));
    this.#out.byte(J).integer(writableCoordinate(j)).text("D01*\n");
  }

  #chords(arc: Arc): void {
    const points: number[] = [];
    flattenArc(arc, CHORD_TOLERANCE, points);
    for (let i = 0; i < points.length; i += 2) this.#lineTo(points[i], points[i + 1]);
  }

  #position(x: number, y: number): ByteWriter {
    this.#x = writableCoordinate(x);
    this.#y = writableCoordinate(y);
    return this.#out.byte(X).integer(this.#x).byte(Y).integer(this.#y);
  }

  #setMode(mode: Mode): void {
    if (mode !== this.#mode) this.#out.text(this.#mode = mode);
  }
}
