import {
  type Box,
  emptyBox,
  includeBox,
  includePath,
  includePoint,
} from "../../../geometry/box.ts";
import type { Path } from "../../../geometry/path.ts";

const EDGES_PER_LEAF = 4;

/** A line with a width, or the rim of an area or of a hole in one, or a run of edges from it. */
export class Contour {
  readonly box: Box;
  #halves: [Contour, Contour] | undefined;

  /** `fill` is 1 around an area, -1 around a hole, 0 for a line. It runs between two points. */
  constructor(
    readonly path: Path,
    readonly radius: number,
    readonly fill: 1 | 0 | -1,
    readonly from = 0,
    readonly to = path.points.length / 2 - 1,
  ) {
    this.box = runBox(path, from, to, radius);
  }

  /** Its two halves, made on first use, unless it is short. Edges in a row lie close together. */
  get halves(): [Contour, Contour] | undefined {
    const { path, radius, fill, from, to } = this;
    if (to - from <= EDGES_PER_LEAF) return undefined;
    return this.#halves ??= [
      new Contour(path, radius, fill, from, (from + to) >> 1),
      new Contour(path, radius, fill, (from + to) >> 1, to),
    ];
  }
}

/** Things in a tree of boxes, which is grown only where it is searched. */
export class Bundle<T extends { readonly box: Box }> {
  readonly box = emptyBox();
  #halves: [Tree<T>, Tree<T>] | undefined;

  constructor(readonly items: readonly T[]) {
    for (const { box } of items) includeBox(this.box, box);
  }

  /** The things on either side of its middle. */
  get halves(): [Tree<T>, Tree<T>] {
    if (this.#halves) return this.#halves;
    const wide = this.box.x1 - this.box.x0 > this.box.y1 - this.box.y0;
    const sorted = this.items.toSorted(({ box: a }, { box: b }) =>
      wide ? a.x0 + a.x1 - b.x0 - b.x1 : a.y0 + a.y1 - b.y0 - b.y1
    );
    const middle = sorted.length >> 1;
    return this.#halves = [treeOf(sorted.slice(0, middle)), treeOf(sorted.slice(middle))];
  }
}

/** One thing, or a bundle of them. */
export type Tree<T extends { readonly box: Box }> = T | Bundle<T>;

/** Makes a tree of one thing or more. */
export function treeOf<T extends { readonly box: Box }>(items: readonly T[]): Tree<T> {
  return items.length === 1 ? items[0] : new Bundle(items);
}

/** Gives the box around a path between two of its points, widened by `radius`. */
export function runBox({ points, arcs }: Path, from: number, to: number, radius: number): Box {
  const box = emptyBox();
  if (arcs) {
    const run = {
      points: points.subarray(from * 2, to * 2 + 2),
      arcs: arcs.subarray(from * 3, to * 3 + 3),
    };
    return includePath(box, run, radius);
  }
  for (let i = from; i <= to; i++) includePoint(box, points[i * 2], points[i * 2 + 1], radius);
  return box;
}

/** Gives the distance between two boxes, which is 0 if they touch. */
export function boxGap(a: Box, b: Box): number {
  const dx = Math.max(0, a.x0 - b.x1, b.x0 - a.x1);
  const dy = Math.max(0, a.y0 - b.y1, b.y0 - a.y1);
  return Math.sqrt(dx * dx + dy * dy);
}

/** Gives what two boxes share once each is widened by `margin`. */
export function sharedBox(a: Box, b: Box, margin: number): Box {
  return {
    x0: Math.max(a.x0, b.x0) - margin,
    y0: Math.max(a.y0, b.y0) - margin,
    x1: Math.min(a.x1, b.x1) + margin,
    y1: Math.min(a.y1, b.y1) + margin,
  };
}
