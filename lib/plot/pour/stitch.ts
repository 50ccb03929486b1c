import type { HoleForm } from "../../design/hole.ts";
import { emptyBox, includeBox, isEmptyBox } from "../../geometry/box.ts";
import { boxAround, indexPoints } from "../../geometry/box-index.ts";
import { capsuleRing, reverseRing, type Ring } from "../../geometry/ring.ts";
import type { Point } from "../../geometry/transform.ts";
import { gridPoints } from "./grid.ts";
import { link } from "./islands.ts";
import { gapTo, type Plan } from "./plan.ts";
import type { Patch, Poured, PouredNear } from "./poured.ts";
import { SLACK, type Surroundings, type Thing, TOLERANCE } from "./surroundings.ts";

/** A via that has room, and that is made if the patches that it ties reach their signal. */
export interface Stitch extends Point {
  readonly plan: Plan;
  readonly via: HoleForm;
  readonly ties: readonly Patch[];
  /** The pours of other signals that it passes through, with the radius that each must clear. */
  readonly passes: readonly { poured: Poured; patch: Patch; radius: number }[];
  /** How far it keeps other stitches from its centre. */
  readonly reach: number;
}

/** Finds the places for the vias of every stitched pour, and links the patches that they tie. */
export function placeStitches(
  around: Surroundings,
  all: readonly Poured[],
  near: PouredNear,
): Stitch[] {
  const widest = all.reduce((most, { plan }) => Math.max(most, plan.clearance), around.widestGap);
  const places = [...Map.groupBy(all, ({ plan }) => plan.pour)].flatMap(([{ stitch }, own]) => {
    const box = own.reduce((box, poured) => includeBox(box, poured.box), emptyBox());
    if (!stitch || isEmptyBox(box)) return [];
    const [{ pitch, via }, { plan }] = [stitch, own[0]];
    return gridPoints(box, pitch, 0, plan)
      .flatMap((at) =>
        stitchAt(around, near(boxAround(at, via.pad + widest)), plan, via, at) ?? []
      );
  });
  const stitches = spaceOut(places);
  for (const { ties } of stitches) for (const patch of ties.slice(1)) link(ties[0], patch);
  return stitches;
}

/** Clears the pours of other signals around the vias that pass through them. */
export function clearAround(stitches: readonly Stitch[]): void {
  const holes = new Map<Poured, [Patch, Ring][]>();
  for (const { x, y, passes } of stitches) {
    for (const { poured, patch, radius } of passes) {
      if (!holes.has(poured)) holes.set(poured, []);
      holes.get(poured)!.push([patch, reverseRing(capsuleRing(x, y, x, y, radius, TOLERANCE))]);
    }
  }
  for (const [poured, rings] of holes) poured.cutOut(rings);
}

function stitchAt(
  around: Surroundings,
  all: readonly Poured[],
  plan: Plan,
  via: HoleForm,
  at: Point,
): Stitch | undefined {
  const { signal } = plan;
  const tied: [Poured, Patch][] = [];
  const passes: Stitch["passes"][number][] = [];
  let reach = Math.max(via.pad + plan.clearance, via.drill + around.rule("holeToHole", signal)) / 2;
  for (const poured of all) {
    const other = poured.plan;
    if (other.signal === signal) {
      const patch = poured.edges.nears(at, via.pad / 2) ? undefined : poured.patchAt(at);
      if (patch) tied.push([poured, patch]);
      continue;
    }
    const radius = Math.max(
      via.pad / 2 + gapTo(around, other, { signal, hole: false, spacing: 0 }),
      via.drill / 2 + gapTo(around, other, { signal, hole: true, spacing: 0 }),
    );
    // With copper left all round the opening, a via can never cut another pour in two.
    const patch = poured.patchAt(at);
    if (poured.edges.nears(at, radius + (patch ? other.minWidth : 0))) return undefined;
    if (!patch) continue;
    passes.push({ poured, patch, radius });
    reach = Math.max(reach, radius + other.minWidth / 2);
  }
  const layers = new Set(tied.map(([poured]) => poured.plan.layer));
  if (layers.size < 2 || !tied.some(([poured]) => poured.plan.pour === plan.pour)) return undefined;
  if (!hasRoom(around, plan, via, at)) return undefined;
  return { ...at, plan, via, ties: tied.map(([, patch]) => patch), passes, reach };
}

function hasRoom(around: Surroundings, plan: Plan, via: HoleForm, at: Point): boolean {
  const [pad, drill] = [via.pad / 2, via.drill / 2];
  const holeToHole = around.rule("holeToHole", plan.signal);
  const distanceFrom = (thing: Thing): number | undefined => {
    const own = thing.signal === plan.signal;
    if (thing.hole) {
      return Math.max(drill + holeToHole + SLACK, own ? 0 : pad + gapTo(around, plan, thing));
    }
    // A via in a pad, or too near for mask between the two, would drain its solder.
    if (own) return thing.graphic.kind === "flash" ? pad + plan.clearance : undefined;
    const wall = drill + gapTo(around, plan, { ...thing, hole: true, spacing: 0 });
    return Math.max(pad + gapTo(around, plan, thing), wall);
  };
  const window = boxAround(at, pad + Math.max(around.widestGap, plan.clearance) + SLACK);
  return around.sheets.copper.every((layer) =>
    around.on(layer).near(window).every((thing) => {
      const distance = distanceFrom(thing);
      return distance === undefined || !around.reaches(thing.graphic, at, distance);
    })
  ) && around.fencesNear(window).every(({ graphic }) => !around.reaches(graphic, at, pad + SLACK));
}

/** Drops each stitch that is too near an earlier one. */
function spaceOut(stitches: readonly Stitch[]): Stitch[] {
  const search = indexPoints(stitches);
  const widest = stitches.reduce((most, { reach }) => Math.max(most, reach), 0);
  const kept = new Set<Stitch>();
  for (const stitch of stitches) {
    const crowded = search(boxAround(stitch, 2 * widest)).some((i) => {
      const other = stitches[i];
      const room = other.plan.signal === stitch.plan.signal
        ? stitch.reach + other.reach
        : 2 * Math.max(stitch.reach, other.reach);
      return kept.has(other) && Math.hypot(other.x - stitch.x, other.y - stitch.y) < room;
    });
    if (!crowded) kept.add(stitch);
  }
  return [...kept];
}
