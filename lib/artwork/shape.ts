import { type Box, emptyBox, includePath, includePoint } from "../geometry/box.ts";
import { polyline, rectanglePath, transformPoints } from "../geometry/path.ts";
import { scaleOf, type Transform, transformAngle, transformPoint } from "../geometry/transform.ts";
import { roundNm } from "../geometry/units.ts";

/** A piece of a shape. A clear piece cuts the pieces before it, and nothing outside the shape. */
export type Primitive =
  | {
    readonly kind: "disc";
    readonly x: number;
    readonly y: number;
    readonly diameter: number;
    readonly clear: boolean;
  }
  | {
    readonly kind: "outline";
    /** The x, y pairs of a polygon, with the first repeated at the end. */
    readonly points: Float64Array;
    readonly clear: boolean;
  };

/** What a flash stamps, about its own origin, in nanometres. `hole` is a see-through diameter. */
export type Shape =
  | { readonly kind: "circle"; readonly diameter: number; readonly hole?: number }
  | {
    readonly kind: "rectangle" | "obround";
    readonly width: number;
    readonly height: number;
    readonly hole?: number;
  }
  | {
    readonly kind: "regular";
    /** Across the corners, of which one points at `rotation` degrees. */
    readonly diameter: number;
    readonly corners: number;
    readonly rotation: number;
    readonly hole?: number;
  }
  | { readonly kind: "compound"; readonly primitives: readonly Primitive[] };

/** Breaks any shape into discs and polygons, so that code which draws needs only those two. */
export function primitivesOf(shape: Shape): readonly Primitive[] {
  if (shape.kind === "compound") return shape.primitives;
  const primitives: Primitive[] = [];
  if (shape.kind === "circle") {
    primitives.push(disc(0, 0, shape.diameter));
  } else if (shape.kind === "regular") {
    const points: number[] = [];
    for (let i = 0; i <= shape.corners; i++) {
      const angle = (shape.rotation + 360 * (i % shape.corners) / shape.corners) * Math.PI / 180;
      const radius = shape.diameter / 2;
      points.push(roundNm(radius * Math.cos(angle)), roundNm(radius * Math.sin(angle)));
    }
    primitives.push({ kind: "outline", points: polyline(points).points, clear: false });
  } else {
    const radius = shape.kind === "obround" ? Math.min(shape.width, shape.height) / 2 : 0;
    primitives.push(...roundedPrimitives(shape.width, shape.height, radius));
  }
  if (shape.hole) primitives.push({ ...disc(0, 0, shape.hole), clear: true });
  return primitives;
}

/** Makes the simplest shape that is a rectangle with corners of this radius. */
export function roundedRectangle(width: number, height: number, radius: number): Shape {
  if (radius < 1) return { kind: "rectangle", width, height };
  if (radius < Math.min(width, height) / 2 - 1) {
    return { kind: "compound", primitives: roundedPrimitives(width, height, radius) };
  }
  return width === height
    ? { kind: "circle", diameter: width }
    : { kind: "obround", width, height };
}

/** Turns, mirrors and scales a shape about its origin, keeping it a standard shape if it can. */
export function transformShape(shape: Shape, [a, b, c, d]: Transform): Shape {
  if (a === 1 && b === 0 && c === 0 && d === 1) return shape;
  const linear: Transform = [a, b, c, d, 0, 0];
  const scale = (length: number): number => roundNm(length * scaleOf(linear));
  if (shape.kind !== "compound") {
    const hole = shape.hole ? { hole: scale(shape.hole) } : {};
    if (shape.kind === "circle") return { ...shape, ...hole, diameter: scale(shape.diameter) };
    if (shape.kind === "regular") {
      const rotation = transformAngle(linear, shape.rotation);
      return { ...shape, ...hole, diameter: scale(shape.diameter), rotation };
    }
    const [width, height] = [scale(shape.width), scale(shape.height)];
    const turn = transformAngle(linear, 0) % 180;
    if (turn === 0) return { ...shape, ...hole, width, height };
    if (turn === 90) return { ...shape, ...hole, width: height, height: width };
  }
  const primitives = primitivesOf(shape).map((piece): Primitive =>
    piece.kind === "disc"
      ? { ...piece, ...transformPoint(linear, piece.x, piece.y), diameter: scale(piece.diameter) }
      : { ...piece, points: transformPoints(piece.points, linear) }
  );
  return { kind: "compound", primitives };
}

/** Gives the box around a shape's dark pieces. */
export function shapeBox(shape: Shape): Box {
  const box = emptyBox();
  for (const piece of primitivesOf(shape)) {
    if (piece.clear) continue;
    if (piece.kind === "disc") includePoint(box, piece.x, piece.y, piece.diameter / 2);
    else includePath(box, piece);
  }
  return box;
}

function disc(x: number, y: number, diameter: number): Primitive {
  return { kind: "disc", x, y, diameter, clear: false };
}

function roundedPrimitives(width: number, height: number, radius: number): Primitive[] {
  const [w, h, r] = [roundNm(width / 2), roundNm(height / 2), roundNm(radius)];
  const [x, y] = [w - r, h - r];
  const outline = (points: Float64Array): Primitive => ({ kind: "outline", points, clear: false });
  if (r === 0) return [outline(rectanglePath(-w, -h, w, h).points)];
  if (x === 0 && y === 0) return [disc(0, 0, 2 * r)];
  if (x === 0 || y === 0) {
    const body = rectanglePath(-(x || w), -(y || h), x || w, y || h);
    return [outline(body.points), disc(0 - x, 0 - y, 2 * r), disc(x, y, 2 * r)];
  }
  // deno-fmt-ignore
  const octagon = Float64Array.of(w, -y, w, y, x, h, -x, h, -w, y, -w, -y, -x, -h, x, -h, w, -y);
  const corners = [[x, y], [-x, y], [-x, -y], [x, -y]];
  return [outline(octagon), ...corners.map(([cx, cy]) => disc(cx, cy, 2 * r))];
}
