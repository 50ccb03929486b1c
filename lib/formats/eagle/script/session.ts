import type { Place, Problem } from "../../../base/problem.ts";
import type { Board } from "../../../design/board.ts";
import type { LayerName } from "../../../design/layer-name.ts";
import { raw } from "../../../design/raw.ts";
import { ourLayer, STANDARD_LAYERS, usualCopper } from "../layers.ts";
import type { EaglePackage } from "../library/package.ts";
import { initialSettings, type Settings } from "./settings.ts";

/** What is being edited. Only the board and packages are kept. */
export type Editor = "board" | "package" | "library" | "symbol" | "device" | "schematic";

/**
 * What lasts from one command to the next on a board. A failed run puts back all that can be reached
 * from here, so state belongs in plain fields, maps, sets and arrays, never in `#private` ones.
 */
export class Session {
  readonly board: Board;
  settings: Settings = initialSettings();
  /** The names of EAGLE's layers, by number. */
  readonly layers: Map<number, string> = new Map(STANDARD_LAYERS);
  /** EAGLE's numbers for the board's copper layers, from the top. */
  readonly copper: readonly number[];
  editor: Editor = "board";
  /** The package that commands draw in and change, while the editor is `package`. */
  package: EaglePackage | undefined = undefined;
  /** The command that is running. */
  place: Place = {};
  /** The warnings and notes of this run. */
  problems: Problem[] = [];
  /** What this run has skipped, for its one note. */
  readonly skipped: Set<string> = new Set();

  constructor(board: Board) {
    this.board = board;
    this.copper = usualCopper(board.copperLayers);
  }

  /** Gives the board's layer for one of EAGLE's, if it has one. */
  boardLayer(layer: number): LayerName | undefined {
    return ourLayer(layer, this.copper);
  }

  /** Converts nanometres to the unit that the board's public members take. */
  show(nanometres: number): number {
    return this.board[raw].scale.show(nanometres);
  }

  /** Warns at the running command's line. */
  warn(message: string): void {
    this.problems.push({ ...this.place, severity: "warning", message });
  }

  /** Tells the user something, at the running command's line. */
  note(message: string): void {
    this.problems.push({ ...this.place, severity: "note", message });
  }

  /** Names something that has no meaning here, such as `SET UNDO_LOG`, in the run's one note. */
  skip(what: string): void {
    this.skipped.add(what);
  }
}
