import { type Box, includeBox, longerSide } from "../../../geometry/box.ts";
import { type Path, polyline } from "../../../geometry/path.ts";
import type { Point } from "../../../geometry/transform.ts";
import { MM, roundNm } from "../../../geometry/units.ts";
import { boxGap, Bundle, Contour, runBox, sharedBox, type Tree, treeOf } from "./contour.ts";
import { crossesRay, distanceBetween, edgeAt, nearestOnEdges, project } from "./edge.ts";

/** Figures closer than this, in nanometres, touch: rounding parts shapes that were drawn to abut. */
export const TOUCH = 100;
const SHORT_STRETCH = 1 * MM;

/** One connected piece of the plane, exact to its arcs. */
export interface Figure {
  readonly box: Box;
  /** Its lines and rims. The first is not a hole. */
  readonly contours: readonly Contour[];
  readonly tree: Tree<Contour>;
}

/** The shortest way between two figures. Where they overlap it is 0 long, at a point in both. */
export interface Gap {
  readonly distance: number;
  readonly ends: readonly [Point, Point];
}

/** A gap between two edges, with a box around the stretch where they are close. */
export interface Approach extends Gap {
  readonly box: Box;
}

/** Makes a figure of contours that hang together. */
export function figureOf(contours: readonly Contour[]): Figure {
  const tree = treeOf(contours);
  return { box: tree.box, contours, tree };
}

/** Makes the figure of all that is within `radius` of a path, such as a slot or a board's edge. */
export function lineFigure(path: Path, radius = 0): Figure {
  return figureOf([new Contour(path, radius, 0)]);
}

/** Makes a disc, or a point. */
export function discFigure({ x, y }: Point, radius = 0): Figure {
  return lineFigure(polyline([x, y, x, y]), radius);
}

/** Makes the inside of a closed path. */
export function areaFigure(path: Path): Figure {
  return figureOf([new Contour(path, 0, 1)]);
}

/** Tells whether a point is in a figure. */
export function covers(figure: Figure, point: Point): boolean {
  return depthAt(figure.tree, point.x, point.y) > 0;
}

/** Gives the gap between two figures, unless it is `limit` or more. */
export function nearest(a: Figure, b: Figure, limit = Infinity): Gap | undefined {
  if (boxGap(a.box, b.box) >= limit) return undefined;
  const inside = startIn(a, b) ?? startIn(b, a);
  return inside ? { distance: 0, ends: [inside, inside] } : nearestEdges(a, b, limit);
}

/** Like `nearest`, but between lines and rims alone, as if areas were hollow. */
export function nearestEdges(a: Figure, b: Figure, limit = Infinity): Gap | undefined {
  let best: Gap | undefined;
  descend(a.tree, b.tree, limit, (gap) => (best = gap).distance);
  return best;
}

/** Gives every stretch where the edges of two figures are less than `limit` apart. */
export function approaches(a: Figure, b: Figure, limit: number): Approach[] {
  const found: Approach[] = [];
  descend(a.tree, b.tree, limit, (gap, p, i, q, j) => {
    const around = runBox(p.path, i - 1, i, p.radius);
    const box = sharedBox(around, runBox(q.path, j - 1, j, q.radius), limit);
    const last = found.at(-1);
    const both = last && boxGap(last.box, box) === 0 && includeBox({ ...last.box }, box);
    // Flattened curves come close in hundreds of pairs of edges.
    if (both && longerSide(both) < SHORT_STRETCH) {
      found[found.length - 1] = { ...gap.distance < last.distance ? gap : last, box: both };
    } else found.push({ ...gap, box });
    return limit;
  });
  return found;
}

function startIn(inner: Figure, outer: Figure): Point | undefined {
  const { points } = inner.contours[0].path;
  const [a, b] = [inner.box, outer.box];
  // Unless it is wholly inside, their edges meet, which tells the place better.
  if (a.x0 < b.x0 || a.y0 < b.y0 || a.x1 > b.x1 || a.y1 > b.y1) return undefined;
  const start = { x: points[0], y: points[1] };
  return covers(outer, start) ? start : undefined;
}

/** Counts the lines and areas over a point, less the holes. */
function depthAt(tree: Tree<Contour>, x: number, y: number): number {
  const { box } = tree;
  if (x < box.x0 || x > box.x1 || y < box.y0 || y > box.y1) return 0;
  if (!(tree instanceof Bundle) && tree.fill !== 0) {
    // Corners are whole numbers, so the nudge keeps the point off every corner and chord.
    return encloses(tree, x + 0.0137, y + 0.0071) ? tree.fill : 0;
  }
  const { halves } = tree;
  if (halves) return depthAt(halves[0], x, y) + depthAt(halves[1], x, y);
  const { path, radius, from, to } = tree as Contour;
  for (let i = from + 1; i <= to; i++) {
    if (distanceBetween(project(edgeAt(path, i), x, y), { x, y }) <= radius) return 1;
  }
  return 0;
}

