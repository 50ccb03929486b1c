import { barChartScene } from "../../render/chart/bar-chart.ts";
import type { Pane } from "../../render/chart/chart.ts";
import { lineChartScene } from "../../render/chart/line-chart.ts";
import type { Scene } from "../../render/scene.ts";
import { phaseOf, sizeOf } from "../../sim/result.ts";
import type { SimData, SimVector } from "../../sim/types.ts";
import { shownName } from "./choose-vectors.ts";
import { decibelsOf } from "./result-csv.ts";
import { headline } from "./result-text.ts";

const QUANTITIES = { V: "Voltage", A: "Current", "": "Value", s: "Time", Hz: "Frequency" };
/** The most results of one unit in a picture. */
const MOST = { lines: 24, bars: 100 };

/** Draws results, each unit in a pane of its own. `chosen` tells that the user picked them. */
export function resultScene(
  name: string,
  result: SimData,
  chosen: boolean,
): { scene: Scene; notes: string[] } {
  const { kind, axis } = result;
  const vectors = kind === "ac" && !chosen ? ofBodePlot(result.vectors) : result.vectors;
  const most = axis ? MOST.lines : MOST.bars;
  const notes: string[] = [];
  const panes = Object.entries(QUANTITIES).flatMap(([unit, label]): Pane[] => {
    const alike = vectors.filter((vector) => vector.unit === unit);
    if (alike.length > most) {
      const what = `${most} of ${alike.length} ${label.toLowerCase()}s`;
      notes.push(`only the first ${what} are drawn; --signals picks others`);
    }
    const pane = (label: string, unit: string, read: (of: SimVector) => Float64Array): Pane => ({
      label,
      unit,
      series: alike.slice(0, most).map((each) => ({ name: shownName(each), values: read(each) })),
    });
    if (alike.length === 0) return [];
    if (kind !== "ac") return [pane(label, unit, sizeOf)];
    return [pane(`${label} magnitude`, "dB", decibelsOf), pane("Phase", "°", unbrokenPhase)];
  });
  const title = `${name}: ${headline({ ...result, axis: undefined })}`;
  if (!axis) return { scene: barChartScene(title, panes), notes };
  const label = kind === "dc" ? axis.label : QUANTITIES[axis.unit];
  const sweep = { ...axis, label, logarithmic: kind === "ac" };
  return { scene: lineChartScene({ title, sweep, panes }), notes };
}

// A supply rail carries no signal, and what rounding leaves on it would flatten every other line.
function ofBodePlot(vectors: readonly SimVector[]): readonly SimVector[] {
  const live = vectors.filter((each) => each.unit === "V" && sizeOf(each).some((v) => v > 1e-12));
  return live.length > 0 ? live : vectors;
}

/** Gives phases that run on past ±180°, with a gap where there is no signal. */
function unbrokenPhase(vector: SimVector): Float64Array {
  const sizes = sizeOf(vector);
  let last = 0;
  return phaseOf(vector).map((phase, i) =>
    sizes[i] === 0 ? NaN : last = phase + 360 * Math.round((last - phase) / 360)
  );
}
