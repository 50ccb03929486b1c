import { stroke } from "../../../artwork/graphic.ts";
import { createLayer } from "../../../artwork/layer.ts";
import { boardOutline } from "../../../artwork/outline/outline.ts";
import { createStack } from "../../../artwork/stack.ts";
import type { BoardState } from "../../../design/state.ts";
import { containsPoint, distanceToLine, signedArea } from "../../../geometry/measure.ts";
import { flattenPath, type Path } from "../../../geometry/path.ts";
import { CHORD_TOLERANCE } from "../../../geometry/polygon-kit.ts";
import { MM } from "../../../geometry/units.ts";
import { chain } from "../footprint/chains.ts";

type Outline = BoardState["outline"];

/** A line this near to a contour is a part of it. */
const SAME_LINE = 0.11 * MM;

/** Sorts what is on Edge.Cuts into edges, cut-outs and lines that close nothing. */
export function addOutline(outline: Outline, lines: readonly Path[]): void {
  const { loops, rest } = chain(lines);
  if (rest.length > 0 || !nest(outline, loops)) mend(outline, lines);
}

/** Sorts loops by how many others are around them. Fails if one is drawn twice. */
function nest(outline: Outline, loops: readonly Path[]): boolean {
  const sorted = loops
    .map((path) => ({ path, area: Math.abs(signedArea(path)), points: flat(path) }))
    .sort((a, b) => b.area - a.area);
  const [edges, cutouts]: Path[][] = [[], []];
  for (const [i, { path, area, points: [x, y] }] of sorted.entries()) {
    const before = sorted[i - 1];
    if (area === 0 || before?.area === area && distanceToLine({ x, y }, before.points) < 1) {
      return false;
    }
    const depth = sorted.slice(0, i).filter(({ points }) => containsPoint(points, x, y)).length;
    (depth % 2 === 0 ? edges : cutouts).push(path);
  }
  Object.assign(outline, { edges, cutouts });
  return true;
}

// Doubled lines, overshoots and small gaps are dealt with as in any outline file.
function mend(outline: Outline, lines: readonly Path[]): void {
  const layer = createLayer("outline", "outline", {
    graphics: lines.map((path) => stroke(path, outline.width)),
  });
  const { pieces, closed } = boardOutline(createStack("outline", { layers: [layer] }));
  if (closed) {
    outline.edges = pieces.map(({ outer }) => outer);
    outline.cutouts = pieces.flatMap(({ cutouts }) => cutouts);
  }
  const contours = [...outline.edges, ...outline.cutouts].map(flat);
  const isTaken = (x: number, y: number): boolean =>
    contours.some((points) => distanceToLine({ x, y }, points) < SAME_LINE);
  outline.lines = lines.filter((path) => {
    const p = flat(path);
    for (let i = 2; i < p.length; i += 2) {
      if (!isTaken((p[i - 2] + p[i]) / 2, (p[i - 1] + p[i + 1]) / 2)) return true;
    }
    return false;
  });
}

function flat(path: Path): Float64Array {
  return flattenPath(path, CHORD_TOLERANCE);
}
