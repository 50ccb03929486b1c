import type { Report } from "../../../base/report.ts";
import type { Board } from "../../../design/board.ts";
import type { LayerName } from "../../../design/layer-name.ts";
import { raw } from "../../../design/raw.ts";
import { isEagleCopper, ourLayer } from "../layers.ts";
import type { BoardRules } from "./read-rules.ts";

/** One file on its way to becoming a board. */
export interface Loading {
  readonly board: Board;
  /** The major version of the EAGLE that saved it. */
  readonly version: number;
  readonly rules: BoardRules;
  readonly report: Report;
  /** What placeholders such as `>AUTHOR` stand for anywhere on the board, by name in capitals. */
  readonly attributes: ReadonlyMap<string, string>;
  /** Where to put what is on layers that are not plotted; it is left out by default. */
  readonly unplotted?: Readonly<Record<number, LayerName>>;
}

/** The design rules of boards that were read from EAGLE files, for commands that add to them. */
export const RULES_OF_FILES: WeakMap<Board, BoardRules> = new WeakMap();

/** Makes a line of the file the source of what is made next. */
export function enterLine({ board, report }: Loading, line = 1): void {
  board[raw].sites.current = report.site(line);
}

/** Gives the board's layer for one of EAGLE's, and warns of copper that the board does not have. */
export function boardLayer(
  { rules, report, unplotted }: Loading,
  layer: number,
  line = 1,
): LayerName | undefined {
  const name = ourLayer(layer, rules.copper) ?? unplotted?.[layer];
  if (!name && isEagleCopper(layer)) {
    report.warn(
      line,
      `copper layer ${layer} is not in the layer setup, so what is on it is left out`,
    );
  }
  return name;
}
