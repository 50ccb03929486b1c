import { roundNm } from "../../geometry/units.ts";
import { type Primitive, primitivesOf, roundedRectangle, type Shape } from "../shape.ts";

/** A polygon with more corners than this is better off as one outline than as many pieces. */
const MOST_CORNERS = 24;

/**
 * Moves a shape's edge out by `distance`, or in if that is negative, with no polygon operation.
 * Gives `"gone"` if nothing is left, and undefined where there is no exact answer.
 */
export function growShape(shape: Shape, distance: number): Shape | "gone" | undefined {
  if (shape.kind === "compound") return growPieces(shape.primitives, distance);
  const { hole: before, ...body } = shape;
  const solid = growSolid(body, distance);
  const hole = before ? before - 2 * distance : 0;
  if (solid === "gone" || solid === undefined || hole <= 0) return solid;
  if (solid.kind === "circle" && hole >= solid.diameter) return "gone";
  if (solid.kind !== "compound") return { ...solid, hole };
  const opening: Primitive = { kind: "disc", x: 0, y: 0, diameter: hole, clear: true };
  return { kind: "compound", primitives: [...solid.primitives, opening] };
}

function growSolid(
  shape: Exclude<Shape, { kind: "compound" }>,
  distance: number,
): Shape | "gone" | undefined {
  if (shape.kind === "circle" || shape.kind === "regular") {
    if (shape.kind === "regular" && distance > 0) return growPieces(primitivesOf(shape), distance);
    const flatToCorner = shape.kind === "regular" ? Math.cos(Math.PI / shape.corners) : 1;
    const diameter = roundNm(shape.diameter + 2 * distance / flatToCorner);
    return diameter > 0 ? { ...shape, diameter } : "gone";
  }
  const [width, height] = [shape.width + 2 * distance, shape.height + 2 * distance];
  if (width <= 0 || height <= 0) return "gone";
  if (shape.kind === "obround" || distance < 0) return { ...shape, width, height };
  return roundedRectangle(width, height, distance);
}

// Growing a union is growing each piece of it. Shrinking is not, and nor is it so with cut-outs.
function growPieces(pieces: readonly Primitive[], distance: number): Shape | undefined {
  const isSimple = (piece: Primitive): boolean =>
    !piece.clear && (piece.kind === "disc" || piece.points.length / 2 <= MOST_CORNERS + 1);
  if (distance < 0 || !pieces.every(isSimple)) return undefined;
  const primitives = pieces.flatMap((piece): Primitive[] =>
    piece.kind === "outline"
      ? [piece, ...rim(piece.points, distance)]
      : piece.diameter > 0
      ? [{ ...piece, diameter: piece.diameter + 2 * distance }]
      : []
  );
  return { kind: "compound", primitives };
}

/** Gives a disc on each corner of a closed polygon and a bar along each side. */
function rim(points: Float64Array, radius: number): Primitive[] {
  const pieces: Primitive[] = [];
  for (let i = 2; i < points.length; i += 2) {
    const [x0, y0, x1, y1] = points.subarray(i - 2, i + 2);
    const length = Math.hypot(x1 - x0, y1 - y0);
    if (length === 0) continue;
    const [u, v] = [y0 - y1, x1 - x0].map((part) => roundNm(part * radius / length));
    // deno-fmt-ignore
    const bar = Float64Array.of(
      x0 - u, y0 - v, x1 - u, y1 - v, x1 + u, y1 + v, x0 + u, y0 + v, x0 - u, y0 - v,
    );
    pieces.push({ kind: "outline", points: bar, clear: false });
    pieces.push({ kind: "disc", x: x1, y: y1, diameter: 2 * radius, clear: false });
  }
  return pieces;
}
