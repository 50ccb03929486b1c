import { decodeStart } from "../../../base/decode-text.ts";

/** Tells whether a file is EAGLE's, as XML or in the binary form of versions before 6. */
export function looksLikeEagle(bytes: Uint8Array): boolean {
  if (isBinaryEagle(bytes)) return true;
  const start = decodeStart(bytes);
  return start.trimStart().startsWith("<") && /<(!DOCTYPE\s+)?eagle[\s>]/.test(start);
}

/** Tells whether a file starts with the record that opens EAGLE's binary drawings. */
export function isBinaryEagle(bytes: Uint8Array): boolean {
  return bytes.length >= 24 && bytes[0] === 0x10 && (bytes[1] === 0 || bytes[1] === 0x80);
}
