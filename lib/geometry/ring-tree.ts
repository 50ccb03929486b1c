import { boxAround, indexBoxes, type Search } from "./box-index.ts";
import { containsPoint } from "./measure.ts";
import { type Ring, ringArea, ringsBox } from "./ring.ts";
import { type Edge, edgesOf, indexEdges } from "./ring-edges.ts";
import type { Point } from "./transform.ts";

/** One connected area. */
export interface Island {
  readonly outline: Ring;
  readonly holes: readonly Ring[];
}

/** A ring with the rings that lie directly inside it. */
export interface RingNode {
  readonly ring: Ring;
  readonly children: RingNode[];
}

/** Below this many numbers a ring is quicker to go round than to index. */
const SHORT_RING = 128;
/** A share of an edge at which no other ring is likely to touch it, as one may at its middle. */
const ALONG = Math.SQRT2 - 1;

/** Gives each hole among the rings of an operation to its outline. The largest island is first. */
export function islandsOf(rings: readonly Ring[]): Island[] {
  return outlinesWithHoles(rings).map(({ ring, children }) => ({
    outline: ring,
    holes: children.map((hole) => hole.ring),
  }));
}

/** Nests the rings of an operation: outlines hold their holes, and holes the outlines in them. */
export function nestRings(rings: readonly Ring[]): RingNode[] {
  const outlines = outlinesWithHoles(rings);
  const holes = outlines.flatMap(({ children }) => children)
    .map((node) => ({ node, area: ringArea(node.ring) }))
    .sort((a, b) => a.area - b.area).map(({ node }) => node);
  const search = indexBoxes(holes.map(({ ring }) => ringsBox([ring])));
  const tests = holes.map(({ ring }) => insideTest(ring));
  const roots: RingNode[] = [];
  for (const outline of outlines) {
    const point = pointBeside(outline.ring);
    const owner = search(boxAround(point, 0)).findLast((i) => tests[i](point));
    (owner === undefined ? roots : holes[owner].children).push(outline);
  }
  return roots;
}

function outlinesWithHoles(rings: readonly Ring[]): RingNode[] {
  const sized = rings.map((ring) => ({ ring, area: ringArea(ring) }))
    .sort((a, b) => b.area - a.area);
  const outlines = sized.filter(({ area }) => area > 0)
    .map(({ ring }): RingNode => ({ ring, children: [] }));
  const search = indexBoxes(outlines.map(({ ring }) => ringsBox([ring])));
  const tests = outlines.map(({ ring }) => insideTest(ring));
  for (const { ring, area } of sized) {
    if (area >= 0) continue;
    const point = pointBeside(ring);
    // The smallest outline around it is the one, so the largest, and dearest, needs no test.
    const owner = search(boxAround(point, 0)).findLast((i, rank) => rank === 0 || tests[i](point));
    if (owner !== undefined) outlines[owner].children.push({ ring, children: [] });
  }
  return outlines;
}

/** Tells whether points are inside a ring. A long ring's edges are indexed when first needed. */
function insideTest(ring: Ring): (point: Point) => boolean {
  if (ring.length < SHORT_RING) return ({ x, y }) => containsPoint(ring, x, y);
  let [edges, search] = [[] as Edge[], undefined as Search | undefined];
  return ({ x, y }) => {
    search ??= indexEdges(edges = edgesOf(ring));
    const crossed = search({ x0: x, y0: y, x1: Infinity, y1: y }).filter((i) => {
      const { x0, y0, x1, y1 } = edges[i];
      return (y0 > y) !== (y1 > y) && x < x0 + (y - y0) / (y1 - y0) * (x1 - x0);
    });
    return crossed.length % 2 === 1;
  };
}

/** Gives a point just on the filled side of a ring. A corner will not do: rings may touch there. */
export function pointBeside(ring: Ring): Point {
  let [longest, point] = [0, { x: ring[0], y: ring[1] }];
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    const [dx, dy] = [ring[i] - ring[j], ring[i + 1] - ring[j + 1]];
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length <= longest) continue;
    longest = length;
    point = {
      x: ring[j] + dx * ALONG - dy / length / 4,
      y: ring[j + 1] + dy * ALONG + dx / length / 4,
    };
  }
  return point;
}
