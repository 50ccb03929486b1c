import type { Box } from "./box.ts";
import { indexBoxes, type Search } from "./box-index.ts";
import type { Ring } from "./ring.ts";

/** A straight edge, from its point 0 to its point 1. */
export interface Edge {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

/** Gives the edge that leaves each corner of a ring. */
export function edgesOf(ring: Ring): Edge[] {
  const edges: Edge[] = [];
  for (let i = 0; i < ring.length; i += 2) {
    const next = (i + 2) % ring.length;
    edges.push({ x0: ring[i], y0: ring[i + 1], x1: ring[next], y1: ring[next + 1] });
  }
  return edges;
}

/** Gives the box around an edge. */
export function edgeBox({ x0, y0, x1, y1 }: Edge): Box {
  return { x0: Math.min(x0, x1), y0: Math.min(y0, y1), x1: Math.max(x0, x1), y1: Math.max(y0, y1) };
}

/** Indexes edges for searching by their boxes. */
export function indexEdges(edges: readonly Edge[]): Search {
  return indexBoxes(edges.map(edgeBox));
}

/** Gives a number that is positive left of an edge and negative right of it. Its sign is exact. */
export function sideOf({ x0, y0, x1, y1 }: Edge, x: number, y: number): number {
  const left = (x1 - x0) * (y - y0);
  const right = (y1 - y0) * (x - x0);
  if (left !== right || Math.abs(left) <= Number.MAX_SAFE_INTEGER) return left - right;
  return Number(BigInt(x1 - x0) * BigInt(y - y0) - BigInt(y1 - y0) * BigInt(x - x0));
}
