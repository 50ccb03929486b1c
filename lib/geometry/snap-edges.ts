// Snap rounding: edges are bent through the corners that they pass, until they meet only at ends.
import { type Edge, edgeBox, indexEdges, sideOf } from "./ring-edges.ts";
import type { Point } from "./transform.ts";
import { roundNm } from "./units.ts";

/** Gives the same boundary as edges that neither cross nor touch between their ends. */
export function snapEdges<T extends Edge>(given: readonly T[]): T[] {
  let edges = given.filter(({ x0, y0, x1, y1 }) => x0 !== x1 || y0 !== y1);
  // Only a piece that has just been made can have come to meet something.
  let fresh = edges.map((_, i) => i);
  while (fresh.length > 0) {
    const stops = stopsAlong(edges, fresh);
    const pieces = [...stops].flatMap(([i, points]) => split(edges[i], points));
    edges = [...pieces, ...edges.filter((_, i) => !stops.has(i))];
    fresh = pieces.map((_, i) => i);
  }
  return edges;
}

/** Finds the points that edges must be bent through, by each edge's place in the list. */
function stopsAlong(edges: readonly Edge[], fresh: readonly number[]): Map<number, Point[]> {
  const search = indexEdges(edges);
  const stops = new Map<number, Point[]>();
  function stop(i: number, x: number, y: number): true {
    const { x0, y0, x1, y1 } = edges[i];
    if ((x === x0 && y === y0) || (x === x1 && y === y1)) return true;
    if (!stops.get(i)?.push({ x, y })) stops.set(i, [{ x, y }]);
    return true;
  }
  const stopIfPassed = (i: number, x: number, y: number): boolean =>
    passes(edges[i], x, y) && stop(i, x, y);
  for (const i of fresh) {
    const a = edges[i];
    for (const j of search(edgeBox(a))) {
      // The fresh edges are first in the list, so the earlier ones have seen this one.
      if (j <= i) continue;
      const b = edges[j];
      const touches = +stopIfPassed(i, b.x0, b.y0) + +stopIfPassed(i, b.x1, b.y1) +
        +stopIfPassed(j, a.x0, a.y0) + +stopIfPassed(j, a.x1, a.y1);
      if (touches > 0 || !straddles(a, b) || !straddles(b, a)) continue;
      const [from, to] = [sideOf(b, a.x0, a.y0), sideOf(b, a.x1, a.y1)];
      const x = roundNm(a.x0 + (a.x1 - a.x0) * from / (from - to));
      const y = roundNm(a.y0 + (a.y1 - a.y0) * from / (from - to));
      stop(i, x, y);
      stop(j, x, y);
    }
  }
  return stops;
}

/** Tells whether an edge goes through the unit square about a point other than its own ends. */
function passes(edge: Edge, x: number, y: number): boolean {
  const { x0, y0, x1, y1 } = edge;
  if ((x - x0) * (x - x1) > 0 || (y - y0) * (y - y1) > 0) return false;
  if ((x === x0 && y === y0) || (x === x1 && y === y1)) return false;
  return 2 * Math.abs(sideOf(edge, x, y)) < Math.abs(x1 - x0) + Math.abs(y1 - y0);
}

function straddles(edge: Edge, line: Edge): boolean {
  return sideOf(line, edge.x0, edge.y0) * sideOf(line, edge.x1, edge.y1) < 0;
}

function split<T extends Edge>(edge: T, stops: Point[]): T[] {
  const { x0, y0, x1, y1 } = edge;
  const along = ({ x, y }: Point): number => Math.abs(x - x0) + Math.abs(y - y0);
  const points = [{ x: x0, y: y0 }, ...stops.sort((a, b) => along(a) - along(b)), { x: x1, y: y1 }];
  return points.slice(1)
    .map(({ x, y }, i) => ({ ...edge, x0: points[i].x, y0: points[i].y, x1: x, y1: y }))
    .filter(({ x0, y0, x1, y1 }) => x0 !== x1 || y0 !== y1);
}
