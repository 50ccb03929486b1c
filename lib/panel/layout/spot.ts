import { type Box, emptyBox, includeBox, includePath } from "../../geometry/box.ts";
import { transformPath } from "../../geometry/path.ts";
import { compose, rotation, translation } from "../../geometry/transform.ts";
import { roundNm } from "../../geometry/units.ts";
import type { Copy, Design } from "../plan.ts";
import type { Pair } from "./options.ts";

/** A design that is turned, with the box around its edge then. */
export interface Turned {
  readonly design: Design;
  readonly degrees: number;
  readonly box: Box;
  readonly size: Pair;
}

/** A turned design with the lower left corner of its box in a place. */
export interface Spot {
  readonly turned: Turned;
  readonly x: number;
  readonly y: number;
}

/** Turns a design about its origin. */
export function turn(design: Design, degrees: number): Turned {
  const exact = includePath(emptyBox(), transformPath(design.piece.outer, rotation(degrees)));
  const [x0, y0, x1, y1] = [exact.x0, exact.y0, exact.x1, exact.y1].map(roundNm);
  return { design, degrees, box: { x0, y0, x1, y1 }, size: [x1 - x0, y1 - y0] };
}

/** Gives the box around a spot's board. */
export function spotBox({ turned: { size }, x, y }: Spot): Box {
  return { x0: x, y0: y, x1: x + size[0], y1: y + size[1] };
}

/** Gives the box around all the boards. */
export function spotsBox(spots: readonly Spot[]): Box {
  return spots.reduce((box, spot) => includeBox(box, spotBox(spot)), emptyBox());
}

/** Numbers the spots in their order. */
export function copiesAt(spots: readonly Spot[]): Copy[] {
  return spots.map((spot, i) => {
    const { design, degrees, box } = spot.turned;
    const transform = compose(rotation(degrees), translation(spot.x - box.x0, spot.y - box.y0));
    return { number: i + 1, design, transform, box: spotBox(spot) };
  });
}
