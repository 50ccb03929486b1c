import { roundedRectangle, type Shape, transformShape } from "../artwork/shape.ts";
import type { PadSpec } from "../design/pad-spec.ts";
import { compose, rotation, type Transform } from "../geometry/transform.ts";
import { roundNm } from "../geometry/units.ts";
import { grownPieces } from "./pad-pieces.ts";

/** Makes the shapes of pads, giving equal pads that are turned alike one shape object. */
export class PadShapes {
  readonly #known = new Map<PadSpec, Map<string, Shape | undefined>>();

  /** Gives a pad grown by `margin` on a part with this transform, unless nothing of it is left. */
  shapeOf(pad: PadSpec, part: Transform, margin: number, marginY = margin): Shape | undefined {
    let shapes = this.#known.get(pad);
    if (!shapes) this.#known.set(pad, shapes = new Map());
    const key = `${margin} ${marginY} ${part[0]} ${part[1]} ${part[2]} ${part[3]}`;
    if (!shapes.has(key)) {
      const shape = grownShape(pad, margin, marginY);
      shapes.set(key, shape && transformShape(shape, compose(rotation(pad.rotation), part)));
    }
    return shapes.get(key);
  }

  /** Gives a pad's paste. `usual` is the margin of a pad that has none of its own. */
  pasteOf(pad: PadSpec, part: Transform, usual: number): Shape | undefined {
    const { pasteMargin = usual, pasteRatio = 0 } = pad;
    const [x, y] = [pad.width, pad.height].map((size) => pasteMargin + roundNm(size * pasteRatio));
    return this.shapeOf(pad, part, x, y);
  }
}

function grownShape(pad: PadSpec, margin: number, marginY: number): Shape | undefined {
  const [width, height] = [pad.width + 2 * margin, pad.height + 2 * marginY];
  if (width <= 0 || height <= 0) return undefined;
  if (pad.polygon) {
    const pieces = [{ path: pad.polygon, width: undefined }, ...pad.pieces ?? []];
    const primitives = grownPieces(pieces, margin);
    return primitives.length > 0 ? { kind: "compound", primitives } : undefined;
  }
  if (pad.corners === "scale" || pad.shape === "oval") {
    return roundedRectangle(width, height, Math.min(width, height) * pad.roundness / 200);
  }
  const radius = Math.min(pad.width, pad.height) * pad.roundness / 200;
  // A square corner stays square, as most CAD tools have it, so the aperture stays a standard one.
  return roundedRectangle(width, height, radius > 0 || pad.corners ? radius + margin : 0);
}
