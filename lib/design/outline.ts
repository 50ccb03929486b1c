import { PegboardError } from "../base/problem.ts";
import { checkOptions } from "../base/validate.ts";
import { circlePath, type Path } from "../geometry/path.ts";
import { checkNoCrossing } from "./crossing.ts";
import { raw } from "./raw.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";
import { polygonThrough, type Vertex } from "./vertices.ts";

/** Draws closed contours: the board's edge, or cut-outs in it. */
export class Contours extends Strict {
  /** @internal */
  readonly [raw]: { readonly board: BoardState; readonly list: "edges" | "cutouts" };

  /** @internal */
  constructor(board: BoardState, list: "edges" | "cutouts") {
    super();
    this[raw] = { board, list };
  }

  /** Draws a rectangle from its bottom left corner, with corners of the given radius. */
  rectangle(
    x: number,
    y: number,
    width: number,
    height: number,
    options: { readonly radius?: number } = {},
  ): this {
    const { scale } = this[raw].board;
    const { radius = 0 } = checkOptions(options, ["radius"], "a rectangle");
    scale.xy(x, y);
    scale.size(width, "the width");
    scale.size(height, "the height");
    const corners = [[x, y], [x + width, y], [x + width, y + height], [x, y + height]];
    return add(
      this,
      polygonThrough(corners.map(([x, y]) => ({ x, y, radius })), scale, "the rectangle"),
    );
  }

  /** Draws a circle about a centre. */
  circle(x: number, y: number, diameter: number): this {
    const { scale } = this[raw].board;
    const center = scale.xy(x, y);
    return add(this, circlePath(center.x, center.y, scale.size(diameter, "the diameter") / 2));
  }

  /** Draws a polygon, whose edges may be arcs and whose corners may be rounded. */
  polygon(points: readonly Vertex[]): this {
    const { scale } = this[raw].board;
    return add(
      this,
      checkNoCrossing(polygonThrough(points, scale, "the polygon"), scale, "the polygon"),
    );
  }

  /** Removes what was drawn here. */
  clear(): this {
    this[raw].board.outline[this[raw].list] = [];
    if (this[raw].list === "edges") this[raw].board.outline.lines = undefined;
    return this;
  }
}

/** The edge of a board. The board is cut along the centre of the line. */
export class Outline extends Contours {
  /** Draws openings in the board. */
  readonly cutout: Contours;

  /** @internal */
  constructor(board: BoardState) {
    super(board, "edges");
    this.cutout = new Contours(board, "cutouts");
  }

  /** The width of the line in the outline file, which does not change the board's size. */
  get lineWidth(): number {
    return this[raw].board.scale.show(this[raw].board.outline.width);
  }

  set lineWidth(width: number) {
    this[raw].board.outline.width = this[raw].board.scale.size(width, "the outline's lineWidth");
  }
}

function add<T extends Contours>(contours: T, path: Path): T {
  const { board, list } = contours[raw];
  if (board.group) {
    throw new PegboardError(
      "a group cannot hold the outline; draw it afterwards, at group.point(x, y)",
    );
  }
  if (list === "edges" && board.outline.edges.length > 0) {
    throw new PegboardError(
      "the board already has an edge; outline.cutout makes openings, and outline.clear() starts again",
    );
  }
  board.outline[list].push(path);
  return contours;
}
