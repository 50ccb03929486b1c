import { type Graphic, type Ink, region, stroke } from "../../artwork/graphic.ts";
import { primitivesOf, type Shape } from "../../artwork/shape.ts";
import { flattenPath, type Path } from "../../geometry/path.ts";
import { PathBuilder } from "../../geometry/path-builder.ts";
import { CURVE_TOLERANCE } from "./macro-primitives.ts";
import type { Reporter } from "./reporter.ts";

/** A shape as discs and anticlockwise convex polygons, whose sweeps add up to its own. */
interface Pen {
  readonly discs: readonly { x: number; y: number; diameter: number }[];
  readonly convex: readonly number[][];
  /** Polygons with dents, which are stamped at the start while `convex` holds their edges. */
  readonly stamps: readonly Float64Array[];
}

/** Draws with apertures that are not round, which keep their angle along the way. */
export class Sweeper {
  readonly #pens = new Map<Shape, Pen>();
  readonly #builder = new PathBuilder();
  readonly #report: Reporter;

  constructor(report: Reporter) {
    this.#report = report;
  }

  /** Adds all that a shape covers as it moves along a path. */
  sweep(shape: Shape, path: Path, ink: Ink, out: Graphic[]): void {
    let pen = this.#pens.get(shape);
    if (!pen) this.#pens.set(shape, pen = this.#makePen(shape));
    const points = flattenPath(path, CURVE_TOLERANCE);
    // A plain draw with a standard aperture costs no more than its own bytes do.
    if (shape.kind === "compound" || shape.kind === "regular" || path.arcs) {
      const corners = pen.convex.reduce((sum, { length }) => sum + length + 8, 0);
      this.#report.spend(points.length / 2 * (corners + 8 * pen.discs.length));
    }
    // This adds no ink, but keeps the centre line and width for outlines and checks.
    if (shape.kind === "rectangle") {
      out.push(stroke(path, Math.min(shape.width, shape.height), ink));
    }
    for (const { x, y, diameter } of pen.discs) {
      out.push(stroke(this.#moved(points, x, y), diameter, ink));
    }
    for (const stamp of pen.stamps) out.push(region(this.#moved(stamp, points[0], points[1]), ink));
    for (let i = 2; i < points.length; i += 2) {
      for (const corners of pen.convex) out.push(region(this.#hull(corners, points, i), ink));
    }
  }

  #moved(points: Float64Array, dx: number, dy: number): Path {
    for (let i = 0; i < points.length; i += 2) {
      this.#builder.lineTo(points[i] + dx, points[i + 1] + dy);
    }
    return this.#builder.finish();
  }

  /** Edges that face forwards stand at the end of the segment, and the others at its start. */
  #hull(corners: readonly number[], points: Float64Array, end: number): Path {
    const [dx, dy] = [points[end] - points[end - 2], points[end + 1] - points[end - 1]];
    const count = corners.length;
    const placeOf = (i: number): number => {
      const next = (i + 2) % count;
      const facing = (corners[next + 1] - corners[i + 1]) * dx - (corners[next] - corners[i]) * dy;
      return facing > 0 ? end : end - 2;
    };
    let before = placeOf(count - 2);
    for (let i = 0; i < count; i += 2) {
      const after = placeOf(i);
      this.#builder.lineTo(corners[i] + points[before], corners[i + 1] + points[before + 1]);
      if (after !== before) {
        this.#builder.lineTo(corners[i] + points[after], corners[i + 1] + points[after + 1]);
      }
      before = after;
    }
    return this.#builder.close().finish();
  }

  #makePen(shape: Shape): Pen {
    const [discs, convex, stamps]: [Pen["discs"][number][], number[][], Float64Array[]] = [
      [],
      [],
      [],
    ];
    for (const piece of primitivesOf(shape)) {
      if (piece.clear) {
        this.#report.warn("an aperture with a hole is used to draw; drew with it as if solid");
      } else if (piece.kind === "disc") {
        discs.push(piece);
      } else {
        const corners = convexCorners(piece.points);
        if (corners) convex.push(corners);
        else stamps.push(piece.points);
      }
    }
    for (const points of stamps) {
      for (let i = 4; i <= points.length; i += 2) convex.push([...points.subarray(i - 4, i)]);
    }
    return { discs, convex, stamps };
  }
}

/** Gives the corners of a closed polygon anticlockwise, unless it has a dent or crosses itself. */
function convexCorners(points: Float64Array): number[] | undefined {
  const corners: [number, number][] = [];
  for (let i = 2; i < points.length; i += 2) {
    if (points[i] === points[i - 2] && points[i + 1] === points[i - 1]) continue;
    corners.push([points[i], points[i + 1]]);
  }
  let [left, right] = [0, 0];
  corners.forEach(([ax, ay], i) => {
    const [[bx, by], [cx, cy]] = [1, 2].map((step) => corners[(i + step) % corners.length]);
    const [ux, uy, vx, vy] = [bx - ax, by - ay, cx - bx, cy - by];
    const bend = Math.atan2(ux * vy - uy * vx + 0, ux * vx + uy * vy);
    if (bend > 0) left += bend;
    else right -= bend;
  });
  if (Math.abs(left + right - 2 * Math.PI) > 1e-6) return undefined;
  return (left > right ? corners : corners.reverse()).flat();
}
