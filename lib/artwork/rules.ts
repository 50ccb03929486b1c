import type { Site } from "../base/call-site.ts";
import type { Point } from "../geometry/transform.ts";
import type { FlatGraphic } from "./graphic.ts";

/** The least sizes that a board must keep. */
export interface Rules {
  /** Between copper of different signals. */
  readonly clearance: number;
  /** Of a trace. */
  readonly trackWidth: number;
  /** Of the copper around a plated hole. */
  readonly annularRing: number;
  /** The diameter of a hole, or the width of a slot. */
  readonly holeSize: number;
  /** Between the walls of two holes. */
  readonly holeToHole: number;
  /** Between a hole's wall and copper that is not meant to join it. */
  readonly holeClearance: number;
  /** Between copper and the board's edge. */
  readonly edgeClearance: number;
  /** Of the solder mask between two openings. */
  readonly maskSliver: number;
}

/** What an ordinary low-cost two-layer service makes at no extra charge, in nanometres. */
export const DEFAULT_RULES: Rules = {
  clearance: 127_000,
  trackWidth: 127_000,
  annularRing: 125_000,
  holeSize: 300_000,
  holeToHole: 250_000,
  holeClearance: 200_000,
  edgeClearance: 200_000,
  maskSliver: 100_000,
};

/** Everything that a check can find. */
export type RuleName =
  | keyof Rules
  | "short"
  | "open"
  | "silkOnPad"
  | "partOverlap"
  | "openOutline"
  | "missingLayer";

/** The rules that are sizes. */
export const SIZE_RULES = Object.keys(DEFAULT_RULES) as readonly (keyof Rules)[];

/** The sizes of which a signal can have its own. */
export const SIGNAL_RULES: readonly (keyof Rules)[] = SIZE_RULES.filter((rule) =>
  rule !== "holeToHole" && rule !== "maskSliver"
);

/** Every rule, in the order in which findings are listed. */
export const RULE_NAMES: readonly RuleName[] = [
  "missingLayer",
  "openOutline",
  "short",
  "open",
  ...SIZE_RULES,
  "partOverlap",
  "silkOnPad",
];

/** Accepts the findings of one rule that match all that is given. */
export interface Waiver {
  readonly rule: RuleName;
  readonly reason: string;
  readonly parts?: readonly string[];
  readonly signals?: readonly string[];
  readonly layer?: string;
  readonly near?: Point & { readonly radius: number };
  /** The least size that it accepts. */
  readonly atLeast?: number;
  /** It comes from a CAD program's settings, so it is no fault if it fits nothing. */
  readonly standing?: boolean;
  /** The line that asked for it. */
  readonly site?: Site;
}

/** A trace or pad that asks for more room than the rules give it. */
export interface OwnSpacing {
  /** Its copper layer, counted from 1 at the top. */
  readonly copperLayer: number;
  readonly graphic: FlatGraphic;
  readonly spacing: number;
}

/** All that a board is checked against, in nanometres. */
export interface RuleBook {
  readonly rules: Rules;
  /** What differs for a signal. Of two signals that meet, the larger clearance holds. */
  readonly bySignal: ReadonlyMap<string, Partial<Rules>>;
  readonly ownSpacings: readonly OwnSpacing[];
  readonly waivers: readonly Waiver[];
}

/** The rules of a board that states none. */
export const DEFAULT_RULE_BOOK: RuleBook = {
  rules: DEFAULT_RULES,
  bySignal: new Map(),
  ownSpacings: [],
  waivers: [],
};

/** Gives the size that a rule asks of a signal, or of copper that has none. */
export function required(book: RuleBook, rule: keyof Rules, signal?: string): number {
  return (signal === undefined ? undefined : book.bySignal.get(signal)?.[rule]) ?? book.rules[rule];
}

/** Joins two sets of rules, taking the larger of each size that both have. */
export function stricter<T extends Partial<Rules>>(first: T, second: Partial<Rules>): T {
  const sizes = SIZE_RULES.filter((rule) => second[rule] !== undefined)
    .map((rule) => [rule, Math.max(first[rule] ?? 0, second[rule]!)]);
  return { ...first, ...Object.fromEntries(sizes) };
}
