import type { FlatGraphic } from "../../artwork/graphic.ts";
import type { Placement } from "../../artwork/stack.ts";
import { boxOf } from "../../artwork/transform/clears.ts";
import { type Box, includeBox, longerSide, padBox } from "../../geometry/box.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import { flattenPath, type Path, rectanglePath } from "../../geometry/path.ts";
import { CHORD_TOLERANCE } from "../../geometry/polygon-kit.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM, roundNm } from "../../geometry/units.ts";
import type { Ground } from "./ground.ts";

/** A body that reaches less far than this is flush with the edge. */
const FLUSH = 0.05 * MM;
/** Silk that stays this near to the edge is the edge, drawn again. */
const ALONG_EDGE = 0.3 * MM;
/** The lines of one footprint's drawing are no farther apart. */
const SAME_DRAWING = 0.2 * MM;
/** A larger drawing is a frame or a dimension, and no connector. */
const LARGEST_PART = 45 * MM;

/** Gives the fitted parts whose bodies reach past the edge. */
export function overhangingParts(ground: Ground, parts: readonly Placement[]): Placement[] {
  return parts.filter(({ body, populate, mount }) =>
    body && populate && mount !== "none" &&
    pointsOf(body).some((point) => !ground.holds(point) && !ground.passesNear(point, FLUSH))
  );
}

/** Guesses the bodies of overhanging parts from the silk of one face that was not within the edge. */
export function overhangsInSilk(ground: Ground, strays: readonly FlatGraphic[]): Path[] {
  const boxes = strays.map(boxOf);
  const search = indexBoxes(boxes);
  const isClear = (point: Point): boolean => !ground.passesNear(point, ALONG_EDGE);
  const clearPoints = strays.map((graphic) =>
    graphic.kind === "flash" ? [] : pointsOf(graphic.path).filter(isClear)
  );
  const taken = new Set<number>();
  const bodies: Path[] = [];
  clearPoints.forEach((points, first) => {
    if (taken.has(first) || !points.some((point) => ground.holds(point))) return;
    const box: Box = { ...boxes[first] };
    const drawing = new Set([first]);
    for (const i of drawing) {
      taken.add(i);
      includeBox(box, boxes[i]);
      for (const next of search(padBox(boxes[i], SAME_DRAWING))) {
        if (clearPoints[next].length > 0 && longerSide(boxes[next]) <= LARGEST_PART) {
          drawing.add(next);
        }
      }
    }
    const reachesOut = [...drawing].some((i) => clearPoints[i].some((p) => !ground.holds(p)));
    if (reachesOut && longerSide(box) <= LARGEST_PART) bodies.push(boxPath(box));
  });
  return bodies;
}

/** Gives a box as a closed path. */
export function boxPath({ x0, y0, x1, y1 }: Box): Path {
  return rectanglePath(roundNm(x0), roundNm(y0), roundNm(x1), roundNm(y1));
}

function pointsOf(path: Path): Point[] {
  const flat = flattenPath(path, 10 * CHORD_TOLERANCE);
  return Array.from(
    { length: flat.length / 2 },
    (_, i) => ({ x: flat[2 * i], y: flat[2 * i + 1] }),
  );
}
