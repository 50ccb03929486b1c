import type {
  DiffAmounts,
  DiffHole,
  HoleDiff,
  LayerDiff,
  StackDiff,
} from "../../fab/diff-stacks.ts";
import { formatDecimal } from "../../geometry/units.ts";
import { count } from "../framework/terminal.ts";

const MOST_PLACES = 5;
const MOST_HOLES = 20;

/** Tells in words how two boards differ. */
export function diffLines({ equal, toleranceMm, shiftMm, layers, holes }: StackDiff): string[] {
  if (equal) {
    const what = layers.length > 0 ? `${count(layers.length, "layer")} and any holes` : "the holes";
    return [`No differences wider than ${toleranceMm} mm in ${what}`];
  }
  if (shiftMm) return [`B is A shifted by ${point(shiftMm)} mm; nothing else differs`];
  const changed = layers.filter(({ equal }) => !equal);
  const parts = [
    ...changed.length > 0 ? [`${changed.length} of ${count(layers.length, "layer")}`] : [],
    ...(["hole", "slot"] as const).flatMap((noun) => {
      const number = holes.filter(({ kind }) => kind === noun).length;
      return number > 0 ? count(number, noun) : [];
    }),
  ];
  return [...changed.flatMap(layerLines), ...holeLines(holes), `Different: ${parts.join(", ")}`];
}

function layerLines(layer: LayerDiff): string[] {
  const { role, a, b, places } = layer;
  const names = a === null
    ? `${b}, only in B`
    : b === null
    ? `${a}, only in A`
    : [...new Set([a, b])].join(" → ");
  const heading = `${role} (${names}): ${layer.estimated ? "about " : ""}${amounts(layer)}`;
  if (a === null || b === null || layer.estimated) return [heading];
  return [
    heading,
    ...listed(places, MOST_PLACES, (place) => {
      const [x0, y0, x1, y1] = place.boundsMm;
      return `at ${point(place.atMm)}, ${mm(x1 - x0)} × ${mm(y1 - y0)} mm: ${amounts(place)}`;
    }),
  ];
}

function amounts({ addedMm2, removedMm2, addedLineMm, removedLineMm }: DiffAmounts): string {
  const all = [
    [addedMm2, "mm² added"],
    [removedMm2, "mm² removed"],
    [addedLineMm, "mm of centre line added"],
    [removedLineMm, "mm of centre line removed"],
  ] as const;
  return all.filter(([amount]) => amount > 0)
    .map(([amount, what]) => `${formatDecimal(amount, amount < 0.1 ? 6 : 3)} ${what}`).join(", ");
}

function holeLines(holes: readonly HoleDiff[]): string[] {
  if (holes.length === 0) return [];
  const tally = [...Map.groupBy(holes.flatMap(({ changes }) => changes), String)]
    .map(([change, all]) => `${all.length} ${change}`);
  return [`holes and slots: ${tally.join(", ")}`, ...listed(holes, MOST_HOLES, holeLine)];
}

function holeLine({ kind, changes, a, b }: HoleDiff): string {
  const spelled = (hole: DiffHole): string => {
    const { atMm, endsMm, diameterMm, plated, span } = hole;
    const plating = changes.includes("replated") ? (plated ? " plated" : " unplated") : "";
    const depth = span ? ` L${span[0]}-L${span[1]}` : "";
    const where = endsMm
      ? `from ${point(endsMm)} to ${point(endsMm.slice(2))}`
      : `at ${point(atMm)}`;
    return `${mm(diameterMm)} mm${plating}${depth} ${where}`;
  };
  const sides = [a, b].flatMap((hole) => hole ? spelled(hole) : []);
  return `${kind} ${changes.join(", ")}: ${sides.join(" → ")}`;
}

function listed<T>(items: readonly T[], most: number, line: (item: T) => string): string[] {
  const lines = items.slice(0, most).map(line);
  if (items.length > most) lines.push(`and ${items.length - most} more, which --json lists`);
  return lines.map((text) => `  ${text}`);
}

function mm(length: number): string {
  return formatDecimal(length, 3);
}

function point([x, y]: readonly number[]): string {
  return `(${mm(x)}, ${mm(y)})`;
}
