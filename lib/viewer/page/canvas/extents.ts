import { type Box, emptyBox, includeBox, isEmptyBox } from "../../../geometry/box.ts";
import { compose, IDENTITY, type Transform } from "../../../geometry/transform.ts";
import { type Coat, INSTANCE, type Tag } from "../../picture.ts";
import type { Artwork } from "./artwork.ts";
import { mapBox } from "./camera.ts";
import { matcherOf, namesOf } from "./names.ts";

const KNOWN = new WeakMap<Artwork, Map<string, Box>>();

/** Gives the box around all that has the names of any of some tags. */
export function boxOf(artwork: Artwork, tags: readonly Tag[]): Box {
  const [box, wanted] = [emptyBox(), matcherOf(tags)];
  forEachNamed(
    artwork,
    artwork.picture.coats,
    (tag, suffix, around) => wanted(tag, suffix) && includeBox(box, around()),
  );
  return box;
}

/** Gives the box around what some coats show of each part, by its name. */
export function partBoxes(artwork: Artwork, coats: readonly Coat[]): Map<string, Box> {
  const boxes = new Map<string, Box>();
  forEachNamed(artwork, coats, (tag, suffix, around) => {
    const part = tag.part && namesOf(tag, suffix).part;
    if (part) boxes.set(part, includeBox(boxes.get(part) ?? emptyBox(), around()));
  });
  return boxes;
}

/** Gives the box around a part, which is only its centre where no layer names it. */
export function partBox(artwork: Artwork, part: string): Box | undefined {
  if (!KNOWN.has(artwork)) {
    const boxes = partBoxes(artwork, artwork.picture.coats);
    for (const { name, x, y } of artwork.picture.parts) {
      if (!boxes.has(name)) boxes.set(name, { x0: x, y0: y, x1: x, y1: y });
    }
    KNOWN.set(artwork, boxes);
  }
  return KNOWN.get(artwork)!.get(part);
}

function forEachNamed(
  artwork: Artwork,
  coats: readonly Coat[],
  visit: (tag: Tag, suffix: string, around: () => Box) => unknown,
): void {
  const { blocks, tags } = artwork.picture;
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
