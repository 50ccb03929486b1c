import { Zip, type ZipInputFile } from "fflate/browser";
import { constants, crc32, deflateRawSync } from "node:zlib";
import { type ByteSink, CHUNK_SIZE, type Content, pour } from "../../base/byte-stream.ts";
import { ByteWriter } from "../../base/byte-writer.ts";
import { PegboardError } from "../../base/problem.ts";

const DEFLATE = 8;
/** Higher levels take several times as long on Gerber text, for a few per cent. */
const LEVEL = 3;
/** Sizes and offsets in a zip have 32 bits. */
const LARGEST = 2 ** 32 - 1;

/** Packs files, by name, into a zip whose bytes depend on nothing else. */
export async function streamZip(
  files: ReadonlyMap<string, Content>,
  sink: ByteSink,
): Promise<void> {
  let written = 0;
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    checkSize(written += chunk.length);
    sink(chunk);
  });
  // A zip holds local time, so this date gives the same bytes in every time zone.
  const mtime = new Date(2000, 0, 1, 12);
  const piece = new ByteWriter();
  for (const [filename, content] of files) {
    const entry: ZipInputFile = { filename, mtime, size: 0, crc: 0, compression: DEFLATE };
    zip.add(entry);
    // Pieces that end in a flush join up into one deflate stream.
    const pack = (last: boolean): void => {
      const bytes = piece.finish();
      checkSize(entry.size += bytes.length);
      entry.crc = crc32(bytes, entry.crc);
      const finishFlush = last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
      const packed = deflateRawSync(bytes, {
        level: LEVEL,
        finishFlush,
        chunkSize: CHUNK_SIZE / 4,
      });
      entry.ondata!(null, packed as Uint8Array<ArrayBuffer>, last);
      piece.reset();
    };
    await pour(content, (chunk) => {
      for (let at = 0; at < chunk.length;) {
        if (piece.length === CHUNK_SIZE) pack(false);
        piece.bytes(chunk.subarray(at, at += CHUNK_SIZE - piece.length));
      }
    });
    pack(true);
  }
  zip.end();
}

function checkSize(bytes: number): void {
  if (bytes <= LARGEST) return;
  throw new PegboardError("the files are too large for a zip, which holds 4 GB; leave it out");
}
