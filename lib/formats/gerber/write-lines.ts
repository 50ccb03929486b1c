import { writableCoordinate } from "../../artwork/writable-length.ts";
import type { ByteWriter } from "../../base/byte-writer.ts";
import type { Transform } from "../../geometry/transform.ts";
import { MAX_COORDINATE } from "../../geometry/units.ts";

const [X, Y, MINUS, LINE_END] = Array.from("XY-\n", (letter) => letter.charCodeAt(0));
/** `D00*` as one big-endian word. */
const OPERATION = 0x4430302a;
/** More than the longest line, since whole words are stored even where only a part counts. */
const LINE_ROOM = 32;

/** The four digits of each number below 10,000, as one big-endian word. */
const DIGITS = new Int32Array(10_000).map((_, n) =>
  0x30303030 + (n / 1000 << 24) + (n / 100 % 10 << 16) + (n / 10 % 10 << 8) + n % 10
);

/** Writes lines of coordinates, which are nine tenths of a large file, four bytes at a time. */
export class LineWriter {
  readonly #out: ByteWriter;
  readonly #perNanometre: number;
  /** The current point, in steps. */
  x = NaN;
  /** The current point, in steps. */
  y = NaN;

  /** `step` is the nanometres in the last digit of a coordinate. */
  constructor(out: ByteWriter, step: number) {
    this.#out = out;
    this.#perNanometre = 1 / step;
  }

  /** Gives a length in steps, refusing one that a file cannot hold. */
  steps(nanometres: number): number {
    writableCoordinate(nanometres);
    return nearest(nanometres * this.#perNanometre);
  }

  /** Writes both coordinates and then D01, D02 or D03, or with 0 nothing after them. */
  position(x: number, y: number, operation: number): void {
    const view = this.#out.room(LINE_ROOM);
    let at = putCoordinate(view, this.#out.length, X, this.x = this.steps(x));
    at = putCoordinate(view, at, Y, this.y = this.steps(y));
    this.#out.extendTo(operation === 0 ? at : putOperation(view, at, operation));
  }

  /** Draws to each x, y pair from `start` up to `end`, leaving out what does not change. */
  draw(points: Float64Array, start: number, end: number, t: Transform): void {
    const view = this.#out.room((end - start) / 2 * LINE_ROOM);
    const perNanometre = this.#perNanometre;
    const a = t[0], b = t[1], c = t[2], d = t[3], e = t[4], f = t[5];
    let lastX = this.x, lastY = this.y, at = this.#out.length;
    for (let i = start; i < end; i += 2) {
      const exactX = a * points[i] + c * points[i + 1] + e;
      const exactY = b * points[i] + d * points[i + 1] + f;
      if (!(Math.abs(exactX) <= MAX_COORDINATE)) writableCoordinate(exactX);
      if (!(Math.abs(exactY) <= MAX_COORDINATE)) writableCoordinate(exactY);
      const x = nearest(exactX * perNanometre), y = nearest(exactY * perNanometre);
      if (x === lastX && y === lastY) continue;
      if (x !== lastX) at = putCoordinate(view, at, X, lastX = x);
      if (y !== lastY) at = putCoordinate(view, at, Y, lastY = y);
      at = putOperation(view, at, 1);
    }
    this.#out.extendTo(at);
    this.x = lastX;
    this.y = lastY;
  }
}

// This is roundNm without Math.round, which is slow.
function nearest(value: number): number {
  return Math.trunc(value + (value < 0 ? -0.5 : 0.5));
}

function putOperation(view: DataView, at: number, operation: number): number {
  view.setInt32(at, OPERATION + (operation << 8));
  view.setUint8(at + 4, LINE_END);
  return at + 5;
}

function putCoordinate(view: DataView, at: number, letter: number, value: number): number {
  view.setUint8(at++, letter);
  if (value < 0) view.setUint8(at++, MINUS);
  const size = Math.abs(value);
  const top = size < 1e8 ? 0 : size / 1e8 | 0;
  const rest = size - top * 1e8 | 0;
  const middle = rest / 10_000 | 0;
  const last = rest - middle * 10_000;
  const first = top || middle || last;
  const zeros = first < 100 ? (first < 10 ? 3 : 2) : first < 1000 ? 1 : 0;
  view.setInt32(at, DIGITS[first] << 8 * zeros);
  at += 4 - zeros;
  if (top > 0) view.setInt32((at += 4) - 4, DIGITS[middle]);
  if (top > 0 || middle > 0) view.setInt32((at += 4) - 4, DIGITS[last]);
  return at;
}
