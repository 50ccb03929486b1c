import { indexBoxes } from "../../../geometry/box-index.ts";
import { signedArea } from "../../../geometry/measure.ts";
import type { Path } from "../../../geometry/path.ts";
import type { Point } from "../../../geometry/transform.ts";
import { Contour } from "./contour.ts";
import { edgeAt, project } from "./edge.ts";
import { areaFigure, covers } from "./figure.ts";

/** A loop that is thinner than this on average, in nanometres, is a cut that runs in and back. */
const THINNEST = 2;

/** Gives the separate pieces of a region, each a rim and its holes. Cut-ins leave no trace. */
export function regionPieces(path: Path): Contour[][] {
  const loops = loopsOf(path)
    .map((loop) => ({ loop, area: Math.abs(signedArea(loop)), figure: areaFigure(loop) }))
    .filter(({ area, figure: { box } }) => area > THINNEST * (box.x1 - box.x0 + box.y1 - box.y0))
    .sort((a, b) => b.area - a.area);
  if (loops.length < 2) return loops.map(({ figure }) => [...figure.contours]);
  const search = indexBoxes(loops.map(({ figure }) => figure.box));
  const pieces = new Map<number, Contour[]>();
  loops.forEach(({ loop, figure }, i) => {
    // A loop may touch the one around it, so several of its points vote.
    const samples = samplesOf(loop);
    const parent = search(figure.box).findLast((j) =>
      j < i && samples.filter((point) => covers(loops[j].figure, point)).length > 1
    );
    const around = pieces.get(parent ?? -1);
    if (around) around.push(new Contour(loop, 0, -1));
    else pieces.set(i, [...figure.contours]);
  });
  return [...pieces.values()];
}

function samplesOf(loop: Path): Point[] {
  const count = loop.points.length / 2 - 1;
  return [0, 1, 2].map((third) => {
    const edge = edgeAt(loop, 1 + Math.floor(third * count / 3));
    return project(edge, (edge.x0 + edge.x1) / 2, (edge.y0 + edge.y1) / 2);
  });
}

/** Cuts a closed path into loops wherever it comes back to a corner that it has passed. */
function loopsOf(path: Path): Path[] {
  const { points, arcs } = path;
  const count = points.length / 2;
  if (count <= 5) return [path];
  const loops: Path[] = [];
  const trail: number[] = [];
  // A hash table of places on the trail, chained through `earlier`. A Map is several times slower.
  const mask = 2 ** Math.ceil(Math.log2(count * 2)) - 1;
  const latest = new Int32Array(mask + 1).fill(-1);
  const earlier = new Int32Array(count);
  const slotOf = (i: number): number =>
    (Math.imul(Math.imul(points[i * 2], 0x9e3779b1) ^ points[i * 2 + 1], 0x85ebca6b) >>> 8) & mask;
  const coincide = (i: number, j: number): boolean =>
    points[i * 2] === points[j * 2] && points[i * 2 + 1] === points[j * 2 + 1];

  for (let i = 0; i < count; i++) {
    const slot = slotOf(i);
    let place = latest[slot];
    while (place >= 0 && !coincide(trail[place], i)) place = earlier[place];
    if (place < 0) {
      earlier[trail.length] = latest[slot];
      latest[slot] = trail.push(i) - 1;
      continue;
    }
    if (trail.length - place === count - 1) return [path];
    if (arcs || trail.length - place > 2) loops.push(pick(path, [...trail.slice(place), i]));
    while (trail.length > place + 1) latest[slotOf(trail.pop()!)] = earlier[trail.length];
  }
  return loops;
}

function pick(path: Path, corners: readonly number[]): Path {
  const points = new Float64Array(corners.length * 2);
  const arcs = path.arcs && new Float64Array(corners.length * 3);
  corners.forEach((corner, i) => {
    points[i * 2] = path.points[corner * 2];
    points[i * 2 + 1] = path.points[corner * 2 + 1];
    if (i > 0) arcs?.set(path.arcs!.subarray(corner * 3, corner * 3 + 3), i * 3);
  });
  return arcs ? { points, arcs } : { points };
}
