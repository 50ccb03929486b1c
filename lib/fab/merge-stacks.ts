import { isStack, type Stack } from "../artwork/stack.ts";
import { PegboardError } from "../base/problem.ts";
import { checkBoolean, checkList, checkName, checkOptions, describe } from "../base/validate.ts";

/** What `mergeStacks` may be told. */
export interface MergeOptions {
  /** The name of the result. The default is the first stack's. */
  readonly name?: string;
  /** Takes equal designators and net names for the same part or net, and does not rename them. */
  readonly sameBoard?: boolean;
}

/**
 * Joins stacks into one, layer by layer, each where it lies.
 *
 * Layers are matched by role, and stacks of one layer each are joined whatever their roles. One
 * stack's clear objects never erase another's ink. What was renamed is told in `problems`.
 *
 * ```ts
 * import { Board, mergeStacks, saveStack, toStack, transformStack } from "pegboard";
 *
 * const board = new Board({ unit: "mm" });
 * board.outline.rectangle(0, 0, 30, 20);
 * const left = await toStack(board);
 * const right = await transformStack(left, { translate: [32, 0] });
 * await saveStack(await mergeStacks([left, right], { name: "pair" }), "out", { only: ["gerber"] });
 * ```
 */
export async function mergeStacks(
  stacks: readonly Stack[],
  options: MergeOptions = {},
): Promise<Stack> {
  for (const stack of checkList(stacks, "the stacks to merge")) {
    if (!isStack(stack)) {
      throw new PegboardError(`mergeStacks takes stacks, not ${describe(stack)}`);
    }
  }
  if (stacks.length === 0) throw new PegboardError("mergeStacks needs at least one stack");
  const { name = stacks[0].name, sameBoard = false } = checkOptions(
    options,
    ["name", "sameBoard"],
    "mergeStacks",
  );
  checkName(name, "name");
  checkBoolean(sameBoard, "sameBoard");
  // The import is computed, so that a script which merges nothing does not wait for it.
  const { joinStacks }: typeof import("../artwork/merge/join.ts") = await import(
    import.meta.resolve("../artwork/merge/join.ts")
  );
  return await joinStacks(stacks, name, sameBoard);
}
