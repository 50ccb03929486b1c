import { type Ring, ringsBox } from "./ring.ts";

/** Rounding the ends of a piece of an edge moves it sideways by less than this. */
const REACH = 1.5;

/**
 * Bends slanting edges through the corners that lie on them, so that no rounding can carry an edge
 * past such a corner. It is the quick part of `snapEdges`, and leaves crossings alone.
 */
export function pinCorners(operands: readonly (readonly Ring[])[]): Ring[][] {
  const grid = new CornerGrid(operands.flat());
  return operands.map((rings) => rings.map((ring) => pinned(ring, grid)));
}

function pinned(ring: Ring, grid: CornerGrid): Ring {
  let bent: number[] | undefined;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    const slants = ring[i] !== ring[j] && ring[i + 1] !== ring[j + 1];
    const stops = slants && grid.along(ring[j], ring[j + 1], ring[i], ring[i + 1]);
    if (stops) {
      bent ??= [...ring.subarray(0, i)];
      for (const [, x, y] of stops.sort((a, b) => a[0] - b[0])) bent.push(x, y);
    }
    bent?.push(ring[i], ring[i + 1]);
  }
  return bent ? new Float64Array(bent) : ring;
}

/** The corners of rings, in square cells that hold about one each. */
class CornerGrid {
  readonly #x0: number;
  readonly #y0: number;
  readonly #cell: number;
  readonly #columns: number;
  /** Where each cell's corners start in `#corners`, row by row. */
  readonly #starts: Int32Array;
  readonly #corners: Float64Array;

  constructor(rings: readonly Ring[]) {
    const count = rings.reduce((sum, ring) => sum + ring.length / 2, 0);
    const { x0, y0, x1, y1 } = count > 0 ? ringsBox(rings) : { x0: 0, y0: 0, x1: 0, y1: 0 };
    const [width, height] = [x1 - x0 + 1, y1 - y0 + 1];
    [this.#x0, this.#y0] = [x0, y0];
    this.#cell = Math.max(Math.sqrt(width * height / (count + 1)), (width + height) / (count + 1));
    this.#columns = Math.floor(width / this.#cell) + 1;
    const starts = this.#starts = new Int32Array(this.#cellAt(x1, y1) + 2);
    const corners = this.#corners = new Float64Array(count * 2);
    for (const ring of rings) {
      for (let i = 0; i < ring.length; i += 2) starts[this.#cellAt(ring[i], ring[i + 1])] += 2;
    }
    for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
    for (const ring of rings) {
      for (let i = 0; i < ring.length; i += 2) {
        const at = starts[this.#cellAt(ring[i], ring[i + 1])] -= 2;
        corners[at] = ring[i];
        corners[at + 1] = ring[i + 1];
      }
    }
  }

  /** Gives the corners between an edge's ends, if any, each with a measure of how far along. */
  along(x0: number, y0: number, x1: number, y1: number): number[][] | undefined {
    const dx = x1 - x0, dy = y1 - y0, squared = dx * dx + dy * dy;
    const left = Math.min(x0, x1), right = Math.max(x0, x1);
    const corners = this.#corners, starts = this.#starts;
    const first = this.#cellAt(left, Math.min(y0, y1));
    const last = this.#cellAt(left, Math.max(y0, y1));
    const across = this.#cellAt(right, Math.min(y0, y1)) - first + 1;
    let found: number[][] | undefined;
    for (let row = first; row <= last; row += this.#columns) {
      for (let i = starts[row], end = starts[row + across]; i < end; i += 2) {
        const x = corners[i] - x0, y = corners[i + 1] - y0;
        const side = x * dy - y * dx;
        if (side * side > REACH * REACH * squared) continue;
        const far = x * dx + y * dy;
        if (far > 0 && far < squared) (found ??= []).push([far, corners[i], corners[i + 1]]);
      }
    }
    return found;
  }

  #cellAt(x: number, y: number): number {
    const cell = this.#cell;
    return Math.floor((y - this.#y0) / cell) * this.#columns + Math.floor((x - this.#x0) / cell);
  }
}
