import { type Box, overlap } from "../../geometry/box.ts";
import type { Pair } from "./options.ts";
import { type Spot, spotBox, spotsBox, type Turned } from "./spot.ts";

/** One board to pack, in each of the ways that it may be turned. */
export type Item = readonly Turned[];

/** What a packing has to respect. */
export interface PackLimits {
  readonly gap: Pair;
  /** What the frame adds to the width and the height. */
  readonly frame: Pair;
  readonly room?: Pair;
  /** Whether every edge should lie on a line that misses all boards, as V-cuts need. */
  readonly scored: boolean;
}

const WIDTHS_TRIED = 40;
/** Fewer widths are tried for more boards, so that the time stays bounded. */
const PLACINGS = 8000;

/** Ways to narrow each board's turns: as drawn, all lying, all standing, or as each fits best. */
const HABITS: readonly ((item: Item) => Item)[] = [
  (item) => item.slice(0, 1),
  (item) => item.toSorted((a, b) => a.size[1] - b.size[1]).slice(0, 1),
  (item) => item.toSorted((a, b) => a.size[0] - b.size[0]).slice(0, 1),
  (item) => item,
];
const RANKS: readonly ((size: Pair) => number)[] = [
  ([width, height]) => width * height,
  ([width, height]) => Math.max(width, height),
];

/**
 * Packs the boards' boxes into the smallest panel found, and gives their spots in their order.
 * If none fits the room, it is the one that exceeds it least.
 */
export function pack(items: readonly Item[], limits: PackLimits): Spot[] {
  let best: { spots: Spot[]; cost: number[] } | undefined;
  for (const habit of HABITS) {
    const narrowed = items.map(habit);
    for (const rank of RANKS) {
      const order = items.map((_, i) => i)
        .sort((a, b) => rank(items[b][0].size) - rank(items[a][0].size));
      for (const width of widthsFor(narrowed, limits)) {
        const spots = fillStrip(narrowed, order, width, limits.gap);
        const cost = costOf(spots, limits);
        const differs = best ? cost.findIndex((part, i) => part !== best!.cost[i]) : 0;
        if (!best || cost[differs] < best.cost[differs]) best = { spots, cost };
      }
    }
  }
  return best!.spots;
}

function widthsFor(items: readonly Item[], { gap, room }: PackLimits): number[] {
  const least = Math.max(...items.map((item) => Math.min(...item.map(({ size }) => size[0]))));
  const area = items.reduce((sum, [{ size }]) => sum + (size[0] + gap[0]) * (size[1] + gap[1]), 0);
  const most = Math.max(least, room?.[0] ?? 2 * Math.sqrt(area));
  const steps = Math.min(WIDTHS_TRIED, Math.ceil(PLACINGS / items.length));
  return Array.from({ length: steps + 1 }, (_, i) => Math.round(most - (most - least) * i / steps));
}

/** What is wrong with a packing, the gravest first. */
function costOf(spots: readonly Spot[], { frame, room, scored }: PackLimits): number[] {
  const { x1, y1 } = spotsBox(spots);
  const excess = room ? Math.max(0, x1 - room[0]) + Math.max(0, y1 - room[1]) : 0;
  const [width, height] = [x1 + frame[0], y1 + frame[1]];
  // A long thin panel sags in the oven, so it has to save some area to be chosen.
  const slimness = Math.max(width / height, height / width);
  return [excess, Number(scored && !isScorable(spots)), width * height * (1 + slimness / 8)];
}

function isScorable(spots: readonly Spot[]): boolean {
  const boxes = spots.map(spotBox);
  return ([["x0", "x1"], ["y0", "y1"]] as const).every(([from, to]) =>
    [...new Set(boxes.flatMap((box) => [box[from], box[to]]))].every((line) =>
      !boxes.some((box) => box[from] < line && line < box[to])
    )
  );
}

/** Puts each board as low, and then as far left, as the largest free rectangles allow. */
function fillStrip(
  items: readonly Item[],
  order: readonly number[],
  width: number,
  gap: Pair,
): Spot[] {
  // Each board takes its gap with it, above and to the right.
  let free: Box[] = [{ x0: 0, y0: 0, x1: width + gap[0], y1: Infinity }];
  const spots = new Array<Spot>(items.length);
  for (const index of order) {
    let used: Box | undefined;
    for (const turned of items[index]) {
      for (const { x0, y0, ...limit } of free) {
        const [x1, y1] = [x0 + turned.size[0] + gap[0], y0 + turned.size[1] + gap[1]];
        if (x1 > limit.x1 || y1 > limit.y1) continue;
        if (used && (y1 - used.y1 || x0 - used.x0) >= 0) continue;
        used = { x0, y0, x1, y1 };
        spots[index] = { turned, x: x0, y: y0 };
      }
    }
    free = without(free, used!);
  }
  return spots;
}

function without(free: readonly Box[], used: Box): Box[] {
  const kept = free.filter((box) => !overlap(box, used));
  const parts = free.filter((box) => overlap(box, used)).flatMap((box) => [
    { ...box, x1: used.x0 },
    { ...box, x0: used.x1 },
    { ...box, y1: used.y0 },
    { ...box, y0: used.y1 },
  ]).filter(({ x0, y0, x1, y1 }) => x0 < x1 && y0 < y1);
  parts.forEach((part, i) => {
    const holds = (box: Box): boolean =>
      box.x0 <= part.x0 && box.y0 <= part.y0 && box.x1 >= part.x1 && box.y1 >= part.y1;
    if (!kept.some(holds) && !parts.slice(i + 1).some(holds)) kept.push(part);
  });
  return kept;
}
