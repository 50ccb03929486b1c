import { edgeBetween, edgeLength, pointAlong } from "../../artwork/outline/edge.ts";
import { arcAt, type Path } from "../../geometry/path.ts";
import type { Point } from "../../geometry/transform.ts";

/**
 * Tries points along a path, at most `step` apart and from the middle of each segment on, and gives
 * the first that passes a test. `across` is 1 long, and at right angles to the path.
 */
export function findAlong(
  path: Path,
  step: number,
  test: (point: Point, across: Point) => boolean,
): Point | undefined {
  const { points } = path;
  for (let i = 2; i < points.length; i += 2) {
    const from = { x: points[i - 2], y: points[i - 1] };
    const edge = edgeBetween(from, { x: points[i], y: points[i + 1] }, arcAt(path, i / 2));
    const half = Math.ceil(edgeLength(edge) / step / 2);
    const count = 2 * half + 1;
    for (let k = 0; k < count; k++) {
      const point = pointAlong(edge, ((half + k) % count + 0.5) / count);
      const x = edge.turn === 0 ? edge.y0 - edge.y1 : point.x - edge.cx;
      const y = edge.turn === 0 ? edge.x1 - edge.x0 : point.y - edge.cy;
      const length = Math.sqrt(x * x + y * y);
      const across = length > 0 ? { x: x / length, y: y / length } : { x: 1, y: 0 };
      if (test(point, across)) return point;
    }
  }
  return undefined;
}
