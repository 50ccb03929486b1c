// One sweep of Clipper2 over a whole board takes time out of proportion, so pours fill in tiles.
import { type Box, longerSide, padBox } from "../../geometry/box.ts";
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import { type Ring, ringsBox } from "../../geometry/ring.ts";

/** The copper of a pour within one tile. */
export interface Piece {
  readonly box: Box;
  readonly rings: readonly Ring[];
}

/** A part of the board, with the items that reach into it. */
export interface Tile<Item> {
  readonly box: Box;
  readonly items: readonly Item[];
}

/** How far the pieces of neighbouring tiles lap over each other, so that they surely join. */
export const LAP = 1000;
const ITEMS_PER_TILE = 40;

/** Halves a box until few items come within `halo` of each part, or the halos would outweigh it. */
export function splitIntoTiles<Item extends { readonly box: Box }>(
  box: Box,
  all: readonly Item[],
  halo: number,
): Tile<Item>[] {
  const window = padBox(box, halo);
  const items = all.filter((item) => touches(item.box, window));
  if (items.length <= ITEMS_PER_TILE || longerSide(box) < 10 * halo) return [{ box, items }];
  const [x, y] = [Math.round((box.x0 + box.x1) / 2), Math.round((box.y0 + box.y1) / 2)];
  const halves = box.x1 - box.x0 > box.y1 - box.y0
    ? [{ ...box, x1: x }, { ...box, x0: x }]
    : [{ ...box, y1: y }, { ...box, y0: y }];
  return halves.flatMap((half) => splitIntoTiles(half, items, halo));
}

/** Joins pieces. Rings that stay clear of their tile's border, which most do, pass untouched. */
export function joinPieces(kit: PolygonKit, pieces: readonly Piece[]): Ring[] {
  if (pieces.length === 1) return [...pieces[0].rings];
  const whole: Ring[] = [];
  const cut = pieces.map(({ box, rings }) =>
    rings.filter((ring) => {
      const { x0, y0, x1, y1 } = padBox(ringsBox([ring]), 2 * LAP);
      const inside = x0 > box.x0 && y0 > box.y0 && x1 < box.x1 && y1 < box.y1;
      if (inside) whole.push(ring);
      return !inside;
    })
  );
  return kit.unionAll(cut).concat(whole);
}

function touches(a: Box, b: Box): boolean {
  return a.x0 <= b.x1 && b.x0 <= a.x1 && a.y0 <= b.y1 && b.y0 <= a.y1;
}
