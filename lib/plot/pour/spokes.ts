import type { Flash } from "../../artwork/graphic.ts";
import { centreOf } from "../../geometry/box.ts";
import type { Ring } from "../../geometry/ring.ts";
import type { Point } from "../../geometry/transform.ts";
import type { Relief } from "../sheets.ts";
import type { Plan } from "./plan.ts";
import { SLACK, type Surroundings, type Thing } from "./surroundings.ts";

/** A spoke that a pad could have. */
export interface Spoke {
  /** From the pad's edge to the tip, which must all have room. */
  readonly line: Float64Array;
  /** Just past the gap, which must be in the pour. */
  readonly tip: Point;
  /** The spoke less half of the minimum width all round, as the pour is until its last step. */
  readonly ring: Ring;
  /** Whether it lies between the usual four, and is used only where they fail. */
  readonly spare: boolean;
}

/** How far a spoke runs on into the pour. */
const BITE = 10_000;

/** Gives the length that no spoke of a plan exceeds, on a pad that may have sizes of its own. */
export function longestSpoke({ pour: { thermals }, minWidth }: Plan, own?: Relief): number {
  if (!thermals) return 0;
  return 2 * (Math.max(thermals.gap, own?.gap ?? 0) + minWidth) +
    Math.max(thermals.width, own?.width ?? 0);
}

/** Lists eight spokes for a pad: along its own axes, and between them. */
export function spokesOf({ maker }: Surroundings, plan: Plan, pad: Thing): Spoke[] {
  const { shape, x, y } = pad.graphic as Flash;
  const { gap, width, angle, narrowest } = { ...plan.pour.thermals!, ...pad.relief! };
  const inset = plan.minWidth / 2;
  const { penned, minWidth } = plan.pour;
  const widest = penned ? Math.max((pad.relief!.drill ?? narrowest) / 2, minWidth) : narrowest;
  const half = Math.max(Math.min(width, widest) / 2 - inset, 500);
  const [copper, grown] = [maker.shapeRings(shape), maker.shapeRings(shape, gap + SLACK + inset)];
  const middle = centreOf(pad.box);
  const from = { x: middle.x - x, y: middle.y - y };
  const spokes: Spoke[] = [];
  for (let eighth = 0; eighth < 8; eighth += penned ? 2 : 1) {
    const radians = (angle + 45 * eighth) * Math.PI / 180;
    const [dx, dy] = [Math.cos(radians), Math.sin(radians)];
    // The last stretch of copper on the way out serves hollow and bent pads as well as plain ones.
    const [edge, entry = 0] = crossings(copper, from, dx, dy).reverse();
    const past = crossings(grown, from, dx, dy).find((distance) => distance > edge);
    if (past === undefined) continue;
    const [start, end] = [edge - Math.min(half + inset, (edge - entry) / 2), past + BITE];
    if (end - start > longestSpoke(plan, pad.relief)) continue;
    const at = (along: number, across = 0): [number, number] => [
      Math.round(middle.x + along * dx - across * dy),
      Math.round(middle.y + along * dy + across * dx),
    ];
    const corners = [
      at(start, -half),
      at(end + BITE, -half),
      at(end + BITE, half),
      at(start, half),
    ];
    const line = Float64Array.of(...at(edge), ...at(end));
    const ring = new Float64Array(corners.flat());
    spokes.push({ line, tip: { x: line[2], y: line[3] }, ring, spare: eighth % 2 === 1 });
  }
  return spokes;
}

/** Picks among a pad's spokes that land: the usual ones, and spare ones to make up two. */
export function chooseSpokes(landed: readonly Spoke[]): Spoke[] {
  const usual = landed.filter(({ spare }) => !spare);
  if (usual.length >= 2) return usual;
  // A spare beside a usual spoke would close the gap between them, so the farthest come first.
  const apart = ({ tip }: Spoke): number =>
    usual.length === 0 ? 0 : Math.hypot(tip.x - usual[0].tip.x, tip.y - usual[0].tip.y);
  const spares = landed.filter(({ spare }) => spare).sort((a, b) => apart(b) - apart(a));
  return usual.length === 0 ? spares : [...usual, ...spares.slice(0, 1)];
}

/** Gives the distances, in order, at which a ray crosses rings. */
function crossings(rings: readonly Ring[], from: Point, dx: number, dy: number): number[] {
  const distances: number[] = [];
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const ax = ring[j] - from.x, ay = ring[j + 1] - from.y;
      const bx = ring[i] - from.x, by = ring[i + 1] - from.y;
      const a = dx * ay - dy * ax, b = dx * by - dy * bx;
      if ((a > 0) === (b > 0)) continue;
      const share = a / (a - b);
      const distance = dx * (ax + share * (bx - ax)) + dy * (ay + share * (by - ay));
      if (distance > 0) distances.push(distance);
    }
  }
  return distances.sort((a, b) => a - b);
}
