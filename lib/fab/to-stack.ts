import { isStack, type Stack } from "../artwork/stack.ts";
import { PegboardError } from "../base/problem.ts";
import { describe } from "../base/validate.ts";
import { Board } from "../design/board.ts";
import { checkSettled } from "./run-eagle.ts";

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
    checkSettled(source);
    const { loadPourer, plotBoard } = await import("../plot/plot-board.ts");
    const stack = plotBoard(source, { pourer: await loadPourer(source) });
    if (source.sim.showOperatingPoint) {
      const { withOperatingPoint }: typeof import("./operating-point.ts") = await import(
        import.meta.resolve("./operating-point.ts")
      );
      return await withOperatingPoint(source, stack);
    }
    if (!source.view.rendered) return stack;
    const { describeView }: typeof import("../plot/view/describe-view.ts") = await import(
      import.meta.resolve("../plot/view/describe-view.ts")
    );
    return { ...stack, view: describeView(source, stack) };
  }
  if (isStack(source)) return source;
  throw new PegboardError(`expected a Board or a Stack, not ${describe(source)}`);
}
