import { type FlatGraphic, region } from "../../artwork/graphic.ts";
import { type Box, overlap, padBox } from "../../geometry/box.ts";
import { boxRing, type Ring } from "../../geometry/ring.ts";
import { type Filling, gapTo, type Plan } from "./plan.ts";
import { SLACK, type Surroundings, type Thing, TOLERANCE } from "./surroundings.ts";

/** Something that a pour leaves out, grown by its gap. */
export interface Obstacle {
  readonly box: Box;
  /** Gives its rings, which are right at least within a window. */
  readonly rings: (window: Box) => readonly Ring[];
  /** Set where it is the gap around a pad of the pour's own signal, which spokes may cross. */
  readonly pad?: Thing;
}

/** Lists what a plan leaves out within a box, each grown by `inset` more than its gap. */
export function obstaclesOf(
  around: Surroundings,
  plan: Plan,
  earlier: readonly Filling[],
  box: Box,
  inset: number,
): Obstacle[] {
  const { kit, maker } = around;
  const { pour, layer, signal } = plan;
  const obstacles: Obstacle[] = [];
  const add = (graphic: FlatGraphic, gap: number, pad?: Thing): void => {
    let rings: Ring[] | undefined;
    const box = padBox(around.boxOf(graphic), Math.max(0, gap + inset));
    obstacles.push({ box, rings: () => rings ??= maker.ringsOf(graphic, gap + inset), pad });
  };

  const reach = Math.max(around.widestGap, plan.clearance, pour.thermals?.gap ?? 0) + SLACK + inset;
  for (const thing of around.on(layer).near(padBox(box, reach))) {
    if (thing.padded && pour.penned) continue;
    const purpose = thing.graphic.apertureAttributes.get(".AperFunction")?.[0] ?? "";
    const avoided = pour.opened?.avoidsPads && /(?<!Via)Pad$/.test(purpose);
    const solid = pour.opened?.solidSmd && /^(SMD|BGA|Connector)Pad$/.test(purpose);
    if (thing.signal !== signal || (thing.relief?.isolated ?? avoided)) {
      add(thing.graphic, gapTo(around, plan, thing));
    } else if (thing.relief && pour.thermals && !solid) {
      add(thing.graphic, (thing.relief.gap ?? pour.thermals.gap) + SLACK, thing);
    }
  }
  for (const { graphic, layers } of around.fencesNear(padBox(box, plan.edgeClearance + reach))) {
    if (layers?.includes(layer)) add(graphic, SLACK);
    else if (!layers && !around.isSlotOfPad(graphic, layer, signal)) {
      add(graphic, plan.edgeClearance + SLACK);
    }
  }

  for (const { plan: other, pieces } of earlier) {
    if (other.layer !== layer) continue;
    const gap = Math.max(plan.clearance, other.clearance) + SLACK + inset;
    const reached = padBox(box, gap);
    const met = pieces.filter((piece) => overlap(piece.box, reached));
    if (met.length === 0) continue;
    if (other.signal === signal) {
      // The two overlap by a strip, which joins them, and within it the first has its own way.
      const { path, priority } = other.pour;
      const strip = 2 * Math.max(plan.minWidth, other.minWidth);
      if (path && priority > pour.priority) add(region(path), -strip);
      continue;
    }
    for (const piece of met) {
      const rings = (window: Box): Ring[] =>
        kit.offset(kit.intersection(piece.rings, [boxRing(padBox(window, gap))]), gap, TOLERANCE);
      obstacles.push({ box: padBox(piece.box, gap), rings });
    }
  }
  return obstacles;
}
