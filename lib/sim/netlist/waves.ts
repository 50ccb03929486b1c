import type { Analysis, SourceValues } from "../../design/sim/types.ts";
import { spiceNumber } from "./names.ts";

/** Writes what a source gives. All times are spelt out, since SPICE's defaults are surprising. */
export function sourceText(
  values: SourceValues<number>,
  analysis: Required<Analysis<number>>,
): string {
  const { sine, pulse, exponential, ac, acPhase = 0 } = values;
  const rest = values.dc ?? sine?.offset ?? pulse?.from ?? exponential?.from ?? 0;
  const { step, stop } = analysis.kind === "transient" ? analysis : { step: 1e-6, stop: 1 };
  const list = (...numbers: number[]): string => numbers.map(spiceNumber).join(" ");
  const words = [`DC ${list(rest)}`];
  if (ac !== undefined) words.push(`AC ${list(ac, acPhase)}`);
  if (sine) {
    const { offset = rest, amplitude, frequency, delay = 0, damping = 0, phase = 0 } = sine;
    words.push(`SIN(${list(offset, amplitude, frequency, delay, damping, phase)})`);
  } else if (pulse) {
    const { from = rest, to, delay = 0, width, period } = pulse;
    const edge = Math.min(step, width ?? step, period ?? step) / 1000;
    const [rise, fall] = [pulse.rise || edge, pulse.fall || edge];
    const top = width ?? (period ? Math.max(period / 2 - (rise + fall) / 2, edge) : 2 * stop);
    const every = period ?? rise + top + fall + 2 * stop;
    words.push(`PULSE(${list(from, to, delay, rise, fall, top, every)})`);
  } else if (exponential) {
    // SPICE takes a 0 here for one step.
    const [delay, rise] = [exponential.delay || step / 1e6, exponential.rise || step / 1000];
    const { from = rest, to, fallDelay = delay + 2 * stop, fall = rise } = exponential;
    words.push(`EXP(${list(from, to, delay, rise, fallDelay, fall || step / 1000)})`);
  }
  return words.join(" ");
}
