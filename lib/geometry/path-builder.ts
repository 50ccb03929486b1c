import type { Path } from "./path.ts";

const LARGEST_CHUNK = 1 << 16;

/**
 * Collects points into paths, one after another.
 *
 * The paths of one builder are views of a few large arrays, because a typed array with a buffer of
 * its own costs more than the two or three points that most paths hold.
 */
export class PathBuilder {
  #chunk = new Float64Array(16);
  #start = 0;
  #end = 0;
  /** Point index, centre x, centre y and turn of each arc in the current path. */
  #arcs: number[] = [];

  /** How many points the current path has. */
  get pointCount(): number {
    return (this.#end - this.#start) / 2;
  }

  /** Starts a path, dropping any that was not finished. */
  moveTo(x: number, y: number): this {
    this.#discard();
    return this.lineTo(x, y);
  }

  /** Adds a straight segment. */
  lineTo(x: number, y: number): this {
    if (this.#end === this.#chunk.length) this.#grow();
    this.#chunk[this.#end++] = x;
    this.#chunk[this.#end++] = y;
    return this;
  }

  /** Adds an arc about a centre; `turn` is 1 anticlockwise and -1 clockwise. */
  arcTo(x: number, y: number, cx: number, cy: number, turn: number): this {
    this.#arcs.push(this.pointCount, cx, cy, turn);
    return this.lineTo(x, y);
  }

  /** Adds a straight segment back to the start, unless the path is there already. */
  close(): this {
    const x = this.#chunk[this.#start];
    const y = this.#chunk[this.#start + 1];
    const closed = x === this.#chunk[this.#end - 2] && y === this.#chunk[this.#end - 1];
    return closed ? this : this.lineTo(x, y);
  }

  /** Gives the current path and makes ready for the next. */
  finish(): Path {
    const points = this.#chunk.subarray(this.#start, this.#end);
    const found = this.#arcs;
    this.#start = this.#end;
    if (found.length === 0) return { points };
    const arcs = new Float64Array(points.length / 2 * 3);
    for (let i = 0; i < found.length; i += 4) {
      const at = found[i] * 3;
      arcs[at] = found[i + 1];
      arcs[at + 1] = found[i + 2];
      arcs[at + 2] = found[i + 3];
    }
    this.#discard();
    return { points, arcs };
  }

  #discard(): void {
    this.#end = this.#start;
    if (this.#arcs.length > 0) this.#arcs = [];
  }

  #grow(): void {
    const current = this.#chunk.subarray(this.#start, this.#end);
    const size = Math.max(Math.min(this.#chunk.length * 2, LARGEST_CHUNK), current.length * 2);
    this.#chunk = new Float64Array(size);
    this.#chunk.set(current);
    this.#start = 0;
    this.#end = current.length;
  }
}
