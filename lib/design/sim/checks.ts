import { PegboardError } from "../../base/problem.ts";
import {
  checkChoice,
  checkInteger,
  checkName,
  checkOptions,
  checkPositive,
  checkRange,
  describe,
} from "../../base/validate.ts";
import { checkQuantity } from "./quantity.ts";
import type { Analysis, SourceValues } from "./types.ts";

const MOST_POINTS = 1e6;

// A key that ends in ! must be given.
const WAVES = {
  sine: ["amplitude!", "frequency!", "offset", "delay", "damping", "phase"],
  pulse: ["from", "to!", "delay", "rise", "fall", "width", "period"],
  exponential: ["from", "to!", "delay", "rise!", "fallDelay", "fall"],
};
const POSITIVE = ["frequency", "width", "period", "stop"];
const NOT_NEGATIVE = ["delay", "rise", "fall", "fallDelay", "start"];

function toNumbers(given: object, keys: readonly string[], what: string): Record<string, number> {
  const fields = given as Record<string, unknown>;
  checkOptions(fields, keys.map((key) => key.replace("!", "")), what);
  const numbers: Record<string, number> = {};
  for (const marked of keys) {
    const key = marked.replace("!", "");
    if (fields[key] === undefined && key === marked) continue;
    const name = `"${key}" of ${what}`;
    const number = numbers[key] = checkQuantity(fields[key], name);
    if (POSITIVE.includes(key)) checkPositive(number, name);
    if (NOT_NEGATIVE.includes(key)) checkRange(number, 0, Infinity, name);
  }
  return Object.freeze(numbers);
}

/** Checks what a source gives, and turns its text into numbers. */
export function checkSourceValues(given: SourceValues, name: string): SourceValues<number> {
  const { sine, pulse, exponential, ...levels } = given;
  const waves = Object.entries({ sine, pulse, exponential }).filter(([, wave]) => wave != null);
  if (waves.length > 1) {
    throw new PegboardError(`${name} can have one wave, not ${waves[0][0]} and ${waves[1][0]}`);
  }
  if (waves.length === 0 && levels.dc === undefined && levels.ac === undefined) {
    throw new PegboardError(`${name} gives nothing; give it dc, ac, sine, pulse or exponential`);
  }
  const values: SourceValues<number> = {
    ...toNumbers(levels, ["dc", "ac", "acPhase"], name),
    ...Object.fromEntries(waves.map(([kind, wave]) => [
      kind,
      toNumbers(wave!, WAVES[kind as keyof typeof WAVES], `${name}'s ${kind}`),
    ])),
  };
  const { rise = 0, fall = 0, period = Infinity, width = period / 2 } = values.pulse ?? {};
  if (rise + width + fall > period * (1 + 1e-9)) {
    throw new PegboardError(`the rise, width and fall of ${name}'s pulse do not fit in its period`);
  }
  return values;
}

/** Checks an analysis, fills in its defaults and turns its text into numbers. */
export function checkAnalysis(given: Analysis): Required<Analysis<number>> {
  if (typeof given !== "object" || given === null) {
    throw new PegboardError(`an analysis is an object, as { kind: "op" }, not ${describe(given)}`);
  }
  const { kind, ...rest } = given;
  checkChoice(kind, ["op", "dc", "ac", "transient"], "the kind of analysis");
  const what = `the ${kind} analysis`;
  if (kind === "op") return { kind: checkOptions(given, ["kind"], what).kind };
  if (kind === "ac") {
    const { from, to, pointsPerDecade = 50 } = toNumbers(
      rest,
      ["from!", "to!", "pointsPerDecade"],
      what,
    );
    checkPositive(from, `"from" of ${what}`);
    if (to < from) throw new PegboardError(`${what} must go up, not from ${from} to ${to} Hz`);
    checkInteger(pointsPerDecade, 1, 10_000, "pointsPerDecade");
    return { kind, from, to, pointsPerDecade };
  }
  if (kind === "dc") {
    const { kind: _, source, ...range } = given;
    const { from, to, step = (to - from) / 100 } = toNumbers(range, ["from!", "to!", "step"], what);
    if (from === to) throw new PegboardError(`"from" and "to" of ${what} must differ`);
    checkStep(Math.abs(step), Math.abs(to - from), what);
    checkName(source, `"source" of ${what}`);
    return { kind, source, from, to, step: Math.abs(step) * Math.sign(to - from) };
  }
  const times = toNumbers(rest, ["stop!", "step", "start"], what);
  const { stop, start = 0, step = (stop - start) / 1000 } = times;
  if (start >= stop) throw new PegboardError(`${what} must start before it stops`);
  checkStep(step, stop - start, what);
  return { kind, stop, start, step };
}

function checkStep(step: number, span: number, what: string): void {
  checkPositive(step, `"step" of ${what}`);
  if (step > span) throw new PegboardError(`the step of ${what} is longer than all of it`);
  if (span / step > MOST_POINTS * (1 + 1e-9)) {
    throw new PegboardError(`${what} would have over a million points; make its step longer`);
  }
}
