import { Buffer } from "node:buffer";
import { writeCsv } from "../../formats/tables/write-csv.ts";
import { phaseOf, sizeOf } from "../../sim/result.ts";
import type { SimData, SimVector } from "../../sim/types.ts";

type Column = readonly [heading: string, values: Float64Array];

/** Writes results as CSV, with ngspice's names as the header and a row for each point. */
export function resultCsv({ axis, vectors }: SimData): Uint8Array {
  const columns: Column[] = vectors.flatMap(columnsOf);
  if (axis) columns.unshift([axis.name, axis.values]);
  const parts = [writeCsv([columns.map(([heading]) => heading)])];
  const encoder = new TextEncoder();
  for (let i = 0; i < columns[0][1].length; i++) {
    // Numbers need no quoting, and the guard against formulas would take -1e-7 for one.
    const cells = columns.map(([, values]) => Number.isFinite(values[i]) ? values[i] : "");
    parts.push(encoder.encode(`${cells.join(",")}\r\n`));
  }
  return Buffer.concat(parts);
}

/** Gives the amplitudes of a vector in decibels, where 0 dB is 1 V or 1 A. */
export function decibelsOf(vector: SimVector): Float64Array {
  return sizeOf(vector).map((size) => 20 * Math.log10(size));
}

function columnsOf(vector: SimVector): Column[] {
  const { name, values, imaginary } = vector;
  if (!imaginary) return [[name, values]];
  return [
    [`mag(${name})`, sizeOf(vector)],
    [`db(${name})`, decibelsOf(vector)],
    [`phase_deg(${name})`, phaseOf(vector)],
    [`real(${name})`, values],
    [`imag(${name})`, imaginary],
  ];
}
