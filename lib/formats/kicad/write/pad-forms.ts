import type { Flash } from "../../../artwork/graphic.ts";
import type { PadSpec } from "../../../design/pad-spec.ts";
import { cutInContour } from "../../../geometry/cut-in.ts";
import { containsPoint, distanceToLine } from "../../../geometry/measure.ts";
import { transformPoints } from "../../../geometry/path.ts";
import { closeRing, type Ring } from "../../../geometry/ring.ts";
import {
  compose,
  type Point,
  rotation,
  transformPoint,
  translation,
} from "../../../geometry/transform.ts";
import { formatDecimal, formatMm, MM, roundNm } from "../../../geometry/units.ts";
import { corners } from "./syntax.ts";
import type { Writing } from "./writing.ts";

const LEAST_ANCHOR = 10_000;

/** The copper or the opening of a pad, as KiCad describes it. */
export interface PadForm {
  readonly shape: "circle" | "oval" | "rect" | "roundrect" | "custom";
  /** Its origin on the board. */
  readonly center: Point;
  /** Its angle on the board. */
  readonly angle: number;
  readonly width: number;
  readonly height: number;
  /** The rest of the description, already written. */
  readonly details: string;
}

/** Describes a rectangle whose corners have a roundness from 0 to 100. */
export function standardForm(
  { width, height, roundness }: Pick<PadSpec, "width" | "height" | "roundness">,
  center: Point,
  angle: number,
): PadForm {
  const round = width === height ? "circle" : "oval";
  const shape = roundness === 0 ? "rect" : roundness === 100 ? round : "roundrect";
  const ratio = `(roundrect_rratio ${formatDecimal(roundness / 200, 10)})`;
  return { shape, center, angle, width, height, details: shape === "roundrect" ? ratio : "" };
}

/** Describes anything that was flashed, by a standard shape if it is one. */
export function flashedForm(writing: Writing, flash: Flash): PadForm {
  const { shape } = flash;
  if (shape.kind === "compound" || shape.kind === "regular" || shape.hole) {
    return customForm(writing, flash, 0);
  }
  const { width, height } = shape.kind === "circle"
    ? { width: shape.diameter, height: shape.diameter }
    : shape;
  return standardForm({ width, height, roundness: shape.kind === "rectangle" ? 0 : 100 }, flash, 0);
}

/**
 * Describes a flash by polygons. KiCad adds a disc to these, the anchor, which therefore goes where
 * it cannot be seen: in the pad's hole, or else inside the polygons.
 */
export function customForm(
  writing: Writing,
  flash: Flash,
  angle: number,
  hole?: Point & { readonly diameter: number },
): PadForm {
  const rings = writing.maker.ringsOf(flash);
  const center = hole ?? innerPoint(writing, rings, flash);
  const size = Math.max(roundNm(1.9 * depthIn(rings, center)), LEAST_ANCHOR);
  const inward = compose(translation(-center.x, -center.y), rotation(-angle));
  const polygons = writing.kit.toTree(rings).map((island) =>
    `\n    (gr_poly ${corners(transformPoints(cutInContour(island), inward))} (width 0) (fill yes))`
  );
  const details = `(options (clearance outline) (anchor circle)) (primitives${polygons.join("")})`;
  return { shape: "custom", center, angle, width: size, height: size, details };
}

/** Gives where a form's origin lies from a point, along its own axes. */
export function offsetFrom({ center, angle }: PadForm, point: Point): Point {
  return transformPoint(rotation(-angle), center.x - point.x, center.y - point.y);
}

/** Writes a form's size. */
export function sizeOf({ width, height }: PadForm): string {
  return `(size ${formatMm(width)} ${formatMm(height)})`;
}

/** Gives how far a point lies from the edge of rings, or 0 if it is outside them. */
export function depthIn(rings: readonly Ring[], point: Point): number {
  if (rings.filter((ring) => containsPoint(ring, point.x, point.y)).length % 2 === 0) return 0;
  return Math.min(...rings.map((ring) => distanceToLine(point, closeRing(ring))));
}

function innerPoint({ kit }: Writing, rings: readonly Ring[], wanted: Point): Point {
  if (depthIn(rings, wanted) >= LEAST_ANCHOR) return wanted;
  for (let depth = MM; depth > LEAST_ANCHOR / 4; depth /= 2) {
    const [core] = kit.offset(rings, -depth);
    if (core) return { x: core[0], y: core[1] };
  }
  return rings.length > 0 ? { x: rings[0][0], y: rings[0][1] } : wanted;
}
