import { type FlatGraphic, region } from "../../artwork/graphic.ts";
import { type Box, emptyBox, includeBox, longerSide, overlap, padBox } from "../../geometry/box.ts";
import { flattenPath } from "../../geometry/path.ts";
import { boxOf, segmentsOf } from "./piece.ts";

/** A small part of two images, which is quick to turn into polygons. */
export interface Tile {
  /** The part that it answers for. No two tiles overlap. */
  readonly box: Box;
  /** What is drawn in the box and within the margin around it, in order. */
  readonly before: readonly FlatGraphic[];
  readonly after: readonly FlatGraphic[];
}

/** How images are cut up, in nanometres. */
export interface Tiling {
  readonly margin: number;
  /** How far chords may stray from the arcs of a region that is cut. */
  readonly chord: number;
}

interface Boxed {
  readonly graphic: FlatGraphic;
  readonly box: Box;
}

const POINTS_PER_TILE = 3000;
/** About so many points stand for a round pad, or the ends of a line. */
const POINTS_OF_ROUND = 30;
/** A path with no more numbers than this is not worth cutting. */
const SHORT_PATH = 128;

/** Cuts two images into tiles that cover the `wanted` boxes, and little else. */
export function* tilesOf(
  before: readonly FlatGraphic[],
  after: readonly FlatGraphic[],
  wanted: readonly Box[],
  { margin, chord }: Tiling,
): Generator<Tile> {
  function* split(cell: Box, images: Boxed[][], boxes: readonly Box[]): Generator<Tile> {
    const inside = boxes.filter((box) => overlap(box, cell));
    if (inside.length === 0) return;
    const box = common(cell, around(inside));
    const cropped = images.map((image) => crop(image, padBox(box, margin), chord));
    if (longerSide(box) <= 8 * margin || pointsIn(cropped) <= POINTS_PER_TILE) {
      const [before, after] = cropped.map((image) => image.map(({ graphic }) => graphic));
      return yield { box, before, after };
    }
    const [x, y] = [Math.round((box.x0 + box.x1) / 2), Math.round((box.y0 + box.y1) / 2)];
    const isWide = box.x1 - box.x0 > box.y1 - box.y0;
    yield* split(isWide ? { ...box, x1: x } : { ...box, y1: y }, cropped, inside);
    yield* split(isWide ? { ...box, x0: x } : { ...box, y0: y }, cropped, inside);
  }
  if (wanted.length === 0) return;
  yield* split(around(wanted), [before.map(boxed), after.map(boxed)], wanted);
}

function boxed(graphic: FlatGraphic): Boxed {
  return { graphic, box: boxOf(graphic) };
}

function around(boxes: readonly Box[]): Box {
  const { x0, y0, x1, y1 } = boxes.reduce((all, box) => includeBox(all, box), emptyBox());
  return { x0: Math.floor(x0), y0: Math.floor(y0), x1: Math.ceil(x1), y1: Math.ceil(y1) };
}

function common(a: Box, b: Box): Box {
  const [x0, y0] = [Math.max(a.x0, b.x0), Math.max(a.y0, b.y0)];
  return { x0, y0, x1: Math.min(a.x1, b.x1), y1: Math.min(a.y1, b.y1) };
}

function pointsIn(images: readonly Boxed[][]): number {
  let points = 0;
  for (const image of images) {
    for (const { graphic } of image) {
      if (graphic.kind !== "region") points += POINTS_OF_ROUND;
      if (graphic.kind !== "flash") points += graphic.path.points.length / 2;
    }
  }
  return points;
}

/** Keeps what makes the image within a window. Beyond it, the image may be anything. */
function crop(image: readonly Boxed[], window: Box, chord: number): Boxed[] {
  const kept: Boxed[] = [];
  for (const item of image) {
    const { graphic, box } = item;
    if (!overlap(box, window)) continue;
    if (graphic.kind === "flash" || graphic.path.points.length <= SHORT_PATH) {
      kept.push(item);
    } else if (graphic.kind === "stroke") {
      for (const part of segmentsOf(graphic).map(boxed)) {
        if (overlap(part.box, window)) kept.push(part);
      }
    } else {
      let points = flattenPath(graphic.path, chord);
      if (box.x0 < window.x0) points = cutOff(points, 0, window.x0, -1);
      if (box.x1 > window.x1) points = cutOff(points, 0, window.x1, 1);
      if (box.y0 < window.y0) points = cutOff(points, 1, window.y0, -1);
      if (box.y1 > window.y1) points = cutOff(points, 1, window.y1, 1);
      if (points.length >= 6) kept.push(boxed(region({ points }, graphic)));
    }
  }
  return kept;
}

/** Cuts off the part of a polygon that lies past `limit`, on one `side`, along an axis. */
function cutOff(points: Float64Array, axis: 0 | 1, limit: number, side: 1 | -1): Float64Array {
  const kept: number[] = [];
  for (let i = 0, j = points.length - 2; i < points.length; j = i, i += 2) {
    const from = (points[j + axis] - limit) * side;
    const to = (points[i + axis] - limit) * side;
    if (from > 0 !== to > 0) {
      // Both edges of a cut-in must cross at the same point, whichever way they run.
      const across = Math.round(
        (points[j + 1 - axis] * to - points[i + 1 - axis] * from) / (to - from),
      );
      kept.push(axis === 0 ? limit : across, axis === 0 ? across : limit);
    }
    if (to <= 0) kept.push(points[i], points[i + 1]);
  }
  return new Float64Array(kept);
}
