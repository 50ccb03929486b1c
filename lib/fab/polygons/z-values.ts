// The WebAssembly build has no way to call back, so each crossing is traced to its edges afterwards.
import { checkNumber } from "../../base/validate.ts";
import { boxAround } from "../../geometry/box-index.ts";
import { distanceToSegment } from "../../geometry/measure.ts";
import { type Edge, edgesOf, indexEdges } from "../../geometry/ring-edges.ts";
import { STEPS, toRing } from "./read-paths.ts";
import { plainPoints, type PointMaker } from "./result.ts";
import type { PolygonClipOptions, PolygonEdge, PolygonPath, PolygonPoint } from "./types.ts";

type GivenEdge = Edge & { readonly ends: PolygonEdge };

/** How many steps rounding can move a crossing off its edges, in all but freak cases. */
const DRIFT = 4;

/** Makes points that keep the z which they were given, or get one from the callback if new. */
export function pointsWithZ(
  subject: readonly PolygonPath[],
  clip: readonly PolygonPath[],
  { open, z: callback }: PolygonClipOptions,
): PointMaker {
  const plain = plainPoints();
  const paths = [...subject, ...clip];
  if (!callback && !paths.some((path) => path.some(({ z }) => z !== undefined))) return plain;
  const known = new Map<string, number | undefined>();
  const edges = paths.flatMap((path, index): GivenEdge[] => {
    const all = edgesOf(toRing(path)).map((edge, i) => {
      const key = `${edge.x0},${edge.y0}`;
      known.set(key, known.get(key) ?? path[i].z);
      return { ...edge, ends: [path[i], path[(i + 1) % path.length]] as const };
    });
    return open && index < subject.length ? all.slice(0, -1) : all;
  }).filter(({ x0, y0, x1, y1 }) => x0 !== x1 || y0 !== y1);
  const search = indexEdges(callback ? edges : []);

  function crossingAt(x: number, y: number): [PolygonEdge, PolygonEdge] {
    const away = ({ x0, y0, x1, y1 }: Edge): number => distanceToSegment(x, y, x0, y0, x1, y1);
    for (let reach = DRIFT;; reach *= 4) {
      const [nearest, ...rest] = search(boxAround({ x, y }, reach))
        .filter((i) => away(edges[i]) <= reach)
        .sort((a, b) => away(edges[a]) - away(edges[b]));
      const other = rest.find((i) => !areParallel(edges[nearest], edges[i])) ??
        (reach > STEPS ? rest[0] : undefined);
      if (other === undefined) continue;
      return [edges[Math.min(nearest, other)].ends, edges[Math.max(nearest, other)].ends];
    }
  }

  return (x, y): PolygonPoint => {
    const [key, point] = [`${x},${y}`, plain(x, y)];
    if (callback && !known.has(key)) {
      known.set(key, checkNumber(callback(point, ...crossingAt(x, y)), "what z returns"));
    }
    const z = known.get(key);
    return z === undefined ? point : { ...point, z };
  };
}

function areParallel(a: Edge, b: Edge): boolean {
  return (a.x1 - a.x0) * (b.y1 - b.y0) === (a.y1 - a.y0) * (b.x1 - b.x0);
}
