import type { Hole } from "../design/hole.ts";
import { isCopperName } from "../design/layer-name.ts";
import type { Peg } from "../design/peg.ts";
import type { Pin } from "../design/pin.ts";
import { raw } from "../design/raw.ts";
import type { Signal } from "../design/signal.ts";
import { neighbours, signalAt } from "../design/signal-members.ts";
import type { BoardState } from "../design/state.ts";
import type { Trace } from "../design/trace.ts";

/** Gives the signal of a trace, a pin or a via: its own, or else the nearest that it is joined to. */
export type SignalOf = (copper: Trace | Pin | Hole) => Signal | undefined;

/** Carries signals along the traces that the pen drew, to everything that has none of its own. */
export function spreadSignals(board: BoardState): SignalOf {
  const reached = new Map<Peg, Signal>();
  const loose = [...board.traces].filter((trace) =>
    !trace[raw].signal && isCopperName(trace.layer)
  );
  for (const start of loose.flatMap((trace) => trace[raw].ends)) {
    for (const peg of [start, ...neighbours(start)]) {
      const signal = signalAt(peg);
      if (signal) reached.set(peg, signal);
    }
  }
  for (const [peg, signal] of reached) {
    for (const next of neighbours(peg)) {
      if (!reached.has(next) && !signalAt(next)) reached.set(next, signal);
    }
  }
  return (copper) => {
    const state = copper[raw];
    if (state.signal) return state.signal;
    const peg = ("ends" in state ? state.ends : state.pegs).find((each) => reached.has(each));
    return peg && reached.get(peg);
  };
}
