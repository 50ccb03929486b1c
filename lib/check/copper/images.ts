import { layersBox } from "../../artwork/bounds.ts";
import { copperNumber, isNegative, isPolarityUnknown } from "../../artwork/file-function.ts";
import { type Graphic, instance, PLAIN_INK, region } from "../../artwork/graphic.ts";
import type { Layer } from "../../artwork/layer.ts";
import { boardOutline } from "../../artwork/outline/outline.ts";
import { copperLayers, type Stack } from "../../artwork/stack.ts";
import { isEmptyBox } from "../../geometry/box.ts";
import { rectanglePath } from "../../geometry/path.ts";
import { IDENTITY } from "../../geometry/transform.ts";
import { functionOf } from "../rules/owner.ts";
import { covers, FeatureSet, featuresOf } from "./feature.ts";

/** The copper of one layer, as it is etched. */
export interface CopperImage {
  readonly layer: Layer;
  /** Its place, counted from 1 at the top. */
  readonly number: number;
  readonly copper: FeatureSet;
  /** Why it was taken for a negative, if its file does not say that it is one. */
  readonly guess?: string;
}

const known = new WeakMap<readonly Layer[], Promise<CopperImage[]>>();

/** Gives a stack's copper from the top down, worked out once, with negative planes made positive. */
export function copperImages(stack: Stack): Promise<CopperImage[]> {
  if (!known.has(stack.layers)) known.set(stack.layers, imagesOf(stack));
  return known.get(stack.layers)!;
}

async function imagesOf(stack: Stack): Promise<CopperImage[]> {
  const images: CopperImage[] = [];
  for (const layer of copperLayers(stack)) {
    const guess = await signOfNegative(layer);
    const graphics = guess || isNegative(layer)
      ? [...plate(stack), instance(layer.graphics, IDENTITY, true)]
      : layer.graphics;
    const [number, copper] = [
      copperNumber(layer, stack),
      withoutProfile(await featuresOf(graphics)),
    ];
    const twin = images.at(-1)?.number === number && images.pop();
    images.push(
      twin
        ? { ...twin, copper: new FeatureSet([...twin.copper.features, ...copper.features]) }
        : { layer, number, copper, guess },
    );
  }
  return images;
}

// KiCad can plot the board's edge on every layer, and says that it is no part of the copper.
function withoutProfile(ink: FeatureSet): FeatureSet {
  const copper = ink.features.filter(({ graphic }) => functionOf(graphic) !== "Profile");
  return copper.length === ink.features.length ? ink : new FeatureSet(copper);
}

/** Says why a layer seems to be a negative, if its file does not state its polarity. */
export async function signOfNegative(layer: Layer): Promise<string | undefined> {
  const { name, graphics } = layer;
  if (!isPolarityUnknown(layer)) return undefined;
  // Altium and Protel plot the gaps of their internal planes.
  if (/\.gp\d+$/i.test(name)) return "its name is that of an internal plane";
  // Only a shape of several pieces can be a thermal relief, and most layers have none.
  const mayHaveReliefs = graphics.some((each) =>
    each.kind === "instance" || (each.kind === "flash" && each.shape.kind === "compound")
  );
  if (!mayHaveReliefs) return undefined;
  const { features } = await featuresOf(graphics);
  const flashes = Map.groupBy(features.filter(({ cut }) => !cut), ({ graphic }) => graphic);
  for (const [graphic, pieces] of flashes) {
    if (graphic.kind !== "flash" || pieces.length < 2) continue;
    const isAround = pieces.some(({ box }) => box.x1 < graphic.x || box.y1 < graphic.y) &&
      pieces.some(({ box }) => box.x0 > graphic.x || box.y0 > graphic.y);
    if (isAround && !features.some((other) => covers(other, graphic))) {
      return "it draws the gaps of thermal reliefs";
    }
    if (isAround) return undefined;
  }
  return undefined;
}

/** The foil before anything is etched from it. */
function plate(stack: Stack): Graphic[] {
  const { closed, pieces } = boardOutline(stack);
  if (closed && pieces.length > 0) {
    return pieces.flatMap(({ outer, cutouts }) => [
      region(outer),
      ...cutouts.map((path) => region(path, { ...PLAIN_INK, clear: true })),
    ]);
  }
  const box = layersBox(copperLayers(stack));
  return isEmptyBox(box) ? [] : [region(rectanglePath(box.x0, box.y0, box.x1, box.y1))];
}
