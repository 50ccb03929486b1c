import { PegboardError } from "../base/problem.ts";
import { flattenPath, type Path } from "../geometry/path.ts";
import type { Scale } from "./scale.ts";

/** How far chords may stray from arcs, and so how deep a crossing must be to count. */
const TOLERANCE = 1000;

type Edge = readonly [x0: number, y0: number, x1: number, y1: number];

/** Refuses a contour whose edges cross, which each CAM program would fill in its own way. */
export function checkNoCrossing(path: Path, scale: Scale, what: string): Path {
  const points = flattenPath(path, TOLERANCE);
  const edges: Edge[] = [];
  for (let i = 2; i < points.length; i += 2) {
    const [x0, y0, x1, y1] = points.subarray(i - 2, i + 2);
    edges.push(x0 <= x1 ? [x0, y0, x1, y1] : [x1, y1, x0, y0]);
  }
  edges.sort((a, b) => a[0] - b[0]);
  for (const [i, edge] of edges.entries()) {
    for (let j = i + 1; j < edges.length && edges[j][0] < edge[2]; j++) {
      const share = crossingAlong(edge, edges[j]);
      if (share === undefined || crossingAlong(edges[j], edge) === undefined) continue;
      const [x, y] = [0, 1].map((axis) =>
        scale.show(edge[axis] + share * (edge[axis + 2] - edge[axis])).toFixed(2)
      );
      throw new PegboardError(
        `${what} crosses itself at (${x}, ${y}); give its corners in order around it`,
      );
    }
  }
  return path;
}

/** Gives how far along an edge it passes the line through another, if it clearly does. */
function crossingAlong(edge: Edge, [x0, y0, x1, y1]: Edge): number | undefined {
  const length = Math.hypot(x1 - x0, y1 - y0);
  const [from, to] = [0, 2].map((end) =>
    ((x1 - x0) * (edge[end + 1] - y0) - (y1 - y0) * (edge[end] - x0)) / length
  );
  const clearly = Math.min(from, to) < -TOLERANCE && Math.max(from, to) > TOLERANCE;
  return clearly ? from / (from - to) : undefined;
}
