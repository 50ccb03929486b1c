import { isCopperName } from "../layer-name.ts";
import type { Peg } from "../peg.ts";
import { pegAt } from "../peg-at.ts";
import { raw } from "../raw.ts";
import { addPins, automaticSignal } from "../signal.ts";
import { connect, neighbours, signalAt } from "../signal-members.ts";
import { detach, Trace } from "../trace.ts";
import { samePoint } from "../vertices.ts";
import { type Edge, edgeOf, merged, reversed } from "./edge.ts";

/** Replaces a trace by others like it along some edges, and gives them. It is itself the first. */
export function redraw(trace: Trace, edges: readonly Edge[]): Trace[] {
  const { board, ends, signal, site } = trace[raw];
  const [layer, old] = [trace.layer, [...ends]];
  const pegsOf = ({ from, to }: Edge): Peg[] =>
    [from, to].map((at) =>
      old.find((peg) => samePoint(peg[raw].at, at)) ?? pegAt(board, layer, at)
    );
  if (edges.length === 0) {
    trace.remove();
    return [];
  }
  const others = edges.slice(1).map((edge) => {
    const [from, to] = pegsOf(edge);
    const piece = new Trace(from, to, trace[raw], edge.arc);
    Object.assign(piece[raw], { site });
    if (signal) connect(piece, signal);
    return piece;
  });
  setEnds(trace, pegsOf(edges[0]));
  trace[raw].arc = edges[0].arc;
  return [trace, ...others];
}

/** Hangs a trace on other pegs. */
export function setEnds(trace: Trace, pegs: readonly Peg[]): void {
  const { ends, board } = trace[raw];
  for (const peg of new Set(pegs)) if (!ends.includes(peg)) peg[raw].traces.push(trace);
  for (const peg of ends) if (!pegs.includes(peg)) detach(trace, peg);
  ends.splice(0, 2, ...pegs);
  board.wiring++;
}

/** Makes one trace of each pair that is alike and runs straight on through one of these pegs. */
export function rejoin(pegs: Iterable<Peg>): void {
  for (const peg of new Set(pegs)) {
    const { owner, traces } = peg[raw];
    if (owner || traces.length !== 2 || !areAlike(traces[0], traces[1])) continue;
    const [kept, gone] = traces;
    const forwards = kept[raw].ends[1] === peg;
    const onward = (gone[raw].ends[0] === peg) === forwards ? edgeOf(gone) : reversed(edgeOf(gone));
    const whole = forwards ? merged(edgeOf(kept), onward) : merged(onward, edgeOf(kept));
    if (!whole) continue;
    const far = gone[raw].ends.find((end) => end !== peg) ?? peg;
    setEnds(kept, kept[raw].ends.map((end) => end === peg ? far : end));
    kept[raw].arc = whole.arc;
    if (gone[raw].signal) connect(kept, gone[raw].signal);
    gone.remove();
  }
}

/**
 * Gives all the copper that is joined to these traces its signal outright. What the pen drew takes
 * its signal from its neighbours, and would forget it once it is cut off from them.
 */
export function settleSignals(traces: Iterable<Trace>): void {
  const seen = new Set<Peg>();
  for (const trace of traces) {
    const { board, ends: [start] } = trace[raw];
    if (seen.has(start) || !isCopperName(trace.layer)) continue;
    const island = new Set([start]);
    for (const peg of island) for (const next of neighbours(peg)) island.add(next);
    const pins = [...new Set([...island].flatMap((peg) => peg.pin ?? []))];
    const signal = [...island].map(signalAt).find(Boolean) ??
      (pins.length > 1 ? automaticSignal(board, pins[0]) : undefined);
    for (const peg of island) seen.add(peg);
    if (!signal) continue;
    addPins(signal, pins.filter((pin) => !pin.signal));
    for (const { hole, traces } of island) {
      for (const each of hole ? [hole, ...traces] : traces) {
        if (!each[raw].signal) connect(each, signal);
      }
    }
  }
}

function areAlike({ [raw]: a }: Trace, { [raw]: b }: Trace): boolean {
  return a.width === b.width && a.spacing === b.spacing && a.attributes === b.attributes &&
    (!a.signal || !b.signal || a.signal === b.signal);
}
