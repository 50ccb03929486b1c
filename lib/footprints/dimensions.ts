import { PegboardError } from "../base/problem.ts";
import { checkInteger, checkNumber } from "../base/validate.ts";

/** Extents along X and Y in millimetres. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

const MM_PER_MIL = 0.0254;

/** Rounds millimetres to the micron, which drops the noise of arithmetic from names and messages. */
export function microns(length: number): number {
  return Math.round(length * 1000) / 1000;
}

/** Refuses a length that no such part has, and says so where it looks like mils or inches. */
export function checkMm(value: unknown, least: number, most: number, what: string): number {
  const length = checkNumber(value, what);
  const fits = (mm: number): boolean => microns(mm) >= least && microns(mm) <= most;
  if (fits(length)) return microns(length);
  const [unit, factor] = length > most ? ["mil", MM_PER_MIL] : ["inch", MM_PER_MIL * 1000];
  const hint = fits(length * factor)
    ? `, so for ${length} ${unit} write ${microns(length * factor)}`
    : "";
  throw new PegboardError(
    `${what} must be from ${least} to ${most} mm, not ${length}; ` +
      `footprints take millimetres whatever the board's unit${hint}`,
  );
}

/** Checks a size given as the side of a square or as `[width, height]`. */
export function checkSize(value: unknown, least: number, most: number, what: string): Size {
  const [width, height] = Array.isArray(value) && value.length === 2 ? value : [value, value];
  return { width: checkMm(width, least, most, what), height: checkMm(height, least, most, what) };
}

/** Checks a count of pins that must divide evenly among `rows`, each with a limited number. */
export function checkPinCount(
  value: unknown,
  rows: number,
  [least, most]: readonly [least: number, most: number],
  what: string,
): number {
  const pins = checkInteger(value, least * rows, most * rows, `the number of pins of ${what}`);
  if (pins % rows === 0) return pins;
  throw new PegboardError(`${what} cannot share ${pins} pins evenly among its ${rows} rows`);
}

/** Writes a size as part of a name. */
export function sizeName({ width, height }: Size): string {
  return `${width}x${height}mm`;
}
