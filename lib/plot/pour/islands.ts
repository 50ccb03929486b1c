import type { Patch, Poured, PouredNear } from "./poured.ts";
import type { Surroundings } from "./surroundings.ts";

/** Copper that overlaps a patch by less than this might etch apart from it. */
const LEAST_OVERLAP = 5000;

/** Marks the patches that reach their signal's own copper, directly or through other patches. */
export function markJoined(around: Surroundings, all: readonly Poured[], near: PouredNear): void {
  for (const poured of all) {
    if (poured.patches.length === 0) continue;
    markTouched(around, poured);
    for (const other of near(poured.box)) if (other !== poured) linkOverlaps(poured, other);
  }
  const reached = new Set(all.flatMap(({ patches }) => patches.filter(({ joined }) => joined)));
  for (const patch of reached) {
    patch.joined = true;
    for (const next of patch.links) reached.add(next);
  }
}

/** Notes that patches are connected. */
export function link(a: Patch, b: Patch): void {
  a.links.add(b);
  b.links.add(a);
}

function markTouched(around: Surroundings, poured: Poured): void {
  const { plan } = poured;
  for (const { graphic, signal, hole } of around.on(plan.layer).near(poured.box)) {
    if (signal !== plan.signal || hole) continue;
    for (const ring of around.maker.ringsOf(graphic, -LEAST_OVERLAP)) {
      poured.forEachTouched(ring, ({ joined }) => !joined, (patch) => patch.joined = true);
    }
  }
}

function linkOverlaps(poured: Poured, other: Poured): void {
  const [a, b] = [poured.plan, other.plan];
  if (a.signal !== b.signal || a.layer !== b.layer) return;
  for (const patch of poured.patches) {
    other.forEachTouched(patch.outline, (met) => !patch.links.has(met), (met) => link(patch, met));
  }
}
