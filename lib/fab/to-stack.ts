import { isStack, type Stack } from "../artwork/stack.ts";
import { PegboardError } from "../base/problem.ts";
import { describe } from "../base/validate.ts";
import { Board } from "../design/board.ts";

/**
 * Plots a board as artwork. A stack is given back as it is.
 *
 * ```ts
 * import { Board, toStack } from "pegboard";
 *
 * const stack = await toStack(new Board({ copperLayers: 4 }));
 * console.log(stack.layers.map((layer) => layer.role));
 * ```
 */
export async function toStack(source: Board | Stack): Promise<Stack> {
  if (source instanceof Board) {
    const { loadPourer, plotBoard } = await import("../plot/plot-board.ts");
    return plotBoard(source, { pourer: await loadPourer(source) });
  }
  if (isStack(source)) return source;
  throw new PegboardError(`expected a Board or a Stack, not ${describe(source)}`);
}
