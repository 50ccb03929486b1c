import { cutInContour } from "../geometry/cut-in.ts";
import { flattenPath } from "../geometry/path.ts";
import { CHORD_TOLERANCE, type PolygonKit } from "../geometry/polygon-kit.ts";
import { capsuleRing, moveRing, type Ring } from "../geometry/ring.ts";
import { forEachFlat } from "./flatten.ts";
import {
  type FlatGraphic,
  type Graphic,
  type Ink,
  PLAIN_INK,
  type Region,
  region,
} from "./graphic.ts";
import { primitivesOf, type Shape } from "./shape.ts";

/** Turns single graphics into rings, working each shape out only once. */
export class RingMaker {
  readonly #kit: PolygonKit;
  readonly #tolerance: number;
  readonly #shapes = new Map<Shape, Map<number, Ring[]>>();

  constructor(kit: PolygonKit, tolerance = CHORD_TOLERANCE) {
    this.#kit = kit;
    this.#tolerance = tolerance;
  }

  /** Gives what a graphic covers, whatever its polarity, grown by `margin`. */
  ringsOf(graphic: FlatGraphic, margin = 0): Ring[] {
    if (graphic.kind === "flash") {
      return this.shapeRings(graphic.shape, margin).map((ring) =>
        moveRing(ring, graphic.x, graphic.y)
      );
    }
    const points = flattenPath(graphic.path, this.#tolerance);
    if (graphic.kind === "region") {
      return this.#grown(this.#kit.simplify([points], "even-odd"), margin);
    }
    const radius = graphic.width / 2 + margin;
    if (radius < 1) return [];
    if (points.length > 4) return this.#kit.thicken([points], radius, this.#tolerance);
    return [capsuleRing(points[0], points[1], points[2], points[3], radius, this.#tolerance)];
  }

  /** Gives what a shape covers about its own origin, grown by `margin`. */
  shapeRings(shape: Shape, margin = 0): Ring[] {
    let known = this.#shapes.get(shape);
    if (!known) this.#shapes.set(shape, known = new Map());
    if (!known.has(margin)) known.set(margin, this.#makeShape(shape, margin));
    return known.get(margin)!;
  }

  #makeShape(shape: Shape, margin: number): Ring[] {
    const disc = (x: number, y: number, radius: number): Ring[] =>
      radius < 1 ? [] : [capsuleRing(x, y, x, y, radius, this.#tolerance)];
    if (shape.kind === "circle" && !shape.hole) return disc(0, 0, shape.diameter / 2 + margin);
    if (margin !== 0) return this.#grown(this.shapeRings(shape), margin);
    return paint(
      this.#kit,
      primitivesOf(shape).map((piece) => ({
        clear: piece.clear,
        rings: piece.kind === "disc"
          ? disc(piece.x, piece.y, piece.diameter / 2)
          : this.#kit.simplify([piece.points], "even-odd"),
      })),
    );
  }

  #grown(rings: Ring[], margin: number): Ring[] {
    return margin === 0 ? rings : this.#kit.offset(rings, margin, this.#tolerance);
  }
}

/** Gives the ink that graphics leave, with polarity resolved, as rings that do not cross. */
export function graphicsToRings(
  kit: PolygonKit,
  graphics: readonly Graphic[],
  tolerance = CHORD_TOLERANCE,
): Ring[] {
  const maker = new RingMaker(kit, tolerance);
  const coats: Coat[] = [];
  forEachFlat(
    graphics,
    (graphic) => coats.push({ clear: graphic.clear, rings: maker.ringsOf(graphic) }),
  );
  return paint(kit, coats);
}

/** Turns the rings of an operation into regions with cut-ins, which need no clear polarity. */
export function ringsToRegions(
  kit: PolygonKit,
  rings: readonly Ring[],
  ink: Ink = PLAIN_INK,
): Region[] {
  return kit.toTree(rings).map((island) => region({ points: cutInContour(island) }, ink));
}

interface Coat {
  readonly clear: boolean;
  readonly rings: Ring[];
}

function paint(kit: PolygonKit, coats: readonly Coat[]): Ring[] {
  const runs: Coat[] = [];
  for (let start = 0, end = 1; start < coats.length; start = end++) {
    while (end < coats.length && coats[end].clear === coats[start].clear) end++;
    runs.push({
      clear: coats[start].clear,
      rings: kit.unionAll(coats.slice(start, end).map(({ rings }) => rings)),
    });
  }
  // Halves are worked out apart, or a file that changes polarity often would take quadratic time.
  function span(from: number, to: number): { ink: Ring[]; erased: Ring[] } {
    if (to - from === 1) {
      return runs[from].clear
        ? { ink: [], erased: runs[from].rings }
        : { ink: runs[from].rings, erased: [] };
    }
    const [early, late] = [span(from, (from + to) >> 1), span((from + to) >> 1, to)];
    const left = late.erased.length > 0 ? kit.difference(early.ink, late.erased) : early.ink;
    return {
      ink: either(kit, left, late.ink),
      erased: from === 0 ? [] : either(kit, early.erased, late.erased),
    };
  }
  return runs.length === 0 ? [] : span(0, runs.length).ink;
}

function either(kit: PolygonKit, a: Ring[], b: Ring[]): Ring[] {
  return a.length === 0 ? b : b.length === 0 ? a : kit.union(a, b);
}
