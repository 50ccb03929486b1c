import { flattenPath, isClosed, type Path } from "../../geometry/path.ts";
import { PathBuilder } from "../../geometry/path-builder.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM, roundNm } from "../../geometry/units.ts";

/** How far the ends of an arc may differ in their distance from its centre. */
const RADIUS_TOLERANCE = 0.05 * MM;
const CHORD_TOLERANCE = 0.002 * MM;

/** Gives the centre of the shorter arc of a radius, which grows if it cannot span the ends. */
export function centreByRadius(from: Point, to: Point, radius: number, turn: number): Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const lean = Math.sqrt(Math.max(0, radius ** 2 / (dx ** 2 + dy ** 2) - 0.25)) * turn *
    Math.sign(radius);
  return { x: roundNm(from.x + dx / 2 - dy * lean), y: roundNm(from.y + dy / 2 + dx * lean) };
}

/** Gives the centre that I and J name, if it is as far from one end as from the other. */
export function centreByOffset(from: Point, to: Point, i: number, j: number): Point | undefined {
  // Most programs measure from the start to the centre, but Excellon's manual has it the other way.
  return [[i, j], [-i, -j], [i, -j], [-i, j]]
    .map(([dx, dy]) => ({ x: from.x + dx, y: from.y + dy }))
    .find(({ x, y }) =>
      Math.abs(Math.hypot(to.x - x, to.y - y) - Math.hypot(i, j)) <= RADIUS_TOLERANCE
    );
}

/** Gives the way of a cutter that keeps `distance` to the left of a path, or right if negative. */
export function compensate(path: Path, distance: number): Path {
  const flat = flattenPath(path, CHORD_TOLERANCE);
  const corners: Point[] = [];
  for (let i = 0; i < flat.length; i += 2) {
    const [x, y] = [flat[i], flat[i + 1]];
    if (i === 0 || x !== flat[i - 2] || y !== flat[i - 1]) corners.push({ x, y });
  }
  if (corners.length < 2) return path;
  const lefts = corners.slice(1).map(({ x, y }, i) => {
    const [dx, dy] = [x - corners[i].x, y - corners[i].y];
    return { x: -dy / Math.hypot(dx, dy), y: dx / Math.hypot(dx, dy) };
  });
  const closed = isClosed(path);
  const builder = new PathBuilder();
  corners.forEach(({ x, y }, i) => {
    const before = lefts[i - 1] ?? lefts.at(closed ? -1 : 0)!;
    const after = lefts[i] ?? lefts.at(closed ? 0 : -1)!;
    const beside = (dx: number, dy: number): [number, number] => [
      roundNm(x + dx * distance),
      roundNm(y + dy * distance),
    ];
    const cos = before.x * after.x + before.y * after.y;
    const inside = (before.x * after.y - before.y * after.x) * distance > 0;
    if (cos > 0.99 || inside && cos > -0.99) {
      builder.lineTo(...beside((before.x + after.x) / (1 + cos), (before.y + after.y) / (1 + cos)));
    } else if (i === 0) builder.lineTo(...beside(after.x, after.y));
    else {
      builder.lineTo(...beside(before.x, before.y));
      builder.arcTo(...beside(after.x, after.y), x, y, -Math.sign(distance));
    }
  });
  return builder.finish();
}
