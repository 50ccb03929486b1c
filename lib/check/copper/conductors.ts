import type { Cut, DrillHole, DrillSlot } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import { emptyBox, includeBox, padBox } from "../../geometry/box.ts";
import type { Point } from "../../geometry/transform.ts";
import { cutFigure, type Feature, type Figure, nearest, TOUCH } from "./feature.ts";
import type { CopperImage } from "./images.ts";

/** A pad that is no wider than this around its hole only marks where to drill. */
const LEAST_RING = 10_000;

/** A feature of a copper layer, or the plating of a hole. */
export interface Conductor {
  /** Its place in the list of all conductors. */
  readonly id: number;
  readonly figure: Figure;
  /** The layer that a feature is on. */
  readonly image?: CopperImage;
  readonly feature?: Feature;
}

/** A plated hole, with the copper that its wall meets. */
export interface Barrel {
  readonly id: number;
  readonly meets: readonly { readonly id: number; readonly at: Point }[];
}

/** All that conducts on a board. */
export class Conductors {
  readonly all: Conductor[] = [];
  readonly barrels: Barrel[] = [];
  /** The holes and slots that are not plated, with the layers that they go through. */
  readonly bare = new Map<Cut, { figure: Figure; images: readonly CopperImage[] }>();
  /** How many holes of unknown plating were taken to be plated. */
  guessedPlated = 0;
  readonly #firsts = new Map<CopperImage, number>();

  /** `etched` is the same board before it was machined, whose whole pads tell what is plated. */
  constructor(stack: Stack, readonly images: readonly CopperImage[], etched?: Conductors) {
    for (const image of images) {
      this.#firsts.set(image, this.all.length);
      for (const feature of image.copper.features) {
        this.all.push({ id: this.all.length, figure: feature, image, feature });
      }
    }
    for (const { holes, slots, span: [from, to] = [1, Infinity] } of stack.layers) {
      const spanned = images.filter(({ number }) => number >= from && number <= to);
      for (const cut of [...holes, ...slots]) {
        const isPlated = cut.plated !== false && this.#plate(cut, spanned, etched);
        if (!isPlated) this.bare.set(cut, { figure: cutFigure(cut), images: spanned });
      }
    }
  }

  /** Gives the features of a layer whose boxes are within `reach` of a figure's. */
  near(image: CopperImage, { box }: Figure, reach: number): Conductor[] {
    const first = this.#firsts.get(image)!;
    return image.copper.search(padBox(box, reach)).map((i) => this.all[first + i]);
  }

  /** Plates a hole, unless nothing says or shows that it is plated, and tells whether it did. */
  #plate(cut: DrillHole | DrillSlot, images: readonly CopperImage[], etched?: Conductors): boolean {
    const figure = cutFigure(cut);
    const meets: { id: number; at: Point }[] = [];
    let lands = 0;
    for (const image of images) {
      const around = emptyBox();
      for (const other of this.near(image, figure, TOUCH)) {
        const gap = nearest(figure, other.figure, TOUCH);
        if (!gap) continue;
        meets.push({ id: other.id, at: gap.ends[0] });
        includeBox(around, other.figure.box);
      }
      const { x0, y0, x1, y1 } = figure.box;
      const ring = Math.min(x0 - around.x0, y0 - around.y0, around.x1 - x1, around.y1 - y1);
      if (ring > LEAST_RING) lands++;
    }
    if (cut.plated === undefined && cut.purpose !== "via") {
      if (etched ? etched.bare.has(cut) : lands < 2) return false;
      this.guessedPlated++;
    }
    this.barrels.push({ id: this.all.length, meets });
    this.all.push({ id: this.all.length, figure });
    return true;
  }
}
