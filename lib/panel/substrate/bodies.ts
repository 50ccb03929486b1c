// The solid things that tabs join: each board, and each piece of the frame.
import type { Box } from "../../geometry/box.ts";
import { flattenPath, type Path, transformPath } from "../../geometry/path.ts";
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import { type Ring, ringsBox } from "../../geometry/ring.ts";
import { type Edge, edgesOf, indexEdges } from "../../geometry/ring-edges.ts";
import { invert, type Point, transformPoint } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import type { Copy, Design } from "../plan.ts";
import { FreeEdge } from "./free-edge.ts";

/** How far chords stray from their arcs, in nanometres. */
export const FLATNESS = 1000;
/** Edges nearer than this touch: outlines are seldom drawn more squarely. */
export const TOUCHING = 0.05 * MM;

export interface Body {
  /** What messages call it. */
  readonly name: string;
  readonly rings: readonly Ring[];
  readonly box: Box;
}

export interface Board extends Body {
  readonly copy: Copy;
  /** Its edge on the panel. */
  readonly path: Path;
  readonly free: FreeEdge;
  /** Takes a point of the panel to the design's coordinates. */
  own(point: Point): Point;
}

/** A straight bit of a body's edge, with the material on its left. */
export interface Wall extends Edge {
  readonly body: Body;
}

/** Gives the walls whose boxes touch a box. */
export type WallSearch = (box: Box) => Wall[];

export function isBoard(body: Body): body is Board {
  return "copy" in body;
}

/** Makes a body of each copy. Copies of a design share what is known of its edge. */
export function boardBodies(kit: PolygonKit, copies: readonly Copy[]): Board[] {
  const edges = new Map<Design, FreeEdge>();
  return copies.map((copy) => {
    const { design, transform, box } = copy;
    if (!edges.has(design)) edges.set(design, new FreeEdge(kit, design));
    const path = transformPath(design.piece.outer, transform);
    const back = invert(transform);
    return {
      name: `board ${copy.number} (${design.stack.name})`,
      rings: [flattenPath(path, FLATNESS).subarray(2)],
      box,
      copy,
      path,
      free: edges.get(design)!,
      own: ({ x, y }) => transformPoint(back, x, y),
    };
  });
}

/** Makes a body of each connected piece of the frame and backbones. */
export function frameBodies(kit: PolygonKit, rings: readonly Ring[]): Body[] {
  return kit.toTree(rings).map(({ outline, holes }) => ({
    name: "the frame",
    rings: [outline, ...holes],
    box: ringsBox([outline]),
  }));
}

export function indexWalls(bodies: readonly Body[]): WallSearch {
  const walls = bodies.flatMap((body) =>
    body.rings.flatMap(edgesOf).map(({ x0, y0, x1, y1 }) => ({ x0, y0, x1, y1, body }))
  );
  const search = indexEdges(walls);
  return (box) => search(box).map((i) => walls[i]);
}
