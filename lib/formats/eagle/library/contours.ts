import { flash, stroke } from "../../../artwork/graphic.ts";
import { createLayer } from "../../../artwork/layer.ts";
import { edgeBetween, pointAlong } from "../../../artwork/outline/edge.ts";
import { boardOutline, type BoardPiece } from "../../../artwork/outline/outline.ts";
import { createStack } from "../../../artwork/stack.ts";
import { boxAround, indexBoxes } from "../../../geometry/box-index.ts";
import { emptyBox, includePath } from "../../../geometry/box.ts";
import { distanceToLine } from "../../../geometry/measure.ts";
import { arcAt, flattenPath, isClosed, type Path } from "../../../geometry/path.ts";
import type { Point } from "../../../geometry/transform.ts";
import { MM } from "../../../geometry/units.ts";
import { HAIRLINE, type Mark } from "./shapes.ts";

/** What the lines of a layer enclose. */
export interface Contours {
  readonly pieces: readonly BoardPiece[];
  /** The edges and the cut-outs of all pieces. */
  readonly loops: readonly Path[];
  /** The marks that are on no loop. */
  readonly loose: readonly Mark[];
}

/** A line this near to a contour was joined into it, or drawn over it. */
const ON_CONTOUR = 0.1 * MM;
/** No router bit is thinner, so a thinner line only marks where an edge is. */
const LEAST_SLOT = 0.3 * MM;

/** Joins centre lines into closed contours. `pads` tell a board from a frame around it. */
export function contoursOf(marks: readonly Mark[], pads: readonly Point[] = []): Contours {
  if (marks.length === 0) return { pieces: [], loops: [], loose: [] };
  const dot = { kind: "circle", diameter: HAIRLINE } as const;
  const { pieces } = boardOutline(createStack("", {
    layers: [
      createLayer("", "outline", { graphics: marks.map(({ path }) => stroke(path, HAIRLINE)) }),
      createLayer("", "top copper", { graphics: pads.map(({ x, y }) => flash(dot, x, y)) }),
    ],
  }));
  const loops = pieces.flatMap(({ outer, cutouts }) => [outer, ...cutouts]);
  const lines = loops.map((loop) => flattenPath(loop, ON_CONTOUR / 10));
  const loopsIn = indexBoxes(loops.map((loop) => includePath(emptyBox(), loop)));
  const isOnLoop = (point: Point): boolean =>
    loopsIn(boxAround(point, ON_CONTOUR)).some((i) =>
      distanceToLine(point, lines[i]) <= ON_CONTOUR
    );
  return { pieces, loops, loose: marks.filter(({ path }) => !samplesOf(path).every(isOnLoop)) };
}

/** Gives the ends of the straight cuts that make a slot, if a loose line is wide enough for one. */
export function slotCuts({ path, width, filled }: Mark): [Point, Point][] | undefined {
  if (filled || width < LEAST_SLOT || isClosed(path) && path.points.length > 4) return undefined;
  const points = flattenPath(path, 10 * HAIRLINE);
  const at = (i: number): Point => ({ x: points[2 * i], y: points[2 * i + 1] });
  return Array.from({ length: points.length / 2 - 1 }, (_, i) => [at(i), at(i + 1)]);
}

function samplesOf(path: Path): Point[] {
  const [x0, y0, x1, y1] = path.points;
  const edge = arcAt(path, 1) ?? edgeBetween({ x: x0, y: y0 }, { x: x1, y: y1 });
  return [0, 0.5, 1].map((share) => pointAlong(edge, share));
}
