import type { FlatGraphic } from "../../../artwork/graphic.ts";
import { RingMaker } from "../../../artwork/polygons.ts";
import type { Shape } from "../../../artwork/shape.ts";
import { loadPolygonKit } from "../../../geometry/polygon-kit.ts";
import { closeRing, type Ring } from "../../../geometry/ring.ts";
import { Contour } from "./contour.ts";

/** Half of the micrometre by which a size may miss its rule, so that chords raise no finding. */
const TOLERANCE = 500;

/** The work that takes polygon operations. Each result is a list of separate pieces. */
export interface Eraser {
  /** Gives a shape that has clear parts. */
  shapePieces(shape: Shape): Contour[][];
  /** Gives what clear graphics leave of a dark one. */
  erase(dark: FlatGraphic, clears: readonly FlatGraphic[]): Contour[][];
}

/** Loads the polygon library, and makes an eraser of it. */
export async function startEraser(): Promise<Eraser> {
  const kit = await loadPolygonKit();
  const maker = new RingMaker(kit, TOLERANCE);
  const piecesOf = (rings: readonly Ring[]): Contour[][] =>
    kit.toTree(rings).map(({ outline, holes }) =>
      [outline, ...holes].map((ring, i) => new Contour({ points: closeRing(ring) }, 0, i ? -1 : 1))
    );
  return {
    shapePieces: (shape) => piecesOf(maker.shapeRings(shape)),
    erase: (dark, clears) =>
      piecesOf(
        kit.difference(maker.ringsOf(dark), clears.flatMap((clear) => maker.ringsOf(clear))),
      ),
  };
}
