import { PegboardError } from "../base/problem.ts";
import { checkString, describe } from "../base/validate.ts";
import { Board } from "../design/board.ts";
import type { Analysis } from "../design/sim/types.ts";
import type { SimResult } from "../sim/result.ts";
import type { Netlist, SimOptions } from "../sim/types.ts";
import { checkSettled } from "./run-eagle.ts";

/**
 * Simulates a board with ngspice, by default as `board.sim.analysis` says.
 *
 * ```ts
 * import { Board, footprints, simulate } from "pegboard";
 *
 * const board = new Board();
 * board.newPart(footprints.chip("0805"), "R1", { value: "4k7" });
 * board.signal("IN", "R1-1");
 * board.signal("GND", "R1-2");
 * board.sim.voltageSource("V1", { plus: "IN", dc: 5 });
 * const result = await simulate(board, { kind: "op" });
 * console.log(result.current("R1")[0]);
 * ```
 */
export async function simulate(
  board: Board,
  analysis?: Analysis,
  options: SimOptions = {},
): Promise<SimResult> {
  return await runNetlist(await boardNetlist(board, analysis), options);
}

/** Gives the SPICE netlist that `simulate` would run. */
export async function netlistOf(board: Board, analysis?: Analysis): Promise<string> {
  return (await boardNetlist(board, analysis)).text;
}

/**
 * Runs the one analysis in the text of a SPICE netlist. Its names come back in lower case.
 *
 * ```ts
 * import { simulateNetlist } from "pegboard";
 *
 * const result = await simulateNetlist("Divider\nV1 a 0 6\nR1 a b 2k\nR2 b 0 1k\n.op");
 * console.log(result.voltage("b")[0]);
 * ```
 */
export async function simulateNetlist(text: string, options: SimOptions = {}): Promise<SimResult> {
  return await runNetlist(textNetlist(checkString(text, "a netlist")), options);
}

/** Wraps hand-written text for `runNetlist`. Messages name the file. */
export function textNetlist(text: string, file?: string): Netlist {
  return { text, file, nodes: new Map(), elements: new Map(), currents: new Map() };
}

/** Gives a board's netlist with the board's names for what is in it. */
export async function boardNetlist(board: Board, analysis?: Analysis): Promise<Netlist> {
  if (!(board instanceof Board)) {
    throw new PegboardError(`expected a Board, not ${describe(board)}`);
  }
  checkSettled(board);
  const { writeNetlist }: typeof import("../sim/netlist/write-netlist.ts") = await import(
    import.meta.resolve("../sim/netlist/write-netlist.ts")
  );
  return writeNetlist(board, analysis ?? board.sim.analysis ?? { kind: "op" });
}

/** Runs a netlist, whether a board's or a hand-written one. */
export async function runNetlist(netlist: Netlist, options: SimOptions = {}): Promise<SimResult> {
  const { run }: typeof import("../sim/run.ts") = await import(
    import.meta.resolve("../sim/run.ts")
  );
  return await run(netlist, options);
}
