import type { Picture, PlacedBlock } from "../picture.ts";
import { emptyBlock } from "./encoder.ts";

/** Fewer numbers than this arrive sooner than a page could ask for them. */
const WORTH_WITHHOLDING = 200_000;

/** Empties the blocks that only hidden layers use, if they are large, and gives them apart. */
export function withholdHidden(whole: Picture): { picture: Picture; withheld: PlacedBlock[] } {
  const hidden = new Set(whole.layers.filter(({ visible }) => !visible).map(({ name }) => name));
  const faces = Object.values(whole.finished);
  const shown = [
    ...whole.coats.filter(({ name }) => !hidden.has(name)),
    ...whole.highlights,
    ...faces.flatMap(({ coats }) => coats),
  ];
  const needed = new Set([
    ...shown.flatMap(({ block, within }) => [block, within]),
    ...faces.map(({ within }) => within),
    ...whole.blocks.flatMap(({ instances }) => instances.map(({ block }) => block)),
  ]);
  const withheld = [...whole.blocks.entries()].filter(([index]) => !needed.has(index));
  const size = withheld.reduce((sum, [, { points }]) => sum + points.length, 0);
  if (size < WORTH_WITHHOLDING) return { picture: whole, withheld: [] };
  const blocks = whole.blocks.map((block, index) => needed.has(index) ? block : emptyBlock([]));
  return { picture: { ...whole, blocks }, withheld };
}
