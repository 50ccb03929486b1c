import { Hole } from "../hole.ts";
import { isCopperName } from "../layer-name.ts";
import { Pin } from "../pin.ts";
import { raw } from "../raw.ts";
import { Signal } from "../signal.ts";
import { disconnect } from "../signal-members.ts";
import type { BoardState } from "../state.ts";
import { Trace } from "../trace.ts";
import { settleSignals } from "./rewire.ts";

/** Lists the copper traces and the vias of a board. */
export function routingOf(board: BoardState): (Trace | Hole)[] {
  return [
    ...[...board.traces].filter((trace) => isCopperName(trace.layer)),
    ...[...board.holes].filter((hole) => hole.kind === "via"),
  ];
}

/** Takes away traces and vias, given as such or by their signals, and keeps the netlist. */
export function ripup(board: BoardState, targets: readonly (Signal | Trace | Hole)[]): number {
  const wanted = new Set(targets);
  const touched = targets.some((target) => target instanceof Signal)
    ? board.traces
    : (targets as readonly (Trace | Hole)[]).flatMap(tracesAt);
  settleSignals(touched);
  const gone = routingOf(board).filter((each) => wanted.has(each) || wanted.has(each[raw].signal!));
  for (const each of gone) each.remove();
  return gone.length;
}

/** Gives a trace itself, or the traces that end on a hole. */
export function tracesAt(item: Trace | Hole): Trace[] {
  return item instanceof Trace ? [item] : item[raw].pegs.flatMap((peg) => peg[raw].traces);
}

/** Takes a signal off the board with all its copper, and leaves its pins unconnected. */
export function removeSignal(signal: Signal): void {
  const { board, members, name } = signal[raw];
  ripup(board, [signal]);
  for (const member of [...members]) {
    if (member instanceof Pin || member instanceof Hole) disconnect(member);
    else member.remove();
  }
  board.signals.delete(name);
  board.rules.bySignal.delete(name);
}
