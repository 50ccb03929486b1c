import { type Box, longerSide } from "./box.ts";
import { closeRing, type Ring, ringArea, ringsBox } from "./ring.ts";
import type { Island } from "./ring-tree.ts";

interface Corner {
  readonly x: number;
  readonly y: number;
  next: Corner;
}

/**
 * Joins an island's holes to its outline by horizontal cuts that run in and back, which is the one
 * way that a Gerber region can have holes. Gives the closed contour's x, y pairs.
 */
export function cutInContour({ outline, holes }: Island): Float64Array {
  if (holes.length === 0) return closeRing(outline);
  const start = link(outline);
  const rows = new EdgeRows(start, ringsBox([outline]), holes.length);
  // From left to right, so that whatever a cut meets is already part of the contour.
  for (const tip of holes.filter(hasWidth).map(link).sort((a, b) => a.x - b.x)) {
    const hit = rows.firstLeftOf(tip);
    if (!hit) throw new RangeError("a hole lies outside its outline");
    rows.addLoop(tip);
    const last = cornersFrom(tip).at(-1)!;
    const back: Corner = { x: hit.x, y: tip.y, next: hit.from.next };
    last.next = { x: tip.x, y: tip.y, next: back };
    hit.from.next = { x: hit.x, y: tip.y, next: tip };
    rows.add(back);
  }
  const points: number[] = [];
  for (const { x, y } of [...cornersFrom(start), start]) {
    if (x !== points.at(-2) || y !== points.at(-1)) points.push(x, y);
  }
  return new Float64Array(points);
}

/** The edges that run downwards, which are those with the inside on their right, by height. */
class EdgeRows {
  /** In each row the outline's edges come first, and then the others as they were added. */
  readonly #rows: Corner[][];
  /** For each of those others, how far right it or any before it goes. */
  readonly #reaches: number[][];
  readonly #bottom: number;
  readonly #height: number;

  constructor(outline: Corner, { y0, y1 }: Box, holeCount: number) {
    this.#rows = Array.from({ length: Math.ceil(8 * Math.sqrt(holeCount)) }, () => []);
    this.#bottom = y0;
    this.#height = (y1 - y0 + 1) / this.#rows.length;
    this.#reaches = this.#rows.map(() => []);
    this.addLoop(outline);
    for (const reaches of this.#reaches) reaches.length = 0;
  }

  addLoop(start: Corner): void {
    for (const corner of cornersFrom(start)) this.add(corner);
  }

  add(from: Corner): void {
    if (from.next.y >= from.y) return;
    for (let row = this.#rowAt(from.next.y); row <= this.#rowAt(from.y); row++) {
      this.#rows[row].push(from);
      const reaches = this.#reaches[row];
      reaches.push(Math.max(reaches.at(-1) ?? -Infinity, from.x, from.next.x));
    }
  }

  firstLeftOf({ x, y, next }: Corner): { from: Corner; x: number } | undefined {
    // It looks along a line just above or below the tip, whichever the hole itself reaches: the
    // other may be outside the island, if the tip touches the outline.
    const side = next.y > y ? 1 : -1;
    let [best, bestX, bestLean] = [undefined as Corner | undefined, -Infinity, -Infinity];
    const [row, reaches] = [this.#rows[this.#rowAt(y)], this.#reaches[this.#rowAt(y)]];
    const ofOutline = row.length - reaches.length;
    for (let i = row.length - 1; i >= 0; i--) {
      if (i >= ofOutline && reaches[i - ofOutline] < bestX - 1) {
        i = ofOutline;
        continue;
      }
      const from = row[i];
      const to = from.next;
      if (from.y < y + side / 2 || to.y > y + side / 2) continue;
      const lean = side * (from.x - to.x) / (from.y - to.y);
      const crossing = to.x + (y - to.y) * (from.x - to.x) / (from.y - to.y);
      // Rounding may leave a hole that touches an edge a nanometre beyond it.
      if (crossing > x + 2 || crossing < bestX || (crossing === bestX && lean <= bestLean)) {
        continue;
      }
      [best, bestX, bestLean] = [from, crossing, lean];
    }
    return best && { from: best, x: Math.round(bestX) };
  }

  #rowAt(y: number): number {
    return Math.max(
      0,
      Math.min(this.#rows.length - 1, Math.floor((y - this.#bottom) / this.#height)),
    );
  }
}

/** Rounding turns some slivers inside out, and they then pass for holes, though they lie outside. */
function hasWidth(hole: Ring): boolean {
  return -ringArea(hole) > 2 * longerSide(ringsBox([hole]));
}

/** Links a ring's corners in a loop, and gives the leftmost. */
function link(ring: Ring): Corner {
  const corners = Array.from(
    { length: ring.length / 2 },
    (_, i) => ({ x: ring[i * 2], y: ring[i * 2 + 1], next: undefined! as Corner }),
  );
  corners.forEach((corner, i) => corner.next = corners[(i + 1) % corners.length]);
  return corners.reduce((best, each) => (each.x - best.x || each.y - best.y) < 0 ? each : best);
}

function cornersFrom(start: Corner): Corner[] {
  const corners = [start];
  for (let corner = start.next; corner !== start; corner = corner.next) corners.push(corner);
  return corners;
}
