import { type Primitive, roundedRectangle, type Shape, transformShape } from "../artwork/shape.ts";
import type { PadSpec } from "../design/pad-spec.ts";
import { flattenPath } from "../geometry/path.ts";
import { compose, rotation, type Transform } from "../geometry/transform.ts";
import { roundNm } from "../geometry/units.ts";

/** How far the chords of a curved pad edge may stray, in nanometres. */
const CURVE_TOLERANCE = 2000;

/** Makes the shapes of pads, giving equal pads that are turned alike one shape object. */
export class PadShapes {
  readonly #known = new Map<PadSpec, Map<string, Shape | undefined>>();

  /** Gives a pad grown by `margin` on a part with this transform, unless nothing of it is left. */
  shapeOf(pad: PadSpec, part: Transform, margin: number): Shape | undefined {
    let shapes = this.#known.get(pad);
    if (!shapes) this.#known.set(pad, shapes = new Map());
    const key = `${margin} ${part[0]} ${part[1]} ${part[2]} ${part[3]}`;
    if (!shapes.has(key)) {
      const shape = grownShape(pad, margin);
      shapes.set(key, shape && transformShape(shape, compose(rotation(pad.rotation), part)));
    }
    return shapes.get(key);
  }
}

function grownShape(pad: PadSpec, margin: number): Shape | undefined {
  const [width, height] = [pad.width + 2 * margin, pad.height + 2 * margin];
  if (width <= 0 || height <= 0) return undefined;
  if (pad.polygon) return grownPolygon(flattenPath(pad.polygon, CURVE_TOLERANCE), margin);
  const radius = Math.min(pad.width, pad.height) * pad.roundness / 200;
  // A square corner stays square, as CAD tools have it, so the aperture stays a standard one.
  return roundedRectangle(width, height, radius > 0 ? radius + margin : 0);
}

// A round pen along the edge adds the margin, or takes it away.
function grownPolygon(points: Float64Array, margin: number): Shape {
  const primitives: Primitive[] = [{ kind: "outline", points, clear: false }];
  const [reach, clear] = [Math.abs(margin), margin < 0];
  for (let i = 2; reach > 0 && i < points.length; i += 2) {
    const [x0, y0, x1, y1] = points.subarray(i - 2);
    const length = Math.hypot(x1 - x0, y1 - y0);
    if (length === 0) continue;
    const [nx, ny] = [roundNm((y0 - y1) * reach / length), roundNm((x1 - x0) * reach / length)];
    // deno-fmt-ignore
    const band = Float64Array.of(
      x0 + nx, y0 + ny, x0 - nx, y0 - ny, x1 - nx, y1 - ny, x1 + nx, y1 + ny, x0 + nx, y0 + ny,
    );
    primitives.push({ kind: "outline", points: band, clear });
    primitives.push({ kind: "disc", x: x1, y: y1, diameter: 2 * reach, clear });
  }
  return { kind: "compound", primitives };
}
