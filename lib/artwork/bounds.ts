import { type Box, emptyBox, includeBox, includePath, includePoint } from "../geometry/box.ts";
import { compose, IDENTITY, type Transform } from "../geometry/transform.ts";
import { roundNm } from "../geometry/units.ts";
import { graphicMapper } from "./flatten.ts";
import type { FlatGraphic, Graphic } from "./graphic.ts";
import type { Layer } from "./layer.ts";
import { type Shape, shapeBox } from "./shape.ts";

/** Gives the box around all dark graphics, with the width of their strokes. */
export function graphicsBox(graphics: readonly Graphic[]): Box {
  const shapeBoxes = new Map<Shape, Box>();
  const blockBoxes = new Map<readonly Graphic[], Map<string, Box>>();

  // A block is measured once for each way it is turned, so a panel costs no more than one board.
  function measure(block: readonly Graphic[], turn: Transform, swap: boolean): Box {
    if (!blockBoxes.has(block)) blockBoxes.set(block, new Map());
    const [known, key] = [blockBoxes.get(block)!, `${turn} ${swap}`];
    if (known.has(key)) return known.get(key)!;
    const box = emptyBox();
    const map = turn.every((part, i) => part === IDENTITY[i]) ? undefined : graphicMapper(turn);
    for (let i = 0; i < block.length; i++) {
      const graphic = block[i];
      const clear = graphic.clear !== swap;
      if (graphic.kind === "instance") {
        const [a, b, c, d, e, f] = compose(graphic.transform, turn);
        includeBox(box, measure(graphic.block, [a, b, c, d, 0, 0], clear), roundNm(e), roundNm(f));
      } else if (!clear) include(box, map ? map(graphic) : graphic);
    }
    known.set(key, box);
    return box;
  }

  function include(box: Box, graphic: FlatGraphic): void {
    if (graphic.kind !== "flash") {
      includePath(box, graphic.path, graphic.kind === "stroke" ? graphic.width / 2 : 0);
      return;
    }
    let around = shapeBoxes.get(graphic.shape);
    if (!around) shapeBoxes.set(graphic.shape, around = shapeBox(graphic.shape));
    includeBox(box, around, graphic.x, graphic.y);
  }

  return measure(graphics, IDENTITY, false);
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
