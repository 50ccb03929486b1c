import { forEachFlat } from "../../artwork/flatten.ts";
import type { Graphic, Stroke } from "../../artwork/graphic.ts";
import { cancel } from "./cancel.ts";
import { type Segment, segmentLength, straightPieces, strayFrom } from "./lines.ts";
import { piecesOf } from "./piece.ts";

/** The parts of centre lines that one image has and the other has not. */
export interface LineChange {
  readonly added: readonly Segment[];
  readonly removed: readonly Segment[];
}

/** Compares the centre lines of the strokes up to `widest`, however they are cut into pieces. */
export function compareCentreLines(
  before: readonly Graphic[],
  after: readonly Graphic[],
  widest: number,
  tolerance: number,
): LineChange {
  const [ours, theirs] = [darkStrokes(before), darkStrokes(after)];
  const left = cancel(piecesOf(ours), piecesOf(theirs), tolerance / 10);
  const stray = (pieces: typeof left.before, others: readonly Stroke[]): Segment[] => {
    // A stroke that goes nowhere is a dot, which another file may flash.
    const lines = pieces.flatMap(({ graphic }) =>
      graphic.kind === "stroke" && graphic.width <= widest
        ? straightPieces(graphic.path, tolerance)
        : []
    ).filter((segment) => segmentLength(segment) > 0);
    if (lines.length === 0) return [];
    const all = others.flatMap(({ path }) => straightPieces(path, tolerance));
    return lines.flatMap(strayFrom(all, tolerance));
  };
  return { added: stray(left.after, ours), removed: stray(left.before, theirs) };
}

function darkStrokes(graphics: readonly Graphic[]): Stroke[] {
  const strokes: Stroke[] = [];
  forEachFlat(graphics, (graphic) => {
    if (graphic.kind === "stroke" && !graphic.clear) strokes.push(graphic);
  });
  return strokes;
}
