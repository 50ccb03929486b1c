// Tabs of a set width, each as near to its ideal place on a side as the board allows.
import { MM } from "../../../geometry/units.ts";
import type { SubstrateSettings } from "../options.ts";
import { positionsOf, type Side } from "./rays.ts";
import {
  type Care,
  crowding,
  isHemmedIn,
  isScorable,
  obstacleAt,
  raysAcross,
  STEP,
  type Tab,
  tabAlong,
} from "./tab.ts";

/** How far a tab goes from its ideal place to get from copper at the edge to none in sight. */
const COPPER_DETOUR = 12 * MM;
/** How far it goes to be a millimetre shorter. */
const LENGTH_DETOUR = 2;
/** The least space between two tabs, beyond the mill's own width. */
const APART = 1 * MM;

/** What to look for on a side. */
export interface Attempt {
  readonly count: number;
  readonly width: number;
  readonly care: Care;
  /** Whether the board lacks tabs so badly that they may bunch. */
  readonly isNeeded: boolean;
}

/** Gives how many tabs a side should have. */
export function wantedCount(side: Side, { tabs }: SubstrateSettings): number {
  const [low, high] = positionsOf(side.board.box, side.direction);
  return tabs.type === "corners" ? 2 : tabs.count ?? Math.ceil((high - low) / tabs.spacing - 1e-3);
}

/** Gives the tabs that bring a side up to `count`, beside those that it has `already`. */
export function spacedTabs(
  side: Side,
  { count, width, care, isNeeded }: Attempt,
  already: readonly Tab[],
  settings: SubstrateSettings,
): Tab[] {
  const [low, high] = positionsOf(side.board.box, side.direction).map(Math.round);
  const ideals = settings.tabs.type === "corners"
    ? [low + width / 2 + settings.millRadius, high - width / 2 - settings.millRadius]
    : Array.from({ length: count }, (_, i) => low + (high - low) * (i + 0.5) / count);
  for (const { middle: { position } } of already) {
    const distances = ideals.map((ideal) => Math.abs(ideal - position));
    ideals.splice(distances.indexOf(Math.min(...distances)), 1);
  }

  // A tab that is pushed up against the next adds nothing, unless the user counts on it.
  const mayBunch = isNeeded || settings.tabs.count !== undefined ||
    settings.tabs.type === "corners";
  const spread = mayBunch ? 0 : (high - low) / count / 3;
  const found: Tab[] = [];
  const isFree = (centre: number): boolean =>
    [...already, ...found].every((tab) =>
      Math.abs(tab.middle.position - centre) >=
        Math.max(spread, (tab.width + width) / 2 + 2 * settings.millRadius + APART)
    );
  for (const ideal of ideals.map(Math.round)) {
    let best: { tab: Tab; cost: number } | undefined;
    for (let away = 0; away < Math.min(best?.cost ?? Infinity, high - low); away += 2 * STEP) {
      for (const centre of new Set([ideal - away, ideal + away])) {
        if (centre < low || centre > high || !isFree(centre)) continue;
        const place = tryPlace(side, centre, width, care, settings.millRadius);
        if (place && (!best || place.cost + away < best.cost)) {
          best = { tab: place.tab, cost: place.cost + away };
        }
      }
    }
    if (!best) break;
    found.push(best.tab);
  }
  return found;
}

/** Gives the tab at a place and how bad the place is, as a length, unless it will not do at all. */
function tryPlace(
  side: Side,
  centre: number,
  width: number,
  care: Care,
  millRadius: number,
): { tab: Tab; cost: number } | undefined {
  const [half, isScored] = [Math.round(width / 2), care === "scored"];
  // Most places that will not do fail at their middle, which takes one ray to see.
  const middle = side.ray(centre);
  if (!middle || obstacleAt(middle.from, care) || obstacleAt(middle.to, care)) return undefined;
  // Its fillets stand on the edge too.
  const foot = raysAcross(side, centre - half - millRadius, centre + half + millRadius);
  if (!foot || (isScored && !foot.every((ray) => isScorable(ray, side.direction)))) {
    return undefined;
  }
  const hits = foot.flatMap(({ from, to }) => [from, to]);
  if (hits.some((hit) => obstacleAt(hit, care))) return undefined;
  const rays = raysAcross(side, centre - half, centre + half);
  const tab = rays && tabAlong(side, rays);
  if (!tab || tab.isSeam || isHemmedIn(side, tab, 2 * millRadius)) return undefined;
  const crowded = isScored ? 0 : hits.reduce((most, hit) => Math.max(most, crowding(hit)), 0);
  const length = tab.middle.to.depth - tab.middle.from.depth;
  return { tab, cost: Math.round(crowded ** 2 * COPPER_DETOUR) + length * LENGTH_DETOUR };
}
