import { flatGraphics } from "../../artwork/flatten.ts";
import type { FlatGraphic, Graphic } from "../../artwork/graphic.ts";
import { RingMaker, ringsToRegions } from "../../artwork/polygons.ts";
import { boxOf, EDGE_TOLERANCE } from "../../artwork/transform/clears.ts";
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import type { Ring } from "../../geometry/ring.ts";
import type { Ground } from "./ground.ts";

/** Ink that ends on a curved edge strays this far from it once both are polygons. */
const SLACK = 3 * EDGE_TOLERANCE;

/** An image with nothing beyond the board's edge. */
export interface ClippedInk {
  readonly graphics: readonly Graphic[];
  /** The dark objects that crossed the edge or lay beyond it, as they were. */
  readonly strays: readonly FlatGraphic[];
}

/** Cuts images to a board's edge. Clear objects are cut too, so that they erase nothing beyond. */
export class InkClipper {
  readonly #kit: PolygonKit;
  readonly #ground: Ground;
  readonly #maker: RingMaker;
  readonly #loose: Ring[];

  constructor(kit: PolygonKit, ground: Ground) {
    this.#kit = kit;
    this.#ground = ground;
    this.#maker = new RingMaker(kit, EDGE_TOLERANCE);
    this.#loose = kit.offset([ground.ring], SLACK, EDGE_TOLERANCE, "miter");
  }

  /** Turns the objects that cross into regions, unless `spared`, and leaves the rest as they are. */
  clip(image: readonly Graphic[], spared: (graphic: FlatGraphic) => boolean): ClippedInk {
    const graphics: Graphic[] = [];
    const strays: FlatGraphic[] = [];
    const add = (graphic: FlatGraphic): boolean => {
      const left = this.#cut(graphic);
      if (!left || spared(graphic)) {
        graphics.push(graphic);
        return false;
      }
      if (!graphic.clear) strays.push(graphic);
      for (const piece of left) graphics.push(piece);
      return true;
    };
    for (const graphic of image) {
      const start = graphics.length;
      if (graphic.kind !== "instance") add(graphic);
      else if (!flatGraphics([graphic]).map(add).includes(true)) {
        graphics.length = start;
        graphics.push(graphic);
      }
    }
    return { graphics, strays };
  }

  /** Gives what is left of a graphic, or undefined if that is all of it. */
  #cut(graphic: FlatGraphic): FlatGraphic[] | undefined {
    const side = this.#ground.sideOf(boxOf(graphic));
    if (side === "outside") return [];
    if (side === "inside" || this.#staysClear(graphic)) return undefined;
    const rings = this.#maker.ringsOf(graphic);
    // A line of no width has no ink, but viewers and some CAM systems draw it all the same.
    if (rings.length === 0) return graphic.kind === "stroke" ? this.#cutHairline(graphic) : [];
    if (this.#kit.difference(rings, this.#loose).length === 0) return undefined;
    return ringsToRegions(this.#kit, this.#kit.intersection(rings, [this.#ground.ring]), graphic);
  }

  #cutHairline({ path: { points } }: FlatGraphic & { kind: "stroke" }): [] | undefined {
    for (let i = 0; i < points.length; i += 2) {
      if (!this.#ground.holds({ x: points[i], y: points[i + 1] })) return [];
    }
    return undefined;
  }

  // A pour's box often meets the edge where none of its sides does, and polygon work is slow.
  #staysClear(graphic: FlatGraphic): boolean {
    if (graphic.kind === "flash" || graphic.path.arcs) return false;
    const p = graphic.path.points;
    const radius = graphic.kind === "stroke" ? graphic.width / 2 : 0;
    for (let i = 2; i < p.length; i += 2) {
      const side = this.#ground.sideOf({
        x0: Math.min(p[i - 2], p[i]) - radius,
        y0: Math.min(p[i - 1], p[i + 1]) - radius,
        x1: Math.max(p[i - 2], p[i]) + radius,
        y1: Math.max(p[i - 1], p[i + 1]) + radius,
      });
      if (side !== "inside") return false;
    }
    return true;
  }
}
