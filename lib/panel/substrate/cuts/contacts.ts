// The stretches of an edge that the mill does not free, because a tab or its fillet stands there.
import { type Box, padBox } from "../../../geometry/box.ts";
import { indexBoxes } from "../../../geometry/box-index.ts";
import type { PolygonKit } from "../../../geometry/polygon-kit.ts";
import { boxRing, type Ring, ringsBox } from "../../../geometry/ring.ts";
import { type Edge, edgeBox, edgesOf, indexEdges, sideOf } from "../../../geometry/ring-edges.ts";
import { Area } from "../area.ts";
import { type Body, FLATNESS, TOUCHING } from "../bodies.ts";

/** Edges that follow on from each other, with their body on the left. */
export type Contact = readonly Edge[];

/** Makes a function that gives where a body meets tabs, with their fillets. */
export function contactFinder(
  kit: PolygonKit,
  tabs: readonly Box[],
  fillets: readonly Ring[],
): (body: Body) => Contact[] {
  // Grown a little, a fillet covers the edge that it lies against.
  const grown = kit.offset(
    kit.union(tabs.map(boxRing), fillets),
    FLATNESS / 10,
    FLATNESS,
    "square",
  );
  const near = indexBoxes(grown.map((ring) => ringsBox([ring])));
  const tabsIn = indexBoxes(tabs);
  return (body) => {
    const rings = near(padBox(body.box, FLATNESS)).map((i) => grown[i]);
    const borders = rings.flatMap(edgesOf);
    const [search, area] = [indexEdges(borders), new Area(rings)];
    const covered = (edge: Edge): Edge[] =>
      split(edge, search(edgeBox(edge)).map((i) => borders[i]))
        .filter(({ x0, y0, x1, y1 }) =>
          area.contains({ x: Math.round((x0 + x1) / 2), y: Math.round((y0 + y1) / 2) })
        );
    // The fillets in the frame's own corners hold nothing.
    return body.rings.flatMap((ring) => chain(edgesOf(ring).flatMap(covered))).filter((contact) =>
      contact.some((edge) => tabsIn(edgeBox(edge)).length > 0)
    );
  };
}

/** Cuts an edge wherever another crosses it. */
function split(edge: Edge, others: readonly Edge[]): Edge[] {
  const { x0, y0, x1, y1 } = edge;
  const shares = others.map((other) => {
    const [before, after] = [sideOf(other, x0, y0), sideOf(other, x1, y1)];
    return before / (before - after);
  }).filter((share) => share > 0 && share < 1).sort((a, b) => a - b);
  const points = [0, ...shares, 1].map((t) =>
    [x0 + (x1 - x0) * t, y0 + (y1 - y0) * t].map(Math.round)
  );
  return points.slice(1)
    .map(([x1, y1], i) => ({ x0: points[i][0], y0: points[i][1], x1, y1 }))
    .filter(({ x0, y0, x1, y1 }) => x0 !== x1 || y0 !== y1);
}

function chain(edges: readonly Edge[]): Contact[] {
  const follows = (a: Edge, b: Edge): boolean => Math.hypot(a.x1 - b.x0, a.y1 - b.y0) < TOUCHING;
  const chains: Edge[][] = [];
  edges.forEach((edge, i) => {
    if (i > 0 && follows(edges[i - 1], edge)) chains.at(-1)!.push(edge);
    else chains.push([edge]);
  });
  // A ring may start in the middle of a tab.
  if (chains.length > 1 && follows(edges.at(-1)!, edges[0])) chains[0].unshift(...chains.pop()!);
  return chains;
}
