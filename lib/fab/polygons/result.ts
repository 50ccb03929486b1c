import { checkBoolean } from "../../base/validate.ts";
import type { Ring } from "../../geometry/ring.ts";
import { nestRings, type RingNode } from "../../geometry/ring-tree.ts";
import { strictlySimpleRings } from "../../geometry/simple-rings.ts";
import { STEPS } from "./read-paths.ts";
import type { PolygonNode, PolygonPath, PolygonPoint, PolygonResultOptions } from "./types.ts";

/** The options that every operation has. */
export const RESULT_OPTIONS = ["tree", "reverse", "strictlySimple"] as const;

/** Turns a point in whole steps into the user's. */
export type PointMaker = (x: number, y: number) => PolygonPoint;

/** Makes points with no z, from coordinates that have `steps` to the unit. */
export function plainPoints(steps = STEPS): PointMaker {
  return (x, y) => ({ x: x / steps, y: y / steps });
}

/** Gives the rings of an operation in the form that the options ask for. */
export function toResult(
  rings: readonly Ring[],
  options: PolygonResultOptions & { readonly keepCollinear?: boolean },
  makePoint = plainPoints(),
): PolygonPath[] | PolygonNode[] {
  const [tree, reverse, strictlySimple] = RESULT_OPTIONS.map((name) =>
    checkBoolean(options[name] ?? false, name)
  );
  const toPath = (ring: Ring): PolygonPath => {
    const path: PolygonPath = [];
    for (let i = 0; i < ring.length; i += 2) path.push(makePoint(ring[i], ring[i + 1]));
    return reverse ? path.reverse() : path;
  };
  const toNode = ({ ring, children }: RingNode, isHole: boolean): PolygonNode => ({
    path: toPath(ring),
    isHole,
    children: children.map((child) => toNode(child, !isHole)),
  });
  // A ring that touches itself can be an outline and a hole at once, which has no place in a tree.
  const final = strictlySimple || tree ? strictlySimpleRings(rings, options.keepCollinear) : rings;
  return tree ? nestRings(final).map((node) => toNode(node, false)) : final.map(toPath);
}
