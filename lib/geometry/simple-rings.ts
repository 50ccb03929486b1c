import type { Ring } from "./ring.ts";
import { joinChains } from "./ring-chains.ts";
import { edgesOf, sideOf } from "./ring-edges.ts";
import { snapEdges } from "./snap-edges.ts";

/**
 * Gives the area of an operation's rings as rings that do not touch themselves. Two of them may
 * still meet at a point, but they share no edge, and the inside of each island is in one piece.
 */
export function strictlySimpleRings(rings: readonly Ring[], keepCollinear = false): Ring[] {
  const edges = snapEdges(rings.flatMap(edgesOf));
  const simple = joinChains(edges.map(({ x0, y0, x1, y1 }) => [x0, y0, x1, y1]));
  return keepCollinear ? simple : simple.map(withoutCollinear);
}

function withoutCollinear(ring: Ring): Ring {
  const corners: number[] = [];
  edgesOf(ring).forEach(({ x0, y0, x1, y1 }, i, edges) => {
    if (sideOf(edges.at(i - 1)!, x1, y1) !== 0) corners.push(x0, y0);
  });
  return new Float64Array(corners);
}
