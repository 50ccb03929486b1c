import { visibleGraphics } from "../artwork/drill-graphics.ts";
import { type Graphic, instance, stroke } from "../artwork/graphic.ts";
import type { Layer } from "../artwork/layer.ts";
import { scaleOf } from "../geometry/transform.ts";
import { HAIRLINE } from "./scene.ts";

/** Gives what a picture shows of a layer. EAGLE draws outlines with a pen of no width. */
export function shownGraphics(layer: Layer): readonly Graphic[] {
  const graphics = visibleGraphics(layer);
  return layer.role === "outline" ? withHairlines(graphics, HAIRLINE, new Map()) : graphics;
}

function withHairlines(
  graphics: readonly Graphic[],
  width: number,
  blocks: Map<readonly Graphic[], Graphic[]>,
): Graphic[] {
  const widened = blocks.get(graphics) ?? graphics.map((graphic) => {
    if (graphic.kind === "instance") {
      const block = withHairlines(graphic.block, width / scaleOf(graphic.transform), blocks);
      return instance(block, graphic.transform, graphic.clear);
    }
    const unseen = graphic.kind === "stroke" && graphic.width === 0 && !graphic.clear;
    return unseen ? stroke(graphic.path, width, graphic) : graphic;
  });
  blocks.set(graphics, widened);
  return widened;
}
