import { type Box, emptyBox, includePoint } from "../../geometry/box.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import { flattenPath, type Path } from "../../geometry/path.ts";

/** A straight piece of a centre line. */
export type Segment = readonly [x0: number, y0: number, x1: number, y1: number];

/** From where to where along a segment, whose ends are 0 and 1. It is empty if they are swapped. */
type Stretch = readonly [from: number, to: number];

const NOWHERE: Stretch = [Infinity, -Infinity];

/** Cuts a path into straight pieces that keep well within `tolerance` of it. */
export function straightPieces(path: Path, tolerance: number): Segment[] {
  const points = flattenPath(path, tolerance / 10);
  return Array.from(
    { length: points.length / 2 - 1 },
    (_, i) => [points[i * 2], points[i * 2 + 1], points[i * 2 + 2], points[i * 2 + 3]],
  );
}

/** Gives the length of a segment. */
export function segmentLength([x0, y0, x1, y1]: Segment): number {
  return Math.hypot(x1 - x0, y1 - y0);
}

/** Gives the box around all that is within `margin` of a segment. */
export function segmentBox([x0, y0, x1, y1]: Segment, margin = 0): Box {
  return includePoint(includePoint(emptyBox(), x0, y0, margin), x1, y1, margin);
}

/** Makes a function that gives the parts of a segment with none of `others` within `reach`. */
export function strayFrom(
  others: readonly Segment[],
  reach: number,
): (segment: Segment) => Segment[] {
  const search = indexBoxes(others.map((other) => segmentBox(other, reach)));
  return (segment) => {
    const [x0, y0, x1, y1] = segment;
    const at = (t: number): [number, number] => [x0 + (x1 - x0) * t, y0 + (y1 - y0) * t];
    const covered = search(segmentBox(segment)).map((i) => within(segment, others[i], reach))
      .filter(([from, to]) => from <= to && from <= 1).sort(([a], [b]) => a - b);
    const stray: Segment[] = [];
    let done = 0;
    for (const [from, to] of [...covered, [1, 1]]) {
      if (from > done) stray.push([...at(done), ...at(from)]);
      done = Math.max(done, to);
    }
    return stray;
  };
}

/** Gives the stretch of a segment's line that is within `reach` of another segment. */
function within([x0, y0, x1, y1]: Segment, other: Segment, reach: number): Stretch {
  // A point is taken as a segment of one nanometre.
  const [dx, dy] = [x1 - x0 || (y1 === y0 ? 1 : 0), y1 - y0];
  const square = dx * dx + dy * dy;
  const nearEnd = (x: number, y: number): Stretch => {
    const middle = ((x - x0) * dx + (y - y0) * dy) / square;
    const spare = reach ** 2 - ((x - x0) * dy - (y - y0) * dx) ** 2 / square;
    if (spare < 0) return NOWHERE;
    return [middle - Math.sqrt(spare / square), middle + Math.sqrt(spare / square)];
  };
  const stretches = [nearEnd(other[0], other[1]), nearEnd(other[2], other[3])];
  const length = segmentLength(other);
  if (length > 0) {
    const [ux, uy] = [(other[2] - other[0]) / length, (other[3] - other[1]) / length];
    const [px, py] = [x0 - other[0], y0 - other[1]];
    const along = between(px * ux + py * uy, dx * ux + dy * uy, 0, length);
    const beside = between(px * uy - py * ux, dx * uy - dy * ux, -reach, reach);
    const [from, to] = [Math.max(along[0], beside[0]), Math.min(along[1], beside[1])];
    if (from <= to) stretches.push([from, to]);
  }
  return [Math.min(...stretches.map(([from]) => from)), Math.max(...stretches.map(([, to]) => to))];
}

/** Gives the stretch over which `start + rate * t` lies from `low` to `high`. */
function between(start: number, rate: number, low: number, high: number): Stretch {
  if (rate === 0) return start >= low && start <= high ? [-Infinity, Infinity] : NOWHERE;
  const [a, b] = [(low - start) / rate, (high - start) / rate];
  return a < b ? [a, b] : [b, a];
}