function encloses(run: Contour, x: number, y: number): boolean {
  if (x > run.box.x1 || y < run.box.y0 || y > run.box.y1) return false;
  const { halves } = run;
  if (halves) return encloses(halves[0], x, y) !== encloses(halves[1], x, y);
  let odd = false;
  for (let i = run.from + 1; i <= run.to; i++) odd = odd !== crossesRay(edgeAt(run.path, i), x, y);
  return odd;
}

/** Takes the gap between edge `i` of `a` and edge `j` of `b`, and gives the limit from here on. */
type Visit = (gap: Gap, a: Contour, i: number, b: Contour, j: number) => number;

function descend(a: Tree<Contour>, b: Tree<Contour>, limit: number, visit: Visit): number {
  if (boxGap(a.box, b.box) >= limit) return limit;
  const ofA = (longerSide(a.box) >= longerSide(b.box) || !b.halves) && a.halves;
  const halves = ofA || b.halves;
  if (!halves) return compareRuns(a as Contour, b as Contour, limit, visit);
  const { box } = ofA ? b : a;
  const nearer = boxGap(halves[0].box, box) <= boxGap(halves[1].box, box) ? 0 : 1;
  for (let i = 0; i < 2; i++) {
    const half = halves[i ^ nearer];
    limit = ofA ? descend(half, b, limit, visit) : descend(a, half, limit, visit);
  }
  return limit;
}

function compareRuns(a: Contour, b: Contour, limit: number, visit: Visit): number {
  const radii = a.radius + b.radius;
  for (let i = a.from + 1; i <= a.to; i++) {
    for (let j = b.from + 1; j <= b.to && limit > 0; j++) {
      if (plainlyApart(a.path, i, b.path, j, limit + radii)) continue;
      const [p, q] = nearestOnEdges(edgeAt(a.path, i), edgeAt(b.path, j));
      const apart = distanceBetween(p, q);
      if (apart - radii >= limit) continue;
      const at = (length: number): Point => {
        const t = Math.max(0, Math.min(1, length / (apart || 1)));
        return { x: roundNm(p.x + (q.x - p.x) * t), y: roundNm(p.y + (q.y - p.y) * t) };
      };
      const overlap = Math.max(0, radii - apart);
      const ends = [at(a.radius - overlap / 2), at(apart - b.radius + overlap / 2)] as const;
      limit = visit({ distance: Math.max(0, apart - radii), ends }, a, i, b, j);
    }
  }
  return limit;
}

function plainlyApart(a: Path, i: number, b: Path, j: number, reach: number): boolean {
  if (a.arcs?.[i * 3 + 2]) return offCircle(a, i, b, j, reach);
  if (b.arcs?.[j * 3 + 2]) return offCircle(b, j, a, i, reach);
  for (let axis = 0; axis < 2; axis++) {
    const a0 = a.points[i * 2 - 2 + axis], a1 = a.points[i * 2 + axis];
    const b0 = b.points[j * 2 - 2 + axis], b1 = b.points[j * 2 + axis];
    if (Math.min(a0, a1) - Math.max(b0, b1) >= reach) return true;
    if (Math.min(b0, b1) - Math.max(a0, a1) >= reach) return true;
  }
  return false;
}

/** Tells whether a straight edge stays more than `reach` inside or outside the circle of an arc. */
function offCircle(curve: Path, i: number, line: Path, j: number, reach: number): boolean {
  if (line.arcs?.[j * 3 + 2]) return false;
  const cx = curve.arcs![i * 3], cy = curve.arcs![i * 3 + 1];
  const from = ({ points }: Path, k: number): number =>
    Math.sqrt((points[k * 2] - cx) ** 2 + (points[k * 2 + 1] - cy) ** 2);
  // An arc's two ends may be at slightly different radii.
  const start = from(curve, i - 1), end = from(curve, i);
  if (Math.max(from(line, j - 1), from(line, j)) + reach + 1 < Math.min(start, end)) return true;
  const closest = distanceBetween(project(edgeAt(line, j), cx, cy), { x: cx, y: cy });
  return closest - reach - 1 > Math.max(start, end);
}
