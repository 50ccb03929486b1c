import type { Site } from "../base/call-site.ts";
import { PegboardError } from "../base/problem.ts";
import { type Transform, transformAngle } from "../geometry/transform.ts";
import { isCopperName } from "./layer-name.ts";
import type { PenState } from "./pen.ts";
import { type AreaState, CopperArea, toAreaPath, toLayers } from "./pour-area.ts";
import { type PourOptions, type PourStyle, toPourStyle } from "./pour-options.ts";
import { raw } from "./raw.ts";
import { findSignal, type Signal } from "./signal.ts";
import { connect, disconnect } from "./signal-members.ts";

/** The state of a pour. It has no signal once it is removed. */
export interface PourState extends AreaState, PourStyle {
  readonly site: Site | undefined;
  signal: Signal | undefined;
}

/**
 * Copper of one signal that fills the room left by everything else, when the board is plotted.
 *
 * ```ts
 * import { Board } from "pegboard";
 *
 * const board = new Board({ unit: "mm" });
 * board.outline.rectangle(0, 0, 30, 20);
 * board.hole(4, 4, 3.2, { signal: board.signal("GND") });
 * board.pour("GND", { layer: ["L1", "L2"], stitch: true });
 * ```
 */
export class Pour extends CopperArea {
  /** @internal */
  readonly [raw]: PourState;

  /** @internal */
  constructor({ board, layer: penLayer }: PenState, signal: Signal | string, options: PourOptions) {
    super();
    const found = findSignal(board, signal);
    const style = toPourStyle(options, board);
    const layer = options.layer ?? (isCopperName(penLayer) ? penLayer : undefined);
    if (layer === undefined) {
      throw new PegboardError(`the pen is on ${penLayer}, so the pour needs a copper layer`);
    }
    const layers = toLayers(layer, board);
    const { points } = options;
    const path = points === undefined ? undefined : toAreaPath(points, board, "the pour");
    if (board.group && !path) {
      throw new PegboardError("a pour in a group needs points; pour the whole board afterwards");
    }
    this[raw] = { ...style, board, site: board.sites.current, layers, path, signal: undefined };
    connect(this, found);
    board.pours.add(this);
    board.group?.items.push(this);
  }

  /** The signal that it carries, until it is removed. */
  get signal(): Signal | undefined {
    return this[raw].signal;
  }

  /** @internal */
  override transform(t: Transform): void {
    super.transform(t);
    const { hatch } = this[raw];
    this[raw].hatch = hatch && { ...hatch, angle: transformAngle(t, hatch.angle) };
  }

  /** Takes it off the board. */
  remove(): void {
    disconnect(this);
    this[raw].board.pours.delete(this);
    this[raw].board.selection.delete(this);
  }
}
