import { writableCoordinate } from "../../artwork/writable-length.ts";
import type { ByteWriter } from "../../base/byte-writer.ts";
import type { Transform } from "../../geometry/transform.ts";
import { MAX_COORDINATE } from "../../geometry/units.ts";

const [X, Y, MINUS, LINE_END] = Array.from("XY-\n", (letter) => letter.charCodeAt(0));
/** `D01*` as one big-endian word. */
const DRAW = 0x4430312a;
const BUFFER_SIZE = 1 << 14;
/** More than the longest line, since whole words are stored even where only a part counts. */
const LINE_ROOM = 48;

/** The four digits of each number below 10,000, as one big-endian word. */
const DIGITS = new Int32Array(10_000).map((_, n) =>
  0x30303030 + (n / 1000 << 24) + (n / 100 % 10 << 16) + (n / 10 % 10 << 8) + n % 10
);

/** Writes runs of straight draws, which are nine tenths of a large file, four bytes at a time. */
export class LineWriter {
  readonly #out: ByteWriter;
  readonly #perNanometre: number;
  readonly #bytes = new Uint8Array(BUFFER_SIZE + LINE_ROOM);
  readonly #view = new DataView(this.#bytes.buffer);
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

  /** Draws to each x, y pair from `start` up to `end`, leaving out what does not change. */
  draw(points: Float64Array, start: number, end: number, t: Transform): void {
    const view = this.#view, perNanometre = this.#perNanometre;
    const a = t[0], b = t[1], c = t[2], d = t[3], e = t[4], f = t[5];
    let lastX = this.x, lastY = this.y, at = 0;
    for (let i = start; i < end; i += 2) {
      const exactX = a * points[i] + c * points[i + 1] + e;
      const exactY = b * points[i] + d * points[i + 1] + f;
      if (!(Math.abs(exactX) <= MAX_COORDINATE)) writableCoordinate(exactX);
      if (!(Math.abs(exactY) <= MAX_COORDINATE)) writableCoordinate(exactY);
      const x = nearest(exactX * perNanometre), y = nearest(exactY * perNanometre);
      if (x === lastX && y === lastY) continue;
      if (x !== lastX) at = putCoordinate(view, at, X, lastX = x);
      if (y !== lastY) at = putCoordinate(view, at, Y, lastY = y);
      view.setInt32(at, DRAW);
      view.setUint8(at + 4, LINE_END);
      at += 5;
      if (at < BUFFER_SIZE) continue;
      this.#out.bytes(this.#bytes.subarray(0, at));
      at = 0;
    }
    this.#out.bytes(this.#bytes.subarray(0, at));
    this.x = lastX;
    this.y = lastY;
  }
}

// This is roundNm without Math.round, which is slow.
function nearest(value: number): number {
  return Math.trunc(value + (value < 0 ? -0.5 : 0.5));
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
