import {
  type ClipOperation,
  type Clipper,
  type FillRule,
  type JoinStyle,
  startClipper,
} from "./clipper.ts";
import { pinCorners } from "./pin-corners.ts";
import { reverseRing, type Ring, ringArea, ringsBox } from "./ring.ts";
import { type Island, islandsOf } from "./ring-tree.ts";
import { chooseSeams, cutIntoStrips, sewStrips } from "./strips.ts";

/** How far chords may stray from their arcs unless told otherwise, in nanometres. */
export const CHORD_TOLERANCE = 2000;
/** Beyond this many shapes, joining parts first is faster than one sweep over them all. */
const SHAPES_PER_SWEEP = 200;
const PARTS_PER_JOIN = 12;

/** Boolean operations and offsets on rings, which are filled by the non-zero rule. */
export class PolygonKit {
  /** Clipper2 itself, for fill rules and open paths. */
  readonly clipper: Clipper;

  constructor(clipper: Clipper) {
    this.clipper = clipper;
  }

  /** Gives what rings enclose under a fill rule, as rings that do not cross. */
  simplify(rings: readonly Ring[], fill: FillRule): Ring[] {
    return this.#run("union", rings, [], fill);
  }

  /** Gives what is in either. */
  union(a: readonly Ring[], b: readonly Ring[] = []): Ring[] {
    return this.#run("union", a, b);
  }

  /** Gives what is in the first and not in the second. */
  difference(a: readonly Ring[], b: readonly Ring[]): Ring[] {
    return a.length === 0 ? [] : this.#run("difference", a, b);
  }

  /** Gives what is in both. */
  intersection(a: readonly Ring[], b: readonly Ring[]): Ring[] {
    return a.length === 0 || b.length === 0 ? [] : this.#run("intersection", a, b);
  }

  /** Gives what is in just one. */
  xor(a: readonly Ring[], b: readonly Ring[]): Ring[] {
    return this.#run("xor", a, b);
  }

  /** Joins many shapes, each given as its rings, neighbours first. */
  unionAll(shapes: readonly (readonly Ring[])[]): Ring[] {
    const join = (
      placed: { rings: readonly Ring[]; x: number; y: number }[],
      depth: number,
    ): Ring[] => {
      if (placed.length <= SHAPES_PER_SWEEP) {
        return this.union(placed.flatMap(({ rings }) => rings));
      }
      placed.sort(depth % 2 ? (a, b) => a.y - b.y : (a, b) => a.x - b.x);
      const count = Math.min(PARTS_PER_JOIN, Math.ceil(placed.length / SHAPES_PER_SWEEP));
      const share = Math.ceil(placed.length / count);
      const parts = Array.from(
        { length: count },
        (_, i) => placed.slice(i * share, (i + 1) * share),
      );
      return this.union(parts.flatMap((part) => join(part, depth + 1)));
    };
    return join(
      shapes.filter((rings) => rings.length > 0).map((rings) => {
        const { x0, y0, x1, y1 } = ringsBox(rings);
        return { rings, x: x0 + x1, y: y0 + y1 };
      }),
      0,
    );
  }

  /** Grows rings that do not cross by `distance`, or shrinks them if it is negative. */
  offset(
    rings: readonly Ring[],
    distance: number,
    tolerance = CHORD_TOLERANCE,
    join: JoinStyle = "round",
  ): Ring[] {
    const style = { join, end: "polygon", tolerance } as const;
    if (rings.length === 1 || chooseSeams(rings).length === 0) {
      return this.clipper.offset(rings, distance, style);
    }
    // One by one, since Clipper2 would end with a single sweep over them all.
    const moved = rings.flatMap((ring) =>
      ringArea(ring) > 0
        ? this.clipper.offset([ring], distance, style)
        : this.clipper.offset([reverseRing(ring)], -distance, style).map(reverseRing)
    );
    return this.simplify(moved, "positive");
  }

  /** Gives all that is within `radius` of open lines. */
  thicken(lines: readonly Float64Array[], radius: number, tolerance = CHORD_TOLERANCE): Ring[] {
    return this.clipper.offset(lines, radius, { join: "round", end: "round", tolerance });
  }

  /** Sorts the rings of an operation into outlines with their holes. */
  toTree(rings: readonly Ring[]): Island[] {
    return islandsOf(rings);
  }

  #run(
    operation: ClipOperation,
    a: readonly Ring[],
    b: readonly Ring[],
    fill: FillRule = "non-zero",
  ): Ring[] {
    const sweep = (subject: readonly Ring[], clip: readonly Ring[]): Ring[] => {
      // Unpinned, Clipper2 can drop a triangular hole: see snapped-clip.ts.
      [subject, clip] = pinCorners([subject, clip]);
      return this.clipper.clip({ operation, fill, subject, clip }).closed;
    };
    const seams = chooseSeams([...a, ...b]);
    if (seams.length === 0) return sweep(a, b);
    const [subjects, clips] = [cutIntoStrips(a, seams), cutIntoStrips(b, seams)];
    return sewStrips(subjects.flatMap((subject, i) => sweep(subject, clips[i])), seams);
  }
}

let loading: Promise<PolygonKit> | undefined;

/** Loads Clipper2, once. */
export function loadPolygonKit(): Promise<PolygonKit> {
  return loading ??= startClipper().then((clipper) => new PolygonKit(clipper));
}
