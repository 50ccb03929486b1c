import { PegboardError } from "../base/problem.ts";
import { formatMm, MAX_COORDINATE, roundNm } from "../geometry/units.ts";

/** Rounds a coordinate to whole nanometres, refusing one that fabrication files cannot hold. */
export function writableCoordinate(nanometres: number): number {
  if (Math.abs(nanometres) <= MAX_COORDINATE) return roundNm(nanometres);
  throw new PegboardError(
    `a coordinate of ${formatMm(nanometres)} mm cannot be written; ` +
      `keep everything within ${formatMm(MAX_COORDINATE)} mm of the origin`,
  );
}

/** Rounds a size to whole nanometres, refusing one that fabrication files cannot hold. */
export function writableSize(nanometres: number): number {
  if (nanometres >= 0 && nanometres <= MAX_COORDINATE) return roundNm(nanometres);
  throw new PegboardError(
    `a size of ${formatMm(nanometres)} mm cannot be written; ` +
      `it must be from 0 to ${formatMm(MAX_COORDINATE)} mm`,
  );
}

/** A unit that Gerber and drill files are written in. */
export type FileUnit = "mm" | "inch";

/** Every unit that files are written in. */
export const FILE_UNITS: readonly FileUnit[] = ["mm", "inch"];

/** How a Gerber or drill file is written. */
export interface WriteOptions {
  /** The default is millimetres. */
  readonly unit?: FileUnit;
  /** Without one, the file is not dated. */
  readonly date?: Date;
}
