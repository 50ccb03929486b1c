import type { Point } from "../../geometry/transform.ts";
import type { Conductor, Conductors } from "./conductors.ts";
import { covers, nearest, TOUCH } from "./feature.ts";
import { distanceBetween } from "./geometry/edge.ts";

/** A place where two conductors touch. */
export interface Contact {
  readonly a: Conductor;
  readonly b: Conductor;
  readonly at: Point;
}

/** Ends and centres this close were drawn to meet, whatever the rounding of their files. */
const SAME_SPOT = 30_000;

/** Visits the conductors that touch. Pairs for which `settled` holds are not even measured. */
export function forEachContact(
  conductors: Conductors,
  settled: (a: number, b: number) => boolean,
  visit: (contact: Contact) => void,
): void {
  for (const { id, meets } of conductors.barrels) {
    for (const { id: other, at } of meets) {
      visit({ a: conductors.all[other], b: conductors.all[id], at });
    }
  }
  for (const a of conductors.all) {
    if (!a.image) continue;
    for (const b of conductors.near(a.image, a.figure, TOUCH)) {
      if (b.id <= a.id || settled(a.id, b.id)) continue;
      const gap = nearest(a.figure, b.figure, TOUCH);
      if (gap) visit({ a, b, at: gap.ends[0] });
    }
  }
}

/** Tells how much a contact looks like an accident: 0 end to end, 1 an end inside, 2 a graze. */
export function accidentOf({ a, b }: Contact): number {
  const [ofA, ofB] = [anchorsOf(a), anchorsOf(b)];
  if (ofA.length === 0 || ofB.length === 0) return 2;
  if (ofA.some((p) => ofB.some((q) => distanceBetween(p, q) < SAME_SPOT))) return 0;
  return ofA.some((p) => covers(b.figure, p)) || ofB.some((q) => covers(a.figure, q)) ? 1 : 2;
}

function anchorsOf({ feature, figure }: Conductor): Point[] {
  if (feature?.graphic.kind === "region") return [];
  if (feature?.graphic.kind === "flash") return [feature.graphic];
  const { points } = feature?.graphic.path ?? figure.contours[0].path;
  return [{ x: points[0], y: points[1] }, { x: points.at(-2)!, y: points.at(-1)! }];
}
