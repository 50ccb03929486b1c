import { PegboardError } from "../../base/problem.ts";
import { describe } from "../../base/validate.ts";

const POWERS: Readonly<Record<string, number>> = {
  f: -15,
  p: -12,
  P: -12,
  n: -9,
  N: -9,
  u: -6,
  U: -6,
  μ: -6,
  m: -3,
  k: 3,
  K: 3,
  M: 6,
  G: 9,
  T: 12,
};

const UNITS = { Ω: /^(Ω|ohms?|[RE])?$/i, F: /^(F|farads?)?$/i, H: /^(H|henry)?$/i };
const ANY_UNIT = /^(V|A|s|Hz|Ω|ohms?|F|H|°)?$/i;

/** The unit of a resistor, a capacitor or an inductor. */
export type PassiveUnit = keyof typeof UNITS;

/** Reads a number as engineers write it, in which M is mega: 4.7k, 4k7, 2R2, 3V3, 10µF. */
export function parseQuantity(text: string, unit?: PassiveUnit): number | undefined {
  // This makes one letter of the two micro signs, and one of the two ohm signs.
  const plain = text.normalize("NFKC").trim().replace("−", "-").replace(/meg/i, "M")
    .replace(/^([+-]?)(\d*)([RV])(\d+)$/i, "$1$2.$4$3")
    .replace(/^([+-]?)(\d*)([pnuμmkMG])(\d+)/i, "$1$2.$4$3");
  const [, digits, exponent = "0", rest] =
    /^([+-]?(?:\d+\.?\d*|\.\d+))(?:e([+-]?\d+))? ?(.*)$/i.exec(plain) ?? [];
  if (digits === undefined) return undefined;
  const units = unit ? UNITS[unit] : ANY_UNIT;
  const power = units.test(rest) ? 0 : units.test(rest.slice(1)) ? POWERS[rest[0]] : undefined;
  const value = Number(`${digits}e${Number(exponent) + (power ?? NaN)}`);
  return Number.isFinite(value) ? value : undefined;
}

/** Refuses anything but a number, or text that reads as one. */
export function checkQuantity(value: unknown, what: string): number {
  const number = typeof value === "string" ? parseQuantity(value) : value;
  if (typeof number === "number" && Number.isFinite(number)) return number;
  throw new PegboardError(
    `${what} must be a number, or text such as "4.7m" or "10k", not ${describe(value)}`,
  );
}
