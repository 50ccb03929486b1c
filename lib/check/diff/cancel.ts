import type { FlatGraphic } from "../../artwork/graphic.ts";
import { boxAround, indexPoints, type Search } from "../../geometry/box-index.ts";
import type { Point } from "../../geometry/transform.ts";
import { Likeness } from "./alike.ts";
import { type Piece, segmentsOf } from "./piece.ts";

/** What is left of two images once the objects that both have are struck out. */
export interface Remainder {
  readonly before: readonly Piece[];
  readonly after: readonly Piece[];
  /** Whether the runs of polarity are numbered alike in both, as far as was struck out. */
  readonly runsAgree: boolean;
}

type Pair = readonly [before: Piece, after: Piece];

/** Strikes out what two images share. They can differ only where what is left lies. */
export function cancel(
  before: readonly Piece[],
  after: readonly Piece[],
  slack: number,
): Remainder {
  const likeness = new Likeness(slack);
  const whole = pairUp(before, after, likeness);
  // One file may draw in a single stroke what the other draws line by line.
  const split = pairUp(inSegments(whole.before), inSegments(whole.after), likeness);
  const pairs = whole.pairs.concat(split.pairs);
  if (pairs.every(([a, b]) => a.run === b.run)) {
    return { before: split.before, after: split.after, runsAgree: true };
  }
  const crossed = outOfOrder(pairs);
  return {
    before: split.before.concat(crossed.map(([a]) => a)),
    after: split.after.concat(crossed.map(([, b]) => b)),
    runsAgree: false,
  };
}

function inSegments(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap(({ graphic, run }): Piece | Piece[] =>
    graphic.kind === "stroke"
      ? segmentsOf(graphic).map((graphic) => ({ graphic, run }))
      : { graphic, run }
  );
}

function pairUp(
  before: readonly Piece[],
  after: readonly Piece[],
  likeness: Likeness,
): { pairs: Pair[]; before: Piece[]; after: Piece[] } {
  const [pairs, alone]: [Pair[], Piece[]] = [[], []];
  const taken = new Uint8Array(after.length);
  let search: Search | undefined;
  let next = 0;
  for (const piece of before) {
    const fits = (i: number): boolean =>
      taken[i] === 0 && likeness.holds(piece.graphic, after[i].graphic);
    // Files mostly keep their order, so the index is often never needed.
    let found = fits(next) ? next : undefined;
    if (found === undefined) {
      search ??= indexPoints(after.map(({ graphic }) => anchorOf(graphic)));
      found = search(boxAround(anchorOf(piece.graphic), likeness.slack)).find(fits);
    }
    if (found === undefined) {
      alone.push(piece);
    } else {
      pairs.push([piece, after[found]]);
      taken[found] = 1;
      next = found + 1;
    }
  }
  return { pairs, before: alone, after: after.filter((_, i) => taken[i] === 0) };
}

/** Gives a point that is the same whichever way a path runs. */
function anchorOf(graphic: FlatGraphic): Point {
  if (graphic.kind === "flash") return graphic;
  const { points } = graphic.path;
  const last = points.length - 2;
  return { x: (points[0] + points[last]) / 2, y: (points[1] + points[last + 1]) / 2 };
}

/** Gives the fewest pairs without which dark and clear objects come in one order on both sides. */
function outOfOrder(pairs: Pair[]): Pair[] {
  pairs.sort(([a, b], [c, d]) => a.run - c.run || b.run - d.run);
  // The longest sequence whose runs never go back, by patience sorting.
  const ends: number[] = [];
  const previous = new Int32Array(pairs.length);
  pairs.forEach(([, { run }], i) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (pairs[ends[middle]][1].run <= run) low = middle + 1;
      else high = middle;
    }
    previous[i] = ends[low - 1] ?? -1;
    ends[low] = i;
  });
  const inOrder = new Uint8Array(pairs.length);
  for (let i = ends.at(-1) ?? -1; i >= 0; i = previous[i]) inOrder[i] = 1;
  return pairs.filter((_, i) => inOrder[i] === 0);
}
