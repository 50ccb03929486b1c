import { Buffer } from "node:buffer";
import { createDeflate } from "node:zlib";

/** Rows of pixels, each the bytes red, green, blue and alpha, with alpha multiplied in. */
export interface PixelBand {
  readonly pixels: Int32Array<ArrayBuffer>;
  /** Pixels from one row to the next. */
  readonly stride: number;
  readonly width: number;
  readonly rows: number;
}

/** Turns bands, from the top down, into the compressed data of a PNG file. */
export interface Packer {
  /** Takes a band, whose memory is spoilt, and free for reuse once the promise settles. */
  add(band: PixelBand): Promise<void>;
  finish(): Promise<Uint8Array>;
}

// Flat colours pack well with no row filter and a quick search.
const LEVEL = 2;
/** A pixel that shows nothing is white, for programs that ignore alpha. */
const CLEAR_WHITE = 0x00ffffff;

/** Packs on the calling thread. */
export class RowPacker implements Packer {
  readonly #deflate = createDeflate({ level: LEVEL, chunkSize: 1 << 18 });
  readonly #parts: Uint8Array[] = [];
  readonly #ended = new Promise((resolve, reject) => {
    this.#deflate.on("data", (part: Uint8Array) => this.#parts.push(part));
    this.#deflate.on("end", resolve).on("error", reject);
  });
  #lines = new Uint8Array();

  async add({ pixels, stride, width, rows }: PixelBand): Promise<void> {
    separateAlpha(pixels);
    const bytes = new Uint8Array(pixels.buffer);
    // Each line starts with a zero, which says that it is not filtered.
    const length = width * 4 + 1;
    if (this.#lines.length !== length * rows) this.#lines = new Uint8Array(length * rows);
    for (let row = 0; row < rows; row++) {
      const line = bytes.subarray(row * stride * 4, (row * stride + width) * 4);
      this.#lines.set(line, row * length + 1);
    }
    await new Promise((resolve) => this.#deflate.write(this.#lines, resolve));
  }

  async finish(): Promise<Uint8Array> {
    this.#deflate.end();
    await this.#ended;
    return Buffer.concat(this.#parts);
  }
}

/** Divides alpha out of pixels, as PNG asks. */
function separateAlpha(pixels: Int32Array): void {
  let last = 0;
  let result = CLEAR_WHITE;
  for (let i = 0; i < pixels.length; i++) {
    const pixel = pixels[i];
    if (pixel !== last) {
      last = pixel;
      const alpha = pixel >>> 24;
      result = alpha === 255 ? pixel : alpha === 0 ? CLEAR_WHITE : divided(pixel, alpha);
    }
    pixels[i] = result;
  }
}

function divided(pixel: number, alpha: number): number {
  const factor = 255 / alpha;
  const red = (pixel & 255) * factor + 0.5;
  const green = (pixel >> 8 & 255) * factor + 0.5;
  const blue = (pixel >> 16 & 255) * factor + 0.5;
  return red | green << 8 | blue << 16 | alpha << 24;
}
