import { boxAround, type Search } from "../../geometry/box-index.ts";
import { distanceToSegment } from "../../geometry/measure.ts";
import type { Ring } from "../../geometry/ring.ts";
import { type Edge, edgesOf, indexEdges, sideOf } from "../../geometry/ring-edges.ts";
import type { Point } from "../../geometry/transform.ts";

/** An area that can tell how far away it is. */
export class Area {
  readonly #edges: Edge[];
  readonly #search: Search;
  readonly #known = new Map<string, number>();
  readonly #farthest = new Map<string, Point | undefined>();

  constructor(rings: readonly Ring[]) {
    this.#edges = rings.flatMap(edgesOf);
    this.#search = indexEdges(this.#edges);
  }

  /** Gives the distance to a point, which is 0 inside, or `most` if that is less. */
  distanceTo(point: Point, most: number): number {
    const { x, y } = point;
    const key = `${x} ${y} ${most}`;
    let least = this.#known.get(key);
    if (least !== undefined) return least;
    least = this.contains(point) ? 0 : most;
    for (const i of this.#search(boxAround(point, least))) {
      const { x0, y0, x1, y1 } = this.#edges[i];
      least = Math.min(least, distanceToSegment(x, y, x0, y0, x1, y1));
    }
    this.#known.set(key, least);
    return least;
  }

  /** Gives the point that lies farthest in a direction, unless the area is empty. */
  farthest(dx: number, dy: number): Point | undefined {
    const key = `${dx} ${dy}`;
    if (!this.#farthest.has(key)) {
      let best: Point | undefined;
      for (const { x0: x, y0: y } of this.#edges) {
        if (!best || (x - best.x) * dx + (y - best.y) * dy > 0) best = { x, y };
      }
      this.#farthest.set(key, best);
    }
    return this.#farthest.get(key);
  }

  contains({ x, y }: Point): boolean {
    let winding = 0;
    for (const i of this.#search({ x0: x, y0: y, x1: Infinity, y1: y })) {
      const edge = this.#edges[i];
      if ((edge.y0 > y) === (edge.y1 > y)) continue;
      const rise = Math.sign(edge.y1 - edge.y0);
      if (sideOf(edge, x, y) * rise > 0) winding += rise;
    }
    return winding !== 0;
  }
}
