import { type Box, emptyBox, includeBox, includePath, includePoint } from "../../geometry/box.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import type { Ring } from "../../geometry/ring.ts";
import type { FlatGraphic } from "../graphic.ts";
import { RingMaker, ringsToRegions } from "../polygons.ts";
import { shapeBox } from "../shape.ts";

/** How far an edge that had to become a polygon may stray from its arc. */
export const EDGE_TOLERANCE = 1000;

/** Some graphics, which can be asked what they cover of another graphic. */
export class Cover {
  readonly #kit: PolygonKit;
  readonly #maker: RingMaker;
  readonly #graphics: readonly FlatGraphic[];
  readonly #search: (box: Box) => number[];
  readonly #margin: number;
  readonly #rings: Ring[][] = [];

  /** Each graphic is taken to reach `margin` beyond its edge. */
  constructor(kit: PolygonKit, graphics: readonly FlatGraphic[], margin = 0) {
    this.#margin = margin;
    this.#kit = kit;
    this.#maker = new RingMaker(kit, EDGE_TOLERANCE);
    this.#graphics = graphics;
    this.#search = indexBoxes(graphics.map(boxOf));
  }

  /** Gives the positions in the list of those that overlap a graphic, among those wanted. */
  overlapping(graphic: FlatGraphic, wanted: (index: number) => boolean): number[] {
    const near = this.#search(boxOf(graphic)).filter(wanted);
    if (near.length === 0) return near;
    const rings = this.#maker.ringsOf(graphic);
    // Halving spares a large pour one operation for each of a thousand clears that miss it.
    const among = (indexes: number[], ink: Ring[]): number[] => {
      const covered = this.#kit.intersection(ink, indexes.flatMap((i) => this.#ringsAt(i)));
      if (covered.length === 0 || indexes.length === 1) return covered.length > 0 ? indexes : [];
      const half = indexes.length >> 1;
      return [...among(indexes.slice(0, half), covered), ...among(indexes.slice(half), covered)];
    };
    return among(near, rings);
  }

  /** Gives what is left of a dark graphic under those from `first` on: itself, if they miss it. */
  cut(graphic: FlatGraphic, first: number): FlatGraphic[] {
    const near = this.#search(boxOf(graphic)).filter((index) => index >= first);
    if (near.length === 0) return [graphic];
    const rings = this.#maker.ringsOf(graphic);
    const erased = this.#kit.unionAll(near.map((index) => this.#ringsAt(index)));
    if (this.#kit.intersection(rings, erased).length === 0) return [graphic];
    return ringsToRegions(this.#kit, this.#kit.difference(rings, erased), graphic);
  }

  #ringsAt(index: number): Ring[] {
    return this.#rings[index] ??= this.#maker.ringsOf(this.#graphics[index], this.#margin);
  }
}

/**
 * Gives the same image without some of its clear graphics, by cutting them out of the dark ones
 * that they cover. Those become regions, and keep their attributes.
 */
export function withoutClears(
  kit: PolygonKit,
  graphics: readonly FlatGraphic[],
  goes: (clear: FlatGraphic) => boolean,
  margin = 0,
): FlatGraphic[] {
  const isGoing = (graphic: FlatGraphic): boolean => graphic.clear && goes(graphic);
  const erasers = new Cover(kit, graphics.filter(isGoing), margin);
  let passed = 0;
  return graphics.flatMap((graphic) => {
    if (!graphic.clear) return erasers.cut(graphic, passed);
    if (!isGoing(graphic)) return [graphic];
    passed++;
    return [];
  });
}

/** Gives the box around a graphic, dark or clear. */
export function boxOf(graphic: FlatGraphic): Box {
  if (graphic.kind === "flash") {
    const box = includeBox(emptyBox(), shapeBox(graphic.shape), graphic.x, graphic.y);
    return includePoint(box, graphic.x, graphic.y);
  }
  return includePath(emptyBox(), graphic.path, graphic.kind === "stroke" ? graphic.width / 2 : 0);
}
