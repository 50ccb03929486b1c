/** Samples along each side of a pixel. */
export const SAMPLES = 4;

/**
 * A black-and-white image with one bit a sample, on which shapes are set or cleared.
 *
 * Because a sample is either inside a shape or not, overlaps never darken, abutting shapes leave no
 * seam, and clear shapes erase exactly. Coordinates count samples, which lie at the whole numbers.
 */
export class SampleMask {
  /** Bit `x & 31` of word `y * stride + (x >> 5)` is the sample at x, y. */
  readonly words: Int32Array;
  /** Words in a row. */
  readonly stride: number;
  readonly width: number;
  readonly height: number;
  /** 1 for each column of words that may hold a dark sample, so that the rest can be skipped. */
  readonly touched: Uint8Array;
  /** Where polygon edges cross the rows. All zero between polygons. */
  readonly #crossings: Int32Array;

  constructor(width: number, height: number) {
    this.stride = Math.ceil(width / 32);
    this.width = this.stride * 32;
    this.height = height;
    this.words = new Int32Array(this.stride * height);
    this.touched = new Uint8Array(this.stride);
    this.#crossings = new Int32Array(this.stride * height);
  }

  /** Paints everything within `radius` of a segment, which may have no length. */
  capsule(x0: number, y0: number, x1: number, y1: number, radius: number, dark: boolean): void {
    if (y0 > y1) return this.capsule(x1, y1, x0, y0, radius, dark);
    const top = clamp(y0 - radius, this.height);
    const bottom = clamp(y1 + radius, this.height);
    if (top === bottom) return;
    if (dark) this.#touch(Math.min(x0, x1) - radius, Math.max(x0, x1) + radius);
    const dx = x1 - x0;
    const dy = y1 - y0;
    const length = Math.sqrt(dx * dx + dy * dy);
    // From the centre line to the straight side on the right.
    const nx = length > 0 ? radius * dy / length : radius;
    const ny = length > 0 ? -radius * dx / length : 0;
    const slope = dy > 0 ? dx / dy : 0;
    const squared = radius * radius;
    for (let y = top; y < bottom; y++) {
      const a = y - y0;
      const b = y - y1;
      const left = a < -ny
        ? x0 - Math.sqrt(Math.abs(squared - a * a))
        : b >= -ny
        ? x1 - Math.sqrt(Math.abs(squared - b * b))
        : x0 - nx + (a + ny) * slope;
      const right = a < ny
        ? x0 + Math.sqrt(Math.abs(squared - a * a))
        : b >= ny
        ? x1 + Math.sqrt(Math.abs(squared - b * b))
        : x0 + nx + (a - ny) * slope;
      this.#span(y, clamp(left, this.width), clamp(right, this.width), dark);
    }
  }

  /** Paints, by the even-odd rule, the polygon whose x, y pairs are the first `count` numbers. */
  polygon(points: Float64Array, count: number, dark: boolean): void {
    const { width, height } = this;
    let left = width, right = 0, top = height, bottom = 0;
    for (let i = 0, j = count - 2; i < count; j = i, i += 2) {
      // Always working downwards makes the two sides of a cut-in cancel exactly.
      const upper = points[i + 1] < points[j + 1] ? i : j;
      const lower = i + j - upper;
      const from = clamp(points[upper + 1], height);
      const to = clamp(points[lower + 1], height);
      if (from === to) continue;
      top = Math.min(top, from);
      bottom = Math.max(bottom, to);
      left = Math.min(left, clamp(Math.min(points[i], points[j]) - 1, width));
      right = Math.max(right, clamp(Math.max(points[i], points[j]) + 1, width));
      this.#cross(points, upper, lower, from, to);
    }
    if (dark) this.#touch(left, right);
    const first = left >> 5;
    const last = Math.min(right >> 5, this.stride - 1);
    for (let y = top; y < bottom; y++) this.#fillRow(y, first, last, dark);
  }

  /** Paints the dark samples of a mask of the same size, within a box, and wipes them there. */
  take(from: SampleMask, x0: number, y0: number, x1: number, y1: number, dark: boolean): void {
    const first = clamp(x0, this.width) >> 5;
    const end = (clamp(x1, this.width) + 31) >> 5;
    const { words, stride } = this;
    if (dark) this.#touch(x0, x1);
    for (let y = clamp(y0, this.height), bottom = clamp(y1, this.height); y < bottom; y++) {
      for (let i = y * stride + first; i < y * stride + end; i++) {
        words[i] = dark ? words[i] | from.words[i] : words[i] & ~from.words[i];
        from.words[i] = 0;
      }
    }
  }

  /** Keeps only what is dark on another mask of the same size too, and wipes that one. */
  keepWithin(other: SampleMask): void {
    const { words } = this;
    for (let i = 0; i < words.length; i++) words[i] &= other.words[i];
    other.words.fill(0);
  }

  #touch(left: number, right: number): void {
    const { touched, width } = this;
    const end = (clamp(right + 1, width) + 31) >> 5;
    for (let i = clamp(left - 1, width) >> 5; i < end; i++) touched[i] = 1;
  }

  /** Flips, on each row that an edge crosses, the bits from there to the end of the word. */
  #cross(points: Float64Array, upper: number, lower: number, from: number, to: number): void {
    const { width, stride } = this;
    const x0 = points[upper];
    const y0 = points[upper + 1];
    const slope = (points[lower] - x0) / (points[lower + 1] - y0);
    for (let y = from; y < to; y++) {
      const x = clamp(x0 + (y - y0) * slope, width);
      if (x < width) this.#crossings[y * stride + (x >> 5)] ^= -1 << (x & 31);
    }
  }

  /** Carries the flips from word to word along a row, and paints what is inside. */
  #fillRow(y: number, first: number, last: number, dark: boolean): void {
    const { words, stride } = this;
    const crossings = this.#crossings;
    const ink = dark ? -1 : 0;
    let inside = 0;
    for (let i = y * stride + first, end = y * stride + last; i <= end; i++) {
      const flips = crossings[i];
      if (flips === 0) {
        if (inside !== 0) words[i] = ink;
        continue;
      }
      const bits = flips ^ inside;
      crossings[i] = 0;
      words[i] = words[i] & ~bits | bits & ink;
      inside = bits >> 31;
    }
  }

  #span(y: number, from: number, to: number, dark: boolean): void {
    if (from >= to) return;
    const { words } = this;
    const last = y * this.stride + ((to - 1) >> 5);
    const ink = dark ? -1 : 0;
    let bits = -1 << (from & 31);
    for (let i = y * this.stride + (from >> 5); i < last; i++, bits = -1) {
      words[i] = words[i] & ~bits | bits & ink;
    }
    bits &= ~(-2 << ((to - 1) & 31));
    words[last] = words[last] & ~bits | bits & ink;
  }
}

/** Gives the first sample at or after a position, from 0 to `limit`. */
function clamp(position: number, limit: number): number {
  return position > 0 ? (position < limit ? Math.ceil(position) | 0 : limit) : 0;
}
