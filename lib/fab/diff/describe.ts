import type { Comparison, LayerComparison } from "../../check/diff/compare-stacks.ts";
import type { Drilling } from "../../check/diff/drillings.ts";
import { type Place, total } from "../../check/diff/places.ts";
import { MM, toMm } from "../../geometry/units.ts";
import type { DiffAmounts, DiffHole, DiffPlace, LayerDiff, StackDiff } from "../diff-stacks.ts";
import { sampleAreas } from "./sample-areas.ts";

/** Gives a comparison as plain data in millimetres. */
export function describeComparison(comparison: Comparison, tolerance: number): StackDiff {
  const { equal, shift, layers, holes, problems } = comparison;
  return {
    version: 1,
    equal,
    toleranceMm: toMm(tolerance),
    shiftMm: shift ? [toMm(shift.x), toMm(shift.y)] : null,
    layers: layers.map(describeLayer),
    holes: holes.map(({ kinds, before, after }) => ({
      kind: (after ?? before)!.isSlot ? "slot" : "hole",
      changes: kinds,
      a: before ? describeHole(before) : null,
      b: after ? describeHole(after) : null,
    })),
    problems,
  };
}

function describeLayer(layer: LayerComparison): LayerDiff {
  const { before, after, unmeasured } = layer;
  const places = unmeasured ? [sampleAreas(layer)] : layer.places;
  return {
    role: (before ?? after)!.role,
    a: before?.name ?? null,
    b: after?.name ?? null,
    equal: places.length === 0,
    ...unmeasured && { estimated: true },
    ...amountsOf(total(places)),
    places: places.map(describePlace),
  };
}

function describePlace(place: Place): DiffPlace {
  const { x0, y0, x1, y1 } = place.box;
  return {
    atMm: [toMm((x0 + x1) / 2), toMm((y0 + y1) / 2)],
    boundsMm: [toMm(x0), toMm(y0), toMm(x1), toMm(y1)],
    ...amountsOf(place),
  };
}

function amountsOf(place: Place): DiffAmounts {
  return {
    addedMm2: toMm(place.addedArea / MM),
    removedMm2: toMm(place.removedArea / MM),
    addedLineMm: toMm(place.addedLength),
    removedLineMm: toMm(place.removedLength),
  };
}

function describeHole({ x, y, diameter, plated, span, isSlot, path }: Drilling): DiffHole {
  const [x0, y0, x1, y1] = [0, 1, -2, -1].map((i) => toMm(path.points.at(i)!));
  return {
    atMm: [toMm(x), toMm(y)],
    diameterMm: toMm(diameter),
    plated: plated ?? null,
    ...isSlot && { endsMm: [x0, y0, x1, y1] as const },
    ...span && { span },
  };
}
