import { padBox } from "../../geometry/box.ts";
import { boxAround, indexBoxes, type Search } from "../../geometry/box-index.ts";
import { distanceToSegment } from "../../geometry/measure.ts";
import type { Ring } from "../../geometry/ring.ts";
import { type Edge, edgeBox, edgesOf, sideOf } from "../../geometry/ring-edges.ts";
import type { Point } from "../../geometry/transform.ts";

/** All that lies within `radius` of an edge. */
export interface Line extends Edge {
  readonly radius: number;
}

/** What some rings and lines cover. They may overlap, which saves joining them. */
export class Area {
  /** The rings' edges, and then the lines. */
  readonly #edges: Edge[];
  readonly #lines: readonly Line[];
  readonly #firstLine: number;
  readonly #search: Search;
  readonly #farthest = new Map<string, Point | undefined>();

  constructor(rings: readonly Ring[], lines: readonly Line[] = []) {
    this.#edges = ([] as Edge[]).concat(rings.flatMap(edgesOf), lines);
    this.#lines = lines;
    this.#firstLine = this.#edges.length - lines.length;
    this.#search = indexBoxes(this.#edges.map((edge, i) => padBox(edgeBox(edge), this.#radius(i))));
  }

  /** Gives the distance to a point, which is 0 inside, or `most` if that is less. */
  distanceTo(point: Point, most: number): number {
    if (this.contains(point)) return 0;
    let least = most;
    for (const i of this.#search(boxAround(point, most))) {
      const { x0, y0, x1, y1 } = this.#edges[i];
      least = Math.min(
        least,
        distanceToSegment(point.x, point.y, x0, y0, x1, y1) - this.#radius(i),
      );
    }
    return Math.max(least, 0);
  }

  /** Gives the corner of the rings that lies farthest in a direction, if there are any. */
  farthest(dx: number, dy: number): Point | undefined {
    const key = `${dx} ${dy}`;
    if (!this.#farthest.has(key)) {
      let best: Point | undefined;
      for (const { x0: x, y0: y } of this.#edges.slice(0, this.#firstLine)) {
        if (!best || (x - best.x) * dx + (y - best.y) * dy > 0) best = { x, y };
      }
      this.#farthest.set(key, best);
    }
    return this.#farthest.get(key);
  }

  /** Tells whether a point is inside the rings. */
  contains({ x, y }: Point): boolean {
    let winding = 0;
    for (const i of this.#search({ x0: x, y0: y, x1: Infinity, y1: y })) {
      const edge = this.#edges[i];
      if (i >= this.#firstLine || (edge.y0 > y) === (edge.y1 > y)) continue;
      const rise = Math.sign(edge.y1 - edge.y0);
      if (sideOf(edge, x, y) * rise > 0) winding += rise;
    }
    return winding !== 0;
  }

  #radius(index: number): number {
    return index < this.#firstLine ? 0 : this.#lines[index - this.#firstLine].radius;
  }
}
