import type { FileUnit } from "../../artwork/writable-length.ts";
import type { ByteWriter } from "../../base/byte-writer.ts";
import { type Arc, arcRadius, arcSweep, flattenArc } from "../../geometry/arc.ts";
import { arcAt, isClosed, type Path, transformPath } from "../../geometry/path.ts";
import { IDENTITY, type Transform } from "../../geometry/transform.ts";
import { MAX_COORDINATE, NANOMETRES } from "../../geometry/units.ts";
import { LineWriter } from "./write-lines.ts";

/** Ends closer than this can fall together in a reader that rounds to a tenth of a mil. */
const SAFE_CHORD = 5000;
/** How far lines may stray from an arc that cannot be written as one. */
const CHORD_TOLERANCE = 100;

const [I, J] = Array.from("IJ", (letter) => letter.charCodeAt(0));

type Mode = "G01*\n" | "G02*\n" | "G03*\n";

/** Writes moves, lines, arcs and flashes, keeping track of the current point and mode. */
export class OperationWriter {
  readonly #out: ByteWriter;
  /** Nanometres in the last of a coordinate's six decimals. */
  readonly #step: number;
  readonly #lines: LineWriter;
  #mode: Mode = "G01*\n";

  /** Starts after a header that has set linear mode. */
  constructor(out: ByteWriter, unit: FileUnit) {
    this.#out = out;
    this.#step = NANOMETRES[unit] / 1e6;
    this.#lines = new LineWriter(out, this.#step);
  }

  /** Stamps the current aperture. */
  flash(x: number, y: number, t: Transform): void {
    this.#setMode("G01*\n");
    this.#lines.position(t[0] * x + t[2] * y + t[4], t[1] * x + t[3] * y + t[5], 3);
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
    const x0 = t[0] * points[0] + t[2] * points[1] + t[4];
    const y0 = t[1] * points[0] + t[3] * points[1] + t[5];
    this.#moveTo(x0, y0);
    const start = this.#out.length;
    let drawn = 2;
    if (path.arcs) {
      const curved = transformPath(path, t);
      for (let i = 2; i < points.length; i += 2) {
        const arc = arcAt(curved, i / 2);
        if (!arc) continue;
        this.#draw(points, drawn, i, t);
        this.#arc(arc);
        drawn = i + 2;
      }
    }
    this.#draw(points, drawn, points.length, t);
    if (close && !(drawn === 2 && isClosed(path))) this.#draw(points, 0, 2, t);
    if (this.#out.length === start) this.#lines.position(x0, y0, 1);
  }

  // Some readers take a move or a flash in a circular mode for an arc.
  #moveTo(x: number, y: number): void {
    this.#setMode("G01*\n");
    this.#lines.position(x, y, 2);
  }

  #draw(points: Float64Array, start: number, end: number, t: Transform): void {
    if (start === end) return;
    this.#setMode("G01*\n");
    this.#lines.draw(points, start, end, t);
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
    const [i, j] = [cx - this.#lines.x * this.#step, cy - this.#lines.y * this.#step];
    this.#setMode(turn > 0 ? "G03*\n" : "G02*\n");
    this.#lines.position(x, y, 0);
    this.#out.byte(I).integer(this.#lines.steps(i));
    this.#out.byte(J).integer(this.#lines.steps(j)).text("D01*\n");
  }

  #chords(arc: Arc): void {
    const points: number[] = [];
    flattenArc(arc, CHORD_TOLERANCE, points);
    this.#draw(new Float64Array(points), 0, points.length, IDENTITY);
  }

  #setMode(mode: Mode): void {
    if (mode !== this.#mode) this.#out.text(this.#mode = mode);
  }
}
