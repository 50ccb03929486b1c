import { arcBetween, flattenArc } from "../../../geometry/arc.ts";
import type { Ring } from "../../../geometry/ring.ts";
import type { Point } from "../../../geometry/transform.ts";

const TOLERANCE = 3000;

/** Cuts each corner of a zone by a chamfer or a fillet, which takes at most half of an edge. */
export function smoothCorners(ring: Ring, kind: "chamfer" | "fillet", size: number): Ring {
  const count = ring.length / 2;
  const corner = (i: number): Point => ({ x: ring[i % count * 2], y: ring[i % count * 2 + 1] });
  const points: number[] = [];
  for (let i = count; i < 2 * count; i++) {
    const here = corner(i);
    const [back, ahead] = [corner(i - 1), corner(i + 1)].map(({ x, y }) => (
      { x: x - here.x, y: y - here.y, length: Math.hypot(x - here.x, y - here.y) }
    ));
    const turn = Math.atan2(
      back.y * ahead.x - back.x * ahead.y,
      -(back.x * ahead.x + back.y * ahead.y),
    );
    const wanted = kind === "chamfer" ? size : size * Math.tan(Math.abs(turn) / 2);
    const cut = Math.min(wanted, back.length / 2, ahead.length / 2);
    if (cut < TOLERANCE) {
      points.push(here.x, here.y);
      continue;
    }
    const [from, to] = [back, ahead].map(({ x, y, length }) => (
      { x: Math.round(here.x + x * cut / length), y: Math.round(here.y + y * cut / length) }
    ));
    points.push(from.x, from.y);
    if (kind === "chamfer" || Math.hypot(to.x - from.x, to.y - from.y) < TOLERANCE) {
      points.push(to.x, to.y);
    } else flattenArc(arcBetween(from, to, turn * 180 / Math.PI), TOLERANCE, points);
  }
  return Float64Array.from(points);
}
