import type { Problem } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import { cutInContour } from "../../geometry/cut-in.ts";
import { loadPolygonKit, type PolygonKit } from "../../geometry/polygon-kit.ts";
import { type Ring, ringsArea } from "../../geometry/ring.ts";
import { flatGraphics } from "../flatten.ts";
import { flash, type FlatGraphic, type Graphic, stroke } from "../graphic.ts";
import type { Layer, Role } from "../layer.ts";
import { RingMaker, ringsToRegions } from "../polygons.ts";
import type { Primitive, Shape } from "../shape.ts";
import type { Stack } from "../stack.ts";
import { withoutDesignRules } from "./attributes.ts";
import { EDGE_TOLERANCE, withoutClears } from "./clears.ts";
import { growShape } from "./grow-shape.ts";

/** Layers whose graphics mark places and are not ink. */
const FIXED_ROLES: readonly Role[] = ["outline", "drill", "netlist", "placement"];
const FINEST_TOLERANCE = 50;
/** How far a patch laps over its neighbours, since viewers that snap to pixels show a bare joint. */
const LAP = 100_000;

/** Moves every edge of a stack's artwork out by `distance`, or in if that is negative. */
export async function growStack(stack: Stack, distance: number): Promise<Stack> {
  const grower = new Grower(await loadPolygonKit(), distance);
  const problems: Problem[] = [];
  const layers = stack.layers.map((layer): Layer => {
    if (FIXED_ROLES.includes(layer.role)) return layer;
    const { graphics, lost } = grower.grow(layer.graphics);
    if (lost.length > 0) {
      const [x, y] = lost[0].kind === "flash" ? [lost[0].x, lost[0].y] : lost[0].path.points;
      const message = `objects too thin to shrink that far: ${lost.length}; ` +
        "they remain only where other ink surrounds them";
      problems.push({ severity: "warning", file: layer.name, message, position: { x, y } });
    }
    return { ...withoutDesignRules(layer), graphics };
  });
  const fixed = stack.layers.filter(({ role }) => role === "outline" || role === "drill");
  if (fixed.length > 0) {
    const names = listNames(fixed.map(({ name }) => name));
    problems.push({ severity: "note", message: `outlines and holes keep their size: ${names}` });
  }
  return { ...stack, layers, problems: [...stack.problems, ...problems] };
}

class Grower {
  readonly #kit: PolygonKit;
  readonly #distance: number;
  readonly #tolerance: number;
  readonly #maker: RingMaker;
  readonly #shapes = new Map<Shape, Shape | "gone">();

  constructor(kit: PolygonKit, distance: number) {
    this.#kit = kit;
    this.#distance = distance;
    // A seam must be told from the slivers between a curve and its chords.
    const fine = Math.max(FINEST_TOLERANCE, Math.abs(distance) / 8);
    this.#tolerance = Math.min(EDGE_TOLERANCE, fine);
    this.#maker = new RingMaker(kit, this.#tolerance);
  }

  /** Gives the new image, and the objects that were too thin to shrink. */
  grow(graphics: readonly Graphic[]): { graphics: FlatGraphic[]; lost: FlatGraphic[] } {
    // Where a clear edge runs along a dark one, their chords leave slivers, which must not grow.
    const margin = this.#distance > 0 ? EDGE_TOLERANCE + FINEST_TOLERANCE : 0;
    // Merely moving a clear object's edge the other way would uncover what it hid whole.
    const dark = withoutClears(this.#kit, flatGraphics(graphics), () => true, margin);
    const each = dark.map((graphic) => this.#growOne(graphic));
    const grown = each.flat();
    if (this.#distance > 0) return { graphics: grown, lost: [] };
    const whole = this.#shrinkRings(this.#union(dark));
    const patches = ringsToRegions(this.#kit, this.#seams(whole, this.#union(grown)));
    return { graphics: [...grown, ...patches], lost: dark.filter((_, i) => each[i].length === 0) };
  }

  #growOne(graphic: FlatGraphic): FlatGraphic[] {
    if (graphic.kind === "region") {
      return ringsToRegions(this.#kit, this.#offset(this.#maker.ringsOf(graphic)), graphic);
    }
    if (graphic.kind === "stroke") {
      // What has no size has no edge to move.
      if (graphic.width === 0) return [graphic];
      const width = graphic.width + 2 * this.#distance;
      return width > 0 ? [stroke(graphic.path, width, graphic)] : [];
    }
    if (graphic.shape.kind === "circle" && graphic.shape.diameter === 0) return [graphic];
    let shape = this.#shapes.get(graphic.shape);
    if (!shape) this.#shapes.set(graphic.shape, shape = this.#growShape(graphic.shape));
    return shape === "gone" ? [] : [flash(shape, graphic.x, graphic.y, graphic)];
  }

  #growShape(shape: Shape): Shape | "gone" {
    const exact = growShape(shape, this.#distance);
    if (exact) return exact;
    const primitives = this.#kit.toTree(this.#offset(this.#maker.shapeRings(shape)))
      .map((island): Primitive => ({
        kind: "outline",
        points: cutInContour(island),
        clear: false,
      }));
    return primitives.length > 0 ? { kind: "compound", primitives } : "gone";
  }

  #offset(rings: Ring[]): Ring[] {
    if (this.#distance < 0) return this.#shrinkRings(rings);
    return this.#kit.offset(rings, this.#distance, this.#tolerance);
  }

  // Edges that abut are a hair apart once rounded, and shrinking would open that into a gap.
  #shrinkRings(rings: Ring[]): Ring[] {
    const hair = Math.round(this.#tolerance);
    const closed = this.#kit.offset(rings, hair, this.#tolerance, "miter");
    return this.#kit.offset(closed, this.#distance - hair, this.#tolerance);
  }

  /** Gives what the shrunk image has that its objects, shrunk one by one, lack. */
  #seams(whole: Ring[], parts: Ring[]): Ring[] {
    const kit = this.#kit;
    const sliver = Math.round(1.5 * this.#tolerance);
    const missing = kit.toTree(kit.difference(whole, parts))
      .map(({ outline, holes }) => [outline, ...holes])
      .filter((rings) => ringsArea(rings) > Math.PI * sliver ** 2)
      .filter((rings) => kit.offset(rings, -sliver, this.#tolerance, "miter").length > 0);
    const lapping = missing.map((rings) => kit.offset(rings, LAP, LAP / 4, "square"));
    return kit.intersection(kit.unionAll(lapping), whole);
  }

  #union(graphics: readonly FlatGraphic[]): Ring[] {
    return this.#kit.unionAll(graphics.map((graphic) => this.#maker.ringsOf(graphic)));
  }
}
