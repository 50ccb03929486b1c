import { constants, crc32, inflateRawSync } from "node:zlib";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { alphabetically, innerName, type InputFile, refuseLarge } from "./input-file.ts";
import { ENTRY_LIMIT, listZip, type ZipEntry } from "./zip-directory.ts";

/** The most that a zip may unpack to, with the zips inside it. */
const EXPANSION_LIMIT = 512 * 2 ** 20;
const STORED = 0;
const DEFLATED = 8;
/** Unpacks to at least as much, and for text to several times as much. */
const PACKED_HEAD_BYTES = 64 * 2 ** 10;

/** What is left of the limits, which a zip shares with the zips inside it. */
export interface ZipRoom {
  entries: number;
  bytes: number;
}

/** Gives the whole of the limits. */
export function fullRoom(): ZipRoom {
  return { entries: ENTRY_LIMIT, bytes: EXPANSION_LIMIT };
}

/** Gives the files in a zip in alphabetical order, without the litter that macOS adds. */
export function zipFiles(zip: InputFile, room: ZipRoom, problems: Problem[]): InputFile[] {
  const { entries, guess } = listZip(zip.read(), zip.file, room.entries);
  room.entries -= entries.length;
  // No entry is unpacked past its stated size, so the stated sizes bound the real ones.
  room.bytes -= entries.reduce((sum, { size }) => sum + size, 0);
  if (room.bytes < 0) {
    const message = `the zip unpacks to more than the limit of ${EXPANSION_LIMIT >> 20} MB`;
    throw new PegboardError(message, { file: zip.file });
  }
  if (entries.some(({ encrypted }) => encrypted)) {
    const message = "the zip is encrypted; unpack it with its password, and open the folder";
    throw new PegboardError(message, { file: zip.file });
  }
  if (guess) {
    const message = `the names in the zip are not Unicode; read them as ${guess}`;
    problems.push({ severity: "note", file: zip.file, message });
  }
  const files = entries.filter(({ name }) => !/(^|\/)(__MACOSX\/|\._)/.test(name))
    .sort((a, b) => alphabetically(a.name, b.name))
    .map((entry, i): InputFile => {
      const file = `${zip.file}/${entry.name}`;
      const folder = file.slice(0, file.lastIndexOf("/") + 1);
      return {
        name: file.slice(folder.length),
        file,
        path: zip.path,
        identity: `${zip.identity}\0${i}`,
        zipped: true,
        size: entry.size,
        head: () => unpack(entry, file, entry.packed.length <= PACKED_HEAD_BYTES),
        read: () => unpack(entry, file, true),
        beside(name) {
          const inner = innerName(name);
          return inner ? byName.get((folder + inner).toLowerCase())?.read() : undefined;
        },
      };
    });
  const byName = new Map(files.map((file) => [file.file.toLowerCase(), file]));
  return files;
}

function unpack(entry: ZipEntry, file: string, whole: boolean): Uint8Array {
  const { size, method, crc } = entry;
  if (size === 0 && crc === 0) return new Uint8Array();
  if (method !== STORED && method !== DEFLATED) {
    const message = `it is packed by method ${method}, and Pegboard knows only Deflate; ` +
      "unpack the zip, and open the folder";
    throw new PegboardError(message, { file });
  }
  if (whole) refuseLarge(file, size);
  const packed = whole ? entry.packed : entry.packed.subarray(0, PACKED_HEAD_BYTES);
  const bytes = method === STORED ? packed : inflate(packed, size, whole);
  if (bytes && (!whole || (bytes.length === size && crc32(bytes) === crc))) return bytes;
  const message = "it is damaged, and does not unpack to the size and checksum that the zip " +
    "states; download the zip or pack it again";
  throw new PegboardError(message, { file });
}

function inflate(packed: Uint8Array, size: number, whole: boolean): Uint8Array | undefined {
  try {
    const bytes = inflateRawSync(packed, {
      maxOutputLength: size,
      chunkSize: Math.max(constants.Z_MIN_CHUNK, whole ? size + 1 : 2 ** 18),
      finishFlush: constants.Z_SYNC_FLUSH,
    });
    // A Buffer's slice() does not copy, which would surprise the readers.
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  } catch {
    return undefined;
  }
}
