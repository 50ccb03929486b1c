import type { Layer } from "../../artwork/layer.ts";
import { MIL, NANOMETRES } from "../../geometry/units.ts";

const LEAST_SLACK = 1000;
/** Files in inches give tools and apertures to four decimals, however coarse their coordinates. */
const INCH_SIZE_STEP = MIL / 10;

/** Gives how far the rounding of these layers' coordinates can shorten a distance. */
export function placeSlack(...layers: readonly Layer[]): number {
  return Math.max(LEAST_SLACK, layers.reduce((sum, layer) => sum + gridOf(layer), 0));
}

/** Gives how far rounding can shrink a diameter or a width on a layer. */
export function sizeSlack({ source }: Layer): number {
  return source?.unit === "inch" ? INCH_SIZE_STEP : LEAST_SLACK;
}

function gridOf({ source }: Layer): number {
  if (!source?.unit) return 0;
  const decimals = /^\d+:(\d+)/.exec(source.numberFormat ?? "")?.[1];
  if (decimals !== undefined) return NANOMETRES[source.unit] / 10 ** Number(decimals);
  return source.unit === "inch" ? INCH_SIZE_STEP : LEAST_SLACK;
}
