import { Buffer } from "node:buffer";
import { crc32 } from "node:zlib";
import type { Frame } from "./frame.ts";
import { type PixelBand, RowPacker } from "./row-packer.ts";
import { ThreadPacker } from "./thread-packer.ts";

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0];
const PER_METRE = 1;
/** From this many pixels, a second thread saves more than it takes to start. */
const WORTH_A_THREAD = 16_000_000;

/** Encodes bands, from the top down, as a PNG file. Each may reuse the memory of the last. */
export async function encodePng(frame: Frame, bands: Iterable<PixelBand>): Promise<Uint8Array> {
  const density = bigEndian(Math.max(1, Math.round(frame.dpi / 0.0254)));
  return Buffer.concat([
    SIGNATURE,
    chunk("IHDR", [...bigEndian(frame.width), ...bigEndian(frame.height), ...EIGHT_BIT_RGBA]),
    chunk("pHYs", [...density, ...density, PER_METRE]),
    chunk("IDAT", await compress(frame, bands)),
    chunk("IEND", []),
  ]);
}

async function compress({ width, height }: Frame, bands: Iterable<PixelBand>): Promise<Uint8Array> {
  // A script runs in a worker, where the sandbox allows no other.
  const threaded = width * height >= WORTH_A_THREAD && !("WorkerGlobalScope" in globalThis);
  using thread = threaded ? new ThreadPacker() : undefined;
  const packer = thread ?? new RowPacker();
  for (const band of bands) await packer.add(band);
  return await packer.finish();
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
