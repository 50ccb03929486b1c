import { type FlatGraphic, region, stroke } from "../../../artwork/graphic.ts";
import { RingMaker } from "../../../artwork/polygons.ts";
import type { Shape } from "../../../artwork/shape.ts";
import { loadPolygonKit } from "../../../geometry/polygon-kit.ts";
import { closeRing, reverseRing, type Ring } from "../../../geometry/ring.ts";
import { Contour } from "./contour.ts";
import type { Figure } from "./figure.ts";

/** Half of the micrometre by which a size may miss its rule, so that chords raise no finding. */
const TOLERANCE = 500;

/** The work that takes polygon operations. Each result is a list of separate pieces. */
export interface Eraser {
  /** Gives a shape that has clear parts. */
  shapePieces(shape: Shape): Contour[][];
  /** Gives what clear graphics leave of a dark one. */
  erase(dark: FlatGraphic, clears: readonly FlatGraphic[]): Contour[][];
  /** Gives what is left of a figure beside some graphics. */
  trim(figure: Figure, cuts: readonly FlatGraphic[]): Contour[][];
}

/** Loads the polygon library, and makes an eraser of it. */
export async function startEraser(): Promise<Eraser> {
  const kit = await loadPolygonKit();
  const maker = new RingMaker(kit, TOLERANCE);
  const piecesOf = (rings: readonly Ring[]): Contour[][] =>
    kit.toTree(rings).map(({ outline, holes }) =>
      [outline, ...holes].map((ring, i) => new Contour({ points: closeRing(ring) }, 0, i ? -1 : 1))
    );
  const without = (rings: readonly Ring[], cuts: readonly FlatGraphic[]): Contour[][] =>
    piecesOf(kit.difference(rings, cuts.flatMap((cut) => maker.ringsOf(cut))));
  const ringsOf = ({ path, radius, fill }: Contour): Ring[] => {
    const rings = maker.ringsOf(fill === 0 ? stroke(path, 2 * radius) : region(path));
    return fill < 0 ? rings.map(reverseRing) : rings;
  };
  return {
    shapePieces: (shape) => piecesOf(maker.shapeRings(shape)),
    erase: (dark, clears) => without(maker.ringsOf(dark), clears),
    trim: ({ contours }, cuts) => without(contours.flatMap(ringsOf), cuts),
  };
}
