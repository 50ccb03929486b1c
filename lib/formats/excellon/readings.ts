import { digitCount, type DrillFormat, type Reading, USUAL_DIGITS } from "./drill-format.ts";
import type { Numbers, Program } from "./program.ts";

/** How a file's coordinates look. Numbers with a point, and zero, read alike in every format. */
export interface Digits {
  readonly pointed: number;
  readonly bare: number;
  readonly shortest: number;
  readonly longest: number;
  readonly leadingZero: boolean;
  readonly trailingZero: boolean;
}

/** A way to read a file, and how unlikely its digits make that: 0 is usual, 3 is odd. */
export interface Candidate {
  readonly reading: Reading;
  readonly oddness: number;
}

/** Looks over a program's coordinates. */
export function surveyDigits({ steps }: Program): Digits {
  let [pointed, bare, shortest, longest] = [0, 0, Infinity, 0];
  let [leadingZero, trailingZero] = [false, false];
  for (const { numbers } of steps) {
    for (const letter in numbers) {
      const text = numbers[letter as keyof Numbers]!;
      if (text.includes(".")) pointed++;
      else if (Number(text) !== 0) {
        const count = digitCount(text);
        bare++;
        shortest = Math.min(shortest, count);
        longest = Math.max(longest, count);
        leadingZero ||= text[text.length - count] === "0";
        trailingZero ||= text.endsWith("0");
      }
    }
  }
  return { pointed, bare, shortest, longest, leadingZero, trailingZero };
}

/** Lists the readings that agree with what is known and differ in effect, the likeliest first. */
export function listReadings(
  known: DrillFormat,
  digits: Digits,
  likelyUnit: DrillFormat["unit"],
): Candidate[] {
  const candidates: Candidate[] = [];
  for (const unit of known.unit ? [known.unit] : ["inch", "mm"] as const) {
    const unitOddness = unit === likelyUnit ? 0 : likelyUnit ? 3 : unit === "mm" ? 0.2 : 0;
    for (const zeros of known.zeros ? [known.zeros] : ["TZ", "LZ"] as const) {
      for (const count of countsFor(zeros, known, digits)) {
        const rest = Math.max(digits.longest - count, 0);
        const usual = USUAL_DIGITS[unit];
        const reading = zeros === "LZ"
          ? {
            unit,
            zeros,
            integers: count,
            decimals: known.decimals ?? Math.max(rest, digits.longest > 4 ? 0 : usual.decimals),
          }
          : {
            unit,
            zeros,
            decimals: count,
            integers: known.integers ?? Math.max(rest, digits.leadingZero ? 1 : usual.integers),
          };
        candidates.push({ reading, oddness: unitOddness + oddnessOf(reading, digits) });
      }
    }
  }
  const effects = new Set<string>();
  return candidates.sort((a, b) => a.oddness - b.oddness).filter(({ reading }) => {
    const effect = effectOf(reading, digits);
    return !effects.has(effect) && effects.add(effect);
  });
}

/** Names what a reading does to these numbers, so that readings which do the same compare equal. */
export function effectOf({ unit, zeros, integers, decimals }: Reading, digits: Digits): string {
  if (digits.bare === 0) return unit;
  if (zeros === "TZ") return `${unit} ${decimals}`;
  return `${unit} ${
    digits.shortest === digits.longest ? digits.longest - integers : `LZ${integers}`
  }`;
}

/** Only the digits at the end that keeps its zeros matter. */
function countsFor(zeros: Reading["zeros"], known: DrillFormat, digits: Digits): number[] {
  if (zeros === "LZ") return known.integers ? [known.integers] : [2, 3, 4, 1, 5];
  if (known.decimals !== undefined) return [known.decimals];
  return digits.pointed > 0 ? [4, 3, 5, 2, 6, 0] : [4, 3, 5, 2, 6];
}

function oddnessOf({ unit, zeros, integers, decimals }: Reading, digits: Digits): number {
  const { bare, pointed, shortest, longest, leadingZero, trailingZero } = digits;
  const usual = USUAL_DIGITS[unit];
  // Among numbers with points, a short one without is a whole number.
  if (pointed > 0 && bare > 0 && longest <= 3 && !leadingZero) {
    if (zeros === "TZ" && decimals === 0) return -1;
  }
  const away = zeros === "LZ" ? integers - usual.integers : decimals - usual.decimals;
  const unusual = Math.min(Math.abs(away), 2) * 0.6;
  if (shortest >= longest) return unusual + ((zeros === "LZ") === leadingZero ? 0 : 0.3);
  if (zeros === "LZ") return unusual + (trailingZero ? 3 : leadingZero ? 0 : 0.5);
  return unusual + (leadingZero ? (trailingZero ? 1 : 3) : 0);
}
