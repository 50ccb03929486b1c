import type { Attributes } from "../artwork/graphic.ts";
import type { Site } from "../base/call-site.ts";
import { type Arc, arcBetween, arcRadius, arcSweep } from "../geometry/arc.ts";
import type { LayerName } from "./layer-name.ts";
import type { Peg } from "./peg.ts";
import type { PegWeb } from "./peg-web.ts";
import { raw } from "./raw.ts";
import type { Signal } from "./signal.ts";
import { disconnect, signalReaching } from "./signal-members.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";
import { samePoint } from "./vertices.ts";

/** How a trace is drawn, in nanometres. */
export interface TraceStyle {
  width: number;
  spacing: number;
  attributes: Attributes;
}

/** The state of a trace. */
export interface TraceState extends TraceStyle {
  readonly board: BoardState;
  readonly site: Site | undefined;
  readonly ends: [Peg, Peg];
  /** Kept as an angle and not as a centre, so that it stays an arc when an end is dragged. */
  arc: number;
  /** The signal that it was made for. Without one it takes the signal that it is joined to. */
  signal: Signal | undefined;
}

/** One straight or curved segment between two pegs, on any layer. */
export class Trace extends Strict {
  /** @internal */
  readonly [raw]: TraceState;

  /** @internal */
  constructor(from: Peg, to: Peg, { width, spacing, attributes }: TraceStyle, arc = 0) {
    super();
    const { board, owner } = from[raw];
    const site = owner?.part ? owner.part[raw].site : board.sites.current;
    const ends: [Peg, Peg] = [from, to];
    this[raw] = { board, site, ends, width, spacing, attributes, arc, signal: undefined };
    from[raw].traces.push(this);
    if (to !== from) to[raw].traces.push(this);
    board.wiring++;
    if (owner?.part) return;
    board.traces.add(this);
    board.group?.items.push(this);
  }

  /** Its width. */
  get width(): number {
    return this[raw].board.scale.show(this[raw].width);
  }

  set width(width: number) {
    this[raw].width = this[raw].board.scale.size(width, "a trace's width");
  }

  /** The least room that other copper must leave it, where that is more than the rules ask. */
  get spacing(): number {
    return this[raw].board.scale.show(this[raw].spacing);
  }

  set spacing(spacing: number) {
    this[raw].spacing = this[raw].board.scale.length(spacing, "a trace's spacing");
  }

  /** The length of its centre line. */
  get length(): number {
    const [from, to] = this[raw].ends.map((peg) => peg[raw].at);
    const arc = traceArc(this);
    const chord = Math.hypot(to.x - from.x, to.y - from.y);
    return this[raw].board.scale.show(arc ? arcRadius(arc) * Math.abs(arcSweep(arc)) : chord);
  }

  /** The degrees that it turns through from its first peg, anticlockwise; 0 if it is straight. */
  get arc(): number {
    return this[raw].arc;
  }

  /** The pegs at its two ends. */
  get pegs(): readonly [Peg, Peg] {
    return [...this[raw].ends];
  }

  /** The layer that it is on. */
  get layer(): LayerName {
    return this[raw].ends[0].layer;
  }

  /** The web that it is in. */
  get web(): PegWeb {
    return this[raw].ends[0].web;
  }

  /** The signal that it carries, if it was routed for one or is joined to one. */
  get signal(): Signal | undefined {
    return this[raw].signal ?? signalReaching(this[raw].ends[0]);
  }

  /** Takes it off the board. */
  remove(): void {
    const { board, ends } = this[raw];
    for (const peg of ends) detach(this, peg);
    disconnect(this);
    board.traces.delete(this);
    board.selection.delete(this);
  }
}

/** Takes a trace off one of its pegs. A free peg that is left bare goes too. */
export function detach(trace: Trace, peg: Peg): void {
  const state = peg[raw];
  state.traces = state.traces.filter((other) => other !== trace);
  state.board.wiring++;
  if (state.owner || state.traces.length > 0) return;
  state.board.spots.delete(peg);
  state.board.selection.delete(peg);
}

/** Gives a trace's arc from its first peg to its second, unless it is straight. */
export function traceArc(trace: Trace): Arc | undefined {
  const { ends: [from, to], arc } = trace[raw];
  if (arc === 0 || samePoint(from[raw].at, to[raw].at)) return undefined;
  return arcBetween(from[raw].at, to[raw].at, arc);
}
