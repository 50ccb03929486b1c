import type { Layer } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import { discFigure, type Feature, type FeatureSet } from "../copper/feature.ts";
import { copperImages } from "../copper/images.ts";
import type { BoardEdge } from "./board-edge.ts";
import { findAlong } from "./find-along.ts";
import { touch } from "./groups.ts";
import { functionOf, isPad, ownerOf } from "./owner.ts";

/** A copper layer, as the rules look at it. */
export interface Sheet {
  readonly layer: Layer;
  /** Counted from 1 at the top. */
  readonly number: number;
  readonly ink: FeatureSet;
  /** What is no part of the circuit: the outline drawn again, a frame, a title block. */
  readonly drawing: ReadonlySet<Feature>;
}

/** A line that stays this near to the edge is the edge, drawn again. */
const ON_EDGE = 0.05 * MM;

/** Prepares the copper layers, from the top. */
export async function sheetsOf(stack: Stack, edge: BoardEdge | undefined): Promise<Sheet[]> {
  return (await copperImages(stack)).map(({ layer, number, copper: ink }) => {
    const drawing = new Set(ink.features.filter((feature) => isDrawing(feature, edge)));
    return { layer, number, ink, drawing };
  });
}

/** Gives a point of a figure. */
export function pointOf({ contours: [{ path: { points } }] }: Pick<Feature, "contours">): Point {
  return { x: points[0], y: points[1] };
}

function isDrawing(feature: Feature, edge: BoardEdge | undefined): boolean {
  const { graphic } = feature;
  if (functionOf(graphic) === "Profile") return true;
  if (!edge) return false;
  const { signal, part } = ownerOf(graphic);
  if (signal !== undefined || (part !== undefined && isPad(graphic))) return false;
  if (graphic.kind !== "stroke") {
    return !edge.holds(pointOf(feature)) &&
      !edge.rimsIn(feature.box).some((rim) => touch(rim, feature));
  }
  return !findAlong(graphic.path, MM, (point) => {
    const spot = discFigure(point, ON_EDGE);
    return edge.holds(point) && !edge.rimsIn(spot.box).some((rim) => touch(rim, spot));
  });
}
