import type { Fill } from "./fill.ts";
import type { Hole } from "./hole.ts";
import type { Peg } from "./peg.ts";
import type { Pin } from "./pin.ts";
import type { Pour } from "./pour.ts";
import { raw } from "./raw.ts";
import type { Signal } from "./signal.ts";
import type { Trace } from "./trace.ts";

/** Anything that can be given a signal. */
export type Member = Pin | Hole | Trace | Fill | Pour;

/** Puts something on a signal, taking it off any other. */
export function connect(member: Member, signal: Signal): void {
  if (member[raw].signal === signal) return;
  disconnect(member);
  member[raw].signal = signal;
  signal[raw].members.add(member);
}

/** Takes something off its signal. */
export function disconnect(member: Member): void {
  member[raw].signal?.[raw].members.delete(member);
  member[raw].signal = undefined;
}

/** Gives the pegs that copper joins directly to this one: along traces, and through a plated hole. */
export function neighbours(peg: Peg): Peg[] {
  const { traces, owner } = peg[raw];
  const along = traces.flatMap((trace) => trace[raw].ends);
  const holder = owner?.pin ?? owner?.hole;
  return holder?.plated ? [...along, ...holder[raw].pegs] : along;
}

/** Gives the signal of a peg's pin or hole, or else of a trace on it that was made for one. */
export function signalAt(peg: Peg): Signal | undefined {
  const { traces, owner } = peg[raw];
  return (owner?.pin ?? owner?.hole)?.[raw].signal ??
    traces.find((trace) => trace[raw].signal)?.[raw].signal;
}

/** Follows traces and plated holes from a peg to the nearest thing that has a signal. */
export function signalReaching(start: Peg): Signal | undefined {
  const pegs = new Set([start]);
  for (const peg of pegs) {
    const signal = signalAt(peg);
    if (signal) return signal;
    for (const next of neighbours(peg)) pegs.add(next);
  }
  return undefined;
}
