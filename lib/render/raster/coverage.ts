import type { Graphic } from "../../artwork/graphic.ts";
import { compose, type Transform } from "../../geometry/transform.ts";
import type { Frame } from "./frame.ts";
import { Painter } from "./painter.ts";
import { SampleMask, SAMPLES } from "./sample-mask.ts";

/** About how many pixels a band holds, which bounds memory whatever the picture's size. */
const BAND_PIXELS = 1 << 16;
const LEAST_BAND_ROWS = 64;

// Samples lie a hair off the centres of their cells. Edges on a round grid then never pass exactly
// through them, where rounding could leave a sample to neither of two abutting shapes.
const SAMPLE_X = 0.50137;
const SAMPLE_Y = 0.50059;

/** Finds how much of each pixel graphics cover, one band of rows at a time. */
export class Rasteriser {
  /** Rows in a band. */
  readonly rows: number;
  /** Pixels from one row of a band to the next: the width, rounded up to a multiple of 8. */
  readonly stride: number;
  readonly #frame: Frame;
  readonly #mask: SampleMask;
  readonly #painter: Painter;

  constructor(frame: Frame) {
    const rows = Math.max(Math.floor(BAND_PIXELS / frame.width), LEAST_BAND_ROWS);
    this.rows = Math.min(rows, frame.height);
    this.#frame = frame;
    this.#mask = new SampleMask(frame.width * SAMPLES, this.rows * SAMPLES);
    this.#painter = new Painter(this.#mask);
    this.stride = this.#mask.width / SAMPLES;
  }

  /** Makes room for the coverage of one band. */
  createBand(): Uint8Array {
    return new Uint8Array(this.stride * this.rows);
  }

  /**
   * Fills the band that starts at row `top` with the coverage, from 0 to 255, of some layers
   * together. The clear graphics of one layer do not erase another.
   */
  cover(layers: readonly (readonly Graphic[])[], top: number, band: Uint8Array): void {
    const toSamples: Transform = [SAMPLES, 0, 0, SAMPLES, -SAMPLE_X, -SAMPLE_Y - top * SAMPLES];
    const t = compose(this.#frame.transform, toSamples);
    const { words, stride } = this.#mask;
    words.fill(0);
    for (let i = 0; i < layers.length; i++) {
      const earlier = i > 0 ? words.slice() : undefined;
      if (earlier) words.fill(0);
      this.#painter.paint(layers[i], t);
      earlier?.forEach((bits, at) => words[at] |= bits);
    }
    band.fill(0);
    const quads = new Int32Array(band.buffer, band.byteOffset, band.length / 4);
    for (let row = 0; row < this.rows; row++) countRow(words, stride, row, quads);
  }
}

/** Turns four rows of samples into one of pixels, eight pixels at a time. */
function countRow(words: Int32Array, stride: number, row: number, quads: Int32Array): void {
  let out = row * stride * 2;
  for (let i = row * SAMPLES * stride, end = i + stride; i < end; i++, out += 2) {
    const a = words[i], b = words[i + stride], c = words[i + 2 * stride], d = words[i + 3 * stride];
    if ((a | b | c | d) === 0) continue;
    if ((a & b & c & d) === -1) {
      quads[out] = quads[out + 1] = -1;
      continue;
    }
    const upper = (countNibbles(a) + countNibbles(b)) | 0;
    const lower = (countNibbles(c) + countNibbles(d)) | 0;
    quads[out] = toCoverage(spreadNibbles(upper) + spreadNibbles(lower));
    quads[out + 1] = toCoverage(spreadNibbles(upper >> 16) + spreadNibbles(lower >> 16));
  }
}

/** Replaces each four bits by the number of them that are set. */
function countNibbles(bits: number): number {
  const pairs = (bits - (bits >>> 1 & 0x55555555)) | 0;
  return (pairs & 0x33333333) + (pairs >>> 2 & 0x33333333);
}

/** Gives each of the four lowest nibbles a byte of its own. */
function spreadNibbles(bits: number): number {
  return bits & 0xf | (bits & 0xf0) << 4 | (bits & 0xf00) << 8 | (bits & 0xf000) << 12;
}

/** Scales four bytes from 0…16 to 0…255. */
function toCoverage(counts: number): number {
  return ((counts << 4) - (counts >> 4 & 0x01010101)) | 0;
}
