import { PegboardError } from "../../base/problem.ts";
import {
  checkBoolean,
  checkChoice,
  checkList,
  checkNumber,
  checkOptions,
  describe,
} from "../../base/validate.ts";
import { about, MIRROR_X, rotation, translation } from "../../geometry/transform.ts";
import type { Board } from "../board.ts";
import { Fill } from "../fill.ts";
import { Hole } from "../hole.ts";
import { checkLayer, type LayerName } from "../layer-name.ts";
import { checkViewLayer, isDisplayed, type ViewLayer, viewLayers } from "../look/overlay.ts";
import { findPin, type PinLike } from "../lookup.ts";
import { Outline } from "../outline.ts";
import { CopperArea } from "../pour-area.ts";
import { raw } from "../raw.ts";
import type { PointLike } from "../scale.ts";
import { checkSignalName, findSignal, type Signal } from "../signal.ts";
import type { Item } from "../state.ts";
import { Strict } from "../strict.ts";
import { Trace } from "../trace.ts";
import { checkArcAngle, samePoint } from "../vertices.ts";
import { changeLayer, type Layered } from "./change-layer.ts";
import { type ConnectOptions, connectPins } from "./connect.ts";
import type { Shaped } from "./contour.ts";
import { pick, PICK_TYPES, type Pickable, type PickType, pickWithin } from "./pick.ts";
import { checkItems, moveItems, splitAt } from "./reshape.ts";
import { rejoin } from "./rewire.ts";
import { ripup, routingOf } from "./ripup.ts";
import { slice, type SliceOptions } from "./slice.ts";
import type { SplitOptions } from "./split.ts";
import { WIRE_BENDS, type WireBend } from "./wire-bend.ts";

/** The state of an editor. */
export interface EditorState {
  readonly board: Board;
  optimizing: boolean;
  wireBend: WireBend;
  selectTypes: readonly PickType[];
  selectLayers: readonly ViewLayer[];
}

/**
 * Changes what is already on a board: connects, slices, splits, moves and rips up.
 *
 * ```ts
 * import { Board } from "pegboard";
 *
 * const board = new Board({ unit: "mm" });
 * board.pen.moveTo(0, 0).drawTo(20, 0);
 * const [left] = board.edit.slice([10, -1], [10, 1], { width: 2 });
 * board.edit.split(left, [3, 0], { to: [3, 2] });
 * ```
 */
export class Editor extends Strict {
  /** @internal */
  readonly [raw]: EditorState;

  /** @internal */
  constructor(board: Board) {
    super();
    this[raw] = {
      board,
      optimizing: true,
      wireBend: "direct",
      selectTypes: PICK_TYPES,
      selectLayers: viewLayers(board.copperLayers),
    };
  }

  /** Whether traces that lie in line after a move or a split become one; true at first. */
  get optimizing(): boolean {
    return this[raw].optimizing;
  }

  set optimizing(optimizing: boolean) {
    this[raw].optimizing = checkBoolean(optimizing, "optimizing");
  }

  /** How the shorter piece of a split reaches its corner; `direct` at first. */
  get wireBend(): WireBend {
    return this[raw].wireBend;
  }

  set wireBend(bend: WireBend) {
    this[raw].wireBend = checkChoice(bend, WIRE_BENDS, "the wire bend");
  }

  /** The kinds of thing that can be picked. Assign a new list to change them. */
  get selectTypes(): readonly PickType[] {
    return Object.freeze([...this[raw].selectTypes]);
  }

  set selectTypes(types: readonly PickType[]) {
    this[raw].selectTypes = checkTypes(types);
  }

  /** The layers and overlays on which things can be picked. Assign a new list to change them. */
  get selectLayers(): readonly ViewLayer[] {
    return Object.freeze([...this[raw].selectLayers]);
  }

  set selectLayers(layers: readonly ViewLayer[]) {
    this[raw].selectLayers = checkList(layers, "selectLayers")
      .map((layer) => checkViewLayer(layer, this[raw].board.copperLayers));
  }

  /** Finds the nearest displayed thing within 1 mm that the filters allow, of any type or of some. */
  pick(at: PointLike, types: readonly PickType[] = PICK_TYPES): Pickable | undefined {
    const { board } = this[raw];
    return pick(board, board[raw].scale.point(at, "the point"), checkTypes(types));
  }

  /** Finds the displayed things in a polygon that the filters allow. */
  pickWithin(corners: readonly PointLike[]): Item[] {
    const { board } = this[raw];
    if (checkList(corners, "the corners").length < 3) {
      throw new PegboardError("a polygon needs at least three corners");
    }
    const points = corners.map((corner) => board[raw].scale.point(corner, "each corner"));
    return pickWithin(board, points.flatMap(({ x, y }) => [x, y]));
  }

