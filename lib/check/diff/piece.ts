import { forEachFlat } from "../../artwork/flatten.ts";
import { type FlatGraphic, type Graphic, type Stroke, stroke } from "../../artwork/graphic.ts";
import { type Shape, shapeBox } from "../../artwork/shape.ts";
import { type Box, emptyBox, includeBox, includePath } from "../../geometry/box.ts";

/** A graphic with its place in the order of polarities. */
export interface Piece {
  readonly graphic: FlatGraphic;
  /** How often the polarity has changed before it. Within a run, the order does not matter. */
  readonly run: number;
}

const shapeBoxes = new WeakMap<Shape, Box>();

/** Unfolds a layer's graphics, in drawing order. */
export function piecesOf(graphics: readonly Graphic[]): Piece[] {
  const pieces: Piece[] = [];
  let run = 0;
  forEachFlat(graphics, (graphic) => {
    if (graphic.clear !== (run % 2 === 1)) run++;
    pieces.push({ graphic, run });
  });
  return pieces;
}

/** Cuts a stroke into one for each of its lines and arcs. */
export function segmentsOf(line: Stroke): Stroke[] {
  const { points, arcs } = line.path;
  if (points.length <= 4) return [line];
  return Array.from({ length: points.length / 2 - 1 }, (_, i) => {
    const ends = points.subarray(i * 2, i * 2 + 4);
    const path = arcs?.[i * 3 + 5]
      ? { points: ends, arcs: arcs.subarray(i * 3, i * 3 + 6) }
      : { points: ends };
    return stroke(path, line.width, line);
  });
}

/** Gives the box around a graphic, whatever its polarity. */
export function boxOf(graphic: FlatGraphic): Box {
  if (graphic.kind !== "flash") {
    return includePath(emptyBox(), graphic.path, graphic.kind === "stroke" ? graphic.width / 2 : 0);
  }
  let around = shapeBoxes.get(graphic.shape);
  if (!around) shapeBoxes.set(graphic.shape, around = shapeBox(graphic.shape));
  return includeBox(emptyBox(), around, graphic.x, graphic.y);
}
