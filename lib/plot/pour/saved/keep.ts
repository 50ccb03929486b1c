// Decides which of the fills that were saved in a board's file still hold.
import type { FlatGraphic } from "../../../artwork/graphic.ts";
import { ringsToRegions } from "../../../artwork/polygons.ts";
import { overlap, padBox } from "../../../geometry/box.ts";
import { flattenPath, type Path } from "../../../geometry/path.ts";
import type { PolygonKit } from "../../../geometry/polygon-kit.ts";
import { type Ring, ringsBox } from "../../../geometry/ring.ts";
import { EdgeIndex } from "../edge-index.ts";
import type { Filling, Plan } from "../plan.ts";
import { SLACK, type Surroundings, TOLERANCE } from "../surroundings.ts";
import { boxOfPlan, digestOf } from "./digest.ts";

/** Gives the saved copper of the plans that need no refilling, and tells of those that do. */
export function keepSavedFills(
  around: Surroundings,
  plans: readonly Plan[],
): Map<Plan, readonly Path[]> {
  const kept = new Map<Plan, readonly Path[]>();
  const refilled: Plan[] = [];
  // Stitching vias are placed last, and then cut the pours that they pass through.
  const stitched = plans.filter(({ pour }) => pour.stitch);
  plans.forEach((plan, i) => {
    const { pour, layer, signal } = plan;
    const saved = pour.opened?.saved.get(layer);
    const holds = saved && saved.digest === digestOf(around, plan, plans.slice(0, i)) &&
      !refilled.some((other) =>
        other.layer === layer && other.signal !== signal && meet(plan, other)
      ) &&
      !stitched.some((other) => other.signal !== signal && meet(plan, other));
    if (holds) return kept.set(plan, clearOfText(around, plan, saved.paths));
    refilled.push(plan);
    if (pour.opened?.teardrop && !hasLand(around, plan)) kept.set(plan, []);
    if (!saved || pour.opened!.teardrop) return;
    const message =
      `the pour of "${signal}" on ${layer} was refilled, since what shapes it changed`;
    around.sheets.problems.push({ ...pour.site, severity: "note", message });
  });
  return kept;
}

/** Gives the plans to fill, and the saved ones that those must avoid or may join. */
export function neededBeside(plans: readonly Plan[], saved: ReadonlyMap<Plan, unknown>): Set<Plan> {
  const fresh = plans.filter((plan) => !saved.has(plan));
  const affects = (plan: Plan, other: Plan): boolean =>
    (other.layer === plan.layer || other.pour.stitch !== undefined) && meet(plan, other);
  return new Set(
    plans.filter((plan) => !saved.has(plan) || fresh.some((other) => affects(plan, other))),
  );
}

/** Gives saved copper as if it had just been filled. */
export function savedFilling(kit: PolygonKit, plan: Plan, paths: readonly Path[]): Filling {
  const rings = solidRings(kit, paths);
  return { plan, pieces: rings.length === 0 ? [] : [{ box: ringsBox(rings), rings }] };
}

/** Tells whether a teardrop still has a pad or a via to hang on. */
function hasLand(around: Surroundings, plan: Plan): boolean {
  return around.on(plan.layer).near(boxOfPlan(plan))
    .some(({ graphic, signal }) => graphic.kind === "flash" && signal === plan.signal);
}

function meet(a: Plan, b: Plan): boolean {
  return overlap(padBox(boxOfPlan(a), Math.max(a.clearance, b.clearance) + SLACK), boxOfPlan(b));
}

function ringOf(path: Path): Ring {
  return flattenPath(path, TOLERANCE).subarray(0, -2);
}

function solidRings(kit: PolygonKit, paths: readonly Path[]): Ring[] {
  return kit.simplify(paths.map(ringOf), "non-zero");
}

// The room that was left for text fits another font, so ours may need more.
function clearOfText(around: Surroundings, plan: Plan, paths: readonly Path[]): readonly Path[] {
  const { kit, maker } = around;
  if (plan.pour.opened?.teardrop) return paths;
  const box = boxOfPlan(plan);
  const letters = (around.sheets.on(plan.layer) as FlatGraphic[]).filter((graphic) =>
    graphic.apertureAttributes.get(".AperFunction")?.[0] === "NonConductor" &&
    overlap(around.boxOf(graphic), box)
  );
  if (letters.length === 0 || paths.length === 0) return paths;
  const rings = solidRings(kit, paths);
  const edges = new EdgeIndex(rings);
  const gaps = letters.flatMap((graphic) => maker.ringsOf(graphic, plan.clearance + SLACK));
  const collides = (gap: Ring): boolean =>
    edges.ringAround({ x: gap[0], y: gap[1] }) !== undefined || edges.cuts(gap);
  if (!gaps.some(collides)) return paths;
  return ringsToRegions(kit, kit.difference(rings, gaps)).map(({ path }) => path);
}
