import { primitivesOf, type Shape } from "../../../artwork/shape.ts";
import { circlePath, polyline } from "../../../geometry/path.ts";
import { DisjointSets } from "../../../base/disjoint-sets.ts";
import { Contour } from "./contour.ts";
import { figureOf, nearest, TOUCH } from "./figure.ts";
import { regionPieces } from "./region-pieces.ts";

/** Gives the separate pieces of a shape about its origin, unless that takes polygon operations. */
export function shapePieces(shape: Shape): Contour[][] | undefined {
  if (shape.kind === "circle" && shape.hole) {
    const { diameter, hole } = shape;
    if (hole >= diameter) return [];
    return [[new Contour(circlePath(0, 0, (diameter + hole) / 4), (diameter - hole) / 4, 0)]];
  }
  if (shape.kind === "obround" && !shape.hole) {
    const radius = Math.min(shape.width, shape.height) / 2;
    const [x, y] = [shape.width / 2 - radius, shape.height / 2 - radius];
    return radius > 0 ? [[new Contour(polyline([-x, -y, x, y]), radius, 0)]] : [];
  }
  const primitives = primitivesOf(shape);
  if (primitives.some(({ clear }) => clear)) return undefined;
  const parts = primitives.flatMap((piece) => {
    if (piece.kind === "outline") return regionPieces({ points: piece.points });
    const { x, y, diameter } = piece;
    return diameter > 0 ? [[new Contour(polyline([x, y, x, y]), diameter / 2, 0)]] : [];
  }).map(figureOf);
  const joined = new DisjointSets(parts.length);
  parts.forEach((part, i) => {
    for (let j = 0; j < i; j++) {
      if (!joined.same(i, j) && nearest(part, parts[j], TOUCH)) joined.join(i, j);
    }
  });
  return [...Map.groupBy(parts, (_, i) => joined.find(i)).values()]
    .map((group) => group.flatMap(({ contours }) => contours));
}
