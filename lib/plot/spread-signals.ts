import type { Hole } from "../design/hole.ts";
import { isCopperName } from "../design/layer-name.ts";
import type { Peg } from "../design/peg.ts";
import type { Pin } from "../design/pin.ts";
import { raw } from "../design/raw.ts";
import { automaticSignal, type Signal } from "../design/signal.ts";
import { neighbours, signalAt } from "../design/signal-members.ts";
import type { BoardState } from "../design/state.ts";
import type { Trace } from "../design/trace.ts";

/** Gives the signal of a trace, a pin or a via: its own, or else the nearest that it is joined to. */
export type SignalOf = (copper: Trace | Pin | Hole) => Signal | undefined;

/** Carries signals along the traces that the pen drew, to everything that has none of its own. */
export function spreadSignals(board: BoardState): SignalOf {
  const pegs = new Set<Peg>();
  for (const trace of board.traces.values().every(isSettled) ? [] : board.traces) {
    if (isCopperName(trace.layer)) pegs.add(trace[raw].ends[0]).add(trace[raw].ends[1]);
  }
  const reached = new Map<Peg, Signal>();
  for (const peg of pegs) {
    const signal = signalAt(peg);
    if (signal) reached.set(peg, signal);
  }
  for (const [peg, signal] of reached) {
    for (const next of joinedTo(peg)) if (!reached.has(next)) reached.set(next, signal);
  }
  nameTheRest(board, pegs, reached);
  return (copper) => {
    const state = copper[raw];
    if (state.signal) return state.signal;
    const own = "ends" in state
      ? state.ends
      : "part" in state
      ? sharedPegs(copper as Pin)
      : state.pegs;
    const peg = own.find((each) => reached.has(each));
    return peg && reached.get(peg);
  };
}

/** Tells whether a trace, and all that it ends on, has a signal already, as on an opened board. */
function isSettled(trace: Trace): boolean {
  const { signal, ends } = trace[raw];
  if (!signal) return !isCopperName(trace.layer);
  return ends.every(({ pin, hole }) =>
    pin
      ? (pin.part[raw].pinsByName.get(pin.name) ?? [pin]).every((twin) => twin[raw].signal)
      : !hole || hole[raw].signal
  );
}

function sharedPegs(pin: Pin): readonly Peg[] {
  return (pin.part[raw].pinsByName.get(pin.name) ?? [pin]).flatMap((twin) => twin[raw].pegs);
}

function joinedTo(peg: Peg): Peg[] {
  return peg.pin ? [...neighbours(peg), ...sharedPegs(peg.pin)] : neighbours(peg);
}

// Joined pins that the netlist called unconnected would fail the board house's test as a short.
function nameTheRest(board: BoardState, pegs: ReadonlySet<Peg>, reached: Map<Peg, Signal>): void {
  const copy = { ...board, signals: new Map(board.signals) };
  const seen = new Set<Peg>();
  for (const start of pegs) {
    if (!start.pin || reached.has(start) || seen.has(start)) continue;
    const island = new Set([start]);
    for (const peg of island) for (const next of joinedTo(peg)) island.add(next);
    const joinsOthers = [...island].some((peg) => peg.hole || (peg.pin && peg.pin !== start.pin));
    const signal = joinsOthers ? automaticSignal(copy, start.pin) : undefined;
    for (const peg of island) {
      seen.add(peg);
      if (signal) reached.set(peg, signal);
    }
  }
}
