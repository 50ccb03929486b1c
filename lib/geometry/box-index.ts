import Flatbush from "flatbush";
import type { Box } from "./box.ts";
import type { Point } from "./transform.ts";

/** Gives the positions in a list, in order, of the items that touch a box. */
export type Search = (box: Box) => number[];

/** Longer than any list, so that steps of this size round one reach every item once. */
const PRIME = 618_034_003;

/** Indexes boxes for searching. */
export function indexBoxes(boxes: readonly Box[]): Search {
  if (boxes.length === 0) return () => [];
  const index = new Flatbush(boxes.length);
  // Flatbush sorts boxes that come in order along rings very slowly, so they go in shuffled.
  const order = new Uint32Array(boxes.length);
  for (let i = 0, at = 0; i < boxes.length; i++, at = (at + PRIME) % boxes.length) {
    const { x0, y0, x1, y1 } = boxes[order[i] = at];
    index.add(x0, y0, x1, y1);
  }
  index.finish();
  return ({ x0, y0, x1, y1 }) => {
    const found = index.search(x0, y0, x1, y1);
    for (let i = 0; i < found.length; i++) found[i] = order[found[i]];
    return found.sort((a, b) => a - b);
  };
}

/** Indexes points for searching. */
export function indexPoints(points: readonly Point[]): Search {
  return indexBoxes(points.map((point) => boxAround(point, 0)));
}

/** Gives the box that reaches `radius` from a point. */
export function boxAround({ x, y }: Point, radius: number): Box {
  return { x0: x - radius, y0: y - radius, x1: x + radius, y1: y + radius };
}
