// Whether the router bit passes wherever it has to.
import type { Problem } from "../../../base/problem.ts";
import { centreOf, padBox } from "../../../geometry/box.ts";
import { distanceToSegment } from "../../../geometry/measure.ts";
import { flattenPath, transformPath } from "../../../geometry/path.ts";
import type { PolygonKit } from "../../../geometry/polygon-kit.ts";
import { ringsBox } from "../../../geometry/ring.ts";
import { type Edge, edgeBox, edgesOf, sideOf } from "../../../geometry/ring-edges.ts";
import type { Point } from "../../../geometry/transform.ts";
import { formatMm } from "../../../geometry/units.ts";
import type { Score } from "../../plan.ts";
import { type Board, type Body, FLATNESS, TOUCHING, type WallSearch } from "../bodies.ts";
import type { SubstrateSettings } from "../options.ts";
import { firstOf } from "./findings.ts";

/** The narrowest place between two bodies. */
export interface Gap {
  readonly board: Board;
  readonly other: Body;
  readonly width: number;
  readonly position: Point;
}

/** Flattened arcs make a gap seem narrower by less than this. */
export const PLAY = 5 * FLATNESS;

/** Gives the gaps that are not clearly wider than the mill, the narrowest first. */
export function tightGaps(boards: readonly Board[], walls: WallSearch, millRadius: number): Gap[] {
  const reach = Math.max(2 * millRadius + PLAY, TOUCHING);
  const done = new Set<Body>();
  return boards.flatMap((board) => {
    done.add(board);
    const gaps = new Map<Body, Gap>();
    for (const edge of board.rings.flatMap(edgesOf)) {
      for (const wall of walls(padBox(edgeBox(edge), reach))) {
        if (done.has(wall.body)) continue;
        const near = nearest(edge, wall);
        if (near.width >= (gaps.get(wall.body)?.width ?? reach)) continue;
        gaps.set(wall.body, { board, other: wall.body, ...near });
      }
    }
    return [...gaps.values()];
  }).sort((a, b) => a.width - b.width);
}

/** Refuses gaps that are too narrow to mill. Bodies may touch only where they are scored apart. */
export function checkGaps(
  gaps: readonly Gap[],
  { millRadius, cuts }: SubstrateSettings,
): Problem[] {
  const narrow = gaps.filter(({ width }) =>
    width <= TOUCHING ? cuts.type !== "vcuts" : width < 2 * millRadius - PLAY
  );
  return firstOf(narrow.map(({ board, other, width, position }) => ({
    severity: "error",
    message: width <= TOUCHING
      ? `${board.name} touches ${other.name}, which leaves no room to mill; ` +
        `leave a gap of ${
          formatMm(Math.max(2 * millRadius, 20 * TOUCHING))
        } mm or more, or use V-cuts`
      : `the ${formatMm(2 * millRadius)} mm mill does not fit the ${formatMm(width, 2)} mm gap ` +
        `between ${board.name} and ${other.name}; widen the gap, or set the mill radius to ` +
        `${formatMm(Math.floor(width / 2e4) * 1e4)} mm`,
    position,
  })));
}

/** Refuses bodies that touch where no score parts them, since the mill cannot either. */
export function checkTouches(gaps: readonly Gap[], scores: readonly Score[]): Problem[] {
  const stuck = gaps.filter(({ width, position }) =>
    width <= TOUCHING &&
    !scores.some(({ axis, at }) => Math.abs(position[axis] - at) <= 2 * TOUCHING)
  );
  return firstOf(stuck.map(({ board, other, position }) => ({
    severity: "error",
    message:
      `${board.name} touches ${other.name} where no V-cut parts them; leave a gap there for the mill`,
    position,
  })));
}

/** Warns of each design's cut-outs that the mill cannot enter. They are kept as drawn. */
export function checkCutouts(kit: PolygonKit, boards: readonly Board[], radius: number): Problem[] {
  if (radius <= PLAY) return [];
  return [...Map.groupBy(boards, ({ copy }) => copy.design).values()].flatMap(
    ([{ copy, name }]) => {
      const narrow = copy.design.piece.cutouts
        .map((path) => kit.union([flattenPath(transformPath(path, copy.transform), FLATNESS)]))
        .filter((rings) => rings.length > 0 && kit.offset(rings, PLAY - radius).length === 0);
      return firstOf(narrow.map((rings) => ({
        severity: "warning",
        message: `a cut-out of ${name} is narrower than the ${formatMm(2 * radius)} mm mill; ` +
          "the board house will need a smaller bit or a drill for it",
        position: centreOf(ringsBox(rings)),
      })));
    },
  );
}

/** Warns of the tips of material that stay where touching edges curve apart. */
export function checkCusps(cusps: readonly Point[]): Problem[] {
  return firstOf(cusps.map((position) => ({
    severity: "warning",
    message: "the mill cannot reach into the corner where two touching edges part, and will " +
      "leave a small tip; a gap between them avoids it",
    position,
  })));
}

function nearest(a: Edge, b: Edge): { width: number; position: Point } {
  const straddles = (p: Edge, q: Edge): boolean =>
    sideOf(p, q.x0, q.y0) * sideOf(p, q.x1, q.y1) < 0;
  const ends = [[a, b], [b, a]].flatMap(([edge, { x0, y0, x1, y1 }]) =>
    [{ x: edge.x0, y: edge.y0 }, { x: edge.x1, y: edge.y1 }].map((position) => ({
      width: distanceToSegment(position.x, position.y, x0, y0, x1, y1),
      position,
    }))
  );
  const best = ends.reduce((best, end) => end.width < best.width ? end : best);
  return straddles(a, b) && straddles(b, a) ? { ...best, width: 0 } : best;
}
