import { primitivesOf, type Shape } from "../../artwork/shape.ts";
import { rectanglePath } from "../../geometry/path.ts";
import { normalizeDegrees } from "../../geometry/transform.ts";
import { roundNm } from "../../geometry/units.ts";
import type { Reporter } from "./reporter.ts";

/** The format allows 12, but some tools make round pads of more. */
const MOST_CORNERS = 360;

/** Makes the shape of template `C`, `R`, `O` or `P`. `unit` is nanometres in the file's unit. */
export function standardShape(
  template: string,
  values: readonly number[],
  unit: number,
  report: Reporter,
): Shape {
  if (values.length === 0) report.fail("the aperture has no size");
  const size = (value = 0): number => {
    if (value < 0) report.warn("an aperture has a negative size; read it as positive");
    return roundNm(report.length(Math.abs(value) * unit, "the aperture"));
  };
  let solid: Shape;
  let holeAt = 1;
  if (template === "C") {
    solid = { kind: "circle", diameter: size(values[0]) };
  } else if (template === "P") {
    const corners = values[1];
    if (!Number.isInteger(corners) || corners < 3 || corners > MOST_CORNERS) {
      report.fail(`a polygon aperture needs from 3 to ${MOST_CORNERS} corners`);
    }
    const rotation = normalizeDegrees(values[2] ?? 0);
    solid = { kind: "regular", diameter: size(values[0]), corners, rotation };
    holeAt = 3;
  } else {
    if (values.length === 1) report.warn("an aperture has no height; made it as high as wide");
    const [width, height] = [size(values[0]), size(values[1] ?? values[0])];
    solid = { kind: template === "R" ? "rectangle" : "obround", width, height };
    holeAt = 2;
  }
  const [hole, holeHeight] = [size(values[holeAt]), size(values[holeAt + 1])];
  if (hole === 0) return solid;
  if (holeHeight === 0) return { ...solid, hole };
  const [x, y] = [roundNm(hole / 2), roundNm(holeHeight / 2)];
  const cut = { kind: "outline", points: rectanglePath(-x, -y, x, y).points, clear: true } as const;
  return { kind: "compound", primitives: [...primitivesOf(solid), cut] };
}
