import type { Placement } from "../../artwork/stack.ts";
import { writableCoordinate } from "../../artwork/writable-length.ts";
import { normalizeDegrees } from "../../geometry/transform.ts";
import { formatDecimal, formatMm } from "../../geometry/units.ts";
import { writeCsv } from "./write-csv.ts";

const COLUMNS = ["Designator", "Mid X", "Mid Y", "Layer", "Rotation", "Value", "Footprint"];
const DECIMALS = 4;

/** Writes where each part goes, in millimetres from the Gerber files' origin, seen from the top. */
export function writePlacement(parts: readonly Placement[]): Uint8Array {
  const rows = parts.map(({ name, x, y, side, rotation, value, footprint }) => [
    name,
    formatMm(writableCoordinate(x), DECIMALS),
    formatMm(writableCoordinate(y), DECIMALS),
    side === "top" ? "Top" : "Bottom",
    formatDecimal(normalizeDegrees(Number(rotation.toFixed(DECIMALS))), DECIMALS),
    value,
    footprint,
  ]);
  return writeCsv([COLUMNS, ...rows]);
}
