import { NO_ATTRIBUTES } from "../artwork/graphic.ts";
import { PegboardError } from "../base/problem.ts";
import { checkOptions, checkRange } from "../base/validate.ts";
import { type ArcStep, ellipseSteps } from "../geometry/ellipse.ts";
import { about, type Point, rotation, transformPoint } from "../geometry/transform.ts";
import { MIL } from "../geometry/units.ts";
import { checkNoCrossing } from "./crossing.ts";
import { Fill } from "./fill.ts";
import { snapIfOn } from "./grid.ts";
import { checkCopperLayer, checkLayer, type LayerName } from "./layer-name.ts";
import { pegAt } from "./peg-at.ts";
import { raw } from "./raw.ts";
import { findSignal, type Signal } from "./signal.ts";
import { connect } from "./signal-members.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";
import { Trace, type TraceStyle } from "./trace.ts";
import { showAttributes, toAttributes, type UserAttributes } from "./user-attributes.ts";
import { checkArcAngle, polygonThrough, type Vertex } from "./vertices.ts";

/** The state of the pen. */
export interface PenState extends TraceStyle {
  readonly board: BoardState;
  layer: LayerName;
  at: Point;
}

/** Draws on any layer. A line that ends exactly on a pin, a via or a peg is joined to it. */
export class Pen extends Strict {
  /** @internal */
  readonly [raw]: PenState;

  /** @internal */
  constructor(board: BoardState) {
    super();
    this[raw] = {
      board,
      layer: "L1",
      at: { x: 0, y: 0 },
      width: 10 * MIL,
      spacing: 0,
      attributes: NO_ATTRIBUTES,
    };
  }

  /** The layer that it draws on, which is also the view's current layer. */
  get layer(): LayerName {
    return this[raw].layer;
  }

  set layer(layer: LayerName) {
    this[raw].layer = checkLayer(layer, this[raw].board.copperCount);
  }

  /** The width of what it draws, and of routes; 10 mil at first. */
  get width(): number {
    return this[raw].board.scale.show(this[raw].width);
  }

  set width(width: number) {
    this[raw].width = this[raw].board.scale.size(width, "the pen's width");
  }

  /** The least room that other copper must leave what it draws, if more than the rules ask. */
  get spacing(): number {
    return this[raw].board.scale.show(this[raw].spacing);
  }

  set spacing(spacing: number) {
    this[raw].spacing = this[raw].board.scale.length(spacing, "the pen's spacing");
  }

  /** Gerber attributes of your own for what it draws. Assign a new object to change them. */
  get attributes(): UserAttributes {
    return showAttributes(this[raw].attributes);
  }

  set attributes(attributes: UserAttributes) {
    this[raw].attributes = toAttributes(attributes);
  }

  /** Where it is. */
  get x(): number {
    return this[raw].board.scale.show(this[raw].at.x);
  }

  /** Where it is. */
  get y(): number {
    return this[raw].board.scale.show(this[raw].at.y);
  }

  /** Goes to a position without drawing. */
  moveTo(x: number, y: number): this {
    this[raw].at = position(this, x, y);
    return this;
  }

  /** Goes by an offset without drawing. */
  moveBy(dx: number, dy: number): this {
    this[raw].at = ahead(this, dx, dy);
    return this;
  }

  /** Draws a line to a position. */
  drawTo(x: number, y: number): this {
    return advance(this, [{ ...position(this, x, y), degrees: 0 }]);
  }

  /** Draws a line by an offset. */
  drawBy(dx: number, dy: number): this {
    return advance(this, [{ ...ahead(this, dx, dy), degrees: 0 }]);
  }

  /** Draws an arc to a position, turning through `degrees`, anticlockwise if positive. */
  arcTo(x: number, y: number, degrees: number): this {
    return advance(this, [{ ...position(this, x, y), degrees: checkArcAngle(degrees) }]);
  }

  /** Draws an arc about a centre through `degrees`, anticlockwise if positive; 360 is a circle. */
  arcAround(x: number, y: number, degrees: number): this {
    const { at, board } = this[raw];
    const center = board.scale.xy(x, y);
    const parts = Math.abs(checkRange(degrees, -360, 360, "the angle")) > 180 ? [0.5, 1] : [1];
    return advance(
      this,
      parts.map((share) => ({
        ...transformPoint(about(center, rotation(degrees * share)), at.x, at.y),
        degrees: checkArcAngle(degrees / parts.length),
      })),
    );
  }

  /** Draws a rectangle from here to the corner at an offset. The pen stays where it is. */
  rectangleBy(dx: number, dy: number): this {
    const [a, b] = [this[raw].at, ahead(this, dx, dy)];
    const corners = [[b.x, a.y], [b.x, b.y], [a.x, b.y], [a.x, a.y]];
    return advance(this, corners.map(([x, y]) => ({ x, y, degrees: 0 })));
  }

  /** Draws the ellipse within the rectangle from here to an offset. The pen stays where it is. */
  ovalBy(dx: number, dy: number): this {
    const [a, b] = [this[raw].at, ahead(this, dx, dy)];
    return oval(this, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, b);
  }

  /** Draws the ellipse about here whose radii are `dx` and `dy`. The pen stays where it is. */
  centeredOvalBy(dx: number, dy: number): this {
    return oval(this, this[raw].at, ahead(this, dx, dy));
  }

  /** Fills a polygon. On copper it may be given a signal; nothing is kept clear of it. */
  polygon(points: readonly Vertex[], options: { readonly signal?: Signal | string } = {}): Fill {
    const { board, layer, spacing, attributes } = this[raw];
    const path = polygonThrough(points, board.scale, "the polygon");
    checkNoCrossing(path, board.scale, "the polygon");
    const { signal } = checkOptions(options, ["signal"], "a polygon");
    if (signal !== undefined) checkCopperLayer(layer, board.copperCount);
    const found = signal === undefined ? undefined : findSignal(board, signal);
    const fill = new Fill({ board, layer, path, spacing, attributes });
    if (found) connect(fill, found);
    return fill;
  }
}

function position(pen: Pen, x: number, y: number): Point {
  return snapIfOn(pen[raw].board, pen[raw].board.scale.xy(x, y), true);
}

function ahead(pen: Pen, dx: number, dy: number): Point {
  const { board, at } = pen[raw];
  const offset = board.scale.offset(dx, dy);
  return snapIfOn(board, { x: at.x + offset.x, y: at.y + offset.y }, true);
}

function oval<T extends Pen>(pen: T, center: Point, corner: Point): T {
  const [rx, ry] = [Math.abs(corner.x - center.x), Math.abs(corner.y - center.y)];
  if (rx === 0 || ry === 0) throw new PegboardError("an oval needs both a width and a height");
  const steps = ellipseSteps(center, rx, ry).map((step) => ({
    ...step,
    degrees: checkArcAngle(step.degrees),
  }));
  draw(pen, steps.at(-1)!, steps);
  return pen;
}

function advance<T extends Pen>(pen: T, steps: readonly ArcStep[]): T {
  pen[raw].at = draw(pen, pen[raw].at, steps);
  return pen;
}

function draw(pen: Pen, start: Point, steps: readonly ArcStep[]): Point {
  const { board, layer } = pen[raw];
  board.sites.enter(draw, 3);
  let from = pegAt(board, layer, { x: start.x, y: start.y });
  for (const { x, y, degrees } of steps) {
    const to = pegAt(board, layer, { x, y });
    new Trace(from, to, pen[raw], degrees);
    from = to;
  }
  return from[raw].at;
}
