import { checkOptions } from "../base/validate.ts";
import type { Path } from "../geometry/path.ts";
import { type CopperLayerName, copperLayerNames } from "./layer-name.ts";
import { type AreaState, CopperArea, toAreaPath, toLayers } from "./pour-area.ts";
import { raw } from "./raw.ts";
import type { BoardState } from "./state.ts";
import type { Vertex } from "./vertices.ts";

/** How to make a keep-out. */
export interface KeepoutOptions {
  /** One copper layer or several; all of them by default. */
  readonly layer?: CopperLayerName | readonly CopperLayerName[];
}

/**
 * A polygon that pours and their stitching vias stay out of.
 *
 * ```ts
 * import { Board } from "pegboard";
 *
 * const board = new Board({ unit: "mm" });
 * board.keepout([[0, 0], [15, 0], [15, 6], [0, 6]]); // under an antenna
 * ```
 */
export class Keepout extends CopperArea {
  /** @internal */
  readonly [raw]: AreaState & { path: Path };

  /** @internal */
  constructor(board: BoardState, points: readonly Vertex[] | Path, options: KeepoutOptions) {
    super();
    const path = isPath(points) ? points : toAreaPath(points, board, "the keep-out");
    const { layer } = checkOptions(options, ["layer"], "a keep-out");
    const layers = toLayers(layer ?? copperLayerNames(board.copperCount), board);
    this[raw] = { board, layers, path };
    board.keepouts.add(this);
    board.group?.items.push(this);
  }

  /** Takes it off the board. */
  remove(): void {
    this[raw].board.keepouts.delete(this);
    this[raw].board.selection.delete(this);
  }
}

// The readers of board files give a path that they have already checked.
function isPath(points: readonly Vertex[] | Path): points is Path {
  return (points as Path | undefined)?.points instanceof Float64Array;
}
