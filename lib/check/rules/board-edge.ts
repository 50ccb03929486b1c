import type { Layer } from "../../artwork/layer.ts";
import type { BoardOutline } from "../../artwork/outline/outline.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { Box } from "../../geometry/box.ts";
import { indexBoxes, type Search } from "../../geometry/box-index.ts";
import type { Point } from "../../geometry/transform.ts";
import { covers, type Figure, figureOf, lineFigure } from "../copper/feature.ts";
import { Contour } from "../copper/geometry/contour.ts";

/** The centre line of a piece's outer edge, or of a cut-out. */
export interface Rim extends Figure {
  readonly isCutout: boolean;
}

/** A closed outline, ready to be measured against. */
export class BoardEdge {
  /** The layer that it is drawn on. */
  readonly layer: Layer;
  readonly rims: readonly Rim[];
  readonly #search: Search;
  readonly #ground: Figure;

  constructor({ layers }: Stack, { pieces }: BoardOutline) {
    this.layer = layers.find(({ role }) => role === "outline")!;
    const contours = pieces.flatMap(({ outer, cutouts }) => [
      new Contour(outer, 0, 1),
      ...cutouts.map((path) => new Contour(path, 0, -1)),
    ]);
    this.rims = contours.map(({ path, fill }) => ({ ...lineFigure(path), isCutout: fill < 0 }));
    this.#search = indexBoxes(contours.map(({ box }) => box));
    this.#ground = figureOf(contours);
  }

  /** Gives the rims that may run through a box. */
  rimsIn(box: Box): Rim[] {
    return this.#search(box).map((i) => this.rims[i]);
  }

  /** Tells whether there is board at a point. */
  holds(point: Point): boolean {
    return covers(this.#ground, point);
  }
}
