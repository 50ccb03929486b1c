import { Hole } from "../../../design/hole.ts";
import { poseTransform } from "../../../design/pose.ts";
import { raw } from "../../../design/raw.ts";
import { samePoint } from "../../../design/vertices.ts";
import { containsPoint, signedArea } from "../../../geometry/measure.ts";
import { flattenPath, type Path, reversePath, transformPath } from "../../../geometry/path.ts";
import { type Point, transformPoint } from "../../../geometry/transform.ts";
import { MIL, MM } from "../../../geometry/units.ts";
import { LAYER } from "../layers.ts";
import { type Contours, contoursOf, slotCuts } from "../library/contours.ts";
import type { EagleDrawing, EaglePackage } from "../library/package.ts";
import { HAIRLINE, type Mark, marksOf } from "../library/shapes.ts";
import { bareHole } from "./add-drawing.ts";
import { enterLine, type Loading } from "./loading.ts";
import type { Element } from "./read-elements.ts";

/** The pen that EAGLE 9 plots every outline with, however its lines were drawn. */
const PEN = 10 * MIL;
/** For a line of no width in an earlier file, which is plotted as it was drawn. */
export const LEAST_PEN = 0.01 * MM;

/** What drawing the outline settles for the rest of the board. */
export interface Outlined {
  /** The parts whose dimension lines became the board's own. */
  readonly edged: ReadonlySet<Element>;
  /** The width of most of its lines. */
  readonly width: number;
}

/** Makes the outline of the dimension and milling layers, with what packages draw of the edge. */
export function addOutline(
  loading: Loading,
  plain: EagleDrawing,
  elements: readonly Element[],
): Outlined {
  const { outline } = loading.board[raw];
  const marks = marksOf(plain);
  const pads = elements.flatMap(({ package: { pads, smds }, pose }) =>
    [...pads, ...smds].map(({ x, y }) => transformPoint(poseTransform(pose), x, y))
  );
  let lines = marks.filter(({ layer }) => layer === LAYER.dimension);
  let milled = marks.filter(({ layer }) => layer === LAYER.milling);
  const ofParts = dimensionsOf(elements);
  // A part keeps the closed openings that it makes within the board, so that they move with it.
  const own = contoursOf([...lines, ...[...ofParts.values()].filter(isOpen).flat()], pads);
  const edged = new Set(
    [...ofParts].filter(([, marks]) => isOpen(marks) || !isWithin(marks, own)).map(([part]) =>
      part
    ),
  );
  lines = [...lines, ...[...edged].flatMap((element) => ofParts.get(element)!)];
  let contours = edged.size === 0 ? own : contoursOf(lines, pads);
  if (contours.pieces.length === 0 && milled.length > 0) {
    [lines, milled] = [[...lines, ...milled], []];
    contours = contoursOf(lines, pads);
  }

  const milling = contoursOf(milled);
  const area = Math.abs(contours.pieces[0] ? signedArea(contours.pieces[0].outer) : 0);
  outline.edges = contours.pieces.map(({ outer }) => outer);
  outline.cutouts = [
    ...contours.pieces.flatMap(({ cutouts }) => cutouts),
    // Many boards repeat their edge on the milling layer.
    ...milling.loops.filter((loop) => Math.abs(signedArea(loop)) < 0.9 * area),
  ];
  for (const mark of contours.loose) addLooseLine(loading, mark);
  for (const mark of milling.loose) addMilledLine(loading, mark);
  const widths = Map.groupBy(lines, ({ width }) => width);
  const [width] = [...widths].sort((a, b) => b[1].length - a[1].length)[0] ?? [0];
  outline.width = loading.version >= 9 ? PEN : Math.max(width, LEAST_PEN);
  warnOfText(loading, plain, elements);
  return { edged, width };
}

function dimensionsOf(elements: readonly Element[]): Map<Element, Mark[]> {
  const known = new Map<EaglePackage, Mark[]>();
  const found = new Map<Element, Mark[]>();
  for (const element of elements) {
    const marks = known.get(element.package) ??
      marksOf(element.package).filter(({ layer }) => layer === LAYER.dimension);
    known.set(element.package, marks);
    const t = poseTransform(element.pose);
    const placed = marks.map((mark) => ({ ...mark, path: transformPath(mark.path, t) }));
    if (placed.length > 0) found.set(element, placed);
  }
  return found;
}

function isOpen(marks: readonly Mark[]): boolean {
  return contoursOf(marks).loose.length > 0;
}

function isWithin(marks: readonly Mark[], { pieces }: Contours): boolean {
  return pieces.some(({ outer }) => {
    const ring = flattenPath(outer, HAIRLINE);
    return marks.some(({ path: { points: [x, y] } }) => containsPoint(ring, x, y));
  });
}

/** Adds a line on the milling layer that is on no loop: a slot, if it is wide enough. */
export function addMilledLine(loading: Loading, mark: Mark): void {
  const cuts = slotCuts(mark);
  if (!cuts) return addLooseLine(loading, mark);
  enterLine(loading, mark.line);
  const between = (from: Point, to: Point): Point | undefined =>
    samePoint(from, to) ? undefined : { x: to.x - from.x, y: to.y - from.y };
  for (const [from, to] of cuts) {
    new Hole(loading.board[raw], from, bareHole(loading, mark.width), between(from, to));
  }
}

// The outline holds only closed paths, so the line is drawn there and back, enclosing nothing.
function addLooseLine({ board, report }: Loading, { path, layer, line = 1 }: Mark): void {
  const back = reversePath(path);
  const slit: Path = {
    points: Float64Array.of(...path.points, ...back.points.subarray(2)),
    arcs: path.arcs && Float64Array.of(...path.arcs, ...back.arcs!.subarray(3)),
  };
  board[raw].outline.cutouts.push(slit);
  const message = `this line on layer ${layer} is no part of the board's edge or of a closed ` +
    "cut-out; it is in the outline file as it was drawn";
  report.warn(line, message);
}

function warnOfText({ report }: Loading, plain: EagleDrawing, elements: readonly Element[]): void {
  for (const { layer, line = 1 } of [plain, ...elements].flatMap(({ texts }) => texts)) {
    if (layer !== LAYER.dimension && layer !== LAYER.milling) continue;
    report.warn(line, `text on layer ${layer} is left out of the outline, where it would be cut`);
  }
}
