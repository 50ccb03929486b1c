import type { RuleName, Rules } from "../artwork/rules.ts";
import type { Stack } from "../artwork/stack.ts";
import type { CheckReport } from "../check/check-report.ts";
import type { Board } from "../design/board.ts";
import type { WaiverOptions } from "../design/rules-waiver.ts";
import { toStack } from "./to-stack.ts";

/** Rules and waivers to lay over a design's own, in millimetres. */
export interface RuleOptions {
  /** Sizes that replace those of the design, or the usual ones. */
  readonly rules?: Partial<Rules>;
  /** Sizes for single signals, by their names. */
  readonly signalRules?: Readonly<Record<string, Partial<Rules>>>;
  /** Findings to accept, each with its reason. */
  readonly waivers?: readonly (WaiverOptions & { readonly rule: RuleName })[];
}

/** What `checkStack` may be told. */
export interface CheckOptions extends RuleOptions {
  /** A PNG, SVG or PDF file in which to draw the board with its findings marked. */
  readonly picture?: string;
}

/**
 * Checks a board or a stack for shorts, opens and sizes that a board house cannot make.
 *
 * A board that fails is no exception: the report says so. Its `problems` do not repeat the stack's.
 *
 * ```ts
 * import { Board, checkStack, footprints } from "pegboard";
 *
 * const board = new Board({ unit: "mm" });
 * board.outline.rectangle(0, 0, 20, 10);
 * board.newPart(footprints.header({ pins: 2 }), "J1", 10, 5);
 * board.signal("LOOP", "J1-1", "J1-2");
 *
 * const report = await checkStack(board, { rules: { clearance: 0.2 }, picture: "out/check.png" });
 * for (const { rule, message } of report.findings) console.log(rule, message);
 * ```
 */
export async function checkStack(
  source: Board | Stack,
  options: CheckOptions = {},
): Promise<CheckReport> {
  // The import is computed, so that a script which checks nothing does not wait for it.
  const { runCheck }: typeof import("./check/run-check.ts") = await import(
    import.meta.resolve("./check/run-check.ts")
  );
  return await runCheck(await toStack(source), options);
}
