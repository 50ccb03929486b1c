import { fineBar } from "../../artwork/fine-bar.ts";
import { type Primitive, primitivesOf, type Shape } from "../../artwork/shape.ts";
import { type FileUnit, writableCoordinate, writableSize } from "../../artwork/writable-length.ts";
import { normalizeDegrees } from "../../geometry/transform.ts";
import { formatDecimal, NANOMETRES } from "../../geometry/units.ts";

/** The most that gerbv 2.9 stores; the format's own limit was once 50. */
const PORTABLE_OUTLINE_VERTICES = 48;

/** Gives a shape as a standard aperture, such as `R,1X0.5`, or undefined if it needs a macro. */
export function standardTemplate(shape: Shape, unit: FileUnit): string | undefined {
  if (shape.kind === "compound" || !isStandard(shape)) return undefined;
  const size = (nanometres: number): string => sizeText(nanometres, unit);
  const hole = shape.hole ? `X${size(shape.hole)}` : "";
  if (shape.kind === "circle") return `C,${size(shape.diameter)}${hole}`;
  // Only a circle may have no size.
  if (writableSize(inscribedDiameter(shape)) === 0) return "C,0";
  if (shape.kind === "regular") {
    const rotation = formatDecimal(normalizeDegrees(shape.rotation), 6);
    return `P,${size(shape.diameter)}X${shape.corners}X${rotation}${hole}`;
  }
  const letter = shape.kind === "rectangle" ? "R" : "O";
  return `${letter},${size(shape.width)}X${size(shape.height)}${hole}`;
}

/**
 * Gives a shape as the body of a macro. It has only circles, outlines and fine lines, with literal
 * numbers and no rotation, because CAM programs disagree about the rest.
 */
export function macroBody(shape: Shape, unit: FileUnit): string {
  const pieces = primitivesOf(shape).flatMap((piece) => primitiveText(piece, unit) ?? []);
  return pieces.length > 0 ? pieces.join("\n") : "1,1,0,0,0*";
}

/** Tells whether a shape should be flashed as an aperture, and not filled as regions. */
export function fitsAperture(shape: Shape, clear: boolean): boolean {
  if (shape.kind !== "compound" && isStandard(shape)) return true;
  return primitivesOf(shape).every((piece) =>
    // gerbv wipes the whole layer when a macro with a cut-out is flashed in clear polarity.
    !(clear && piece.clear) &&
    (piece.kind === "disc" || vertexCount(piece.points) <= PORTABLE_OUTLINE_VERTICES)
  );
}

function isStandard(shape: Exclude<Shape, { kind: "compound" }>): boolean {
  if (shape.hole && shape.hole >= inscribedDiameter(shape)) return false;
  return shape.kind !== "regular" || shape.corners <= 12;
}

function primitiveText(piece: Primitive, unit: FileUnit): string | undefined {
  const point = (x: number, y: number): string =>
    `${decimal(writableCoordinate(x), unit)},${decimal(writableCoordinate(y), unit)}`;
  const exposure = piece.clear ? 0 : 1;
  if (piece.kind === "disc") {
    return `1,${exposure},${sizeText(piece.diameter, unit)},${point(piece.x, piece.y)}*`;
  }
  const bar = fineBar(piece);
  if (bar) {
    const [x0, y0, x1, y1] = bar.ends;
    return `20,1,${sizeText(bar.width, unit)},${point(x0, y0)},${point(x1, y1)},0*`;
  }
  const { points } = piece;
  const count = vertexCount(points);
  if (count < 3) return undefined;
  let text = `4,${exposure},${count},\n`;
  for (let i = 0; i < count; i++) text += `${point(points[2 * i], points[2 * i + 1])},\n`;
  return `${text}${point(points[0], points[1])},0*`;
}

function vertexCount(points: Float64Array): number {
  const closed = points[0] === points.at(-2) && points[1] === points.at(-1);
  return points.length / 2 - (closed ? 1 : 0);
}

function inscribedDiameter(shape: Exclude<Shape, { kind: "compound" }>): number {
  if (shape.kind === "circle") return shape.diameter;
  if (shape.kind === "regular") return shape.diameter * Math.cos(Math.PI / shape.corners);
  return Math.min(shape.width, shape.height);
}

function sizeText(nanometres: number, unit: FileUnit): string {
  return decimal(writableSize(nanometres), unit);
}

function decimal(nanometres: number, unit: FileUnit): string {
  return formatDecimal(nanometres / NANOMETRES[unit], 6);
}
