import type { Point } from "../../geometry/transform.ts";
import { isCopperName } from "../layer-name.ts";
import type { Peg } from "../peg.ts";
import { raw } from "../raw.ts";
import type { Trace } from "../trace.ts";
import { crossings, type Edge, edgeOf, leftOf, lengthOf, ON_LINE, stretchOf } from "./edge.ts";
import { redraw, settleSignals } from "./rewire.ts";

/** How to slice traces. */
export interface SliceOptions {
  /** How much to take out of each centre line. It is never less than twice the trace's width. */
  readonly width?: number;
  /** Also takes away the cut copper segments on this side, looking along the slice. */
  readonly ripup?: "none" | "left" | "right";
}

/** Where a gap starts and ends along a trace, in nanometres from its first peg. */
type Gap = readonly [start: number, end: number];

/** Cuts the traces that a line crosses, and gives what is left of those that changed. */
export function slice(
  traces: readonly Trace[],
  [a, b]: readonly [Point, Point],
  { width, ripup }: Required<SliceOptions>,
): Trace[] {
  const gaps = new Map<Trace, Gap[]>();
  for (const trace of traces) {
    const edge = edgeOf(trace);
    const half = Math.max(width, 2 * trace[raw].width) / 2;
    for (const share of crossings(edge, a, b)) {
      const at = share * lengthOf(edge);
      addGap(gaps, trace, [at - half, at + half], new Set());
    }
  }
  settleSignals(gaps.keys());
  const side = { none: 0, left: 1, right: -1 }[ripup];
  return [...gaps].flatMap(([trace, own]) => {
    const stays = ({ cutEnd }: Piece): boolean =>
      !isCopperName(trace.layer) || leftOf(a, b, cutEnd) * side <= 0;
    return redraw(trace, piecesOf(edgeOf(trace), own).filter(stays));
  });
}

/** A gap that reaches past a bend goes on along the next segments, so that it keeps its length. */
function addGap(gaps: Map<Trace, Gap[]>, trace: Trace, gap: Gap, passed: Set<Peg>): void {
  gaps.set(trace, [...gaps.get(trace) ?? [], gap]);
  const beyond = [-gap[0], gap[1] - lengthOf(edgeOf(trace))];
  trace[raw].ends.forEach((peg, end) => {
    if (beyond[end] <= ON_LINE || peg[raw].owner || passed.has(peg)) return;
    passed.add(peg);
    for (const next of peg.traces.filter((other) => other !== trace)) {
      const length = lengthOf(edgeOf(next));
      const forwards = next[raw].ends[0] === peg;
      addGap(gaps, next, forwards ? [0, beyond[end]] : [length - beyond[end], length], passed);
    }
  });
}

interface Piece extends Edge {
  readonly cutEnd: Point;
}

function piecesOf(edge: Edge, gaps: readonly Gap[]): Piece[] {
  const length = lengthOf(edge);
  const pieces: Piece[] = [];
  let reached = 0;
  for (const [start, end] of [...gaps.toSorted((p, q) => p[0] - q[0]), [length, length]]) {
    if (start - reached > ON_LINE) {
      const piece = stretchOf(edge, reached / length, start / length);
      pieces.push({ ...piece, cutEnd: reached > 0 ? piece.from : piece.to });
    }
    reached = Math.max(reached, end);
  }
  return pieces;
}
