import { PegboardError } from "../base/problem.ts";
import { checkChoice, checkNumber, checkPositive, describe } from "../base/validate.ts";
import type { Point } from "../geometry/transform.ts";
import { MAX_COORDINATE, MM, NANOMETRES, roundNm, type Unit, UNITS } from "../geometry/units.ts";

/** A position as `[x, y]`, or anything with an x and a y, such as a pin, a peg or a via. */
export type PointLike = Point | readonly [x: number, y: number];

/** Converts between a script's unit and nanometres, refusing values that make no sense. */
export class Scale {
  readonly unit: Unit;
  /** Nanometres in the unit. */
  readonly factor: number;

  constructor(unit: Unit) {
    this.unit = checkChoice(unit, UNITS, "the unit");
    this.factor = NANOMETRES[unit];
  }

  /** Converts a coordinate or an offset. */
  coordinate(value: unknown, what: string): number {
    const nanometres = roundNm(checkNumber(value, what) * this.factor);
    if (Math.abs(nanometres) <= MAX_COORDINATE) return nanometres;
    throw new PegboardError(
      `${what} is ${value} ${this.unit}, past the limit of ${MAX_COORDINATE / MM} mm; ` +
        `is the unit right?`,
    );
  }

  /** Converts a length that may be zero. */
  length(value: unknown, what: string): number {
    if (checkNumber(value, what) >= 0) return this.coordinate(value, what);
    throw new PegboardError(`${what} cannot be negative, and is ${value}`);
  }

  /** Converts a length that must be more than zero. */
  size(value: unknown, what: string): number {
    const nanometres = this.coordinate(checkPositive(value, what), what);
    if (nanometres > 0) return nanometres;
    throw new PegboardError(`${what} is ${value} ${this.unit}, which is less than a nanometre`);
  }

  /** Converts a pair of coordinates. */
  xy(x: unknown, y: unknown): Point {
    return { x: this.coordinate(x, "x"), y: this.coordinate(y, "y") };
  }

  /** Converts an offset. */
  offset(dx: unknown, dy: unknown): Point {
    return { x: this.coordinate(dx, "dx"), y: this.coordinate(dy, "dy") };
  }

  /** Converts a position in either spelling. */
  point(point: PointLike, what: string): Point {
    if (Array.isArray(point) && point.length === 2) return this.xy(point[0], point[1]);
    if (typeof point === "object" && point !== null && "x" in point) {
      return this.xy(point.x, point.y);
    }
    throw new PegboardError(`${what} must be [x, y] or have an x and a y, not ${describe(point)}`);
  }

  /** Converts nanometres to the unit. */
  show(nanometres: number): number {
    return nanometres / this.factor;
  }

  /** Converts a point in nanometres to the unit. */
  showPoint({ x, y }: Point): Point {
    return Object.freeze({ x: this.show(x), y: this.show(y) });
  }
}
