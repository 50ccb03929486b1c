import { containsPoint, distance } from "../../geometry/measure.ts";
import { flattenPath } from "../../geometry/path.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import { Fill } from "../fill.ts";
import { Hole } from "../hole.ts";
import { copperLayerNames } from "../layer-name.ts";
import { isDisplayed, type ViewLayer } from "../look/overlay.ts";
import { Outline } from "../outline.ts";
import { Part } from "../part.ts";
import type { Peg } from "../peg.ts";
import type { PegWeb } from "../peg-web.ts";
import { Pin } from "../pin.ts";
import { hasPadOn } from "../pin-pads.ts";
import { CopperArea } from "../pour-area.ts";
import { raw } from "../raw.ts";
import type { Board } from "../board.ts";
import type { BoardState, Item } from "../state.ts";
import { Text } from "../text.ts";
import { Trace } from "../trace.ts";
import { pathsOf } from "./contour.ts";
import { distanceTo, edgeOf, edgesOf } from "./edge.ts";

/** The kinds of thing that can be picked. Of things that are equally near, the earlier kind wins. */
export const PICK_TYPES = [
  "via",
  "hole",
  "pad",
  "smd",
  "part",
  "text",
  "trace",
  "polygon",
  "outline",
] as const;

/** A kind of thing that can be picked. */
export type PickType = typeof PICK_TYPES[number];

/** Anything that can be picked by a point. */
export type Pickable = Exclude<Item, Peg | PegWeb> | Pin | Outline;

/** How far a point may miss a thing and still pick it. */
export const PICK_REACH = MM;

/** Tells what kind of thing something is. */
export function typeOf(item: Pickable): PickType {
  if (item instanceof Hole) return item.kind === "via" ? "via" : "hole";
  if (item instanceof Pin) return item[raw].spec.hole ? "pad" : "smd";
  if (item instanceof Part) return "part";
  if (item instanceof Text) return "text";
  return item instanceof Trace ? "trace" : item instanceof Outline ? "outline" : "polygon";
}

/** Finds the nearest thing within reach that is displayed and passes the filters. */
export function pick(board: Board, at: Point, types: readonly PickType[]): Pickable | undefined {
  let [least, best]: [number, Pickable?] = [Infinity];
  for (const item of candidates(board, types)) {
    const [away, size] = distanceFrom(board[raw], item, at);
    if (away > size + PICK_REACH) continue;
    const onCurrent = item instanceof Trace && item.layer === board.view.currentLayer;
    const rank = Math.round(away) + (PICK_TYPES.indexOf(typeOf(item)) - Number(onCurrent) / 2) / 10;
    if (rank < least && passes(board, item)) [least, best] = [rank, item];
  }
  return best;
}

/** Finds what lies in a polygon of x, y pairs. Of a trace that leaves it, only the peg is inside. */
export function pickWithin(board: Board, polygon: readonly number[]): Item[] {
  const rim = edgesOf({ points: Float64Array.of(...polygon, polygon[0], polygon[1]) });
  const inside = (at: Point): boolean =>
    containsPoint(polygon, at.x, at.y) || rim.some((edge) => distanceTo(edge, at) < 1);
  const types = PICK_TYPES.filter((type) => !["pad", "smd", "outline"].includes(type));
  const found = candidates(board, types).filter((item) => passes(board, item)) as Item[];
  return [
    ...new Set(found.flatMap((item): Item[] => {
      if (item instanceof Trace) {
        const pegs = item.pegs.filter((peg) => inside(peg[raw].at));
        return pegs.length === 2 ? [item] : pegs.filter((peg) => !peg[raw].owner);
      }
      const points = item instanceof Fill || item instanceof CopperArea
        ? pathsOf(board[raw], item).flatMap(edgesOf).map((edge) => edge.from)
        : [originOf(item as Part | Text | Hole)];
      return points.length > 0 && points.every(inside) ? [item] : [];
    })),
  ];
}

/** Gives the point that something is placed by, in nanometres. */
export function originOf(item: Part | Text | Hole | Pin | Peg): Point {
  return item instanceof Part || item instanceof Text ? item[raw].pose : item[raw].at;
}

function candidates(board: Board, types: readonly PickType[]): Pickable[] {
  const { traces, holes, fills, pours, keepouts, texts } = board[raw];
  const parts = board.parts.filter((part) => !part.deferred);
  const pins = parts.flatMap((part) => part[raw].pins);
  const shapes = [...fills, ...pours, ...keepouts, board.outline];
  return [...holes, ...pins, ...parts, ...texts, ...traces, ...shapes].filter((item) =>
    types.includes(typeOf(item))
  );
}

function passes(board: Board, item: Pickable): boolean {
  const { selectTypes, selectLayers } = board.edit[raw];
  const layers = layersOf(item).filter((layer) => isDisplayed(board.view, layer));
  // A part also counts as lying on the copper of its side.
  if (item instanceof Part && layers.length > 0) {
    layers.push(item.front ? "L1" : `L${board.copperLayers}`);
  }
  return selectTypes.includes(typeOf(item)) && layers.some((layer) => selectLayers.includes(layer));
}

function layersOf(item: Pickable): ViewLayer[] {
  if (item instanceof Hole) return [item.kind === "via" ? "vias" : "holes"];
  if (item instanceof Part) return [item.front ? "topOrigins" : "bottomOrigins"];
  if (item instanceof Outline) return ["outline"];
  if (item instanceof CopperArea) return [...item.layers];
  if (!(item instanceof Pin)) return [item.layer];
  if (item[raw].spec.hole) return ["pads"];
  return copperLayerNames(item[raw].board.copperCount).filter((layer) => hasPadOn(item, layer));
}

/** Gives how far a point is from a thing's middle, and how far the thing reaches from there. */
function distanceFrom(board: BoardState, item: Pickable, at: Point): [number, number] {
  if (item instanceof Trace) return [distanceTo(edgeOf(item), at), item[raw].width / 2];
  if (item instanceof Part || item instanceof Text) return [distance(originOf(item), at), 0];
  if (item instanceof Hole) {
    return [distance(originOf(item), at), (item[raw].pad || item[raw].drill) / 2];
  }
  if (item instanceof Pin) {
    const { near, far, hole } = item[raw].spec;
    const { width = hole?.diameter ?? 0, height = 0 } = near ?? far ?? {};
    return [distance(originOf(item), at), Math.max(width, height) / 2];
  }
  const away = pathsOf(board, item).flatMap(edgesOf)
    .reduce((least, edge) => Math.min(least, distanceTo(edge, at)), Infinity);
  const within = item instanceof Fill &&
    containsPoint(flattenPath(item[raw].path, MM / 100), at.x, at.y);
  return [within ? Math.min(away, PICK_REACH) : away, 0];
}
