import { graphicsBox } from "../../artwork/bounds.ts";
import { forEachFlat } from "../../artwork/flatten.ts";
import type { FlatGraphic } from "../../artwork/graphic.ts";
import type { Layer } from "../../artwork/layer.ts";
import { emptyBox, includePath, padBox } from "../../geometry/box.ts";
import { discFigure, type Feature, featuresOf } from "../copper/feature.ts";
import type { Finding } from "../finding.ts";
import { groupsOf, touch } from "./groups.ts";
import { copperUnder, type Mask, ownersUnder } from "./masks.ts";
import { loadKit, ringsNear } from "./near-rings.ts";
import { type Overlap, overlapsOf } from "./overlap.ts";
import { isPad, named, namesOf, type Owner } from "./owner.ts";
import { mm } from "./shortfall.ts";
import { placeSlack } from "./slack.ts";

interface Spot extends Overlap {
  readonly opening: Feature;
  readonly pad: Feature | undefined;
  readonly owners: readonly Owner[];
}

/** Finds the silk that would be printed on bare copper, once for each part or lone pad. */
export async function checkSilkOnPads(mask: Mask, silk: Layer): Promise<Finding[]> {
  const ink = await featuresOf(nearOpenings(silk, mask));
  const slack = placeSlack(silk, mask.layer);
  const spots: Spot[] = [];
  for (const opening of mask.openings.features) {
    const marks = ink.near(opening.box).filter((mark) => touch(mark, opening));
    if (marks.length === 0) continue;
    const copper = copperUnder(mask, opening)
      .filter((feature) => marks.some((mark) => touch(mark, feature)));
    if (copper.length === 0) continue;
    const kit = await loadKit();
    const window = padBox(opening.box, slack);
    const bare = kit.intersection(ringsNear([opening], window), ringsNear(copper, window));
    const inked = kit.intersection(bare, ringsNear(marks, window));
    for (const overlap of overlapsOf(kit.toTree(inked), slack)) {
      const spot = discFigure(overlap.position, slack);
      const owners = ownersUnder(mask, spot);
      const pad = copperUnder(mask, spot).find(({ graphic }) => isPad(graphic));
      spots.push({ ...overlap, owners, pad, opening });
    }
  }
  spots.sort((a, b) => b.depth - a.depth);
  const wholes = new Map(
    groupsOf([...new Set(spots.map(({ opening }) => opening))], touch)
      .flatMap((whole) => whole.map((opening) => [opening, whole])),
  );
  const places = Map.groupBy(
    spots,
    ({ owners, opening }) => owners[0]?.part ?? wholes.get(opening),
  );
  return Array.from(places.values(), (group) => {
    const [{ depth, position, owners: [owner = {}], pad }] = group;
    const others = new Set(group.map((spot) => spot.pad)).size - 1;
    const what = pad ? named("pad", owner) : `bare ${named("copper", { signal: owner.signal })}`;
    return {
      rule: "silkOnPad",
      severity: "warning",
      message: `silk on ${silk.name} covers ${mm(depth)} of ${what}` +
        (others > 0 ? `, and lies on ${others} more` : ""),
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
