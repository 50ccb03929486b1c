import type { Primitive } from "../../artwork/shape.ts";
import { chordCount } from "../../geometry/arc.ts";
import { transformPoints } from "../../geometry/path.ts";
import { compose, rotation, scaling, transformPoint } from "../../geometry/transform.ts";
import { roundNm } from "../../geometry/units.ts";
import type { Reporter } from "./reporter.ts";

/** How far chords may stray where a curve cannot stay one, in nanometres. */
export const CURVE_TOLERANCE = 250;

const DISC_STEPS = 50;

/** Where a primitive stands. */
export interface MacroContext {
  /** Nanometres in the file's unit. */
  readonly unit: number;
  readonly report: Reporter;
  /** Whether nothing lies under it, so that it may be cut out with clear pieces. */
  readonly first: boolean;
}

/** The values that each primitive needs. Many tools leave out the angle that follows them. */
const VALUE_COUNTS: Readonly<Record<number, number>> = {
  1: 2,
  2: 6,
  4: 4,
  5: 5,
  6: 8,
  7: 5,
  20: 6,
  21: 5,
  22: 5,
};

/** Gives the pieces of one primitive, or undefined if it is unknown or lacks values. */
export function primitivePieces(
  code: number,
  values: readonly number[],
  context: MacroContext,
): Primitive[] | undefined {
  if (!(values.length >= VALUE_COUNTS[code])) return undefined;
  const angleAt = code === 1 ? 4 : code === 4 ? 4 + 2 * values[1] : VALUE_COUNTS[code];
  const pen = new Sketch(values[angleAt] ?? 0, context);
  const [exposure, a, b = 0, c = 0, d, e] = values;
  const clear = exposure === 0;
  if (code !== 6 && code !== 7 && !clear && exposure !== 1) {
    context.report.warn("a macro primitive's exposure is neither 0 nor 1; read it as 1");
  }
  if (code === 1) {
    pen.disc(b, c, a, clear);
  } else if (code === 2 || code === 20) {
    const across = a / 2 / Math.hypot(d - b, e - c);
    const [x, y] = [(c - e) * across, (d - b) * across];
    if (Number.isFinite(across) && a !== 0) {
      pen.outline([b - x, c - y, d - x, e - y, d + x, e + y, b + x, c + y], clear);
    }
  } else if (code === 21) {
    pen.rectangle(c, d, a, b, clear);
  } else if (code === 22) {
    pen.rectangle(c + a / 2, d + b / 2, a, b, clear);
  } else if (code === 4) {
    if (!Number.isInteger(a) || a < 1 || values.length < angleAt - 2) return undefined;
    // Some tools count the closing point among the vertices, so the angle comes two values early.
    if (values.length < angleAt) {
      return primitivePieces(4, [exposure, a - 1, ...values.slice(2)], context);
    }
    pen.outline(values.slice(2, angleAt), clear);
  } else if (code === 5) {
    if (!Number.isInteger(a) || a < 3) return undefined;
    pen.outline(pen.curve(b, c, d / 2, 0, 2 * Math.PI, a).slice(0, -2), clear);
  } else if (code === 6) {
    moire(pen, values, context);
  } else {
    thermal(pen, values, context);
  }
  return pen.pieces;
}

function moire(pen: Sketch, values: readonly number[], { first, report }: MacroContext): void {
  const [x, y, diameter, thickness, gap, rings, hairWidth, hairLength] = values;
  // The rings are paid for at once, so that an absurd count is refused before any is made.
  const fitting = thickness + gap > 0 ? diameter / 2 / (thickness + gap) : Infinity;
  if (thickness > 0) report.spend(2 * DISC_STEPS * Math.max(0, Math.min(rings, fitting) || 0));
  for (let i = 0; i < rings && thickness > 0; i++) {
    const outer = diameter - 2 * i * (thickness + gap);
    const inner = outer - 2 * thickness;
    if (outer <= 0) break;
    if (inner <= 0 || first) {
      pen.disc(x, y, outer, false);
      pen.disc(x, y, inner, true);
    } else {
      const outside = pen.curve(x, y, outer / 2, 0, 2 * Math.PI);
      pen.outline(outside.concat(pen.curve(x, y, inner / 2, 2 * Math.PI, 0)), false);
    }
  }
  pen.rectangle(x, y, hairLength, hairWidth, false);
  pen.rectangle(x, y, hairWidth, hairLength, false);
}

function thermal(pen: Sketch, values: readonly number[], { first }: MacroContext): void {
  const [x, y, outer, inner, gap] = values;
  if (outer <= inner || gap * Math.SQRT2 >= outer) return;
  if (first && gap <= 0) {
    pen.disc(x, y, outer, false);
    pen.disc(x, y, inner, true);
    return;
  }
  // Where the gaps are wider than the hole, each quarter ends in a corner.
  const [outside, inside] = [outer, Math.max(inner, gap * Math.SQRT2, 0)];
  const [wide, narrow] = [outside, inside].map((size) => Math.asin(Math.max(gap, 0) / size) || 0);
  for (let quarter = 0; quarter < 4; quarter++) {
    const [from, to] = [quarter * Math.PI / 2, (quarter + 1) * Math.PI / 2];
    const back = pen.curve(x, y, inside / 2, to - narrow, from + narrow);
    pen.outline(pen.curve(x, y, outside / 2, from + wide, to - wide).concat(back), false);
  }
}

/** Takes pieces in the file's unit, and turns them about the macro's origin. */
class Sketch {
  readonly pieces: Primitive[] = [];
  readonly #transform;
  readonly #unit: number;
  readonly #report: Reporter;

  constructor(degrees: number, { unit, report }: MacroContext) {
    this.#transform = compose(scaling(unit), rotation(degrees));
    this.#unit = unit;
    this.#report = report;
  }

  disc(x: number, y: number, size: number, clear: boolean): void {
    this.#report.spend(DISC_STEPS);
    if (size <= 0) return;
    for (const length of [x, y, size]) this.#nanometres(length);
    const center = transformPoint(this.#transform, x, y);
    this.pieces.push({ kind: "disc", ...center, diameter: roundNm(size * this.#unit), clear });
  }

  rectangle(x: number, y: number, width: number, height: number, clear: boolean): void {
    if (width === 0 || height === 0) return;
    const [x0, y0, x1, y1] = [x - width / 2, y - height / 2, x + width / 2, y + height / 2];
    this.outline([x0, y0, x1, y0, x1, y1, x0, y1], clear);
  }

  outline(corners: number[], clear: boolean): void {
    for (const length of corners) this.#nanometres(length);
    if (corners[0] !== corners.at(-2) || corners[1] !== corners.at(-1)) {
      corners.push(corners[0], corners[1]);
    }
    if (corners.length < 8) return;
    const points = transformPoints(new Float64Array(corners), this.#transform);
    this.pieces.push({ kind: "outline", points, clear });
  }

  /** Gives points on a circle between two angles in radians, both ends included. */
  curve(x: number, y: number, radius: number, from: number, to: number, chords?: number): number[] {
    chords ??= chordCount(this.#nanometres(radius), to - from, CURVE_TOLERANCE);
    this.#report.spend(4 * chords);
    const points = [];
    for (let i = 0; i <= chords; i++) {
      const angle = from + (to - from) * i / chords;
      points.push(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
    }
    return points;
  }

  #nanometres(length: number): number {
    return this.#report.length(length * this.#unit, "a macro");
  }
}
