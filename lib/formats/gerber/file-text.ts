import { decodeText, utf16Order } from "../../base/decode-text.ts";

const UTF8 = new TextDecoder("utf-8", { fatal: true });
const WINDOWS = new TextDecoder("windows-1252");
const LONGEST_SHORT_TEXT = 200;

/** Gives a file's bytes with ASCII as single bytes, and no byte-order mark. */
export function plainBytes(bytes: Uint8Array): Uint8Array {
  if (utf16Order(bytes)) return new TextEncoder().encode(decodeText(bytes).text);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  // A fresh view, because a Buffer among plain arrays would slow the scan.
  const skip = marked ? 3 : 0;
  return new Uint8Array(bytes.buffer, bytes.byteOffset + skip, bytes.length - skip);
}

/** Decodes one command. Older tools write their comments in a Windows code page. */
export function textOf(bytes: Uint8Array, start: number, end: number): string {
  const part = bytes.subarray(start, end);
  if (part.length <= LONGEST_SHORT_TEXT) {
    let bits = 0;
    for (let i = start; i < end; i++) bits |= bytes[i];
    if (bits < 128) return Reflect.apply(String.fromCharCode, undefined, part);
  }
  try {
    return UTF8.decode(part);
  } catch {
    return WINDOWS.decode(part);
  }
}
