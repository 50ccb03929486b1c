import { boxAround, indexPoints } from "../../geometry/box-index.ts";
import { distance } from "../../geometry/measure.ts";
import { transformPath } from "../../geometry/path.ts";
import { translation } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import { samePath } from "./alike.ts";
import type { Drilling } from "./drillings.ts";
import { straightPieces, strayFrom } from "./lines.ts";

/** A way in which a hole or slot can change. `respanned` is to run between other copper layers. */
export type HoleChangeKind = "added" | "removed" | "moved" | "resized" | "replated" | "respanned";

/** What became of one hole or slot. */
export interface DrillingChange {
  readonly kinds: readonly HoleChangeKind[];
  readonly before?: Drilling;
  readonly after?: Drilling;
}

/** How the holes and slots of two sets differ. */
export interface DrillingChanges {
  readonly changes: readonly DrillingChange[];
  /** How many are unplated in one set, and have no stated plating in the other. */
  readonly doubtful: number;
}

type Test = (a: Drilling, b: Drilling) => boolean;

/** How far a hole is looked for, step by step, so that a crowd of moves stays quick to pair. */
const MOVES = [0.2 * MM, MM, 5 * MM];

/** Compares two lists of holes and slots, in any order. */
export function compareDrillings(
  before: readonly Drilling[],
  after: readonly Drilling[],
  tolerance: number,
): DrillingChanges {
  const kindsOf = (a: Drilling, b: Drilling): HoleChangeKind[] => changesBetween(a, b, tolerance);
  const [ours, theirs] = [new Set(before), new Set(after)];
  const alike: Test = (a, b) => kindsOf(a, b).length === 0;
  pairOff(ours, theirs, tolerance, (a, b) => a.plated === b.plated && alike(a, b));
  const doubtful = pairOff(ours, theirs, tolerance, alike)
    .filter(([a, b]) => a.plated === false || b.plated === false).length;

  // A hole drilled twice, or a slot routed in other steps, leaves the same board.
  const harmless = new Set([
    ...cutAnyway(ours, after, tolerance),
    ...cutAnyway(theirs, before, tolerance),
  ]);
  const matters: Test = (a, b) =>
    a.isSlot && b.isSlot
      ? !harmless.has(a) || !harmless.has(b)
      : !harmless.has(a) && !harmless.has(b);
  const onlyMoved: Test = (a, b) => matters(a, b) && kindsOf(a, b).join() === "moved";
  const overlaps: Test = (a, b) =>
    matters(a, b) && distance(a, b) < Math.max(a.diameter, b.diameter) / 2;
  const pairs = [
    ...pairOff(ours, theirs, tolerance, matters),
    ...MOVES.flatMap((reach) => pairOff(ours, theirs, reach, onlyMoved)),
    ...pairOff(ours, theirs, MM, overlaps),
  ];
  for (const cut of harmless) [ours, theirs].forEach((side) => side.delete(cut));
  const [lastOurs, lastTheirs] = [soleOfTheirTool(ours), soleOfTheirTool(theirs)];
  pairs.push(...pairOff(lastOurs, lastTheirs, Infinity, onlyMoved));
  for (const [a, b] of pairs) ours.delete(a), theirs.delete(b);

  const changes: DrillingChange[] = [
    ...[...theirs].map((after) => ({ kinds: ["added" as const], after })),
    ...[...ours].map((before) => ({ kinds: ["removed" as const], before })),
    ...pairs.map(([before, after]) => ({ kinds: kindsOf(before, after), before, after })),
  ];
  return { changes, doubtful };
}

function changesBetween(a: Drilling, b: Drilling, tolerance: number): HoleChangeKind[] {
  const kinds = toolChanges(a, b, tolerance);
  if (!kinds.includes("resized") && !sameForm(a, b, tolerance)) kinds.unshift("resized");
  return distance(a, b) > tolerance ? ["moved", ...kinds] : kinds;
}

function toolChanges(a: Drilling, b: Drilling, tolerance: number): HoleChangeKind[] {
  const kinds: HoleChangeKind[] = [];
  if (Math.abs(a.diameter - b.diameter) > tolerance) kinds.push("resized");
  if (a.plated !== undefined && b.plated === !a.plated) kinds.push("replated");
  if (a.span?.join() !== b.span?.join()) kinds.push("respanned");
  return kinds;
}

function sameForm(a: Drilling, b: Drilling, tolerance: number): boolean {
  if (!a.isSlot && !b.isSlot) return true;
  return samePath(transformPath(a.path, translation(b.x - a.x, b.y - a.y)), b.path, tolerance);
}

/** Takes the pairs that fit and lie within `reach` out of both sets, the nearest first. */
function pairOff(
  ours: Set<Drilling>,
  theirs: Set<Drilling>,
  reach: number,
  fits: Test,
): [Drilling, Drilling][] {
  const others = [...theirs];
  const search = indexPoints(others);
  const candidates = [...ours].flatMap((a) =>
    search(boxAround(a, reach)).map((i) => ({ a, b: others[i], apart: distance(a, others[i]) }))
      .filter(({ b, apart }) => apart <= reach && fits(a, b))
  ).sort((p, q) => p.apart - q.apart);
  const pairs: [Drilling, Drilling][] = [];
  for (const { a, b } of candidates) {
    if (!ours.has(a) || !theirs.delete(b)) continue;
    ours.delete(a);
    pairs.push([a, b]);
  }
  return pairs;
}

/** Gives the cuts along all of which the other set runs the same tool. */
function cutAnyway(
  cuts: Set<Drilling>,
  others: readonly Drilling[],
  tolerance: number,
): Drilling[] {
  return [...byTool(cuts).values()].flatMap((group) => {
    const sameTool = others.filter((other) => toolChanges(group[0], other, tolerance).length === 0);
    const lines = sameTool.flatMap(({ path }) => straightPieces(path, tolerance));
    const stray = strayFrom(lines, tolerance);
    return group.filter(({ path }) => straightPieces(path, tolerance).flatMap(stray).length === 0);
  });
}

function byTool(cuts: Set<Drilling>): Map<string, Drilling[]> {
  return Map.groupBy(cuts, ({ diameter, plated, span }) => `${diameter} ${plated} ${span}`);
}

function soleOfTheirTool(cuts: Set<Drilling>): Set<Drilling> {
  return new Set([...byTool(cuts).values()].filter((group) => group.length === 1).flat());
}
