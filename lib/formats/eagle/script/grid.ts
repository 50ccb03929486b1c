// GRID, LAYER and MARK, which say how later commands are read.
import { PegboardError } from "../../../base/problem.ts";
import { raw } from "../../../design/raw.ts";
import { MIL } from "../../../geometry/units.ts";
import { STANDARD_LAYERS } from "../layers.ts";
import type { Arguments } from "./arguments.ts";
import type { Run } from "./command.ts";
import { findLayer } from "./layer-table.ts";
import type { Session } from "./session.ts";
import { type EagleUnit, parseLength } from "./values.ts";

// deno-fmt-ignore
const GRID_WORDS = [
  "MIC", "MM", "MIL", "INCH", "ON", "OFF", "DOTS", "LINES", "FINEST", "DEFAULT", "LAST", "ALT",
] as const;

/** `GRID [unit] [size [multiple]] [ON | OFF] [DOTS | LINES] [ALT …]`, or `LAST`, `DEFAULT`, `FINEST` */
export function grid(args: Arguments, session: Session, run: Run): void {
  const { settings, board } = session;
  const before = { unit: settings.unit, spacing: board[raw].grid.x };
  let unit: EagleUnit = before.unit;
  let spacing: number | undefined;
  let size: string | undefined;
  let alternative = false;
  if (args.peek()?.text === "=") {
    args.rest();
    return session.skip("GRID aliases");
  }
  while (!args.done) {
    const number = args.tryWord((text) =>
      parseLength(text, "MIC") === undefined ? undefined : text
    );
    const word = number === undefined ? args.keyword(GRID_WORDS) : undefined;
    alternative ||= word === "ALT";
    if (alternative || word === "ON" || word === "OFF" || word === "DOTS" || word === "LINES") {
      session.skip("the look of the grid");
    } else if (word === undefined) size ??= number;
    else if (word === "LAST") ({ unit, spacing } = session.lastGrid ?? before);
    else if (word === "DEFAULT") [unit, spacing] = ["INCH", 50 * MIL];
    else if (word === "FINEST") spacing = 1;
    else if (word !== "ALT") unit = word;
  }
  // The unit holds for the size even when it comes after it.
  if (size !== undefined) spacing = parseLength(size, unit)!;
  if (spacing !== undefined && spacing < 0) throw new PegboardError("a grid cannot be negative");
  settings.unit = unit;
  session.lastGrid = before;
  session.gridIsJobs = !run.startup;
  if (spacing && session.editor === "board") {
    Object.assign(board[raw].grid, { x: spacing, y: spacing });
  }
}

/** `LAYER number`, `LAYER name`, `LAYER number name` to define one, or `LAYER -number` to drop it */
export function layer(args: Arguments, { layers, settings }: Session): void {
  if (args.peek()?.text === "??") args.tryName();
  const given = args.name("a layer");
  if (/^-\d+$/.test(given)) {
    const number = findLayer(layers, given.slice(1));
    if (STANDARD_LAYERS.has(number)) {
      throw new PegboardError(`layer ${number} is one of EAGLE's own, and cannot be deleted`);
    }
    layers.delete(number);
    return;
  }
  settings.layer = findLayer(layers, given);
  const name = /^\d+$/.test(given) && !args.peek()?.opensLine ? args.tryName() : undefined;
  if (name) layers.set(settings.layer, name);
}

/** `MARK point`, or `MARK` alone to count from the origin again */
export function mark(args: Arguments, { settings }: Session): void {
  const { x, y } = args.tryPoint() ?? { x: 0, y: 0 };
  settings.mark = { x, y };
}
