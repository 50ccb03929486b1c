import { utf16Order } from "../../base/decode-text.ts";
import { parseApertureTable } from "./aperture-table.ts";

const HEAD = 4096;
/** Altium and Allegro can write pages of comments and macros before the first telling command. */
const LONG_HEAD = 1 << 18;

const OPENING = /^[\s*\0]*(?:%\s*[A-Z]{2}|%?\s*(?:N\d+)?(?:G0?4|(?:[GDMXYIJ][-+]?[\d.]+\s*)+\*))/i;
const FORMAT = /(?:^|[%*]) {0,9}FS[LTDAI ]*(?:[NG]\d)*X\d\d\s*Y\d\d[^*%\n]{0,40}\*/im;
const DEFINITION = /[%*]\s*ADD\d+[A-Z_.$][^*%]{0,200}\*/i;
const OPERATION = /[XY][-+]?[\d.]+\s*D0*[123]\s*\*/i;
const OPERATION_LINE = /^(?:[GXYIJ][-+]?\d+)+D0?[123]\*/gm;

/** Tells from its start whether a file is Gerber, RS-274D included. */
export function isGerber(bytes: Uint8Array): boolean {
  const head = headOf(bytes, HEAD);
  if (!OPENING.test(head)) {
    // A mail header or a plotter's banner may stand first, but prose that quotes a command is none.
    const format = /^%FS[LTD]?[AI]X\d\dY\d\d\*/m.test(head);
    return format && (head.match(OPERATION_LINE)?.length ?? 0) > 2 && !head.includes("```");
  }
  // EAGLE 9 writes its job file in Gerber's syntax.
  if (/TF\.FileFunction,JobInfo|%TJ\./.test(head)) return false;
  const telling = (text: string): boolean =>
    FORMAT.test(text) || DEFINITION.test(text) || OPERATION.test(text);
  if (telling(head) || /TF\.FileFunction,/.test(head)) return true;
  // What is left of a file cut short in its comments. Altium's macro library is no image.
  if (/^[\s*]*G04 [^*]*\*/.test(head) && !head.includes("%AM")) return true;
  return bytes.length > HEAD && telling(headOf(bytes, LONG_HEAD));
}

/** Tells from its start whether a file lists the apertures of RS-274D files. */
export function isApertureTable(bytes: Uint8Array): boolean {
  const head = headOf(bytes, 2 * HEAD);
  if (head.includes("\0") || isGerber(bytes)) return false;
  const { rows, otherLines } = parseApertureTable(head);
  return rows.size > 0 && (rows.size >= 3 || otherLines <= 4 * rows.size);
}

function headOf(bytes: Uint8Array, length: number): string {
  return new TextDecoder(utf16Order(bytes) ?? "utf-8").decode(bytes.subarray(0, length));
}
