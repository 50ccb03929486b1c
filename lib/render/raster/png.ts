import { crc32, createDeflate } from "node:zlib";
import type { Frame } from "./frame.ts";

/** Rows of red, green, blue and alpha bytes, with alpha not multiplied in. */
export interface PixelBand {
  readonly bytes: Uint8Array;
  /** Pixels from one row to the next. */
  readonly stride: number;
  readonly rows: number;
}

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0];
const PER_METRE = 1;
// Flat colours pack well with no row filter and a quick search.
const LEVEL = 2;

/** Encodes bands, from the top down, as a PNG file. Each may reuse the memory of the last. */
export async function encodePng(frame: Frame, bands: Iterable<PixelBand>): Promise<Uint8Array> {
  const density = bigEndian(Math.max(1, Math.round(frame.dpi / 0.0254)));
  return join([
    SIGNATURE,
    chunk("IHDR", [...bigEndian(frame.width), ...bigEndian(frame.height), ...EIGHT_BIT_RGBA]),
    chunk("pHYs", [...density, ...density, PER_METRE]),
    chunk("IDAT", await compress(frame.width, bands)),
    chunk("IEND", []),
  ]);
}

async function compress(width: number, bands: Iterable<PixelBand>): Promise<Uint8Array> {
  const deflate = createDeflate({ level: LEVEL, chunkSize: 1 << 18 });
  const parts: Uint8Array[] = [];
  deflate.on("data", (part: Uint8Array) => parts.push(part));
  const ended = new Promise((resolve, reject) => deflate.on("end", resolve).on("error", reject));
  let lines = new Uint8Array();
  let written: Promise<unknown> | undefined;
  for (const { bytes, stride, rows } of bands) {
    // Waiting only now lets one band be drawn while the last is packed.
    await written;
    // Each line starts with a zero, which says that it is not filtered.
    const length = width * 4 + 1;
    if (lines.length !== length * rows) lines = new Uint8Array(length * rows);
    for (let row = 0; row < rows; row++) {
      lines.set(bytes.subarray(row * stride * 4, (row * stride + width) * 4), row * length + 1);
    }
    written = new Promise((resolve) => deflate.write(lines, resolve));
  }
  deflate.end();
  await ended;
  return join(parts);
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set(bigEndian(data.length));
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  bytes.set(bigEndian(crc32(bytes.subarray(4, -4))), data.length + 8);
  return bytes;
}

function bigEndian(value: number): number[] {
  return [value >>> 24, value >>> 16 & 255, value >>> 8 & 255, value & 255];
}

function join(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
