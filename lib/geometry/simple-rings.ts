import type { Ring } from "./ring.ts";
import { edgesOf, sideOf } from "./ring-edges.ts";
import { snapEdges } from "./snap-edges.ts";
import type { Point } from "./transform.ts";

interface Junction {
  readonly x: number;
  readonly y: number;
  /** Where the edges that leave it lead, and have not been walked yet. */
  readonly ways: Junction[];
  /** Its place in the walk under way, or -1. */
  step: number;
}

/**
 * Gives the area of an operation's rings as rings that do not touch themselves. Two of them may
 * still meet at a point, but they share no edge, and the inside of each island is in one piece.
 */
export function strictlySimpleRings(rings: readonly Ring[], keepCollinear = false): Ring[] {
  const junctions = new Map<string, Junction>();
  function junctionAt(x: number, y: number): Junction {
    const key = `${x},${y}`;
    let junction = junctions.get(key);
    if (!junction) junctions.set(key, junction = { x, y, ways: [], step: -1 });
    return junction;
  }
  for (const { x0, y0, x1, y1 } of snapEdges(rings.flatMap(edgesOf))) {
    const [from, to] = [junctionAt(x0, y0), junctionAt(x1, y1)];
    // An edge that is walked both ways bounds nothing.
    const back = to.ways.indexOf(from);
    if (back >= 0) to.ways.splice(back, 1);
    else from.ways.push(to);
  }
  const loops: Junction[][] = [];
  for (const start of junctions.values()) {
    while (start.ways.length > 0) splitWalk(walkFrom(start), loops);
  }
  return loops.map((loop) => toRing(keepCollinear ? loop : loop.filter(isCorner)));
}

/** Goes once round the area on the left of an edge, by always taking the sharpest left turn. */
function walkFrom(start: Junction): Junction[] {
  const first = start.ways[0];
  const walk = [start];
  // The first edge stays among the ways until the walk comes to take it again.
  for (let [from, at] = [start, first];;) {
    const way = sharpestLeft(from, at);
    const [next] = at.ways.splice(way, 1);
    if (at === start && next === first) return walk;
    walk.push(at);
    [from, at] = [at, next];
  }
}

function sharpestLeft(from: Junction, { x, y, ways }: Junction): number {
  if (ways.length === 1) return 0;
  const [dx, dy] = [x - from.x, y - from.y];
  const turns = ways.map((to) =>
    Math.atan2(turnOf(from, { x, y }, to), dx * (to.x - x) + dy * (to.y - y))
  );
  return turns.indexOf(Math.max(...turns));
}

/** Cuts a loop off a walk each time that it comes to a junction again. */
function splitWalk(walk: readonly Junction[], loops: Junction[][]): void {
  const trail: Junction[] = [];
  for (const junction of [...walk, walk[0]]) {
    if (junction.step >= 0) {
      const loop = trail.splice(junction.step);
      for (const each of loop) each.step = -1;
      loops.push(loop);
    }
    junction.step = trail.push(junction) - 1;
  }
  walk[0].step = -1;
}

function isCorner(at: Junction, i: number, loop: readonly Junction[]): boolean {
  return turnOf(loop.at(i - 1)!, at, loop[(i + 1) % loop.length]) !== 0;
}

function turnOf(from: Point, at: Point, to: Point): number {
  return sideOf({ x0: from.x, y0: from.y, x1: at.x, y1: at.y }, to.x, to.y);
}

function toRing(loop: readonly Junction[]): Ring {
  return new Float64Array(loop.flatMap(({ x, y }) => [x, y]));
}
