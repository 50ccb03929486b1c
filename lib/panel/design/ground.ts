import type { Box } from "../../geometry/box.ts";
import { boxAround, type Search } from "../../geometry/box-index.ts";
import { containsPoint, distanceToSegment } from "../../geometry/measure.ts";
import { type Ring, ringsBox } from "../../geometry/ring.ts";
import { type Edge, edgesOf, indexEdges } from "../../geometry/ring-edges.ts";
import type { Point } from "../../geometry/transform.ts";

const CELLS = 48;

/** What lies within a board's outer edge, for asking quickly about a million objects. */
export class Ground {
  readonly ring: Ring;
  readonly box: Box;
  readonly #edges: Edge[];
  readonly #search: Search;
  /** 1 for each cell of a grid over the box that is wholly inside. */
  readonly #inner = new Uint8Array(CELLS * CELLS);
  readonly #cellWidth: number;
  readonly #cellHeight: number;

  constructor(ring: Ring) {
    this.ring = ring;
    this.box = ringsBox([ring]);
    this.#edges = edgesOf(ring);
    this.#search = indexEdges(this.#edges);
    const width = this.#cellWidth = (this.box.x1 - this.box.x0) / CELLS;
    const height = this.#cellHeight = (this.box.y1 - this.box.y0) / CELLS;
    for (let i = 0; i < this.#inner.length; i++) {
      const x0 = this.box.x0 + i % CELLS * width;
      const y0 = this.box.y0 + Math.floor(i / CELLS) * height;
      this.#inner[i] = Number(this.#side({ x0, y0, x1: x0 + width, y1: y0 + height }) === "inside");
    }
  }

  /** Tells on which side of the edge a box lies. `near` may be either, or both. */
  sideOf(box: Box): "inside" | "outside" | "near" {
    return this.#inInnerCells(box) ? "inside" : this.#side(box);
  }

  /** Tells whether a point is inside. */
  holds({ x, y }: Point): boolean {
    return this.#inInnerCells({ x0: x, y0: y, x1: x, y1: y }) || containsPoint(this.ring, x, y);
  }

  /** Tells whether the edge passes within `radius` of a point. */
  passesNear(point: Point, radius: number): boolean {
    return this.#search(boxAround(point, radius)).some((i) => {
      const { x0, y0, x1, y1 } = this.#edges[i];
      return distanceToSegment(point.x, point.y, x0, y0, x1, y1) < radius;
    });
  }

  #side(box: Box): "inside" | "outside" | "near" {
    if (this.#search(box).length > 0) return "near";
    return containsPoint(this.ring, box.x0, box.y0) ? "inside" : "outside";
  }

  #inInnerCells({ x0, y0, x1, y1 }: Box): boolean {
    const left = Math.floor((x0 - this.box.x0) / this.#cellWidth);
    const right = Math.floor((x1 - this.box.x0) / this.#cellWidth);
    const bottom = Math.floor((y0 - this.box.y0) / this.#cellHeight);
    const top = Math.floor((y1 - this.box.y0) / this.#cellHeight);
    if (left < 0 || bottom < 0 || right >= CELLS || top >= CELLS) return false;
    for (let row = bottom; row <= top; row++) {
      for (let column = left; column <= right; column++) {
        if (this.#inner[row * CELLS + column] === 0) return false;
      }
    }
    return true;
  }
}
