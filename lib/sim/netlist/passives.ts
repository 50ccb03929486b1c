// What a part's name and value say about it, when it has no model.
import { PegboardError } from "../../base/problem.ts";
import type { Part } from "../../design/part.ts";
import { raw } from "../../design/raw.ts";
import { parseQuantity } from "../../design/sim/quantity.ts";

const PASSIVES = {
  R: { unit: "Ω", example: "4k7", mostBare: Infinity, most: Infinity },
  C: { unit: "F", example: "100n", mostBare: 1e-3, most: 1e4 },
  L: { unit: "H", example: "10uH", mostBare: 0.099, most: 1e4 },
} as const;

/** The letter of a resistor, a capacitor or an inductor. */
export type PassiveLetter = keyof typeof PASSIVES;

const CONNECTOR = /^(J|P|CN|CON|CONN|HDR|SV|TB|TP|H|MH|MK|FID)([^a-z]|$)/i;
const NOT_PASSIVE = /^(LED|LDR|(CR|CN|CON|CONN|LD|LS|LP|RLY?(?=\d)|RT|RV)([^a-z]|$))/i;
const UNFITTED = /(^|[\s/,(])(DN[PFI]|N\.?C\.?|NF|not fitted)($|[\s/,)])/i;

/** Tells whether a part is not fitted. */
export function isUnfitted(part: Part): boolean {
  return !part.populate || UNFITTED.test(part.value.replace(/\d nF/i, ""));
}

/** Tells whether a part does nothing by itself: a connector, a test point, a hole, a logo. */
export function isInert(part: Part): boolean {
  const isPotentiometer = /^P/i.test(part.name) && (parseMarking(part.value, "R") ?? 0) >= 100;
  return CONNECTOR.test(part.name) && !isPotentiometer ||
    pinNamesOf(part).length < 2 && !part[raw].awaitsType;
}

/** Gives the names of a part's pins, in the order of their numbers. */
export function pinNamesOf(part: Part): string[] {
  return [...part[raw].pinsByName.keys()].filter(Boolean)
    .sort((a, b) => /^\d+$/.test(a + b) ? Number(a) - Number(b) : 0);
}

/** Tells by its name and its two pins whether a part is a resistor, a capacitor or an inductor. */
export function passiveLetter(part: Part): PassiveLetter | undefined {
  const letter = part.name[0].toUpperCase();
  const fits = letter in PASSIVES && !NOT_PASSIVE.test(part.name) && pinNamesOf(part).length === 2;
  return fits ? letter as PassiveLetter : undefined;
}

/** Reads a marking such as `10k 1%` or `100nF/50V`, unless it could mean two things. */
export function parseMarking(marking: string, letter: PassiveLetter): number | undefined {
  const { unit, mostBare, most } = PASSIVES[letter];
  const [first, ...others] = marking.normalize("NFKC").trim()
    .replace(/^(\d+),(\d\d?)(?![\d%])/, "$1.$2")
    .replace(/^([\d.]+) (?=([pnuμmkMG]|meg)? ?(Ω|ohms?|[RFH])?($|[\s/,;]))/i, "$1")
    .split(/[\s/,;_(±]+/);
  const value = parseQuantity(first, unit);
  if (value === undefined || value < 0 || value > most) return undefined;
  // Some write 4E7 for 4.7 Ω.
  if (/^\d+E\d+$/.test(first)) return undefined;
  if (!/^[\d.]+$/.test(first)) return value;
  // A bare number may be a size (0603), a fraction (1/4W), a code (104) or in picofarads.
  const rival = others.some((word) =>
    /^\d{3}($|\D)/.test(word) && !/[VW%]|ppm/i.test(word) ||
    /\D$|\d\D+\d/.test(word) && parseQuantity(word, unit) !== undefined
  );
  return rival || /^0\d/.test(first) || value > mostBare ? undefined : value;
}

/** Gives the ohms, farads or henries of a part. */
export function passiveValue(part: Part, letter: PassiveLetter): number {
  const value = parseMarking(part.value, letter);
  // SPICE has no resistor of 0 Ω.
  if (value !== undefined) return letter === "R" && value === 0 ? 1e-3 : value;
  const fault = part.value === "" ? "has no value" : `has the value ${JSON.stringify(part.value)}`;
  throw new PegboardError(
    `${part.name} ${fault}; to be simulated it needs one such as "${PASSIVES[letter].example}", ` +
      "or a model from board.sim.model()",
    part[raw].site,
  );
}
