import type { LayerName } from "./layer-name.ts";
import type { Peg } from "./peg.ts";
import { raw } from "./raw.ts";
import { Strict } from "./strict.ts";
import type { Trace } from "./trace.ts";

/**
 * Pegs and traces that are all joined on one layer.
 *
 * When a new trace joins two webs, the older one goes on: it is what every peg's `web` then gives.
 */
export class PegWeb extends Strict {
  /** @internal */
  readonly [raw]: { readonly first: Peg };

  /** @internal */
  constructor(first: Peg) {
    super();
    this[raw] = { first };
  }

  /** The layer that it is on. */
  get layer(): LayerName {
    return this[raw].first.layer;
  }

  /** The peg that was made first. */
  get firstPeg(): Peg {
    return this[raw].first;
  }

  /** Every peg, once each, outwards from the first. */
  get pegs(): readonly Peg[] {
    return [...reachablePegs(this[raw].first)];
  }

  /** Every trace, once each. */
  get traces(): readonly Trace[] {
    return [...new Set(this.pegs.flatMap((peg) => peg[raw].traces))];
  }
}

/** Gives the one web that stands for all the pegs joined to this one. */
export function webOf(peg: Peg): PegWeb {
  const { board: { wiring }, found } = peg[raw];
  if (found?.wiring === wiring) return found.web;
  const pegs = reachablePegs(peg);
  let oldest = peg;
  for (const other of pegs) if (other[raw].id < oldest[raw].id) oldest = other;
  const answer = { web: oldest[raw].ownWeb ??= new PegWeb(oldest), wiring };
  for (const other of pegs) other[raw].found = answer;
  return answer.web;
}

/** Gives the webs that these traces are in, each once. */
export function websOf(traces: Iterable<Trace>): PegWeb[] {
  return [...new Set(Array.from(traces, (trace) => trace.web))];
}

function reachablePegs(start: Peg): Set<Peg> {
  const pegs = new Set([start]);
  for (const peg of pegs) {
    for (const trace of peg[raw].traces) pegs.add(trace[raw].ends[0]).add(trace[raw].ends[1]);
  }
  return pegs;
}
