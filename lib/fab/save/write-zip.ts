import { Zip, type ZipInputFile } from "fflate/browser";
import { crc32, deflateRawSync } from "node:zlib";
import { ByteWriter } from "../../base/byte-writer.ts";

const DEFLATE = 8;
/** Higher levels take several times as long on Gerber text, for a few per cent. */
const LEVEL = 3;

/** Packs files, by name, into a zip whose bytes depend on nothing else. */
export function writeZip(files: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const out = new ByteWriter();
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    out.bytes(chunk);
  });
  // A zip holds local time, so this date gives the same bytes in every time zone.
  const mtime = new Date(2000, 0, 1, 12);
  for (const [filename, bytes] of files) {
    const entry: ZipInputFile = {
      filename,
      mtime,
      size: bytes.length,
      crc: crc32(bytes),
      compression: DEFLATE,
    };
    zip.add(entry);
    entry.ondata!(null, new Uint8Array(deflateRawSync(bytes, { level: LEVEL })), true);
  }
  zip.end();
  return out.finish();
}
