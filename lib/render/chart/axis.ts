import { formatSi, prefixFor } from "../../base/si-format.ts";
import type { Quantity } from "./chart.ts";

/** A line across an axis. Only the major ones have text. */
export interface Tick {
  readonly value: number;
  readonly text?: string;
}

/** A range of values, divided. */
export interface Axis {
  /** Such as "Time (ms)". */
  readonly title: string;
  readonly ticks: readonly Tick[];
  /** Tells how far along a value lies, from 0 to 1. */
  share(value: number): number;
}

/** The least and the greatest of some values. */
export type Range = readonly [low: number, high: number];

const UNPREFIXED = ["dB", "°", "°C", ""];
const MOST_LABELS = 10;
/** The share of a division that keeps a line at either end off the frame. */
const HEADROOM = 0.15;

/** Gives the range of the finite values, or of 0 alone if there are none. */
export function rangeOf(lists: readonly ArrayLike<number>[]): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const values of lists) {
    for (let i = 0; i < values.length; i++) {
      if (!Number.isFinite(values[i])) continue;
      low = Math.min(low, values[i]);
      high = Math.max(high, values[i]);
    }
  }
  return low <= high ? [low, high] : [0, 0];
}

/** Divides a range at round values. Unless it is `exact`, it grows to take in one at each end. */
export function linearAxis({ label, unit }: Quantity, range: Range, exact = false): Axis {
  let [low, high] = opened(range, unit);
  const step = roundStep((high - low) / (exact ? 8 : 6), unit);
  // Rounding in the solver must not cost a whole division.
  const slack = exact ? -1e-6 : 1e-3;
  const first = exact ? Math.ceil(low / step + slack) : Math.floor(low / step + slack);
  const last = exact ? Math.floor(high / step - slack) : Math.ceil(high / step - slack);
  if (!exact) [low, high] = [(first - HEADROOM) * step, (last + HEADROOM) * step];
  const { prefix, factor } = prefixFor(UNPREFIXED.includes(unit) ? 1 : Math.max(-low, high));
  const decimals = Math.min(20, Math.max(0, -Math.floor(Math.log10(step / factor) + 1e-9)));
  return {
    title: unit ? `${label} (${prefix}${unit})` : label,
    ticks: Array.from({ length: last - first + 1 }, (_, i) => {
      const value = (first + i) * step;
      return { value, text: (value / factor).toFixed(decimals) };
    }),
    share: (value) => (value - low) / (high - low),
  };
}

/** Divides a range into decades, or evenly if it reaches 0 or spans less than one. */
export function logarithmicAxis(quantity: Quantity, range: Range): Axis {
  const [low, high] = range.map(Math.log10);
  if (!(range[0] > 0 && high - low > 0.999)) return linearAxis(quantity, range, true);
  const every = Math.ceil((high - low) / MOST_LABELS);
  const labelled = high - low < 2.5 ? [1, 2, 5] : [1];
  const ticks: Tick[] = [];
  for (let decade = Math.floor(low); decade <= Math.ceil(high); decade++) {
    for (let digit = 1; digit < (every > 1 ? 2 : 10); digit++) {
      const value = digit * 10 ** decade;
      if (Math.log10(value) < low - 1e-6 || Math.log10(value) > high + 1e-6) continue;
      const major = labelled.includes(digit) && decade % every === 0;
      ticks.push(major ? { value, text: formatSi(value, "").replace(" ", "") } : { value });
    }
  }
  return {
    title: `${quantity.label} (${quantity.unit})`,
    ticks,
    share: (value) => (Math.log10(value) - low) / (high - low),
  };
}

// A flat line gets room around it, so that the solver's noise is not magnified to fill the pane.
function opened([low, high]: Range, unit: string): Range {
  const size = Math.max(-low, high, unit === "dB" || unit === "°" ? 1 : 0);
  if (high - low > Math.max(size * 1e-6, 1e-18)) return [low, high];
  const margin = size > 1e-18 ? size / 10 : 1;
  return [low - margin, high + margin];
}

function roundStep(least: number, unit: string): number {
  const ofAngles = unit === "°" && least > 10 &&
    [15, 30, 45, 90, 180].find((a) => a >= least * 0.99);
  const decade = 10 ** Math.floor(Math.log10(least));
  return ofAngles || decade * [1, 2, 5, 10].find((digit) => digit * decade >= least * 0.99)!;
}
