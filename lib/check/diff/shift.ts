import { layersBox } from "../../artwork/bounds.ts";
import { forEachFlat } from "../../artwork/flatten.ts";
import { type Graphic, instance } from "../../artwork/graphic.ts";
import type { Stack } from "../../artwork/stack.ts";
import { boxAround, indexPoints } from "../../geometry/box-index.ts";
import { offsetFinder } from "../../geometry/find-offset.ts";
import { type Point, translation } from "../../geometry/transform.ts";
import { roundNm } from "../../geometry/units.ts";
import { cancel } from "./cancel.ts";
import { piecesOf } from "./piece.ts";

/** Fewer than this line up by chance. */
const FEWEST_LANDMARKS = 5;

/** Gives the move from one set's bounds to the other's, if they are of one size. */
export function boundsShift(a: Stack, b: Stack, tolerance: number): Point | undefined {
  const [from, to] = [layersBox(a.layers), layersBox(b.layers)];
  const [x0, y0, x1, y1] = [to.x0 - from.x0, to.y0 - from.y0, to.x1 - from.x1, to.y1 - from.y1];
  const shift = { x: roundNm((x0 + x1) / 2), y: roundNm((y0 + y1) / 2) };
  const sameSize = Math.abs(x1 - x0) <= 2 * tolerance && Math.abs(y1 - y0) <= 2 * tolerance;
  return sameSize && Math.hypot(shift.x, shift.y) > tolerance ? shift : undefined;
}

/** Gives the move that puts most holes and pads of one set on the other's, if they need one. */
export function commonShift(a: Stack, b: Stack, tolerance: number): Point | undefined {
  const [ours, theirs] = [a, b].map(landmarksOf);
  const search = indexPoints(theirs);
  const landed = ({ x, y }: Point): number =>
    ours.filter((at) => search(boxAround({ x: at.x + x, y: at.y + y }, tolerance)).length).length;
  const inPlace = landed({ x: 0, y: 0 });
  if (Math.min(ours.length, theirs.length) < FEWEST_LANDMARKS || inPlace >= 0.9 * ours.length) {
    return undefined;
  }
  const [from, to] = [layersBox(a.layers), layersBox(b.layers)];
  // On a regular grid the search may be whole rows out, where a corner of the bounds is not.
  const [best] = [
    offsetFinder(theirs, tolerance)(ours) ?? [],
    { x: roundNm(to.x0 - from.x0), y: roundNm(to.y0 - from.y0) },
    { x: roundNm(to.x1 - from.x1), y: roundNm(to.y1 - from.y1) },
  ].flat().map((shift) => ({ shift, count: landed(shift) })).sort((p, q) => q.count - p.count);
  return best.count > Math.max(inPlace, 0.6 * ours.length) ? best.shift : undefined;
}

function landmarksOf({ layers }: Stack): Point[] {
  const marks: Point[] = layers.flatMap(({ holes }) => holes);
  const face = layers.find(({ role }) => role === "top copper") ?? layers[0];
  forEachFlat(face?.graphics ?? [], (it) => it.kind === "flash" && marks.push(it));
  return marks;
}

/** Tells whether two images have more objects in common once the first is moved. */
export function followsShift(
  before: readonly Graphic[],
  after: readonly Graphic[],
  { x, y }: Point,
  tolerance: number,
): boolean {
  const theirs = piecesOf(after);
  const unmatched = (image: readonly Graphic[]): number =>
    cancel(piecesOf(image), theirs, tolerance / 10).before.length;
  return unmatched([instance(before, translation(x, y))]) < unmatched(before);
}
