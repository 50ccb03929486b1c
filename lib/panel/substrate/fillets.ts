// A round bit leaves material in every inner corner. That is drawn, except on a board's own shape.
import { type Box, centreOf, padBox } from "../../geometry/box.ts";
import { boxAround, indexBoxes } from "../../geometry/box-index.ts";
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import { boxRing, type Ring, ringArea, ringsBox } from "../../geometry/ring.ts";
import type { Point } from "../../geometry/transform.ts";
import { type Body, FLATNESS, isBoard, TOUCHING, type WallSearch } from "./bodies.ts";
import { type Circle, cornersOf } from "./circles.ts";
import type { Tab } from "./tabs/tab.ts";

export interface Fillets {
  readonly rings: readonly Ring[];
  readonly circles: readonly Circle[];
  /** Places between touching bodies that the mill cannot reach, and which are left as drawn. */
  readonly cusps: readonly Point[];
}

/** Anything thinner than twice this is the dust of flattening and rounding. */
const DUST = 2 * FLATNESS;

/** Gives what a mill leaves beside the tabs and in the frame's corners. */
export function makeFillets(
  kit: PolygonKit,
  material: readonly Ring[],
  tabs: readonly Tab[],
  walls: WallSearch,
  radius: number,
): Fillets {
  if (radius <= 0) return { rings: [], circles: [], cusps: [] };
  const grown = kit.offset(material, radius, FLATNESS);
  const left = kit.difference(kit.offset(grown, -radius, FLATNESS), material);
  const besideTab = indexBoxes(tabs.filter(({ isSeam }) => !isSeam).map(({ box }) => box));
  const cores: Ring[] = [];
  const cusps: Point[] = [];
  // Dust can link a fillet with a board's own notch, so the pieces are told apart without it.
  for (const core of kit.offset(left, -DUST, FLATNESS).filter((ring) => ringArea(ring) > 0)) {
    const box = padBox(ringsBox([core]), TOUCHING);
    const bodies = new Set<Body>(walls(box).map(({ body }) => body));
    if (besideTab(box).length > 0 || ![...bodies].some(isBoard)) cores.push(core);
    else if (bodies.size > 1) cusps.push(centreOf(box));
  }
  // A fillet runs out to nothing, so its tips lie well beyond its core.
  const tip = 4 * Math.sqrt(radius * DUST) + TOUCHING;
  const zones = cores.map((core): Box => padBox(ringsBox([core]), tip));
  const inZone = indexBoxes(zones);
  return {
    rings: kit.intersection(left, zones.map(boxRing)),
    circles: cornersOf(grown, -1).filter((centre) => inZone(boxAround(centre, radius)).length > 0)
      .map((centre) => ({ ...centre, radius, turn: -1 })),
    cusps,
  };
}
