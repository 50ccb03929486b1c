import type { FlatGraphic } from "../../artwork/graphic.ts";
import { type Primitive, primitivesOf, type Shape } from "../../artwork/shape.ts";
import { arcSweep } from "../../geometry/arc.ts";
import { arcAt, type Path, reversePath } from "../../geometry/path.ts";

/** Tells whether two graphics are one object written twice, with its numbers rounded. */
export class Likeness {
  /** How far a coordinate may be off. A size spans two edges, and may be off twice as far. */
  readonly slack: number;
  readonly #shapes = new Map<Shape, Map<Shape, boolean>>();

  constructor(slack: number) {
    this.slack = slack;
  }

  /** Tells whether they are alike. Unlike graphics may still cover the same area. */
  holds(a: FlatGraphic, b: FlatGraphic): boolean {
    if (a.clear !== b.clear) return false;
    if (a.kind === "flash") {
      return b.kind === "flash" && this.#near(a.x, b.x) && this.#near(a.y, b.y) &&
        this.#sameShape(a.shape, b.shape);
    }
    if (a.kind === "region") return b.kind === "region" && samePath(a.path, b.path, this.slack);
    return b.kind === "stroke" && this.#near(a.width / 2, b.width / 2) &&
      samePath(a.path, b.path, this.slack);
  }

  #near(a: number, b: number): boolean {
    return Math.abs(a - b) <= this.slack;
  }

  #sameShape(a: Shape, b: Shape): boolean {
    let known = this.#shapes.get(a);
    if (!known) this.#shapes.set(a, known = new Map());
    let same = known.get(b);
    if (same === undefined) {
      const [ours, theirs] = [primitivesOf(a), primitivesOf(b)];
      same = ours.length === theirs.length &&
        ours.every((piece, i) => this.#samePrimitive(piece, theirs[i]));
      known.set(b, same);
    }
    return same;
  }

  #samePrimitive(a: Primitive, b: Primitive): boolean {
    if (a.clear !== b.clear) return false;
    if (a.kind === "outline") return b.kind === "outline" && samePath(a, b, this.slack);
    return b.kind === "disc" && this.#near(a.x, b.x) && this.#near(a.y, b.y) &&
      this.#near(a.diameter / 2, b.diameter / 2);
  }
}

/** Tells whether two paths have the same points and arcs within `slack`, in either direction. */
export function samePath(a: Path, b: Path, slack: number): boolean {
  if (a.points.length !== b.points.length) return false;
  if (sameForwards(a, b, slack)) return true;
  return Math.abs(a.points[0] - b.points[b.points.length - 2]) <= slack &&
    sameForwards(a, reversePath(b), slack);
}

function sameForwards(a: Path, b: Path, slack: number): boolean {
  for (let i = 0; i < a.points.length; i++) {
    if (Math.abs(a.points[i] - b.points[i]) > slack) return false;
  }
  if (!a.arcs && !b.arcs) return true;
  for (let i = 1; i < a.points.length / 2; i++) {
    const [ours, theirs] = [arcAt(a, i), arcAt(b, i)];
    if (!ours && !theirs) continue;
    if (!ours || !theirs || ours.turn !== theirs.turn) return false;
    if (Math.abs(ours.cx - theirs.cx) > slack || Math.abs(ours.cy - theirs.cy) > slack) {
      return false;
    }
    // A tiny arc and a full circle have the same ends.
    if (Math.abs(arcSweep(ours) - arcSweep(theirs)) > 1) return false;
  }
  return true;
}
