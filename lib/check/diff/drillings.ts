import { bottomLayerNumber } from "../../artwork/file-function.ts";
import type { Cut, Layer } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import { emptyBox, includePath } from "../../geometry/box.ts";
import { type Path, polyline } from "../../geometry/path.ts";
import type { Point } from "../../geometry/transform.ts";

/** A hole or a slot, whichever file it is in. Its position is the middle of its box. */
export interface Drilling extends Cut, Point {
  /** The way that the tool takes, which for a hole ends where it starts. */
  readonly path: Path;
  readonly isSlot: boolean;
  /** The copper layers that it runs between, unless it goes right through. */
  readonly span: Layer["span"];
}

/** Gives the holes and slots of all of a stack's drill files. */
export function drillingsOf(stack: Stack): Drilling[] {
  const bottom = bottomLayerNumber(stack);
  return stack.layers.flatMap((layer) => {
    const span = layer.span?.[0] === 1 && layer.span[1] === bottom ? undefined : layer.span;
    const holes = layer.holes.map((hole) => ({
      ...hole,
      path: polyline([hole.x, hole.y, hole.x, hole.y]),
    }));
    return [...holes, ...layer.slots].map(({ path, diameter, plated }) => {
      const { x0, y0, x1, y1 } = includePath(emptyBox(), path);
      const isSlot = x1 > x0 || y1 > y0;
      return { x: (x0 + x1) / 2, y: (y0 + y1) / 2, path, isSlot, diameter, plated, span };
    });
  });
}
