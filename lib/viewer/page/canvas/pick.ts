import type { Primitive } from "../../../artwork/shape.ts";
import {
  type Box,
  boxArea,
  emptyBox,
  includeBox,
  isEmptyBox,
  padBox,
} from "../../../geometry/box.ts";
import { containsPoint, distanceToLine } from "../../../geometry/measure.ts";
import { flattenPath } from "../../../geometry/path.ts";
import {
  compose,
  IDENTITY,
  invert,
  type Point,
  scaleOf,
  type Transform,
  transformPoint,
} from "../../../geometry/transform.ts";
import { CLEAR, type Coat, FLASH, INSTANCE, REGION, type Tag } from "../../picture.ts";
import { type Artwork, pathOf } from "./artwork.ts";
import { mapBox } from "./camera.ts";
import { matcherOf, namesOf } from "./names.ts";

/** What is at a point. Its names have the suffix of their copy. */
export interface Picked extends Tag {
  /** The layer that it is on, unless the point is only within a part's outline. */
  readonly layer?: string;
}

interface Hit {
  readonly names: Tag;
  /** Lower is better: a pad, a trace, one that is near, and last a pour. */
  readonly rank: number;
}

const POUR = 4;
/** How closely arcs are followed, in nanometres. */
const TOLERANCE = 200;

/** Finds the named thing at a point or within `reach` of it. Of equals it takes the highest. */
export function pickAt(
  artwork: Artwork,
  coats: readonly Coat[],
  point: Point,
  reach: number,
): Picked | undefined {
  const hits = coats.toReversed().flatMap(({ block, name }) => {
    const found: Hit[] = [];
    gather(artwork, block, point, reach, false, "", found);
    return found.reverse().map((hit) => ({ ...hit, layer: name }));
  });
  const [best] = hits.sort((a, b) => a.rank - b.rank);
  const part = !best || best.rank >= POUR ? partAround(artwork, point) : undefined;
  return part === undefined ? best && { ...best.names, layer: best.layer } : { part };
}

/** Gives the box around all that has the names of any of some tags. */
export function boxOf(artwork: Artwork, tags: readonly Tag[]): Box {
  const [box, wanted] = [emptyBox(), matcherOf(tags)];
  forEachNamed(artwork, (tag, suffix, around) => wanted(tag, suffix) && includeBox(box, around()));
  return box;
}

const PART_BOXES = new WeakMap<Artwork, Map<string, Box>>();

/** Gives the box around each part, by its name. */
export function partBoxes(artwork: Artwork): ReadonlyMap<string, Box> {
  if (!PART_BOXES.has(artwork)) {
    const boxes = new Map<string, Box>();
    forEachNamed(artwork, (tag, suffix, around) => {
      const part = tag.part && namesOf(tag, suffix).part;
      if (part) boxes.set(part, includeBox(boxes.get(part) ?? emptyBox(), around()));
    });
    for (const { name, x, y } of artwork.picture.parts) {
      if (!boxes.has(name)) boxes.set(name, { x0: x, y0: y, x1: x, y1: y });
    }
    PART_BOXES.set(artwork, boxes);
  }
  return PART_BOXES.get(artwork)!;
}

function partAround(artwork: Artwork, { x, y }: Point): string | undefined {
  return [...partBoxes(artwork)]
    .filter(([, box]) => x > box.x0 && x < box.x1 && y > box.y0 && y < box.y1)
    .sort(([, a], [, b]) => boxArea(a) - boxArea(b))[0]?.[0];
}

function gather(
  artwork: Artwork,
  id: number,
  point: Point,
  reach: number,
  swap: boolean,
  suffix: string,
  hits: Hit[],
): void {
  const { x, y } = point;
  const { blocks, shapes, tags } = artwork.picture;
  const block = blocks[id];
  for (const i of artwork.indexOf(id).search(padBox({ x0: x, y0: y, x1: x, y1: y }, reach))) {
    const [kind, clear] = [block.kinds[i] & ~CLEAR, block.kinds[i] >= CLEAR !== swap];
    if (kind === INSTANCE) {
      const copy = block.instances[block.values[i]];
      const back = invert(copy.transform);
      const inner = transformPoint(back, x, y);
      gather(artwork, copy.block, inner, reach * scaleOf(back), clear, copy.suffix + suffix, hits);
      continue;
    }
    if (!clear && block.tags[i] === 0) continue;
    const line = flattenPath(pathOf(block, i), TOLERANCE);
    const gap = kind === FLASH
      ? gapToShape(shapes[block.values[i]], { x: x - line[0], y: y - line[1] })
      : kind === REGION
      ? (containsPoint(line, x, y) ? 0 : Infinity)
      : distanceToLine(point, line) - block.values[i] / 2;
    if (clear && gap <= 0) hits.length = 0;
    if (clear || gap > reach) continue;
    const names = namesOf(tags[block.tags[i]], suffix);
    const pad = kind === FLASH || names.pin !== undefined;
    hits.push({ names, rank: kind === REGION && !pad ? POUR : (pad ? 0 : 1) + (gap > 0 ? 2 : 0) });
  }
}

// A click in the hole of a pad means the pad, so clear pieces do not count.
function gapToShape(pieces: readonly Primitive[], point: Point): number {
  return pieces.filter(({ clear }) => !clear).reduce((least, piece) => {
    const gap = piece.kind === "disc"
      ? Math.hypot(point.x - piece.x, point.y - piece.y) - piece.diameter / 2
      : containsPoint(piece.points, point.x, point.y)
      ? 0
      : distanceToLine(point, piece.points);
    return Math.min(least, gap);
  }, Infinity);
}

function forEachNamed(
  artwork: Artwork,
  visit: (tag: Tag, suffix: string, around: () => Box) => unknown,
): void {
  const { blocks, coats, tags } = artwork.picture;
  function walk(id: number, t: Transform, suffix: string): void {
    const block = blocks[id];
    block.tags.forEach((tag, i) => {
      if (tag === 0 || block.kinds[i] >= INSTANCE) return;
      visit(tags[tag], suffix, () => {
        const box = artwork.indexOf(id).boxOf(i);
        return isEmptyBox(box) ? box : mapBox(t, box);
      });
    });
    for (const copy of block.instances) {
      walk(copy.block, compose(copy.transform, t), copy.suffix + suffix);
    }
  }
  if (tags.length > 1) { for (const { block } of coats) walk(block, IDENTITY, ""); }
}
