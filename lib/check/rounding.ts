import type { Layer } from "../artwork/layer.ts";
import { NANOMETRES } from "../geometry/units.ts";

const MICROMETRE = 1000;

/** Gives how far a size may fall short of its rule because a layer's file rounds its numbers. */
export function roundingOf({ source }: Layer): number {
  const decimals = /^\d+:(\d+)/.exec(source?.numberFormat ?? "")?.[1];
  if (!source?.unit || decimals === undefined) return MICROMETRE;
  // Both X and Y are rounded, so a slanting gap is off by the grid's diagonal.
  return Math.max(MICROMETRE, Math.SQRT2 * NANOMETRES[source.unit] / 10 ** Number(decimals));
}
