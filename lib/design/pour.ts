import type { Site } from "../base/call-site.ts";
import { PegboardError } from "../base/problem.ts";
import type { Path } from "../geometry/path.ts";
import { type Transform, transformAngle } from "../geometry/transform.ts";
import { type CopperLayerName, isCopperName } from "./layer-name.ts";
import type { PenState } from "./pen.ts";
import { type AreaState, CopperArea, toAreaPath, toLayers } from "./pour-area.ts";
import { type PourOptions, type PourStyle, toPourStyle } from "./pour-options.ts";
import { raw } from "./raw.ts";
import { findSignal, type Signal } from "./signal.ts";
import { connect, disconnect } from "./signal-members.ts";

/** The copper that a CAD program poured on one layer. */
export interface SavedFill {
  /** Closed contours with cut-ins. */
  readonly paths: readonly Path[];
  /** A digest of all that the copper depends on, as it was when the board was opened. */
  digest?: number;
}

/** What only the pours of an opened board have. */
export interface OpenedPour {
  readonly saved: Map<CopperLayerName, SavedFill>;
  /** It only rounds the join of a trace and a pad, so it may vanish without a word. */
  readonly teardrop: boolean;
  /** Pads without a hole are joined solidly. */
  readonly solidSmd: boolean;
  /** No pad is joined. */
  readonly avoidsPads: boolean;
  /** Of the islands that are kept, in square nanometres. */
  readonly leastIsland: number;
}

/** The state of a pour. It has no signal once it is removed, or if its file gave it none. */
export interface PourState extends AreaState, PourStyle {
  readonly site: Site | undefined;
  signal: Signal | undefined;
  opened?: OpenedPour;
  /**
   * It is drawn as EAGLE draws, with a pen of the minimum width: the pen's centre runs along the
   * polygon, and a spoke is half as wide as its pad or drill, but one to two pens wide.
   */
  readonly penned?: boolean;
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

  /** Forgets the copper that was saved in the board's file, so that it is filled afresh. */
  refill(): this {
    this[raw].opened?.saved.clear();
    return this;
  }

  /** Takes it off the board. */
  remove(): void {
    disconnect(this);
    this[raw].board.pours.delete(this);
    this[raw].board.selection.delete(this);
  }
}
