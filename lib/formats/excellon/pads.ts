import { boardBox } from "../../artwork/board-box.ts";
import { forEachFlat } from "../../artwork/flatten.ts";
import type { Region, Stroke } from "../../artwork/graphic.ts";
import { isCopper, type Layer } from "../../artwork/layer.ts";
import { type Shape, shapeBox } from "../../artwork/shape.ts";
import { createStack } from "../../artwork/stack.ts";
import {
  type Box,
  centreOf,
  emptyBox,
  includeBox,
  includePath,
  includePoint,
  padBox,
} from "../../geometry/box.ts";
import { boxAround, indexBoxes, type Search } from "../../geometry/box-index.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";

/** Nothing wider than this is taken for a pad. */
export const LARGEST_PAD = 15 * MM;
/** How far the rounding of a coarse format can put a hole from the centre of its pad. */
export const ROUNDING = 0.06 * MM;

/**
 * The pads of a set of layers. Only the middle of a pad counts, and copper as such does not, since
 * on a poured board a wrong reading lands on copper too.
 */
export class Pads {
  /** Groups of pads, the cheapest and likeliest first, each found when it is first needed. */
  readonly #groups: (() => Box[])[];
  readonly #searches: Search[] = [];
  #board: Box | undefined;

  constructor(private artwork: readonly Layer[]) {
    const copper = artwork.filter(isCopper);
    const masks = artwork.filter(({ role }) => role.endsWith(" mask"));
    const unnamed = copper.length > 0 ? [] : artwork.filter(({ role }) => role === "other");
    const outer = [...copper.filter(({ role }) => role !== "inner copper"), ...unnamed];
    const inner = copper.filter(({ role }) => role === "inner copper");
    this.#groups = [
      () => flashedPads(outer),
      () => flashedPads([...masks, ...inner]),
      () => drawnPads([...outer, ...masks]),
    ];
    this.telling = copper.length > 0;
  }

  /** Whether the set has copper, so that plated holes which miss every pad are a bad sign. */
  readonly telling: boolean;

  /** The extent of the board, which is empty if there is no artwork. */
  get board(): Box {
    return this.#board ??= boardBox(createStack("", { layers: this.artwork }));
  }

  /** Gives the points that are on no pad, and stops looking once they are `few` or fewer. */
  misses<P extends Point>(points: readonly P[], few = 0): readonly P[] {
    for (let i = 0; i < this.#groups.length && points.length > few; i++) {
      const search = this.#searches[i] ??= indexBoxes(this.#groups[i]());
      points = points.filter((point) => search(boxAround(point, 0)).length === 0);
    }
    return points;
  }

  /** Gives the centres of the pads, each once, without those that may be of thin tracks. */
  centres(): Point[] {
    const [outer, other, drawn] = this.#groups.map((group) => group());
    const pads = outer.concat(other, drawn.filter((box) => sizeOf(box) > 4 * ROUNDING));
    return [...new Map(pads.map(centreOf).map((at) => [`${at.x} ${at.y}`, at])).values()];
  }
}

/** Gives the longer side of a box. */
export function sizeOf({ x0, y0, x1, y1 }: Box): number {
  return Math.max(x1 - x0, y1 - y0);
}

function middleOf(box: Box): Box {
  const inset = Math.min(box.x1 - box.x0, box.y1 - box.y0) / 4;
  return includeBox(padBox(box, -inset), boxAround(centreOf(box), ROUNDING));
}

// Clear flashes count too: they are the clearances around holes in a plane.
function flashedPads(layers: readonly Layer[]): Box[] {
  const middles = new Map<Shape, Box>();
  const pads: Box[] = [];
  for (const layer of layers) {
    forEachFlat(layer.graphics, (graphic) => {
      if (graphic.kind !== "flash") return;
      let middle = middles.get(graphic.shape);
      if (!middle) {
        const box = includePoint(shapeBox(graphic.shape), 0, 0);
        middle = includePoint(
          sizeOf(box) > LARGEST_PAD ? emptyBox() : middleOf(box),
          0,
          0,
          ROUNDING,
        );
        middles.set(graphic.shape, middle);
      }
      pads.push(includeBox(emptyBox(), middle, graphic.x, graphic.y));
    });
  }
  return pads;
}

function drawnPads(layers: readonly Layer[]): Box[] {
  const pads: Box[] = [];
  for (const layer of layers) {
    const isMask = layer.role.endsWith(" mask");
    forEachFlat(layer.graphics, (graphic) => {
      const pad = graphic.kind !== "flash" && drawnPad(graphic, isMask);
      if (pad) pads.push(pad);
    });
  }
  return pads;
}

function drawnPad(graphic: Stroke | Region, isMask: boolean): Box | undefined {
  const box = includePath(emptyBox(), graphic.path);
  if (sizeOf(box) > LARGEST_PAD) return undefined;
  if (graphic.kind === "region") return middleOf(box);
  if (isMask) return padBox(box, graphic.width / 2);
  const oblong = graphic.width >= 0.4 * MM && sizeOf(box) <= 4 * graphic.width;
  // A pad that is painted with a thin pen has strokes that are centred on it.
  return oblong ? padBox(box, graphic.width / 4) : boxAround(centreOf(box), ROUNDING);
}
