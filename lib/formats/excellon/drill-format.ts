import { PegboardError } from "../../base/problem.ts";

/** How a drill file writes its numbers, as far as that is known. */
export interface DrillFormat {
  /** The unit of the coordinates. */
  readonly unit?: "mm" | "inch";
  /** The digits before the unwritten decimal point. */
  readonly integers?: number;
  /** The digits after it. */
  readonly decimals?: number;
  /** The zeros that are kept: `LZ` the leading ones, `TZ` the trailing ones. */
  readonly zeros?: "LZ" | "TZ";
}

/** A format with nothing left open. */
export type Reading = Required<DrillFormat>;

/** What a drilling machine assumes in each unit. */
export const USUAL_DIGITS = {
  inch: { integers: 2, decimals: 4 },
  mm: { integers: 3, decimals: 3 },
} as const;

/** Reads a format as users give it: any of a unit, digits and zeros, as in `inch,2:4,LZ`. */
export function parseDrillFormat(text: string): DrillFormat {
  const parts = text.toLowerCase().match(/\d+[:.]\d+|[a-z]+|[^\s,:;/_-]/g) ?? [""];
  let format: DrillFormat = {};
  for (const part of parts) {
    const found = formatPart(part);
    if (!found || Object.keys(found).some((key) => key in format)) {
      throw new PegboardError(
        `"${text}" is not a drill format; give inch or mm, the digits, and LZ (leading zeros ` +
          "kept) or TZ (trailing zeros kept), as in inch,2:4,LZ; any of the three may be left out",
      );
    }
    format = { ...format, ...found };
  }
  return format;
}

function formatPart(part: string): DrillFormat | undefined {
  if (/^(in|inch|inches)$/.test(part)) return { unit: "inch" };
  if (/^(mm|metric)$/.test(part)) return { unit: "mm" };
  if (/^[lt]z$/.test(part)) return { zeros: part === "lz" ? "LZ" : "TZ" };
  const digits = /^([1-6])[:.]([0-7])$/.exec(part) ?? undefined;
  return digits && { integers: Number(digits[1]), decimals: Number(digits[2]) };
}

/** Gives the value of a written number, in the unit of the file. */
export function numberValue(text: string, { integers, decimals, zeros }: Reading): number {
  if (text.includes(".")) return Number(text);
  // LZ names the zeros that are kept, unlike Gerber's L, so short numbers pad on the right.
  return Number(text) / 10 ** (zeros === "LZ" ? digitCount(text) - integers : decimals);
}

/** Counts the digits of a number that has no decimal point. */
export function digitCount(text: string): number {
  return text[0] === "-" || text[0] === "+" ? text.length - 1 : text.length;
}
