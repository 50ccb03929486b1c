import type { FlatGraphic, Graphic } from "../../artwork/graphic.ts";
import { graphicsToRings } from "../../artwork/polygons.ts";
import { type Box, padBox } from "../../geometry/box.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import { containsPoint } from "../../geometry/measure.ts";
import { loadPolygonKit, type PolygonKit } from "../../geometry/polygon-kit.ts";
import { boxRing, type Ring, ringArea, ringsBox } from "../../geometry/ring.ts";
import type { Island } from "../../geometry/ring-tree.ts";
import { MM } from "../../geometry/units.ts";
import { cancel, type Remainder } from "./cancel.ts";
import { boxOf, type Piece, piecesOf } from "./piece.ts";
import { type Tile, tilesOf } from "./tiles.ts";

/** The ink that one image has and the other has not. A large area comes in several islands. */
export interface InkChange {
  readonly added: readonly Island[];
  readonly removed: readonly Island[];
}

/** How far from its wide part the thin end of a change, such as a crescent's tip, still counts. */
const TIP = 0.25 * MM;

/** Compares two images, leaving out differences that are nowhere wider than `tolerance`. */
export async function compareInk(
  before: readonly Graphic[],
  after: readonly Graphic[],
  tolerance: number,
): Promise<InkChange> {
  const [ours, theirs] = [piecesOf(before), piecesOf(after)];
  const left = cancel(ours, theirs, tolerance / 10);
  if (left.before.length + left.after.length === 0) return { added: [], removed: [] };
  const kit = await loadPolygonKit();
  // With most objects left, a first look at them alone would only do the work twice.
  const mostLeft = left.before.length + left.after.length > (ours.length + theirs.length) * 0.9;
  const suspects = left.runsAgree && !mostLeft ? whereUnlike(kit, left, tolerance) : boxesOf(left);
  const wanted = suspects.map((box) => padBox(box, TIP));
  const [added, removed]: Island[][] = [[], []];
  for (const tile of tilesOf(graphicsOf(ours), graphicsOf(theirs), wanted, tiling(tolerance))) {
    const [gained, lost] = differences(kit, tile, tolerance);
    for (const island of wideParts(kit, gained, tile.box, tolerance)) added.push(island);
    for (const island of wideParts(kit, lost, tile.box, tolerance)) removed.push(island);
  }
  return { added, removed };
}

function tiling(tolerance: number): { margin: number; chord: number } {
  return { margin: TIP + 2 * tolerance, chord: Math.min(1000, tolerance / 10) };
}

function graphicsOf(pieces: readonly Piece[]): FlatGraphic[] {
  return pieces.map(({ graphic }) => graphic);
}

function boxesOf({ before, after }: Pick<Remainder, "before" | "after">): Box[] {
  return before.concat(after).map(({ graphic }) => boxOf(graphic));
}

/**
 * Gives the places where what is left of a run covers different ground in the two images. This
 * clears a pad that became a region, or an unchanged stretch of a pour, without its neighbours.
 */
function whereUnlike(kit: PolygonKit, left: Remainder, tolerance: number): Box[] {
  const [ours, theirs] = [left.before, left.after].map((all) => Map.groupBy(all, ({ run }) => run));
  const dark = (pieces: readonly Piece[]): FlatGraphic[] =>
    pieces.map(({ graphic }) => graphic.clear ? { ...graphic, clear: false } : graphic);
  return [...new Set([...ours.keys(), ...theirs.keys()])].flatMap((run) => {
    const [before, after] = [ours.get(run) ?? [], theirs.get(run) ?? []];
    const boxes = boxesOf({ before, after });
    if (before.length === 0 || after.length === 0) return boxes;
    return [...tilesOf(dark(before), dark(after), boxes, tiling(tolerance))].flatMap((tile) =>
      // The rounding of the objects that were struck out may add the rest of the width.
      differences(kit, tile, tolerance).flatMap((rings) => cores(kit, rings, tolerance * 0.7))
        .map((core) => padBox(ringsBox([core]), tolerance))
    );
  });
}

/** Gives all that was added, and all that was removed, in a tile and its margin. */
function differences(kit: PolygonKit, tile: Tile, tolerance: number): Ring[][] {
  const { margin, chord } = tiling(tolerance);
  const [before, after] = [tile.before, tile.after].map((all) => graphicsToRings(kit, all, chord));
  const window = [boxRing(padBox(tile.box, margin))];
  return [kit.difference(after, before), kit.difference(before, after)]
    .map((rings) => kit.intersection(rings.filter((it) => !isSliver(it, tolerance * 0.7)), window));
}

/** Spots most of what two ways of flattening an arc leave, far faster than an offset would. */
function isSliver(ring: Ring, width: number): boolean {
  const [x, y] = ring;
  let [dx, dy] = [0, 0];
  for (let i = 2; i < ring.length; i += 2) {
    const [toX, toY] = [ring[i] - x, ring[i + 1] - y];
    if (toX * toX + toY * toY > dx * dx + dy * dy) [dx, dy] = [toX, toY];
  }
  const limit = Math.hypot(dx, dy) * width / 2;
  for (let i = 2; i < ring.length; i += 2) {
    if (Math.abs((ring[i] - x) * dy - (ring[i + 1] - y) * dx) > limit) return false;
  }
  // A thin hole stays, since it parts the area around it.
  return ringArea(ring) >= 0;
}

/** Gives where the centre of a disc of this width can be, with all of the disc within the rings. */
function cores(kit: PolygonKit, rings: readonly Ring[], width: number): Ring[] {
  return rings.length === 0 ? [] : kit.offset(rings, -width / 2, width / 20);
}

/** Gives, within a box, the islands that are somewhere as wide as the tolerance, less long tails. */
function wideParts(kit: PolygonKit, rings: Ring[], box: Box, tolerance: number): Island[] {
  const found = cores(kit, rings, tolerance);
  if (found.length === 0) return [];
  const boxes = found.map((core) => ringsBox([core]));
  const search = indexBoxes(boxes);
  const wide = kit.toTree(rings).filter(({ outline, holes }) =>
    search(ringsBox([outline])).some((i) => {
      const [x, y] = found[i];
      return containsPoint(outline, x, y) && !holes.some((hole) => containsPoint(hole, x, y));
    })
  );
  const near = kit.intersection(
    boxes.map((core) => boxRing(padBox(core, TIP + tolerance))),
    [boxRing(box)],
  );
  const kept = wide.flatMap(({ outline, holes }) => [outline, ...holes]);
  return kit.toTree(kit.intersection(kept, near));
}
