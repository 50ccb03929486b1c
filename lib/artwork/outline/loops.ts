import { signedArea } from "../../geometry/measure.ts";
import type { Path } from "../../geometry/path.ts";
import { PathBuilder } from "../../geometry/path-builder.ts";
import { type Edge, edgeLength, pointAlong, reverseEdge } from "./edge.ts";
import type { Graph, Joint, Link } from "./graph.ts";

/** The anticlockwise boundary around some links. */
export interface Loop {
  readonly path: Path;
  readonly area: number;
  /** One of the joints on it. */
  readonly joint: Joint;
  /** Gives the loops around some of the cells, each clockwise, into which inner walls part it. */
  around(wanted: (cell: Path) => boolean): Loop[];
}

/** A link walked in one direction. */
interface Step {
  readonly link: Link;
  readonly edge: Edge;
  readonly from: Joint;
  readonly heading: number;
  back?: Step;
  next?: Step;
  face?: Step[];
}

/** How far along an arc its heading is taken, so that it differs from its tangent's. */
const LOOK_AHEAD = 100_000;

/** Gives the loops that count, and the area that each group of lines encloses in all. */
export function closedLoops(
  graph: Graph,
  groups: ReadonlyMap<Joint, Joint>,
): { loops: Loop[]; areas: Map<Joint, number> } {
  const all = outerLoops(graph.links);
  const firmLinks = graph.links.filter(({ dangles }) => !dangles);
  const firm = firmLinks.length < graph.links.length ? outerLoops(firmLinks) : all;
  // Dimension lines can fence in ground beside the board, yet sides may overshoot their corners.
  // So lines with a loose end count only where most of the area is lost without them.
  const [allAreas, firmAreas] = [areasByGroup(all, groups), areasByGroup(firm, groups)];
  const standsFirm = ({ joint }: Loop): boolean =>
    (firmAreas.get(groups.get(joint)!) ?? 0) > allAreas.get(groups.get(joint)!)! / 2;
  const loops = [...firm.filter(standsFirm), ...all.filter((loop) => !standsFirm(loop))];
  return { loops, areas: allAreas };
}

function areasByGroup(
  loops: readonly Loop[],
  groups: ReadonlyMap<Joint, Joint>,
): Map<Joint, number> {
  const areas = new Map<Joint, number>();
  for (const { joint, area } of loops) {
    const group = groups.get(joint)!;
    areas.set(group, (areas.get(group) ?? 0) + area);
  }
  return areas;
}

/** Finds the outer boundary of each cluster of closed cells. Spurs and inner walls drop out. */
function outerLoops(links: readonly Link[]): Loop[] {
  const pairs = links.map((link) => {
    const there = step(link, link.edge, link.from);
    const back = step(link, reverseEdge(link.edge), link.to);
    [there.back, back.back] = [back, there];
    return [there, back];
  });
  traceFaces(pairs);
  // A link with the same face on both sides encloses nothing: a spur, or the cut to a cut-out.
  const faces = traceFaces(pairs.filter(([there, back]) => there.face !== back.face));
  return faces.map((face): Loop => {
    const path = pathAround(face);
    const around = (wanted: (cell: Path) => boolean): Loop[] => {
      const cells = cellsWithin(face).filter((cell) => wanted(pathAround(cell)));
      return outerLoops([...new Set(cells.flat().map(({ link }) => link))]);
    };
    return { path, area: signedArea(path), joint: face[0].from, around };
  }).filter(({ area }) => area > 0);
}

function cellsWithin(outside: Step[]): Step[][] {
  const faces = new Set([outside]);
  for (const face of faces) for (const { back } of face) faces.add(back!.face!);
  return [...faces].slice(1);
}

function pathAround(face: readonly Step[]): Path {
  const builder = new PathBuilder().moveTo(face[0].edge.x0, face[0].edge.y0);
  for (const { edge: { x1, y1, cx, cy, turn } } of face) {
    if (turn === 0) builder.lineTo(x1, y1);
    else builder.arcTo(x1, y1, cx, cy, turn);
  }
  return builder.finish();
}

function step(link: Link, edge: Edge, from: Joint): Step {
  const share = edge.turn === 0 ? 1 : Math.min(0.5, LOOK_AHEAD / edgeLength(edge));
  const { x, y } = pointAlong(edge, share);
  return { link, edge, from, heading: Math.atan2(y - from.y, x - from.x) };
}

/** Walks round every face with the face on the right, so only the outside runs anticlockwise. */
function traceFaces(pairs: readonly Step[][]): Step[][] {
  const fans = new Map<Joint, { leaving: Step; arriving: Step }[]>();
  for (const [there, back] of pairs) {
    for (const [leaving, arriving] of [[there, back], [back, there]]) {
      leaving.face = undefined;
      if (!fans.has(leaving.from)) fans.set(leaving.from, []);
      fans.get(leaving.from)!.push({ leaving, arriving });
    }
  }
  for (const fan of fans.values()) {
    fan.sort((a, b) => a.leaving.heading - b.leaving.heading);
    fan.forEach(({ arriving }, i) => arriving.next = fan[(i + 1) % fan.length].leaving);
  }
  const faces: Step[][] = [];
  for (const first of pairs.flat()) {
    if (first.face) continue;
    const face: Step[] = [];
    for (let at = first; !at.face; at = at.next!) {
      at.face = face;
      face.push(at);
    }
    faces.push(face);
  }
  return faces;
}