  /** Puts pins on one signal, and with `merge` joins the signals that they were on. */
  connect(pins: readonly PinLike[], options: ConnectOptions = {}): Signal {
    const state = this[raw].board[raw];
    const { name, merge = false } = checkOptions(options, ["name", "merge"], "connect");
    if (name !== undefined) checkSignalName(name);
    if (checkList(pins, "the pins").length === 0) throw new PegboardError("no pin is given");
    state.sites.enter(Editor.prototype.connect);
    const found = pins.map((pin) => findPin(state, pin));
    return connectPins(state, found, { name, merge: checkBoolean(merge, "merge") });
  }

  /** Cuts a gap in each displayed trace that a line crosses, and gives what is left of them. */
  slice(from: PointLike, to: PointLike, options: SliceOptions = {}): Trace[] {
    const { view, traces, [raw]: { scale } } = this[raw].board;
    const { width = 0, ripup = "none" } = checkOptions(options, ["width", "ripup"], "slice");
    const line = [scale.point(from, "a slice's start"), scale.point(to, "a slice's end")] as const;
    if (samePoint(...line)) throw new PegboardError("a slice's two ends must differ");
    return slice(traces.filter((trace) => isDisplayed(view, trace.layer)), line, {
      width: scale.length(width, "a slice's width"),
      ripup: checkChoice(ripup, ["none", "left", "right"], "ripup"),
    });
  }

  /** Puts a corner in a trace, a polygon or the outline near a point. Gives a trace's pieces. */
  split(item: Trace | Shaped, at: PointLike, options: SplitOptions = {}): Trace[] {
    const { board, wireBend: bend } = this[raw];
    const { scale } = board[raw];
    const { to, curve, radius } = checkOptions(options, ["to", "curve", "radius"], "split");
    if (item !== board.outline) checkItems(board, [item as Item]);
    if (![Trace, Fill, CopperArea, Outline].some((kind) => item instanceof kind)) {
      throw new PegboardError("only a trace, a polygon or the outline can be split");
    }
    if (curve !== undefined && radius !== undefined) {
      throw new PegboardError("a split takes a curve or a radius, not both");
    }
    return splitAt(board, item, scale.point(at, "the point to split at"), {
      to: to === undefined ? undefined : scale.point(to, "to"),
      bend,
      curve: curve === undefined ? undefined : checkArcAngle(curve),
      radius: radius === undefined ? undefined : scale.coordinate(radius, "the radius"),
    });
  }

  /** Makes one trace of all that are alike and run on in one line or one circle. */
  optimize(): this {
    rejoin(this[raw].board.traces.flatMap((trace) => trace.pegs));
    return this;
  }

  /** Takes away the given traces and vias and those of the given signals, or else all. Counts them. */
  ripup(targets?: readonly (Signal | string | Trace | Hole)[]): number {
    const { board } = this[raw];
    const found = checkList(targets ?? routingOf(board[raw]), "what to rip up").map((target) =>
      target instanceof Trace || target instanceof Hole ? target : findSignal(board[raw], target)
    );
    checkItems(board, found.filter((each) => each instanceof Trace || each instanceof Hole));
    return ripup(board[raw], found);
  }

  /** Moves things as one by an offset, dragging the traces that end on them. */
  move(items: readonly Item[], dx: number, dy: number): this {
    const { x, y } = this[raw].board[raw].scale.offset(dx, dy);
    moveItems(this[raw].board, items, translation(x, y));
    return this;
  }

  /** Turns things as one, anticlockwise about a centre. */
  rotate(items: readonly Item[], degrees: number, center: PointLike): this {
    const at = this[raw].board[raw].scale.point(center, "the centre");
    moveItems(this[raw].board, items, about(at, rotation(checkNumber(degrees, "the angle"))));
    return this;
  }

  /** Turns things over as one, left to right about an x, onto the other side of the board. */
  mirror(items: readonly Item[], x: number): this {
    moveItems(this[raw].board, items, about(this[raw].board[raw].scale.xy(x, 0), MIRROR_X));
    return this;
  }

  /** Puts a trace, a polygon or text on another layer. No via is added. */
  changeLayer(item: Layered, layer: LayerName): this {
    const { board } = this[raw];
    checkItems(board, [item]);
    if (!("remove" in item && ("layer" in item || "layers" in item))) {
      throw new PegboardError(`only traces, polygons and text change layer, not ${describe(item)}`);
    }
    changeLayer(item, checkLayer(layer, board.copperLayers));
    return this;
  }
}

function checkTypes(types: readonly PickType[]): PickType[] {
  return checkList(types, "the types").map((type) => checkChoice(type, PICK_TYPES, "each type"));
}
