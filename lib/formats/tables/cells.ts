import type { Side } from "../../artwork/layer.ts";
import type { Unit } from "../../geometry/units.ts";

/** A number as a table gives it, with its unit if it has one. */
export interface Length {
  readonly value: number;
  readonly unit?: Unit;
}

const RANGE = /^(\D+)(\d{1,6})(?:-|–|~|\.{2,3})\1?(\d{1,6})$/;
const LONGEST_NUMBER = 40;
/** The most parts that one range such as `R1-R8` may stand for. */
const LONGEST_RANGE = 5000;

/** Gives the unit that a word names. */
export function parseUnit(word = ""): Unit | undefined {
  if (/^(mm|millimet(er|re)s?)$/i.test(word)) return "mm";
  if (/^(mils?|thou)$/i.test(word)) return "mil";
  return /^(in|inch|inches|")$/i.test(word) ? "inch" : undefined;
}

/** Reads a length such as `-12.5`, `12,5mm` or `1,234.5 mil`. */
export function parseLength(cell: string): Length | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  const [, digits, word] = /^(.*?) ?([a-z"]*)$/is.exec(cell)!;
  const [value, unit] = [parseNumber(digits), parseUnit(word)];
  return value === undefined || word && !unit ? undefined : { value, unit };
}

/** Reads an angle such as `90`, `-45,5°`, or EAGLE's `MR90`, where M puts a part on the bottom. */
export function parseAngle(cell: string): { degrees: number; side?: Side } | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  const [, flags, digits] = /^([SM]{0,2}R)?(.*?) ?(?:°|deg)?$/is.exec(cell)!;
  const degrees = parseNumber(digits);
  if (degrees === undefined) return undefined;
  return { degrees, side: flags ? /m/i.test(flags) ? "bottom" : "top" : undefined };
}

/** Reads a side. Yes and no answer Allegro's question of whether the part is mirrored. */
export function parseSide(cell: string): Side | undefined {
  const word = cell.toLowerCase().replace(/layer|side|cu$|[^a-z\d]/g, "");
  if (/^(t|top|f|front|1|no|component)$/.test(word)) return "top";
  return /^(b|bot|bottom|back|2|yes|m|solder|copper)$/.test(word) ? "bottom" : undefined;
}

/** Splits a list such as `R1, R2 R5-R8` or `C1..4` into designators. */
export function* parseDesignators(cell: string): Generator<string, undefined> {
  const items = cell.replace(/\s+/g, " ").replace(/ ?(-|–|~|\.{2,3}) ?/g, "$1").split(/[ ,;]/);
  for (const item of items.filter(Boolean)) {
    const [, prefix, from, to] = RANGE.exec(item) ?? [];
    if (!(+to > +from && +to - +from < LONGEST_RANGE)) yield item;
    else for (let n = +from; n <= +to; n++) yield prefix + String(n).padStart(from.length, "0");
  }
}

// Of a comma and a point, the last is the decimal mark and the other groups thousands.
function parseNumber(text: string): number | undefined {
  const signed = text.replace(/^[−–]/, "-");
  const plain = /^[+-]?\d{1,3}([., '\u202f])\d{3}(?!\1)[.,]\d+$/.test(signed)
    ? signed.replace(/(?<=\d)\D/, "")
    : signed;
  const isNumber = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d\d?)?$/i.test(plain);
  return isNumber ? Number(plain.replace(",", ".")) : undefined;
}
