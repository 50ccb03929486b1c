// @ts-types="./papaparse.d.ts"
import Papa from "papaparse";

// A signed quantity, such as -5V or +/-10%, can name no cell and call nothing, so it stays as it is.
const FORMULA = /^(?!(?:\+\/-|[+-])(?:\.?\d[\p{L}\d_.%°/ ]*)?$)\s*[=+\-@＝＋－＠]|^[\t\r]/u;

/** Writes rows as CSV in which no cell is a formula to a spreadsheet. */
export function writeCsv(rows: readonly (readonly string[])[]): Uint8Array {
  const text = `${Papa.unparse(rows, { escapeFormulae: FORMULA, newline: "\r\n" })}\r\n`;
  // Excel garbles µ and Ω without the byte-order mark; other files are spared it.
  return new TextEncoder().encode(/\P{ASCII}/u.test(text) ? `\ufeff${text}` : text);
}
