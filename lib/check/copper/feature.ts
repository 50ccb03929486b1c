import { flatGraphics } from "../../artwork/flatten.ts";
import type { FlatGraphic, Graphic } from "../../artwork/graphic.ts";
import type { DrillHole, DrillSlot } from "../../artwork/layer.ts";
import type { Shape } from "../../artwork/shape.ts";
import { type Box, padBox } from "../../geometry/box.ts";
import { indexBoxes, type Search } from "../../geometry/box-index.ts";
import { transformPath } from "../../geometry/path.ts";
import { translation } from "../../geometry/transform.ts";
import { Contour, treeOf } from "./geometry/contour.ts";
import type { Eraser } from "./geometry/eraser.ts";
import { discFigure, type Figure, lineFigure, nearest, TOUCH } from "./geometry/figure.ts";
import { pooledNumbers } from "./geometry/number-pool.ts";
import { regionPieces } from "./geometry/region-pieces.ts";
import { shapePieces } from "./geometry/shape-pieces.ts";

export * from "./geometry/figure.ts";

/** One connected piece of the ink that a dark graphic leaves. */
export interface Feature extends Figure {
  readonly graphic: FlatGraphic;
  /** Whether clear graphics took some of the graphic away. */
  readonly cut: boolean;
  /** The holes, slots and edges that took some of it away. */
  readonly machinedBy?: readonly Figure[];
}

/** The ink of a layer. */
export class FeatureSet {
  /** Gives the places in `features` of those whose boxes touch a box. */
  readonly search: Search;

  /** Indexes features, which are in drawing order. */
  constructor(readonly features: readonly Feature[]) {
    this.search = indexBoxes(features.map(({ box }) => box));
  }

  /** Gives the features whose boxes are within `reach` of a box. */
  near(box: Box, reach = 0): Feature[] {
    return this.search(padBox(box, reach)).map((i) => this.features[i]);
  }
}

const known = new WeakMap<readonly Graphic[], Promise<FeatureSet>>();

/** Gives the ink that graphics leave, worked out once. For copper, `copperImages` minds negatives. */
export function featuresOf(graphics: readonly Graphic[]): Promise<FeatureSet> {
  if (!known.has(graphics)) known.set(graphics, resolve(flatGraphics(graphics)));
  return known.get(graphics)!;
}

/** Gives what a hole or a slot takes out of the board. */
export function cutFigure(cut: DrillHole | DrillSlot): Figure {
  return "path" in cut ? lineFigure(cut.path, cut.diameter / 2) : discFigure(cut, cut.diameter / 2);
}

/** Makes an eraser. The polygon library is loaded on first use. */
export async function loadEraser(): Promise<Eraser> {
  return await (await import(import.meta.resolve("./geometry/eraser.ts"))).startEraser();
}

async function resolve(graphics: readonly FlatGraphic[]): Promise<FeatureSet> {
  let started: Eraser | undefined;
  const eraser = async (): Promise<Eraser> => started ??= await loadEraser();
  const shapes = new Map<Shape, Contour[][]>();
  for (const graphic of graphics) {
    if (graphic.kind !== "flash" || shapes.has(graphic.shape)) continue;
    const { shape } = graphic;
    shapes.set(shape, shapePieces(shape) ?? (await eraser()).shapePieces(shape));
  }
  const drawn = graphics.map((graphic) =>
    piecesOf(graphic, shapes).map((contours) => feature(graphic, contours, false))
  );
  const clears = drawn.flatMap((pieces, order) =>
    graphics[order].clear ? pieces.map((piece) => ({ piece, order })) : []
  );
  const search = indexBoxes(clears.map(({ piece }) => piece.box));
  const features: Feature[] = [];
  for (const [order, graphic] of graphics.entries()) {
    if (graphic.clear) continue;
    const over = new Set<FlatGraphic>();
    for (const piece of drawn[order]) {
      for (const i of search(piece.box)) {
        const clear = clears[i];
        if (clear.order > order && nearest(piece, clear.piece, TOUCH)) {
          over.add(clear.piece.graphic);
        }
      }
    }
    const left = over.size === 0 ? drawn[order] : (await eraser()).erase(graphic, [...over])
      .map((contours) => feature(graphic, contours, true));
    for (const piece of left) features.push(piece);
  }
  return new FeatureSet(features);
}

function piecesOf(graphic: FlatGraphic, shapes: ReadonlyMap<Shape, Contour[][]>): Contour[][] {
  if (graphic.kind === "region") return regionPieces(graphic.path);
  if (graphic.kind === "stroke") {
    return graphic.width > 0 ? [[new Contour(graphic.path, graphic.width / 2, 0)]] : [];
  }
  const move = translation(graphic.x, graphic.y);
  return shapes.get(graphic.shape)!.map((piece) =>
    piece.map(({ path, radius, fill }) =>
      new Contour(transformPath(path, move, pooledNumbers(path.points.length)), radius, fill)
    )
  );
}

function feature(graphic: FlatGraphic, contours: readonly Contour[], cut: boolean): Feature {
  const tree = treeOf(contours);
  return { box: tree.box, contours, tree, graphic, cut };
}
