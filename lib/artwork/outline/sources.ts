import { arcAt, circlePath, type Path } from "../../geometry/path.ts";
import {
  compose,
  IDENTITY,
  type Point,
  type Transform,
  transformPoint,
} from "../../geometry/transform.ts";
import { forEachFlat } from "../flatten.ts";
import type { Graphic, Stroke } from "../graphic.ts";
import { type Edge, edgeBetween, edgeLength, pointAlong } from "./edge.ts";
import { isSquarePenInk } from "./square-pen.ts";
import type { Stack } from "../stack.ts";

/** So many pads show well enough where the board is. */
const MOST_PADS = 2000;

/** Gives the centre lines of all that is drawn on the outline layers. */
export function outlineEdges(stack: Stack): Edge[] {
  const edges: Edge[] = [];
  const circles: { x: number; y: number; diameter: number }[] = [];
  for (const layer of stack.layers.filter(({ role }) => role === "outline")) {
    let line: Stroke | undefined;
    forEachFlat(layer.graphics, (graphic) => {
      if (graphic.kind === "stroke") line = graphic;
      if (graphic.kind === "region" && line && isSquarePenInk(graphic.path, line)) return;
      if (graphic.kind !== "flash") {
        if (graphic.kind === "region" || !graphic.clear) addEdges(edges, graphic.path);
      } else if (graphic.shape.kind === "circle") {
        circles.push({ x: graphic.x, y: graphic.y, diameter: graphic.shape.diameter });
      }
    });
    // Xpedition gives the contour as a routing file.
    for (const slot of layer.slots) addEdges(edges, slot.path);
  }
  // A flash on the end of a line is the pen's dot, not a hole.
  const ends = new Set(edges.flatMap(({ x0, y0, x1, y1 }) => [`${x0} ${y0}`, `${x1} ${y1}`]));
  for (const { x, y, diameter } of circles) {
    if (diameter > 0 && !ends.has(`${x} ${y}`)) addEdges(edges, circlePath(x, y, diameter / 2));
  }
  return edges;
}

function addEdges(edges: Edge[], path: Path): void {
  const { points } = path;
  for (let i = 2; i < points.length; i += 2) {
    const from = { x: points[i - 2], y: points[i - 1] };
    const to = { x: points[i], y: points[i + 1] };
    const arc = arcAt(path, i / 2);
    // The ends of a full or nearly full circle become one joint, so it needs another.
    if (arc && edgeLength(arc) > 2 * Math.hypot(to.x - from.x, to.y - from.y)) {
      const middle = pointAlong(arc, 0.5);
      edges.push(edgeBetween(from, middle, arc), edgeBetween(middle, to, arc));
    } else {
      edges.push(edgeBetween(from, to, arc));
    }
  }
}

/** Gives a sample of the places where there is surely board: those of the pads on its faces. */
export function padPlaces(stack: Stack): Point[] {
  // Holes are no proof, since many tools also draw the unplated ones as cut-outs.
  const faces = stack.layers.filter(({ role }) => /^(top|bottom) copper$/.test(role));
  let count = 0;
  for (const { graphics } of faces) visitPads(graphics, () => count++);
  const step = Math.ceil(count / MOST_PADS);
  const pads: Point[] = [];
  let index = 0;
  for (const { graphics } of faces) {
    visitPads(graphics, ({ x, y }, t) => {
      if (index++ % step === 0) pads.push(transformPoint(t, x, y));
    });
  }
  return pads;
}

// Unlike `forEachFlat` this copies nothing, which matters on a panel of a hundred boards.
function visitPads(
  graphics: readonly Graphic[],
  visit: (pad: Point, t: Transform) => void,
  t = IDENTITY,
  swap = false,
): void {
  for (const graphic of graphics) {
    const clear = graphic.clear !== swap;
    if (graphic.kind === "instance") {
      visitPads(graphic.block, visit, compose(graphic.transform, t), clear);
    } else if (graphic.kind === "flash" && !clear) visit(graphic, t);
  }
}
