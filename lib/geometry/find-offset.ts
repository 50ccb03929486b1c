import { boxAround, indexPoints } from "./box-index.ts";
import type { Point } from "./transform.ts";

/** Fewer holes than this fit the pads somewhere by chance. */
const FEWEST_HOLES = 5;
const PROBES = 40;
const ANCHORS = 4;

/** Makes a search for the move that puts most holes within `tolerance` of pads' centres. */
export function offsetFinder(
  centres: readonly Point[],
  tolerance: number,
): (holes: readonly Point[]) => Point | undefined {
  const search = indexPoints(centres);
  return (holes) => {
    if (holes.length < FEWEST_HOLES) return undefined;
    const probes = spread(holes, PROBES);
    let best: Point | undefined;
    let fewestMisses = Math.floor(probes.length * (probes.length < 16 ? 0.2 : 0.35)) + 1;
    for (const anchor of spread(probes, ANCHORS)) {
      for (const centre of centres) {
        const [x, y] = [centre.x - anchor.x, centre.y - anchor.y];
        let [misses, tried] = [0, 0];
        for (const probe of probes) {
          const found = search(boxAround({ x: probe.x + x, y: probe.y + y }, tolerance));
          tried++;
          if (found.length === 0 && ++misses >= Math.min(fewestMisses, 3 + tried / 3)) break;
        }
        if (tried === probes.length && misses < fewestMisses) {
          [best, fewestMisses] = [{ x, y }, misses];
        }
        if (fewestMisses === 0) return best;
      }
    }
    return best;
  };
}

/** Picks at most `count` items, evenly through a list. */
export function spread<T>(items: readonly T[], count: number): readonly T[] {
  if (items.length <= count) return items;
  return Array.from(
    { length: count },
    (_, i) => items[Math.floor((i + 0.5) * items.length / count)],
  );
}
