import { type FlatGraphic, stroke } from "../../artwork/graphic.ts";
import { boardOutline } from "../../artwork/outline/outline.ts";
import type { Stack } from "../../artwork/stack.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import { BoardEdge } from "../rules/board-edge.ts";
import { touch } from "../rules/groups.ts";
import { pointOf } from "../rules/sheets.ts";
import type { Conductors } from "./conductors.ts";
import {
  areaFigure,
  type Feature,
  FeatureSet,
  type Figure,
  figureOf,
  loadEraser,
} from "./feature.ts";
import type { CopperImage } from "./images.ts";

/** The width of the slit along the edge that parts the board's copper from the waste's. */
const KERF = 4000;

/** Gives the copper that the unplated holes and the board's edge leave, unless they cut none. */
export async function machinedImages(
  stack: Stack,
  conductors: Conductors,
): Promise<CopperImage[] | undefined> {
  const outline = boardOutline(stack);
  const edge = outline.closed ? new BoardEdge(stack, outline) : undefined;
  const plated = conductors.barrels.map(({ id }) => conductors.all[id].figure);
  const platedIn = indexBoxes(plated.map(({ box }) => box));
  // Many tools draw plated holes and slots on the outline layer as well.
  const rims = (edge?.rims ?? []).filter((rim) =>
    !rim.isCutout ||
    !platedIn(rim.box).some((i) => touch(plated[i], areaFigure(rim.contours[0].path)))
  );
  const tools = [
    ...conductors.bare.values(),
    ...rims.map((figure) => ({ figure, images: conductors.images })),
  ];
  const met = new Map<Feature, Figure[]>();
  for (const { figure, images } of tools) {
    for (const feature of images.flatMap(({ copper }) => copper.near(figure.box))) {
      if (touch(figure, feature) && !met.get(feature)?.push(figure)) met.set(feature, [figure]);
    }
  }
  if (met.size === 0) return undefined;
  const eraser = await loadEraser();
  const leftOf = (feature: Feature, cuts: readonly Figure[]): Feature[] => {
    const isTrimmed = cuts.some((cut) => "isCutout" in cut);
    return eraser.trim(feature, cuts.map(trackOf))
      .map((contours) => ({ ...feature, ...figureOf(contours), cut: true, machinedBy: cuts }))
      .filter((piece) => !isTrimmed || edge!.holds(pointOf(piece)));
  };
  return conductors.images.map((image) => ({
    ...image,
    copper: new FeatureSet(
      image.copper.features.flatMap((each) => met.has(each) ? leftOf(each, met.get(each)!) : each),
    ),
  }));
}

function trackOf({ contours: [{ path, radius }] }: Figure): FlatGraphic {
  return stroke(path, Math.max(2 * radius, KERF));
}
