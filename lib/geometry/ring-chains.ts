import type { Ring } from "./ring.ts";
import { sideOf } from "./ring-edges.ts";

/** The x, y pairs of a piece of a boundary, which has the inside on its left. */
export type Chain = readonly number[] | Float64Array;

interface Junction {
  /** The chains that leave it and have not been walked yet. */
  readonly ways: Way[];
  /** Its place in the walk that is being split, or -1. */
  step: number;
}

interface Way {
  readonly chain: Chain;
  readonly from: Junction;
  readonly to: Junction;
}

/**
 * Joins chains end to end into rings, none of which comes to the same end twice. As many chains
 * must leave each point as arrive there.
 */
export function joinChains(chains: readonly Chain[]): Ring[] {
  const junctions = new Map<string, Junction>();
  function junctionAt(chain: Chain, i: number): Junction {
    const key = `${chain[i]},${chain[i + 1]}`;
    let junction = junctions.get(key);
    if (!junction) junctions.set(key, junction = { ways: [], step: -1 });
    return junction;
  }
  for (const chain of chains) {
    const [from, to] = [junctionAt(chain, 0), junctionAt(chain, chain.length - 2)];
    // An edge that is walked both ways bounds nothing.
    const back = to.ways.findIndex((way) => way.to === from && way.chain.length === 4);
    if (chain.length === 4 && back >= 0) to.ways.splice(back, 1);
    else from.ways.push({ chain, from, to });
  }
  const rings: Ring[] = [];
  for (const { ways } of junctions.values()) {
    while (ways.length > 0) splitWalk(walkFrom(ways[0]), rings);
  }
  return rings;
}

/** Goes once round the area on the left of a chain, by always taking the sharpest left turn. */
function walkFrom(first: Way): Way[] {
  const walk = [first];
  // The first stays among the ways until the walk comes to take it again.
  for (let way = first;; walk.push(way)) {
    [way] = way.to.ways.splice(sharpestLeft(way), 1);
    if (way === first) return walk;
  }
}

function sharpestLeft({ chain, to }: Way): number {
  if (to.ways.length === 1) return 0;
  const [x0, y0, x1, y1] = chain.slice(-4);
  const turns = to.ways.map(({ chain: [, , x, y] }) =>
    Math.atan2(sideOf({ x0, y0, x1, y1 }, x, y), (x1 - x0) * (x - x1) + (y1 - y0) * (y - y1))
  );
  return turns.indexOf(Math.max(...turns));
}

/** Cuts a ring off a walk each time that it comes to a junction again. */
function splitWalk(walk: readonly Way[], rings: Ring[]): void {
  const trail: Way[] = [];
  for (const way of walk) {
    way.from.step = trail.push(way) - 1;
    if (way.to.step < 0) continue;
    const points: number[] = [];
    for (const { chain, from } of trail.splice(way.to.step)) {
      from.step = -1;
      for (let i = 0; i < chain.length - 2; i++) points.push(chain[i]);
    }
    rings.push(new Float64Array(points));
  }
}
