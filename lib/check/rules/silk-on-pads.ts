import { graphicsBox } from "../../artwork/bounds.ts";
import { forEachFlat } from "../../artwork/flatten.ts";
import type { FlatGraphic } from "../../artwork/graphic.ts";
import type { Layer } from "../../artwork/layer.ts";
import { emptyBox, includePath } from "../../geometry/box.ts";
import { closeRing } from "../../geometry/ring.ts";
import { areaFigure, type Feature, featuresOf } from "../copper/feature.ts";
import type { Finding } from "../finding.ts";
import { touch } from "./groups.ts";
import { loadInk } from "./load-ink.ts";
import { copperUnder, type Mask, ownersUnder } from "./masks.ts";
import { overlapsOf } from "./overlap.ts";
import { isPad, named, namesOf } from "./owner.ts";
import { mm } from "./shortfall.ts";
import { placeSlack } from "./slack.ts";

/** Finds the silk that would be printed on bare copper, once for each part or lone pad. */
export async function checkSilkOnPads(mask: Mask, silk: Layer): Promise<Finding[]> {
  const [ink, openings, copper] = [new Set<Feature>(), new Set<Feature>(), new Set<Feature>()];
  for (const mark of (await featuresOf(nearOpenings(silk, mask))).features) {
    const over = mask.openings.near(mark.box).filter((opening) => touch(mark, opening));
    const under = over.length === 0 ? [] : copperUnder(mask, mark)
      .filter((feature) => over.some((opening) => touch(feature, opening)));
    if (under.length === 0) continue;
    ink.add(mark);
    for (const opening of over) openings.add(opening);
    for (const feature of under) copper.add(feature);
  }
  if (ink.size === 0) return [];

  const { kit, ringsOf } = await loadInk();
  const inked = kit.intersection(ringsOf(ink), ringsOf(openings));
  const slack = placeSlack(silk, mask.layer);
  const spots = overlapsOf(kit.intersection(inked, ringsOf(copper)), slack).map((spot) => {
    const figure = areaFigure({ points: closeRing(spot.ring) });
    const owners = ownersUnder(mask, figure);
    const under = copperUnder(mask, figure);
    const pad = under.find(({ graphic }) => isPad(graphic));
    const opening = mask.openings.near(figure.box).find((other) => touch(other, figure));
    return { ...spot, owners, pad, place: owners[0]?.part ?? pad ?? opening };
  });
  return Array.from(Map.groupBy(spots, ({ place }) => place).values(), (group) => {
    const [{ depth, position, owners: [owner = {}], pad }] = group;
    const others = new Set(group.map((spot) => spot.pad)).size - 1;
    const what = pad ? named("pad", owner) : `bare ${named("copper", { signal: owner.signal })}`;
    return {
      rule: "silkOnPad",
      severity: "warning",
      message: `silk on ${silk.name} covers ${mm(depth)} of ${what}` +
        (others > 0 ? `, and lies on ${others} more of its pads` : ""),
      measured: -depth,
      required: 0,
      layer: silk.name,
      position,
      ...namesOf(group.flatMap(({ owners }) => owners)),
    };
  });
}

/** Spares working out the rest of a legend, which with a picture in it can be very large. */
function nearOpenings({ graphics }: Layer, { openings }: Mask): FlatGraphic[] {
  const near: FlatGraphic[] = [];
  forEachFlat(graphics, (graphic) => {
    if (graphic.clear) return near.push(graphic);
    const box = graphic.kind === "flash"
      ? graphicsBox([graphic])
      : includePath(emptyBox(), graphic.path, graphic.kind === "stroke" ? graphic.width / 2 : 0);
    if (openings.search(box).length > 0) near.push(graphic);
  });
  return near;
}
