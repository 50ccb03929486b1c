import { visibleGraphics } from "../artwork/drill-graphics.ts";
import { fineBar } from "../artwork/fine-bar.ts";
import { flash, type Graphic, instance, stroke } from "../artwork/graphic.ts";
import type { Layer } from "../artwork/layer.ts";
import type { Shape } from "../artwork/shape.ts";
import { polyline } from "../geometry/path.ts";
import { scaleOf, translation } from "../geometry/transform.ts";
import { HAIRLINE } from "./scene.ts";

type Block = readonly Graphic[];

/** Gives what a picture shows of a layer, with the lines that would vanish made visible. */
export function shownGraphics(layer: Layer): Block {
  const blocks = new Map<Block, Block>();
  const symbols = new Map<Shape, Block | undefined>();

  function show(graphic: Graphic, hairline: number): Graphic {
    if (graphic.kind === "instance") {
      const block = showAll(graphic.block, hairline / scaleOf(graphic.transform));
      return block === graphic.block ? graphic : { ...graphic, block };
    }
    if (graphic.kind === "region" || graphic.clear) return graphic;
    if (graphic.kind === "stroke") {
      return graphic.width === 0 && hairline ? stroke(graphic.path, hairline, graphic) : graphic;
    }
    const { shape, x, y } = graphic;
    if (shape.kind !== "compound") return graphic;
    if (!symbols.has(shape)) symbols.set(shape, withFineLines(shape));
    const symbol = symbols.get(shape);
    return symbol ? instance(symbol, translation(x, y)) : graphic;
  }

  function showAll(block: Block, hairline: number): Block {
    if (!blocks.has(block)) {
      const shown = block.map((graphic) => show(graphic, hairline));
      blocks.set(block, shown.every((graphic, i) => graphic === block[i]) ? block : shown);
    }
    return blocks.get(block)!;
  }

  // EAGLE draws outlines with a pen of no width.
  return showAll(visibleGraphics(layer), layer.role === "outline" ? HAIRLINE : 0);
}

function withFineLines(shape: Shape & { kind: "compound" }): Block | undefined {
  if (shape.primitives.some(({ clear }) => clear)) return undefined;
  const lines = shape.primitives.flatMap((piece) => fineBar(piece) ?? [])
    .map(({ ends, width }) => stroke(polyline(ends), width));
  return lines.length > 0 ? [flash(shape, 0, 0), ...lines] : undefined;
}
