/** The numbers from 0 up, in sets that can be joined. */
export class DisjointSets {
  readonly #parents: Int32Array;

  constructor(count: number) {
    this.#parents = new Int32Array(count).map((_, i) => i);
  }

  /** Gives the least number in the same set. */
  find(item: number): number {
    const parents = this.#parents;
    while (parents[item] !== item) item = parents[item] = parents[parents[item]];
    return item;
  }

  /** Tells whether two numbers are in one set. */
  same(a: number, b: number): boolean {
    return this.find(a) === this.find(b);
  }

  /** Joins the sets of two numbers, and gives the least number in them. */
  join(a: number, b: number): number {
    const p = this.find(a), q = this.find(b);
    return this.#parents[Math.max(p, q)] = Math.min(p, q);
  }
}
