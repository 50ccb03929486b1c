import { transformPath } from "../geometry/path.ts";
import { compose, scaleOf, type Transform, transformPoint } from "../geometry/transform.ts";
import { roundNm } from "../geometry/units.ts";
import { attributeRenamer } from "./copy-names.ts";
import {
  type Attributes,
  flash,
  type FlatGraphic,
  type Graphic,
  region,
  stroke,
} from "./graphic.ts";
import { type Shape, transformShape } from "./shape.ts";

/** Maps flat graphics by a transform, giving equal flashes the same shape object again. */
export type GraphicMapper = (
  graphic: FlatGraphic,
  clear?: boolean,
  attributes?: Attributes,
) => FlatGraphic;

/** Makes a mapper for a transform that keeps shapes. `shapes` may be shared by equal turns. */
export function graphicMapper(t: Transform, shapes = new Map<Shape, Shape>()): GraphicMapper {
  const scale = scaleOf(t);
  return (graphic, clear = graphic.clear, attributes = graphic.attributes) => {
    const ink = clear === graphic.clear && attributes === graphic.attributes
      ? graphic
      : { clear, attributes, apertureAttributes: graphic.apertureAttributes };
    if (graphic.kind === "region") return region(transformPath(graphic.path, t), ink);
    if (graphic.kind === "stroke") {
      return stroke(transformPath(graphic.path, t), roundNm(graphic.width * scale), ink);
    }
    let shape = shapes.get(graphic.shape);
    if (!shape) shapes.set(graphic.shape, shape = transformShape(graphic.shape, t));
    const { x, y } = transformPoint(t, graphic.x, graphic.y);
    return flash(shape, x, y, ink);
  };
}

/** Visits every flash, stroke and region in drawing order, unfolding instances one at a time. */
export function forEachFlat(
  graphics: readonly Graphic[],
  visit: (graphic: FlatGraphic) => void,
): void {
  const shapesByTurn = new Map<string, Map<Shape, Shape>>();

  function unfold(block: readonly Graphic[], t: Transform, swap: boolean, suffix = ""): void {
    const turn = t.slice(0, 4).join();
    if (!shapesByTurn.has(turn)) shapesByTurn.set(turn, new Map());
    const map = graphicMapper(t, shapesByTurn.get(turn));
    const rename = attributeRenamer(suffix);
    for (const graphic of block) {
      const clear = graphic.clear !== swap;
      if (graphic.kind === "instance") {
        unfold(
          graphic.block,
          compose(graphic.transform, t),
          clear,
          (graphic.suffix ?? "") + suffix,
        );
      } else visit(map(graphic, clear, rename(graphic.attributes)));
    }
  }

  for (const graphic of graphics) {
    if (graphic.kind === "instance") {
      unfold(graphic.block, graphic.transform, graphic.clear, graphic.suffix);
    } else visit(graphic);
  }
}

/** Gives every flash, stroke and region in drawing order, with all instances unfolded. */
export function flatGraphics(graphics: readonly Graphic[]): FlatGraphic[] {
  const flat: FlatGraphic[] = [];
  forEachFlat(graphics, (graphic) => flat.push(graphic));
  return flat;
}
