import type { Side } from "../../../artwork/layer.ts";
import type { Primitive } from "../../../artwork/shape.ts";
import { boxArea, padBox } from "../../../geometry/box.ts";
import { containsPoint, distanceToLine } from "../../../geometry/measure.ts";
import { flattenPath } from "../../../geometry/path.ts";
import { invert, type Point, scaleOf, transformPoint } from "../../../geometry/transform.ts";
import { CLEAR, type Coat, FLASH, INSTANCE, REGION, type Tag } from "../../picture.ts";
import { type Artwork, pathOf } from "./artwork.ts";
import { partBoxes } from "./extents.ts";
import { namesOf } from "./names.ts";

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
  side: Side,
  point: Point,
  reach: number,
): Picked | undefined {
  const hits = coats.toReversed().flatMap(({ block, name }) => {
    const found: Hit[] = [];
    gather(artwork, block, point, reach, false, "", found);
    return found.reverse().map((hit) => ({ ...hit, layer: name }));
  });
  const [best] = hits.sort((a, b) => a.rank - b.rank);
  const part = !best || best.rank >= POUR ? partAround(artwork, coats, side, point) : undefined;
  return part === undefined ? best && { ...best.names, layer: best.layer } : { part };
}

/** Finds the smallest part that shows on this side and has the point between its pads. */
function partAround(
  artwork: Artwork,
  coats: readonly Coat[],
  side: Side,
  { x, y }: Point,
): string | undefined {
  const { layers, parts } = artwork.picture;
  const far = side === "top" ? "bottom" : "top";
  const behind = (name: string): boolean =>
    layers.some((layer) => layer.name === name && layer.role.startsWith(far));
  return [...partBoxes(artwork, coats.filter(({ name }) => !behind(name)))]
    .filter(([, box]) => x > box.x0 && x < box.x1 && y > box.y0 && y < box.y1)
    .filter(([name]) => !parts.some((part) => part.name === name && part.side === far))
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
