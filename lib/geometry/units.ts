/** A unit of length that scripts and files use. */
export type Unit = "mil" | "mm" | "inch";

/** Nanometres in a millimetre. */
export const MM = 1_000_000;
/** Nanometres in a thousandth of an inch. */
export const MIL = 25_400;
/** Nanometres in an inch. */
export const INCH = 25_400_000;

/** Nanometres in each unit. */
export const NANOMETRES: Readonly<Record<Unit, number>> = { mil: MIL, mm: MM, inch: INCH };

/** Every unit. */
export const UNITS: readonly Unit[] = ["mil", "mm", "inch"];

/** The farthest that anything may lie from the origin: what a Gerber 4.6 coordinate holds. */
export const MAX_COORDINATE = 9_999 * MM;

/** Rounds to a whole nanometre, halves away from zero so that mirrored shapes stay symmetric. */
export function roundNm(value: number): number {
  return value < 0 ? 0 - Math.round(-value) : Math.round(value) + 0;
}

/** Writes a number with at most `decimals` decimals and no trailing zeros. */
export function formatDecimal(value: number, decimals: number): string {
  const fixed = value.toFixed(decimals);
  const short = decimals === 0 ? fixed : fixed.replace(/\.?0+$/, "");
  return short === "-0" ? "0" : short;
}

/** Writes nanometres as millimetres, exactly unless fewer decimals are asked for. */
export function formatMm(nanometres: number, decimals = 6): string {
  return formatDecimal(nanometres / MM, decimals);
}

/** Gives a length in millimetres, to the nanometre. */
export function toMm(nanometres: number): number {
  return roundNm(nanometres) / MM;
}
