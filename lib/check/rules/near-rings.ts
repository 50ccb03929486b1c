import { type Box, overlap } from "../../geometry/box.ts";
import { signedArea } from "../../geometry/measure.ts";
import { flattenPath, type Path } from "../../geometry/path.ts";
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import { capsuleRing, reverseRing, type Ring } from "../../geometry/ring.ts";
import type { Figure } from "../copper/feature.ts";
import { Bundle, type Contour, type Tree } from "../copper/geometry/contour.ts";

/** How far the chords of these rings fall inside their arcs: half of the least slack. */
export const CHORD_ERROR = 500;

/** Loads the polygon library, which a plain board that keeps the rules never needs. */
export async function loadKit(): Promise<PolygonKit> {
  const { loadPolygonKit }: typeof import("../../geometry/polygon-kit.ts") = await import(
    import.meta.resolve("../../geometry/polygon-kit.ts")
  );
  return await loadPolygonKit();
}

/**
 * Gives rings, to fill by the non-zero rule, that agree with figures inside a window. What lies
 * outside it is cut short, so that a spot of a large pour costs no more than a pad.
 */
export function ringsNear(figures: Iterable<Figure>, window: Box): Ring[] {
  const rings: Ring[] = [];
  function add(tree: Tree<Contour>): void {
    if (!overlap(tree.box, window)) return;
    if (tree instanceof Bundle) tree.halves.forEach(add);
    else if (tree.fill !== 0) rings.push(areaRing(tree, window));
    else if (tree.halves) tree.halves.forEach(add);
    else {
      const p = pointsOf(tree);
      for (let i = 2; i < p.length; i += 2) {
        rings.push(capsuleRing(p[i - 2], p[i - 1], p[i], p[i + 1], tree.radius, CHORD_ERROR));
      }
    }
  }
  for (const { tree } of figures) add(tree);
  return rings;
}

const senses = new WeakMap<Path, number>();

function areaRing(contour: Contour, window: Box): Ring {
  const { path, fill } = contour;
  const corners: number[] = [];
  // The chord of a run stays within the run's box, and so out of the window too.
  function follow(run: Contour): void {
    if (!overlap(run.box, window)) {
      corners.push(path.points[run.to * 2], path.points[run.to * 2 + 1]);
    } else if (run.halves) run.halves.forEach(follow);
    else for (const value of pointsOf(run).subarray(2)) corners.push(value);
  }
  follow(contour);
  if (!senses.has(path)) senses.set(path, Math.sign(signedArea(path)));
  const ring = new Float64Array(corners);
  return senses.get(path) === fill ? ring : reverseRing(ring);
}

function pointsOf({ path: { points, arcs }, from, to }: Contour): Float64Array {
  return flattenPath({
    points: points.subarray(from * 2, to * 2 + 2),
    arcs: arcs?.subarray(from * 3, to * 3 + 3),
  }, CHORD_ERROR);
}
