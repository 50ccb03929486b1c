import { type Box, emptyBox, includePath, padBox } from "../../geometry/box.ts";
import { boxAround, indexBoxes, type Search } from "../../geometry/box-index.ts";
import { distanceToLine } from "../../geometry/measure.ts";
import { closeRing, type Ring, ringsBox } from "../../geometry/ring.ts";
import type { Point } from "../../geometry/transform.ts";

/** Some edges in a row of one ring. */
export interface Run {
  /** The ring's place in the list that was indexed. */
  readonly ring: number;
  readonly points: Float64Array;
}

const EDGES_PER_RUN = 12;
const FIRST_REACH = 1e6;

/** The rings of an operation, for questions whose cost does not grow with their number. */
export class EdgeIndex {
  readonly box: Box;
  readonly #runs: Run[] = [];
  readonly #search: Search;

  constructor(rings: readonly Ring[]) {
    rings.map(closeRing).forEach((points, ring) => {
      for (let i = 0; i < points.length - 2; i += 2 * EDGES_PER_RUN) {
        this.#runs.push({ ring, points: points.subarray(i, i + 2 * EDGES_PER_RUN + 2) });
      }
    });
    this.box = ringsBox(rings);
    this.#search = indexBoxes(this.#runs.map((run) => includePath(emptyBox(), run)));
  }

  /** Gives the edges that may touch a box. */
  runsIn(box: Box): Run[] {
    return this.#search(box).map((i) => this.#runs[i]);
  }

  /** Gives a ring that bounds the filled area around a point, unless the point is outside. */
  ringAround({ x, y }: Point): number | undefined {
    for (let reach = FIRST_REACH;; reach *= 4) {
      let [nearest, found] = [x + reach, undefined as number | undefined];
      for (const { ring, points: p } of this.runsIn({ x0: x, y0: y, x1: x + reach, y1: y })) {
        for (let i = 2; i < p.length; i += 2) {
          if ((p[i - 1] > y) === (p[i + 1] > y)) continue;
          const at = p[i - 2] + (y - p[i - 1]) * (p[i] - p[i - 2]) / (p[i + 1] - p[i - 1]);
          if (at < x || at >= nearest) continue;
          nearest = at;
          // The filled side is on an edge's left.
          found = p[i + 1] > y ? ring : undefined;
        }
      }
      if (nearest < x + reach || x + reach > this.box.x1) return found;
    }
  }

  /** Tells whether an edge comes within `radius` of a point. */
  nears(point: Point, radius: number): boolean {
    return this.runsIn(boxAround(point, radius))
      .some(({ points }) => distanceToLine(point, points) < radius);
  }

  /** Tells whether a line crosses or touches an edge. */
  cuts(line: Float64Array): boolean {
    return this.runsIn(includePath(emptyBox(), { points: line }))
      .some(({ points }) => linesMeet(line, points));
  }

  /** Calls `visit` with the rings whose edges a ring meets, passing over those not `wanted`. */
  forEachMet(ring: Ring, wanted: (ring: number) => boolean, visit: (ring: number) => void): void {
    const points = closeRing(ring);
    for (let i = 0; i < points.length - 2; i += 2 * EDGES_PER_RUN) {
      const line = points.subarray(i, i + 2 * EDGES_PER_RUN + 2);
      for (const run of this.runsIn(padBox(includePath(emptyBox(), { points: line }), 1))) {
        if (wanted(run.ring) && linesMeet(line, run.points)) visit(run.ring);
      }
    }
  }
}

function linesMeet(a: Float64Array, b: Float64Array): boolean {
  for (let i = 2; i < a.length; i += 2) {
    for (let j = 2; j < b.length; j += 2) {
      if (straddles(a, i, b, j) && straddles(b, j, a, i)) return true;
    }
  }
  return false;
}

// Edges that lie in one line do not count; the edges beside them tell whether the rings meet.
function straddles(a: Float64Array, i: number, b: Float64Array, j: number): boolean {
  const [x, y] = [a[i - 2], a[i - 1]];
  const [dx, dy] = [a[i] - x, a[i + 1] - y];
  const from = dx * (b[j - 1] - y) - dy * (b[j - 2] - x);
  const to = dx * (b[j + 1] - y) - dy * (b[j] - x);
  return from * to <= 0 && from !== to;
}
