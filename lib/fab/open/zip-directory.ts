// fflate's reader checks no checksum and notices no encryption, so it would pass damaged artwork.
import { PegboardError } from "../../base/problem.ts";
import { decodeZipNames } from "./zip-names.ts";

/** The most entries in a zip, with those of the zips inside it. */
export const ENTRY_LIMIT = 10_000;

/** One file as a zip's directory describes it. */
export interface ZipEntry {
  /** Its place in the zip, with `/` between names. It is only ever shown, never opened. */
  readonly name: string;
  readonly size: number;
  readonly crc: number;
  readonly method: number;
  readonly encrypted: boolean;
  /** Its bytes as they are stored. */
  readonly packed: Uint8Array;
}

const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const CENTRAL = 0x02014b50;
const LOCAL = 0x04034b50;
const IN_ZIP64 = 0xffffffff;
const SYMBOLIC_LINK = 0xa;

/** Lists the files in a zip, leaving out folders and links. It may hold up to `room` entries. */
export function listZip(
  bytes: Uint8Array,
  file: string,
  room: number,
): { entries: ZipEntry[]; guess?: string } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    let { at, total } = locateDirectory(view);
    if (total > room) {
      const message = `the zip holds more than the limit of ${ENTRY_LIMIT} files`;
      throw new PegboardError(message, { file });
    }
    const records: ReturnType<typeof readRecord>[] = [];
    for (; total > 0; total--) {
      records.push(readRecord(bytes, view, at));
      at = records.at(-1)!.next;
    }
    const { names, guess } = decodeZipNames(records.map(({ rawName }) => rawName));
    const entries = records
      .map(({ entry }, i) => ({ ...entry, name: names[i].replaceAll("\\", "/") }))
      .filter(({ name }, i) => !name.endsWith("/") && !records[i].isLink);
    return { entries, guess };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = "the zip is damaged or cut short; download it or pack it again";
    throw new PegboardError(message, { file });
  }
}

// Whatever is wrong with the structure is a RangeError, as reading past the end is.
function expectMark(view: DataView, at: number, mark: number): void {
  if (view.getUint32(at, true) !== mark) throw new RangeError();
}

function long(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}

function locateDirectory(view: DataView): { at: number; total: number } {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== END) {
    if (--end < view.byteLength - 22 - 0xffff) throw new RangeError();
  }
  if (end < 20 || view.getUint32(end - 20, true) !== END_64_LOCATOR) {
    return { at: view.getUint32(end + 16, true), total: view.getUint16(end + 10, true) };
  }
  const end64 = long(view, end - 12);
  return { at: long(view, end64 + 48), total: long(view, end64 + 32) };
}

function readRecord(
  bytes: Uint8Array,
  view: DataView,
  at: number,
): { entry: Omit<ZipEntry, "name">; rawName: Uint8Array; isLink: boolean; next: number } {
  const short = (offset: number): number => view.getUint16(offset, true);
  expectMark(view, at, CENTRAL);
  const extras = at + 46 + short(at + 28);
  const extrasEnd = extras + short(at + 30);
  let rawName = bytes.subarray(at + 46, extras);
  let numbers = [24, 20, 42].map((offset) => view.getUint32(at + offset, true));
  for (let field = extras; field + 4 <= extrasEnd; field += 4 + short(field + 2)) {
    let next = field - 4;
    if (short(field) === 1) numbers = numbers.map((n) => n < IN_ZIP64 ? n : long(view, next += 8));
    // Info-ZIP and WinRAR give the name a second time, in UTF-8.
    if (short(field) === 0x7075 && short(field + 2) > 5) {
      rawName = bytes.subarray(field + 9, field + 4 + short(field + 2));
    }
  }
  const [size, packedSize, local] = numbers;
  expectMark(view, local, LOCAL);
  const start = local + 30 + short(local + 26) + short(local + 28);
  if (start + packedSize > bytes.length) throw new RangeError();
  return {
    entry: {
      size,
      crc: view.getUint32(at + 16, true),
      method: short(at + 10),
      encrypted: (short(at + 8) & 1) === 1,
      packed: bytes.subarray(start, start + packedSize),
    },
    rawName,
    isLink: short(at + 40) >> 12 === SYMBOLIC_LINK,
    next: extrasEnd + short(at + 32),
  };
}
