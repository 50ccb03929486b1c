import { formatSi } from "../../base/si-format.ts";
import { phaseOf } from "../../sim/result.ts";
import type { SimData, SimVector } from "../../sim/types.ts";
import { count, type Line, table } from "../framework/terminal.ts";
import { shownName } from "./choose-vectors.ts";
import { decibelsOf } from "./result-csv.ts";

const TITLES = { op: "operating point", dc: "DC sweep", ac: "AC sweep", transient: "transient" };
const SAMPLES = 11;
const WIDTH = 100;

/** Tells what was run, such as "transient, 1,008 points". */
export function headline({ kind, axis }: SimData): string {
  return axis ? `${TITLES[kind]}, ${count(axis.values.length, "point")}` : TITLES[kind];
}

/** Gives an operating point as a list, and a sweep as a table of some points and the extremes. */
export function resultLines(name: string, result: SimData): Line[] {
  const { axis, vectors } = result;
  const heading: Line = [["bold", name], `: ${headline(result)}`];
  if (!axis) {
    return [heading, ...table(vectors.map((v) => [shownName(v), formatSi(v.values[0], v.unit)]))];
  }
  const rows = samplesOf(result.kind === "transient" ? axis.values : axis.values.map((_, i) => i));
  const first = [axis.label, ...rows.map((i) => formatSi(axis.values[i], axis.unit)), "min", "max"];
  const lines: Line[] = [heading];
  let block: string[] = [];
  for (const column of vectors.flatMap((vector) => columnsOf(vector, rows)).map(aligned)) {
    if (block.length > 0 && block[0].length + column[0].length > WIDTH) {
      lines.push(...block, "");
      block = [];
    }
    block = (block.length > 0 ? block : aligned(first)).map((line, i) => line + column[i]);
  }
  return [...lines, ...block];
}

function columnsOf(vector: SimVector, rows: readonly number[]): string[][] {
  const column = (name: string, values: Float64Array, show: (n: number) => string): string[] => {
    const extremes = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
    return [name, ...[...rows.map((i) => values[i]), ...extremes].map(show)];
  };
  const name = shownName(vector);
  if (!vector.imaginary) return [column(name, vector.values, (n) => formatSi(n, vector.unit))];
  const fixed = (n: number, digits: number): string => Number(n.toFixed(digits)).toFixed(digits);
  const sizes = column(name, decibelsOf(vector), (n) => isFinite(n) ? `${fixed(n, 2)} dB` : "none");
  const phases = aligned(column("phase", phaseOf(vector), (n) => `${fixed(n, 1)}°`));
  return [sizes.map((size, i) => size + phases[i])];
}

/** Gives the indexes of the points nearest to even steps along rising places. */
function samplesOf(places: Float64Array): number[] {
  const [start, span] = [places[0], places.at(-1)! - places[0]];
  const indexes = Array.from({ length: SAMPLES }, (_, step) => {
    const wanted = start + span * step / (SAMPLES - 1);
    const after = places.findIndex((place) => place >= wanted);
    if (after < 0) return places.length - 1;
    return wanted - places[after - 1] < places[after] - wanted ? after - 1 : after;
  });
  return [...new Set(indexes)];
}

function aligned(cells: readonly string[]): string[] {
  const width = Math.max(...cells.map((cell) => cell.length));
  return cells.map((cell) => cell.padStart(width + 2));
}
