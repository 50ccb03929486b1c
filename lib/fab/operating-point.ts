import type { Stack } from "../artwork/stack.ts";
import { PegboardError } from "../base/problem.ts";
import { formatSi } from "../base/si-format.ts";
import type { Board } from "../design/board.ts";
import { describeView } from "../plot/view/describe-view.ts";
import { placeReadings } from "../plot/view/readings.ts";
import { writeNetlist } from "../sim/netlist/write-netlist.ts";
import { run } from "../sim/run.ts";

/** Gives a board's stack a view with each signal's steady voltage, or a warning of why it cannot. */
export async function withOperatingPoint(board: Board, stack: Stack): Promise<Stack> {
  const view = stack.view ?? describeView(board, stack);
  try {
    const { vectors } = await run(writeNetlist(board, { kind: "op" }), {});
    const values = vectors.filter(({ unit }) => unit === "V")
      .map(({ label, values }) => [label, formatSi(values[0], "V")] as const);
    return { ...stack, view: { ...view, readings: placeReadings(new Map(values), stack) } };
  } catch (error) {
    if (!(error instanceof PegboardError)) throw error;
    const message = `the operating point cannot be shown: ${error.message}`;
    const problem = { ...error.problem, severity: "warning", message } as const;
    return { ...stack, view, problems: [...stack.problems, problem] };
  }
}
