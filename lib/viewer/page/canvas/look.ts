import type { Side } from "../../../artwork/layer.ts";
import { contrastTo, type Rgb } from "../../../base/color.ts";
import type { Coat, Picture, Tag } from "../../picture.ts";
import type { Artwork } from "./artwork.ts";
import { matcherOf } from "./names.ts";
import type { Plan } from "./paint-plan.ts";

/** What the user has changed of a layer. The rest comes from the picture. */
export interface LayerStyle {
  readonly visible?: boolean;
  readonly color?: Rgb;
  readonly opacity?: number;
}

/** How the board is looked at. */
export interface Look {
  /** The bottom is mirrored, with its layers uppermost. */
  readonly side: Side;
  /** Shows the finished board in place of the layers. */
  readonly finished: boolean;
  /** By the name of the layer. */
  readonly layers: ReadonlyMap<string, LayerStyle>;
  /** The name of a layer to draw over the others. */
  readonly current: string | undefined;
}

export const DEFAULT_LOOK: Look = {
  side: "top",
  finished: false,
  layers: new Map(),
  current: undefined,
};

/** Works out the coats that a look shows, the lowest first. */
export function layerPlan(artwork: Artwork, look: Look): Plan {
  const { picture } = artwork;
  if (look.finished) return { artwork, ...picture.finished[look.side] };
  const entries = new Map(picture.layers.map((entry) => [entry.name, entry]));
  const styled = ordered(picture, look).flatMap((coat) => {
    const entry = entries.get(coat.name);
    const style = look.layers.get(coat.name) ?? {};
    if (!(style.visible ?? entry?.visible ?? true)) return [];
    // A pour is fainter than the traces of its layer, and stays so.
    const share = entry?.opacity ? Math.min(1, coat.opacity / entry.opacity) : 1;
    const opacity = style.opacity === undefined ? coat.opacity : style.opacity * share;
    return opacity > 0 ? [{ ...coat, color: style.color ?? coat.color, opacity }] : [];
  });
  // Highlighted pads would otherwise cover their own holes.
  const holes = picture.highlights.length > 0 ? styled.filter(drillTest(picture)) : [];
  return { artwork, coats: [...styled, ...picture.highlights, ...holes] };
}

/** Works out the stronger coats that show only what has some names. */
export function highlightPlan(
  artwork: Artwork,
  look: Look,
  tags: readonly Tag[],
): Plan | undefined {
  if (tags.length === 0) return undefined;
  const plan = layerPlan(artwork, look);
  const [onDark] = contrastTo(artwork.picture.background);
  const lit = (part: number): number => onDark ? 0.35 + 0.65 * part : 0.9 * part;
  const coats = plan.coats.map(({ name, block, within, color: [red, green, blue] }): Coat => (
    { name, block, within, color: [lit(red), lit(green), lit(blue)], opacity: 1 }
  ));
  const holes = plan.coats.filter(drillTest(artwork.picture)).map(({ block }) => block);
  return { ...plan, coats, holes, only: matcherOf(tags) };
}

function drillTest({ layers }: Picture): (coat: Coat) => boolean {
  const names = layers.filter(({ role }) => role === "drill").map(({ name }) => name);
  return ({ name }) => name === "drills" || names.includes(name);
}

function ordered(picture: Picture, { side, current }: Look): Coat[] {
  const { coats, layers, flipped } = picture;
  const stacked = new Set(
    layers.filter(({ role }) => /^(top|inner|bottom) /.test(role)).map(({ name }) => name),
  );
  let order = [...coats];
  if (flipped !== (side === "bottom")) {
    // The layers of the stack swap places, each keeping the order of its own coats.
    const own = coats.filter(({ name }) => stacked.has(name));
    const turned = [...Map.groupBy(own, ({ name }) => name).values()].reverse().flat();
    order = coats.map((coat) => stacked.has(coat.name) ? turned.shift()! : coat);
  }
  if (current === undefined) return order;
  const isDrill = drillTest(picture);
  const height = (coat: Coat): number => isDrill(coat) ? 2 : coat.name === current ? 1 : 0;
  return order.sort((a, b) => height(a) - height(b));
}
