import { PegboardError, type Place, type Problem } from "../base/problem.ts";
import { Board } from "../design/board.ts";
import { raw } from "../design/raw.ts";
import { missingAnalysis } from "../design/sim/parse-analysis.ts";
import type { Analysis } from "../design/sim/types.ts";
import type { Netlist } from "../sim/types.ts";
import { boardNetlist } from "./simulate.ts";

/** What the sim command runs, as plain data. */
export interface Circuit {
  readonly name: string;
  readonly netlist: Netlist;
  readonly problems: readonly Problem[];
  /** Where each line of a hand-edited netlist came from. */
  readonly origins?: readonly (Place | undefined)[];
}

/** An analysis, or only the kind of one that the source must state. */
export type AnalysisChoice = Analysis | Exclude<Analysis["kind"], "op">;

/** Gives the circuit of what a script exports. */
export async function toCircuit(board: unknown, choice?: AnalysisChoice): Promise<Circuit> {
  if (!(board instanceof Board)) {
    throw new PegboardError("only a Board can be simulated, and the script exports something else");
  }
  if (typeof choice === "string" && board.sim.analysis?.kind !== choice) {
    throw missingAnalysis(choice);
  }
  const netlist = await boardNetlist(board, typeof choice === "string" ? undefined : choice);
  return { name: board.name, netlist, problems: board[raw].problems };
}
