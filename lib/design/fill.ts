import type { Attributes } from "../artwork/graphic.ts";
import type { Site } from "../base/call-site.ts";
import { type Path, transformPath } from "../geometry/path.ts";
import { translation } from "../geometry/transform.ts";
import type { LayerName } from "./layer-name.ts";
import { raw } from "./raw.ts";
import type { Signal } from "./signal.ts";
import { disconnect } from "./signal-members.ts";
import type { BoardState } from "./state.ts";
import { Strict } from "./strict.ts";

/** The state of a fill. */
export interface FillState {
  readonly board: BoardState;
  readonly site: Site | undefined;
  readonly spacing: number;
  readonly attributes: Attributes;
  layer: LayerName;
  path: Path;
  signal: Signal | undefined;
}

/** A filled polygon, which is plotted just as it was drawn. */
export class Fill extends Strict {
  /** @internal */
  readonly [raw]: FillState;

  /** @internal */
  constructor(state: Omit<FillState, "signal" | "site">) {
    super();
    this[raw] = { ...state, signal: undefined, site: state.board.sites.enter(Fill, 2) };
    state.board.fills.add(this);
    state.board.group?.items.push(this);
  }

  /** The layer that it is on. */
  get layer(): LayerName {
    return this[raw].layer;
  }

  /** The signal that it was given, if any. */
  get signal(): Signal | undefined {
    return this[raw].signal;
  }

  /** Moves it by an offset. */
  move(dx: number, dy: number): this {
    const { x, y } = this[raw].board.scale.offset(dx, dy);
    this[raw].path = transformPath(this[raw].path, translation(x, y));
    return this;
  }

  /** Takes it off the board. */
  remove(): void {
    disconnect(this);
    this[raw].board.fills.delete(this);
    this[raw].board.selection.delete(this);
  }
}
