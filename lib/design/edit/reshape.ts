import { PegboardError } from "../../base/problem.ts";
import { checkList, describe } from "../../base/validate.ts";
import type { Point, Transform } from "../../geometry/transform.ts";
import type { Board } from "../board.ts";
import { Hole } from "../hole.ts";
import { Part } from "../part.ts";
import { Peg } from "../peg.ts";
import { PegWeb } from "../peg-web.ts";
import { raw } from "../raw.ts";
import { relocate } from "../relocate.ts";
import type { Item } from "../state.ts";
import { Trace } from "../trace.ts";
import { nearestSide, type Shaped, withCornerMoved, withoutJoints } from "./contour.ts";
import { type Edge, edgeOf } from "./edge.ts";
import { redraw, rejoin } from "./rewire.ts";
import { splitInPlace, type SplitStyle, splitThrough } from "./split.ts";

/** Refuses anything that is not on a board now. */
export function checkItems(board: Board, items: readonly Item[]): void {
  const state = board[raw];
  const sets: Set<Item>[] = [
    state.traces,
    state.holes,
    state.fills,
    state.pours,
    state.keepouts,
    state.texts,
  ];
  for (const item of checkList(items, "the things to edit")) {
    const peg = item instanceof PegWeb ? item.firstPeg : item;
    const present = item instanceof Part
      ? state.parts.get(item.name) === item && !item.deferred
      : peg instanceof Peg
      ? peg[raw].board === state
      : sets.some((set) => set.has(item));
    if (present) continue;
    const what = item instanceof Part ? item.name : describe(item);
    throw new PegboardError(`only what is placed on this board can be edited, and ${what} is not`);
  }
}

/** Moves things as one, and then joins the traces that this has brought into line. */
export function moveItems(board: Board, items: readonly Item[], t: Transform): void {
  checkItems(board, items);
  relocate(board[raw], items, t);
  if (!board.edit.optimizing) return;
  const dragged = items.flatMap(pegsOf).flatMap((peg) => peg[raw].traces);
  rejoin(dragged.flatMap((trace) => trace[raw].ends));
}

/** Drags the corner of a polygon or of the outline that is nearest to a point. */
export function moveCorner(board: Board, shape: Shaped, at: Point, to: Point): void {
  const side = nearestSide(board[raw], shape, at);
  side.replace(withCornerMoved(side, at, to));
}

/** Does the work of `Editor.split`, in nanometres. */
export function splitAt(
  board: Board,
  item: Trace | Shaped,
  at: Point,
  style: SplitStyle & { readonly to?: Point },
): Trace[] {
  const { to, curve, radius } = style;
  const inPlace = !to && !curve && radius === undefined;
  const rejoins = !inPlace && board.edit.optimizing;
  const piecesOf = (edge: Edge): Edge[] =>
    inPlace ? splitInPlace(edge, at) : splitThrough(edge, to ?? at, style);
  if (item instanceof Trace) {
    const pieces = redraw(item, piecesOf(edgeOf(item)));
    const pegs = pieces.flatMap((piece) => piece.pegs);
    const near = new Set([...pieces, ...pegs.flatMap((peg) => peg.traces)]);
    const outer = new Set([...near].filter((trace) => !pieces.includes(trace)));
    const before = new Map([...outer].map((trace) => [trace, trace.length]));
    if (rejoins) rejoin(pegs);
    // A neighbour that took a piece in counts as one.
    return [...near].filter((trace) =>
      board[raw].traces.has(trace) && before.get(trace) !== trace.length
    );
  }
  const { edges, index, replace } = nearestSide(board[raw], item, at);
  const next = edges.toSpliced(index, 1, ...piecesOf(edges[index]));
  replace(rejoins ? withoutJoints(next) : next);
  return [];
}

function pegsOf(item: Item): readonly Peg[] {
  if (item instanceof Part) return item[raw].pins.flatMap((pin) => pin[raw].pegs);
  if (item instanceof Hole) return item[raw].pegs;
  if (item instanceof Trace || item instanceof PegWeb) return item.pegs;
  return item instanceof Peg ? [item] : [];
}
