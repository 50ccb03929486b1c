// A saved fill is good for as long as all that it was poured around stays as it was. Comparing
// digests of the plotted copper notices every kind of edit, and forgives one that was undone.
import { type FlatGraphic, region, stroke } from "../../../artwork/graphic.ts";
import type { Shape } from "../../../artwork/shape.ts";
import { type CopperLayerName, layerNumber } from "../../../design/layer-name.ts";
import {
  type Box,
  centreOf,
  emptyBox,
  includePath,
  overlap,
  padBox,
} from "../../../geometry/box.ts";
import { containsPoint, distanceToLine } from "../../../geometry/measure.ts";
import { flattenPath, type Path } from "../../../geometry/path.ts";
import { gapTo, type Plan } from "../plan.ts";
import { type Surroundings, type Thing, TOLERANCE } from "../surroundings.ts";

/** Gives the box around a plan's polygon, which the pours of an opened board all have. */
export function boxOfPlan({ pour: { path } }: Plan): Box {
  return path
    ? includePath(emptyBox(), path)
    : { x0: -Infinity, y0: -Infinity, x1: Infinity, y1: Infinity };
}

/** Digests a plan, with the copper, holes, keep-outs, edges and earlier pours that shape it. */
export function digestOf(around: Surroundings, plan: Plan, earlier: readonly Plan[]): number {
  const { pour, layer, signal, clearance, edgeClearance } = plan;
  const touches = toucher(pour.path!);
  const thermalGap = pour.thermals?.gap ?? 0;
  const box = padBox(boxOfPlan(plan), Math.max(around.widestGap, clearance, thermalGap));
  // A sum does not depend on the order of its terms.
  let sum = hashPlan(plan);
  for (const thing of thingsOn(around, layer)) {
    if (!overlap(thing.box, box)) continue;
    const own = thing.signal === signal;
    const gap = own ? thermalGap : gapTo(around, plan, thing);
    if (!touches(thing.box, gap)) continue;
    const relief = own && thing.relief ? Object.values(thing.relief) : [];
    sum += hash([+own, gap, ...relief.map(Number)], hashGraphic(thing.graphic));
  }
  for (const { graphic, layers } of around.fencesNear(padBox(box, edgeClearance))) {
    if (layers?.includes(layer) ?? true) sum += hashGraphic(graphic);
  }
  for (const edge of around.sheets.board.outline.edges) sum += hashGraphic(region(edge));
  for (const other of earlier) {
    if (other.layer !== layer) continue;
    const [reach, gap] = [boxOfPlan(other), Math.max(clearance, other.clearance)];
    if (!overlap(padBox(reach, gap), box)) continue;
    if (!other.pour.path || touches(reach, gap)) {
      sum += hash([+(other.signal === signal)], hashPlan(other));
    }
  }
  return sum;
}

/** Gives a test of whether a box, with a margin, reaches into a polygon. It may err towards yes. */
function toucher(path: Path): (box: Box, margin: number) => boolean {
  const points = flattenPath(path, TOLERANCE);
  return (box, margin) => {
    const centre = centreOf(box);
    return containsPoint(points, centre.x, centre.y) ||
      distanceToLine(centre, points) < margin + Math.hypot(box.x1 - box.x0, box.y1 - box.y0) / 2;
  };
}

const layersOf = new WeakMap<Surroundings, Map<string, Thing[]>>();

// Lighter than the things that a fill asks for, so that a board with nothing to refill plots fast.
function thingsOn(around: Surroundings, layer: CopperLayerName): Thing[] {
  if (!layersOf.has(around)) layersOf.set(around, new Map());
  const [layers, { sheets }] = [layersOf.get(around)!, around];
  if (!layers.has(layer)) {
    const spacings = new Map(sheets.ownSpacings.map(({ graphic, spacing }) => [graphic, spacing]));
    const piece = (graphic: FlatGraphic, hole: boolean): Thing => ({
      graphic,
      hole,
      box: around.boxOf(graphic),
      signal: graphic.attributes.get(".N")?.[0],
      spacing: spacings.get(graphic) ?? 0,
      relief: sheets.reliefs.get(graphic),
    });
    const drilled = [...sheets.drillings.values()]
      .filter(({ span }) => span[0] <= layerNumber(layer) && layerNumber(layer) <= span[1])
      .flatMap(({ holes, slots }) => [
        ...holes.map(({ x, y, diameter }) =>
          stroke(sheets.paths.moveTo(x, y).lineTo(x, y).finish(), diameter)
        ),
        ...slots.map(({ path, diameter }) => stroke(path, diameter)),
      ]);
    layers.set(layer, [
      ...(sheets.on(layer) as FlatGraphic[]).map((graphic) => piece(graphic, false)),
      ...drilled.map((graphic) => piece(graphic, true)),
    ]);
  }
  return layers.get(layer)!;
}

function hashPlan({ pour, clearance, edgeClearance, minWidth }: Plan): number {
  const { thermals, hatch, priority, keepIslands, path } = pour;
  const style = [clearance, edgeClearance, minWidth, priority, +keepIslands];
  const outline = path ? hashGraphic(region(path)) : 0;
  return hash([...style, ...Object.values(thermals ?? {}), ...Object.values(hatch ?? {})], outline);
}

const shapeHashes = new WeakMap<Shape, number>();

function hashGraphic(graphic: FlatGraphic): number {
  if (graphic.kind !== "flash") {
    const { points, arcs = [] } = graphic.path;
    return hash(points, hash(arcs, graphic.kind === "stroke" ? graphic.width : -1));
  }
  const { shape, x, y } = graphic;
  if (!shapeHashes.has(shape)) {
    shapeHashes.set(shape, hash(new TextEncoder().encode(JSON.stringify(shape)), 0));
  }
  return hash([x, y], shapeHashes.get(shape)!);
}

function hash(values: ArrayLike<number>, seed: number): number {
  let state = Math.imul(seed ^ 0x9e3779b9, 0x85ebca6b);
  for (let i = 0; i < values.length; i++) {
    state = Math.imul(state ^ values[i], 0xcc9e2d51);
    state ^= state >>> 15;
  }
  return state >>> 0;
}
