/** Text read from a file, and whether its encoding had to be guessed. */
export interface DecodedText {
  /** The text with no byte-order mark and every line end as `\n`. */
  readonly text: string;
  /** Set when the bytes were not Unicode: a sentence that announces the guess. */
  readonly guess?: string;
}

/** Decodes a file as people save it: UTF-8, UTF-16 with or without a mark, or Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  try {
    const encoding = utf16Order(bytes) ?? "utf-8";
    const text = new TextDecoder(encoding).decode(bytes);
    // Strict decoding is several times slower, so it only judges text that looks damaged.
    if (text.includes("\ufffd")) new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return { text: unifyLineEnds(text) };
  } catch {
    return {
      text: unifyLineEnds(new TextDecoder("windows-1252").decode(bytes)),
      guess:
        "the file is not Unicode; read it as Windows-1252 (save it as UTF-8 if names look wrong)",
    };
  }
}

/** Decodes as much of a file as tells its kind. A character that is cut in two does no harm. */
export function decodeStart(bytes: Uint8Array, length = 16_384): string {
  const start = bytes.subarray(0, length);
  return unifyLineEnds(new TextDecoder(utf16Order(start) ?? "utf-8").decode(start));
}

/** Tells whether bytes are UTF-16, by the mark or by the zero bytes beside ASCII letters. */
export function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.length < 4) return undefined;
  if (bytes[0] && !bytes[1] && bytes[2] && !bytes[3]) return "utf-16le";
  if (!bytes[0] && bytes[1] && !bytes[2] && bytes[3]) return "utf-16be";
  return undefined;
}

function unifyLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
