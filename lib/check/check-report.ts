import type { RuleName, Rules } from "../artwork/rules.ts";
import type { Site } from "../base/call-site.ts";
import type { Problem } from "../base/problem.ts";

/** A place on a board, in millimetres. */
export type PointMm = readonly [x: number, y: number];

/** A place where a board breaks a rule. */
export interface CheckFinding {
  /** Its place in the list, counted from 1, which the picture shows beside its mark. */
  readonly number: number;
  /** The rule that it breaks. */
  readonly rule: RuleName;
  /** An error fails the check, unless it is waived. A note tells what could not be checked. */
  readonly severity: Problem["severity"];
  /** What is wrong, in a sentence. */
  readonly message: string;
  /** What was measured, where the rule is a size. For an open, the missing link's length. */
  readonly measuredMm?: number;
  /** The least that the rule allows, where it is a size. */
  readonly requiredMm?: number;
  /** The name of the layer that it is on. */
  readonly layer?: string;
  /** Where it is. */
  readonly positionMm?: PointMm;
  /** The nearest points of the two things concerned. For an open, this is the airwire. */
  readonly endsMm?: readonly [PointMm, PointMm];
  /** The parts concerned. */
  readonly parts: readonly string[];
  /** The signals concerned. */
  readonly signals: readonly string[];
  /** The script or board file that made the object at fault. */
  readonly file?: string;
  /** The line in that file, counted from 1. */
  readonly line?: number;
  /** The lines that made the other objects concerned. */
  readonly related: readonly Site[];
  /** The reason for which it was waived, if it was. */
  readonly waived?: string;
}

/** What a check found, as `check --json` prints it. */
export interface CheckReport {
  /** The version of this format. */
  readonly version: 1;
  /** The board's name. */
  readonly name: string;
  /** Whether it has no error that is not waived. */
  readonly passed: boolean;
  /** How many findings there are of each kind. Those that are waived count only as such. */
  readonly counts: Readonly<Record<"errors" | "warnings" | "waived", number>>;
  /** The sizes that the board was held to. */
  readonly rulesMm: Rules;
  /** The sizes that differ for a signal, by its name. */
  readonly signalRulesMm: Readonly<Record<string, Partial<Rules>>>;
  /** Errors, then warnings, notes and what was waived, each by rule. */
  readonly findings: readonly CheckFinding[];
  /** What else was noticed, such as a waiver that fits nothing. */
  readonly problems: readonly Problem[];
}
