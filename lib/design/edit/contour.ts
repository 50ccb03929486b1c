import type { Path } from "../../geometry/path.ts";
import { distance, signedArea } from "../../geometry/measure.ts";
import type { Point } from "../../geometry/transform.ts";
import { PegboardError } from "../../base/problem.ts";
import { checkNoCrossing } from "../crossing.ts";
import type { Fill } from "../fill.ts";
import type { Keepout } from "../keepout.ts";
import { Outline } from "../outline.ts";
import type { Pour } from "../pour.ts";
import { raw } from "../raw.ts";
import type { BoardState } from "../state.ts";
import { samePoint } from "../vertices.ts";
import { distanceTo, type Edge, edgesOf, merged, pathOf } from "./edge.ts";

/** Anything that is drawn as closed contours. */
export type Shaped = Fill | Pour | Keepout | Outline;

/** One side of a contour, with the means to change the contour. */
export interface Side {
  readonly edges: readonly Edge[];
  readonly index: number;
  /** Gives the contour other sides. With none, a contour of the outline is taken away. */
  replace(edges: readonly Edge[]): void;
}

/** Gives the contours of a polygon or of the outline. */
export function pathsOf(board: BoardState, shape: Shaped): Path[] {
  if (shape instanceof Outline) return [...board.outline.edges, ...board.outline.cutouts];
  return shape[raw].path ? [shape[raw].path] : [];
}

/** Finds the side that is nearest to a point. */
export function nearestSide(board: BoardState, shape: Shaped, at: Point): Side {
  let [least, best]: [number, Side?] = [Infinity];
  for (const path of pathsOf(board, shape)) {
    const edges = edgesOf(path);
    edges.forEach((edge, index) => {
      if (distanceTo(edge, at) >= least) return;
      least = distanceTo(edge, at);
      best = { edges, index, replace: (next) => replacePath(board, shape, path, next) };
    });
  }
  if (best) return best;
  throw new PegboardError("that has no corners of its own to change");
}

/** Drags the corner of a contour that is nearest to a point, and gives the new sides. */
export function withCornerMoved({ edges, index }: Side, at: Point, to: Point): Edge[] {
  const side = edges[index];
  const corner = distance(side.from, at) <= distance(side.to, at) ? side.from : side.to;
  const moved = (point: Point): Point => samePoint(point, corner) ? to : point;
  return edges.map((edge) => ({ ...edge, from: moved(edge.from), to: moved(edge.to) }))
    .filter((edge) => !samePoint(edge.from, edge.to));
}

/** Makes one side of each two in a row that lie in line. */
export function withoutJoints(edges: readonly Edge[]): Edge[] {
  const kept: Edge[] = [];
  for (const edge of edges) {
    const whole = kept.length > 0 ? merged(kept.at(-1)!, edge) : undefined;
    if (whole) kept.pop();
    kept.push(whole ?? edge);
  }
  return kept;
}

function replacePath(board: BoardState, shape: Shaped, old: Path, edges: readonly Edge[]): void {
  const paths = edges.length > 0
    ? [checkNoCrossing(pathOf(edges), board.scale, "the polygon")]
    : [];
  if (paths.some((path) => signedArea(path) === 0)) {
    throw new PegboardError("the polygon would enclose no area");
  }
  if (!(shape instanceof Outline)) shape[raw].path = paths[0];
  else {
    for (const list of ["edges", "cutouts"] as const) {
      board.outline[list] = board.outline[list].flatMap((path) => path === old ? paths : path);
    }
  }
}
