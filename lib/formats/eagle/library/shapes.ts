// The ink of EAGLE's drawing items, as strokes and filled paths.
import { addEdge, samePoint } from "../../../design/vertices.ts";
import { edgeBetween, edgeLength, pointAlong } from "../../../artwork/outline/edge.ts";
import { arcBetween, arcRadius } from "../../../geometry/arc.ts";
import { signedArea } from "../../../geometry/measure.ts";
import { circlePath, type Path, rectanglePath, transformPath } from "../../../geometry/path.ts";
import { PathBuilder } from "../../../geometry/path-builder.ts";
import { about, type Point, rotation } from "../../../geometry/transform.ts";
import { MM, roundNm } from "../../../geometry/units.ts";
import { isEagleCopper } from "../layers.ts";
import type { EagleDrawing, EaglePolygon, EagleRectangle, EagleWire } from "./package.ts";

/** A path on one of EAGLE's layers. A filled one is also drawn round with its width, if it has one. */
export interface Mark {
  readonly layer: number;
  readonly path: Path;
  readonly width: number;
  readonly filled: boolean;
  /** Whether it is taken out of pours, and not drawn. */
  readonly cutout?: boolean;
  readonly line: number | undefined;
}

/** The pen for a line of no width, which EAGLE draws as thin as the device can. */
export const HAIRLINE = 0.001 * MM;

/** Lengths of dashes and gaps in turn, in millimetres. */
const DASHES = { longdash: [3, 1], shortdash: [1, 1], dashdot: [3, 1, 0, 1] };
const MOST_DASHES = 200;

/** Gives the marks of all wires, circles, rectangles and polygons. Those with no area are left out. */
export function marksOf({ wires, circles, rectangles, polygons }: EagleDrawing): Mark[] {
  return [
    ...wires.map(wireMark),
    ...circles.map(({ layer, x, y, radius, width, line }): Mark => {
      const filled = width === 0 || width >= 2 * radius;
      const path = circlePath(x, y, filled ? radius + width / 2 : radius);
      return { layer, path, width: filled ? 0 : width, filled, line };
    }),
    ...rectangles.map(rectangleMark),
    ...polygons.flatMap((polygon) => polygonMark(polygon) ?? []),
  ].filter(({ path, width, filled }) => !filled || width > 0 || signedArea(path) !== 0);
}

/** Gives the marks as they are printed: wires in their dashes, and no cutouts. */
export function inkOf(drawing: EagleDrawing): Mark[] {
  const wires = drawing.wires.flatMap(dashesOf);
  return marksOf({ ...drawing, wires }).filter(({ cutout }) => !cutout);
}

function wirePath({ from, to, curve }: Pick<EagleWire, "from" | "to" | "curve">): Path {
  const builder = new PathBuilder().moveTo(from.x, from.y);
  addEdge(builder, from, to, curve);
  return builder.finish();
}

/** Gives a wire as a stroke, or as a filled band if it is an arc with flat ends. */
export function wireMark(wire: EagleWire): Mark {
  const { layer, from, to, width, curve, cap, line } = wire;
  if (cap !== "flat" || curve === 0 || width === 0 || samePoint(from, to)) {
    return { layer, path: wirePath(wire), width, filled: false, line };
  }
  const arc = arcBetween(from, to, curve);
  const { cx, cy, turn } = arc;
  const beside = ({ x, y }: Point, side: number): [number, number] => {
    const scale = Math.max(0, 1 + side * width / 2 / arcRadius(arc));
    return [roundNm(cx + (x - cx) * scale), roundNm(cy + (y - cy) * scale)];
  };
  const band = new PathBuilder().moveTo(...beside(from, 1))
    .arcTo(...beside(to, 1), cx, cy, turn).lineTo(...beside(to, -1));
  if (arcRadius(arc) > width / 2 + 1) band.arcTo(...beside(from, -1), cx, cy, -turn);
  return { layer, path: band.close().finish(), width: 0, filled: true, line };
}

function dashesOf(wire: EagleWire): EagleWire[] {
  const { from, to, curve, style = "continuous", width } = wire;
  // Copper is always drawn whole.
  if (style === "continuous" || samePoint(from, to) || isEagleCopper(wire.layer)) return [wire];
  const edge = curve === 0 ? edgeBetween(from, to) : arcBetween(from, to, curve);
  const length = edgeLength(edge);
  // Round ends take half a width from each side of a gap.
  const steps = DASHES[style].map((step, i) => step * MM + (i % 2) * width);
  const period = steps.reduce((sum, step) => sum + step);
  const count = Math.min(MOST_DASHES, Math.round((length - steps[0]) / period));
  if (count < 1) return [wire];
  // A whole number of periods and one more dash, so that both ends are drawn.
  const whole = count * period + steps[0];
  const dashes: EagleWire[] = [];
  for (let i = 0, at = 0; i <= count * steps.length; at += steps[i++ % steps.length]) {
    if (i % 2 === 1) continue;
    const share = steps[i % steps.length] / whole;
    const [start, end] = [pointAlong(edge, at / whole), pointAlong(edge, at / whole + share)];
    dashes.push({ ...wire, from: start, to: end, curve: curve * share, style: "continuous" });
  }
  return dashes;
}

/** Gives a polygon's mark, unless it has too few corners to have an edge. */
export function polygonMark(
  { layer, width, vertices, pour, line }: EaglePolygon,
): Mark | undefined {
  if (vertices.every((vertex) => samePoint(vertex, vertices[0]))) return undefined;
  const builder = new PathBuilder().moveTo(vertices[0].x, vertices[0].y);
  vertices.forEach((vertex, i) => {
    const next = vertices[(i + 1) % vertices.length];
    if (!samePoint(vertex, next)) addEdge(builder, vertex, next, vertex.curve);
  });
  const path = builder.finish();
  return {
    layer,
    path,
    width,
    filled: width === 0 || signedArea(path) !== 0,
    cutout: pour === "cutout",
    line,
  };
}

function rectangleMark({ layer, from, to, rotation: angle, line }: EagleRectangle): Mark {
  const turn = about({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, rotation(angle));
  const path = transformPath(rectanglePath(from.x, from.y, to.x, to.y), turn);
  return { layer, path, width: 0, filled: true, line };
}
