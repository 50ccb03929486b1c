import { decodeText } from "../../base/decode-text.ts";

const HEAD = 8192;

/** Tells whether a file is an Excellon or XNC drill file, by its first few kilobytes. */
export function isExcellon(bytes: Uint8Array): boolean {
  const text = head(bytes);
  if (/^%(FS[LTD]?[AI]|MO(IN|MM)|ADD\d)/m.test(text)) return false;
  // Allegro can fill the whole head with its table of tools.
  if (/^;.{0,8}Holesize +\d+\. = /m.test(text)) return true;
  const lines = text.toUpperCase().split("\n")
    .map((line) => line.replace(/[;(].*|[\s\0*]/g, "")).filter((line) => line !== "");
  const count = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length;
  const commands = count(/^(%|%?([A-Z][-+]?[\d.,]+)+|[A-Z]+,.*|INCH|METRIC)$/);
  // A manual may quote a drill file.
  if (commands < lines.length / 2) return false;
  if (count(/^%?M48$/) > 0) return true;
  // RS-274D has D codes, and a milling machine's G-code moves along Z.
  if (count(/D0?[123]$|^(G54)?D\d+$|^(N\d+)?G[^T]*Z[-+.\d]/) > 0) return false;
  const positions = count(/^(N\d+)?(T[\d.CFS]+)?(G0[0-3])?[XY][-+.\d]/);
  const tools = count(/^%?(N\d+)?T\d+([A-Z]|$)/);
  return positions > 0 && (tools > 0 || count(/^(M30|M7[12]|(INCH|METRIC)(,.*)?)$/) > 0);
}

const SIDE_FILE_MARKS = [
  /^INTEGER-PLACES\s/m, // Allegro's nc_param.txt
  /\bNC ?(DRILL|ROUTE) +Log\b/i,
  /^NCDrill File Report/m, // Altium and Protel
  /^Layer Pairs Export File/m,
  /^Drill Station Info File/m, // EAGLE
  /\*{3} +DRILL LIST +\*{3}/, // Zuken
  /^\s*Drill (Sizes )?Report\b/im, // PADS and KiCad
  /DRILL (LIST|TAPE) SUMMARY|EXCELLON DRILL FILE GENERATION/i,
];
const TABLE_NAME = /dri?ll|tool|rout|rack|\.(tol|rep|rpt|dts|drs|dri|drr|lst|inf|whl)$/i;
const TABLE_ROW = /^[ \t|]*(T\d+[ \t|:=,]+C?[\d.]|[\d.]+[ \t]+([PNO][ \t]+)?T\d+\b)/im;
/** T1 is also a transistor, in a table of parts. */
const PART_ROW = /^[ \t"]*(R|C|U|J|IC)\d+\b/m;
const TABLE_HEADING = /^.{0,40}\btool\b.{0,40}\b(size|diam)/im;

/** Tells whether a file is a report or a table of tools that goes with drill files. */
export function isDrillSideFile(bytes: Uint8Array, name: string): boolean {
  const text = head(bytes);
  const found = SIDE_FILE_MARKS.some((mark) => mark.test(text)) ||
    TABLE_ROW.test(text) &&
      (TABLE_NAME.test(name) || /\.(drl|txt)$/i.test(name) && !PART_ROW.test(text)) ||
    TABLE_HEADING.test(text) && TABLE_NAME.test(name);
  return found && !isExcellon(bytes);
}

function head(bytes: Uint8Array): string {
  return decodeText(bytes.subarray(0, HEAD)).text.replaceAll("\u00a0", " ");
}
