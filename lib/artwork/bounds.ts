import {
  type Box,
  emptyBox,
  includeBox,
  includePath,
  includePoint,
  isEmptyBox,
} from "../geometry/box.ts";
import { forEachFlat } from "./flatten.ts";
import type { Graphic } from "./graphic.ts";
import type { Layer } from "./layer.ts";
import { type Shape, shapeBox } from "./shape.ts";
import type { Stack } from "./stack.ts";

/** Gives the box around all dark graphics, with the width of their strokes. */
export function graphicsBox(graphics: readonly Graphic[]): Box {
  const box = emptyBox();
  const shapeBoxes = new Map<Shape, Box>();
  forEachFlat(graphics, (graphic) => {
    if (graphic.clear) return;
    if (graphic.kind !== "flash") {
      includePath(box, graphic.path, graphic.kind === "stroke" ? graphic.width / 2 : 0);
      return;
    }
    let around = shapeBoxes.get(graphic.shape);
    if (!around) shapeBoxes.set(graphic.shape, around = shapeBox(graphic.shape));
    includeBox(box, around, graphic.x, graphic.y);
  });
  return box;
}

/** Gives the box around a layer's graphics, holes and slots. */
export function layerBox(layer: Layer): Box {
  const box = graphicsBox(layer.graphics);
  for (const hole of layer.holes) includePoint(box, hole.x, hole.y, hole.diameter / 2);
  for (const slot of layer.slots) includePath(box, slot.path, slot.diameter / 2);
  return box;
}

/** Gives the box around everything on these layers. */
export function layersBox(layers: readonly Layer[]): Box {
  return layers.reduce((box, layer) => includeBox(box, layerBox(layer)), emptyBox());
}

/** Gives the box of the finished board: the outline's centre line, or everything if it has none. */
export function boardBox(stack: Stack): Box {
  const box = outlineLayersBox(stack);
  return isEmptyBox(box) ? layersBox(stack.layers) : box;
}

/** Gives the box around the centre lines of all that is drawn on the outline layers. */
export function outlineLayersBox(stack: Stack): Box {
  const box = emptyBox();
  for (const layer of stack.layers.filter(({ role }) => role === "outline")) {
    forEachFlat(layer.graphics, (graphic) => {
      if (graphic.kind !== "flash") includePath(box, graphic.path);
    });
    for (const slot of layer.slots) includePath(box, slot.path);
  }
  return box;
}
