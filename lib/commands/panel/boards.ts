import { resolve } from "node:path";
import { statOf } from "../../base/file-error.ts";
import type { BoardPlace } from "../../panel/layout/orders.ts";
import { MM } from "../../geometry/units.ts";
import { parseNumber, parsePoint } from "../flag-values.ts";
import { UsageError } from "../framework/command.ts";
import { count } from "../framework/terminal.ts";
import { isWholeBoard } from "../load-inputs.ts";
import type { PanelFlags } from "../panel.ts";

/** A board on the command line. */
export interface Wanted extends BoardPlace {
  readonly paths: readonly string[];
  /** The same for a board that is named twice. */
  readonly key: string;
}

/** Sorts the paths into boards, and gives each its quantity or its place. */
export function wantedBoards(paths: readonly string[], flags: PanelFlags): Wanted[] {
  const grouped = Map.groupBy(paths, (path, i) => !flags["same-board"] && isBoard(path) ? i : -1);
  const named = [...grouped.values()].map((paths) => ({
    paths,
    key: paths.map((path) => resolve(path)).join("\0"),
  }));
  const places = flags.at.map(placeOf);
  const boards = named.length === 1 && places.length > 1 ? places.map(() => named[0]) : named;
  const quantities = flags.quantity.flatMap((list) => list.split(",")).map(quantityOf);
  for (const [flag, { length }] of [["--at", places], ["--quantity", quantities]] as const) {
    if (length === 0 || length === boards.length) continue;
    throw new UsageError(
      `${flag} has ${count(length, "value")} for ${count(boards.length, "board")}; give one each`,
    );
  }
  if (flags.grid !== undefined && named.length > 1) {
    throw new UsageError(
      `--grid is for one board, and these are ${named.length}; ` +
        "give --quantity to pack them, or --same-board if they are the files of one",
    );
  }
  return boards.map((board, i) => ({ ...board, ...places[i], quantity: quantities[i] }));
}

function isBoard(path: string): boolean {
  return /\.zip$/i.test(path) || isWholeBoard(path) || statOf(path)?.isDirectory === true;
}

function quantityOf(text: string): number {
  if (/^\s*0*[1-9]\d*\s*$/.test(text)) return Number(text);
  throw new UsageError(`--quantity takes whole numbers above 0, as in 4,2, not "${text}"`);
}

function placeOf(text: string): BoardPlace {
  const parts = text.split(",");
  const rotate = parts.length === 3 ? parseNumber(parts.pop()!, "--at") : undefined;
  const { x, y } = parsePoint(parts.join(), "--at");
  return { at: [x / MM, y / MM], rotate };
}
