import { type Rules, SIGNAL_RULES, SIZE_RULES } from "../artwork/rules.ts";
import { PegboardError } from "../base/problem.ts";
import { listNames } from "../base/suggest.ts";
import { checkOptions } from "../base/validate.ts";
import { raw } from "./raw.ts";
import type { Scale } from "./scale.ts";
import type { Signal } from "./signal.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";

/**
 * The least sizes that a board, or one of its signals, must keep, in the board's unit.
 *
 * ```ts
 * import { Board } from "pegboard";
 *
 * const board = new Board({ unit: "mm", rules: { trackWidth: 0.2 } });
 * board.rules.clearance = 0.2;
 * board.signal("MAINS").rules.clearance = 2.5;
 * ```
 */
export class DesignRules extends Strict {
  /** @internal */
  readonly [raw]: { readonly board: BoardState; readonly signal: Signal | undefined };
  /** Between copper of different signals. */
  declare clearance: number;
  /** Of a trace. */
  declare trackWidth: number;
  /** Of the copper around a plated hole. */
  declare annularRing: number;
  /** The diameter of a hole, or the width of a slot. */
  declare holeSize: number;
  /** Between the walls of two holes. It is the same for all signals. */
  declare holeToHole: number;
  /** Between a hole's wall and copper that is not meant to join it. */
  declare holeClearance: number;
  /** Between copper and the board's edge. */
  declare edgeClearance: number;
  /** Of the solder mask between two openings. It is the same for all signals. */
  declare maskSliver: number;

  /** @internal */
  constructor(board: BoardState, signal?: Signal) {
    super();
    this[raw] = { board, signal };
  }
}

for (const rule of SIZE_RULES) {
  Object.defineProperty(DesignRules.prototype, rule, {
    get(this: DesignRules): number {
      const { board: { rules: book, scale }, signal } = this[raw];
      return scale.show((signal && book.bySignal.get(signal.name)?.[rule]) ?? book.rules[rule]);
    },
    set(this: DesignRules, size: number): void {
      setRules(this[raw].board, { [rule]: size }, this[raw].signal);
    },
  });
}

/** Changes the rules that are given, for a board or for one of its signals. */
export function setRules(board: BoardState, given: Partial<Rules>, signal?: Signal): void {
  const { rules: book, scale } = board;
  const rules = toRules(given, scale, signal?.name);
  if (signal) book.bySignal.set(signal.name, { ...book.bySignal.get(signal.name), ...rules });
  else book.rules = { ...book.rules, ...rules };
}

/** Checks the rules that a script gives, for a signal if one is named, and converts them. */
export function toRules(given: Partial<Rules>, scale: Scale, signal?: string): Partial<Rules> {
  const source = given instanceof DesignRules ? sizesOf(given, scale, signal) : given;
  const entries = Object.entries(checkOptions(source, SIZE_RULES, "rules"));
  return Object.fromEntries(entries.map(([rule, size]) => {
    if (signal !== undefined && !SIGNAL_RULES.includes(rule as keyof Rules)) {
      const own = listNames(SIGNAL_RULES);
      throw new PegboardError(`${rule} is the same for all signals; a signal has its own ${own}`);
    }
    return [rule, scale.length(size, `the rule ${rule}`)];
  }));
}

// They may be those of a board with another unit.
function sizesOf(rules: DesignRules, scale: Scale, signal: string | undefined): Partial<Rules> {
  const names = signal === undefined ? SIZE_RULES : SIGNAL_RULES;
  const { factor } = rules[raw].board.scale;
  return Object.fromEntries(names.map((rule) => [rule, scale.show(rules[rule] * factor)]));
}
