import { forEachFlat } from "../../artwork/flatten.ts";
import { flash, type Graphic, PLAIN_INK } from "../../artwork/graphic.ts";
import type { Layer } from "../../artwork/layer.ts";
import { copperLayers, type Stack } from "../../artwork/stack.ts";
import { MM } from "../../geometry/units.ts";

/** Small enough to centre a drill's point, and large enough to etch. */
const MARK = 0.35 * MM;
const CLEAR = { ...PLAIN_INK, clear: true };

/**
 * Gives, for each copper layer, a clear dot at each hole through it and at both ends of each slot.
 * Where no layer is known to be copper, those of no known role are taken for it.
 */
export function drillMarks(stack: Stack): Map<Layer, Graphic[]> {
  const copper = copperLayers(stack);
  const drills = stack.layers.filter(({ role }) => role === "drill");
  const marks = drills.map(marksOf);
  const bottom = Math.max(copper.length, ...drills.map(({ span }) => span?.[1] ?? 0));
  const targets = copper.length > 0 ? copper : stack.layers.filter(({ role }) => role === "other");
  return new Map(targets.map((layer, index) => {
    const number = layer.role === "bottom copper" ? bottom : index + 1;
    const reaches = ({ span }: Layer): boolean =>
      !span || layer.role === "other" || (span[0] <= number && number <= span[1]);
    return [layer, marks.filter((_, i) => reaches(drills[i])).flat()];
  }));
}

function marksOf({ holes, slots, graphics }: Layer): Graphic[] {
  const marks: Graphic[] = [];
  const mark = (x: number, y: number, diameter: number): void => {
    marks.push(flash({ kind: "circle", diameter: Math.min(diameter || MARK, MARK) }, x, y, CLEAR));
  };
  for (const { x, y, diameter } of holes) mark(x, y, diameter);
  for (const { path: { points }, diameter } of slots) {
    mark(points[0], points[1], diameter);
    mark(points.at(-2)!, points.at(-1)!, diameter);
  }
  // Holes may come as a Gerber file, in which each is a round flash.
  forEachFlat(graphics, (graphic) => {
    if (graphic.kind !== "flash" || graphic.clear || graphic.shape.kind !== "circle") return;
    mark(graphic.x, graphic.y, graphic.shape.diameter);
  });
  return marks;
}
