import type { RuleName } from "../artwork/rules.ts";
import type { Problem } from "../base/problem.ts";
import type { Point } from "../geometry/transform.ts";

/** A place where a board breaks a rule. Lengths are in nanometres. */
export interface Finding extends Problem {
  /** The rule that it breaks. */
  readonly rule: RuleName;
  /** What was measured, where the rule is a size. For an open, the missing link's length. */
  readonly measured?: number;
  /** The least that the rule allows, where it is a size. */
  readonly required?: number;
  /** The name of the layer that it is on. */
  readonly layer?: string;
  /** The parts concerned. */
  readonly parts: readonly string[];
  /** The signals concerned. */
  readonly signals: readonly string[];
  /** The nearest points of the two things concerned. For an open, this is the airwire. */
  readonly ends?: readonly [Point, Point];
}
