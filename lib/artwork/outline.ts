import { checkOptions, checkRange } from "../base/validate.ts";
import { emptyBox, includePath } from "../geometry/box.ts";
import { containsPoint } from "../geometry/measure.ts";
import { arcAt, circlePath, flattenPath, type Path, reversePath } from "../geometry/path.ts";
import { MAX_COORDINATE, MM } from "../geometry/units.ts";
import { forEachFlat } from "./flatten.ts";
import { type Edge, edgeBetween, edgeLength, pointAlong } from "./outline-edge.ts";
import { bridges, openGaps, type OutlineGap } from "./outline-gaps.ts";
import { buildGraph, groupsOf, type Joint, withoutTwins } from "./outline-graph.ts";
import { indexBoxes } from "../geometry/box-index.ts";
import { type Loop, outerLoops } from "./outline-loops.ts";
import type { Stack } from "./stack.ts";

/** One connected piece of board. */
export interface BoardPiece {
  /** Its closed edge, anticlockwise. */
  readonly outer: Path;
  /** The closed edges of the openings in it, clockwise. */
  readonly cutouts: readonly Path[];
}

/** The shape of a board or panel, as far as its outline closes. */
export interface BoardOutline {
  /** The largest first, so a piece comes after the one in whose cut-out it lies. */
  readonly pieces: readonly BoardPiece[];
  /** Where the outline stays open, the narrowest first. */
  readonly gaps: readonly OutlineGap[];
}

/** The widest gap that is closed unless told otherwise: less than any router bit. */
export const DEFAULT_OUTLINE_GAP = 0.25 * MM;
/** Points nearer than this are one point; wider gaps get a line, so that nothing is bent. */
const SAME_POINT = 0.01 * MM;
/** Two lines that stay this near from end to end are one line, drawn twice. */
const SAME_LINE = 0.1 * MM;

/** Joins the centre lines on the outline layers into contours, across gaps up to `gap` nm. */
export function boardOutline(stack: Stack, options: { gap?: number } = {}): BoardOutline {
  checkOptions(options, ["gap"], "boardOutline");
  const gap = options.gap ?? stack.outlineGap ?? DEFAULT_OUTLINE_GAP;
  const tolerance = Math.min(checkRange(gap, 0, MAX_COORDINATE, "the outline gap"), SAME_POINT);
  const edges = withoutTwins(outlineEdges(stack), Math.min(gap, SAME_LINE));
  let graph = buildGraph(edges, tolerance);
  const joins = bridges(graph, gap);
  if (joins.length > 0) graph = buildGraph([...edges, ...joins], tolerance);

  const groups = groupsOf(graph);
  const all = outerLoops(graph.links);
  const firmLinks = graph.links.filter(({ dangles }) => !dangles);
  const firm = firmLinks.length < graph.links.length ? outerLoops(firmLinks) : all;
  // Dimension lines can fence in ground beside the board, yet sides may overshoot their corners.
  // So lines with a loose end count only where most of the area is lost without them.
  const [allAreas, firmAreas] = [areasByGroup(all, groups), areasByGroup(firm, groups)];
  const standsFirm = ({ joint }: Loop): boolean =>
    (firmAreas.get(groups.get(joint)!) ?? 0) > allAreas.get(groups.get(joint)!)! / 2;
  const loops = [...firm.filter(standsFirm), ...all.filter((loop) => !standsFirm(loop))];
  return { pieces: nest(loops), gaps: openGaps(graph, groups, allAreas) };
}

function outlineEdges(stack: Stack): Edge[] {
  const edges: Edge[] = [];
  const circles: { x: number; y: number; diameter: number }[] = [];
  for (const layer of stack.layers.filter(({ role }) => role === "outline")) {
    forEachFlat(layer.graphics, (graphic) => {
      if (graphic.kind !== "flash") {
        if (graphic.kind === "region" || !graphic.clear) addEdges(edges, graphic.path);
      } else if (graphic.shape.kind === "circle") {
        circles.push({ x: graphic.x, y: graphic.y, diameter: graphic.shape.diameter });
      }
    });
    // Xpedition gives the contour as a routing file.
    for (const slot of layer.slots) addEdges(edges, slot.path);
  }
  // A flash on the end of a line is the pen's dot, not a hole.
  const ends = new Set(edges.flatMap(({ x0, y0, x1, y1 }) => [`${x0} ${y0}`, `${x1} ${y1}`]));
  for (const { x, y, diameter } of circles) {
    if (diameter > 0 && !ends.has(`${x} ${y}`)) addEdges(edges, circlePath(x, y, diameter / 2));
  }
  return edges;
}

function addEdges(edges: Edge[], path: Path): void {
  const { points } = path;
  for (let i = 2; i < points.length; i += 2) {
    const from = { x: points[i - 2], y: points[i - 1] };
    const to = { x: points[i], y: points[i + 1] };
    const arc = arcAt(path, i / 2);
    // The ends of a full or nearly full circle become one joint, so it needs another.
    if (arc && edgeLength(arc) > 2 * Math.hypot(to.x - from.x, to.y - from.y)) {
      const middle = pointAlong(arc, 0.5);
      edges.push(edgeBetween(from, middle, arc), edgeBetween(middle, to, arc));
    } else {
      edges.push(edgeBetween(from, to, arc));
    }
  }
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

/** Makes each loop a cut-out of the piece directly around it, or else a piece of its own. */
function nest(loops: Loop[]): BoardPiece[] {
  loops.sort((a, b) => b.area - a.area || a.joint.x - b.joint.x || a.joint.y - b.joint.y);
  const polygons = loops.map(({ path }) => flattenPath(path, SAME_POINT));
  const boxes = loops.map(({ path }) => includePath(emptyBox(), path));
  const loopsIn = indexBoxes(boxes);
  const pieces = new Map<number, { outer: Path; cutouts: Path[] }>();
  loops.forEach(({ path }, i) => {
    // Several points are tried so that a round notch across the edge counts as inside.
    const points = polygons[i];
    const tries = [0, 1, 2, 3].map((quarter) => 2 * Math.floor(points.length / 8 * quarter));
    const around = loopsIn(boxes[i]).findLast((j) =>
      j < i && tries.some((at) => containsPoint(polygons[j], points[at], points[at + 1]))
    );
    const piece = pieces.get(around ?? -1);
    if (piece) piece.cutouts.push(reversePath(path));
    else pieces.set(i, { outer: path, cutouts: [] });
  });
  return [...pieces.values()];
}
