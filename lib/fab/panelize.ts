import { isStack, type Stack } from "../artwork/stack.ts";
import { PegboardError } from "../base/problem.ts";
import { checkOptions, describe } from "../base/validate.ts";
import { Board } from "../design/board.ts";
import type { BoardPlace } from "../panel/layout/orders.ts";
import type { PanelOptions } from "../panel/options.ts";
import { withNegativesStated } from "./negative-planes.ts";
import { toStack } from "./to-stack.ts";

/** A board for a panel, with how many are wanted or where it goes. */
export interface PanelBoard extends BoardPlace {
  /** The board. Give the same object each time it is repeated, and it is held only once. */
  readonly board: Board | Stack;
}

/**
 * Makes a panel of one board or several, with its frame, tabs and cuts.
 *
 * The parts and nets of each copy end in its number, as in `R1_2`. The result's `panel` tells its
 * size and how much of it is used, and its `problems` what was left out or assumed.
 *
 * ```ts
 * import { Board, panelize, saveStack } from "pegboard";
 *
 * const board = new Board({ unit: "mm" });
 * board.outline.rectangle(0, 0, 30, 20);
 * const panel = await panelize(board, { layout: { grid: [3, 2] } });
 * await saveStack(panel, "out", { only: ["gerber", "drill"] });
 * ```
 */
export async function panelize(
  boards: Board | Stack | readonly (Board | Stack | PanelBoard)[],
  options: PanelOptions = {},
): Promise<Stack> {
  const entries = (Array.isArray(boards) ? boards : [boards]).map(entryOf);
  // The import is computed, so that a script which makes no panel does not wait for it.
  const { makePanel }: typeof import("../panel/make-panel.ts") = await import(
    import.meta.resolve("../panel/make-panel.ts")
  );
  const stacks = new Map<Board | Stack, Stack>();
  for (const { board } of entries) {
    if (!stacks.has(board)) stacks.set(board, await withNegativesStated(await toStack(board)));
  }
  const panel = await makePanel(
    entries.map(({ board, ...place }) => ({ ...place, stack: stacks.get(board)! })),
    options,
  );
  // Only a script's boards know the lines that made them.
  return { ...panel, designs: [...stacks.values()].filter(isScripted) };
}

function isScripted({ origins }: Stack): boolean {
  return origins !== undefined;
}

function entryOf(given: unknown): PanelBoard {
  if (given instanceof Board || isStack(given)) return { board: given };
  if (typeof given === "object" && given !== null && "board" in given) {
    const { board } = entryOf(given.board);
    const known = ["board", "quantity", "at", "rotate"] as const;
    return { ...checkOptions(given as PanelBoard, known, "a panel's board"), board };
  }
  const hint = given instanceof Promise
    ? "; put await before it"
    : typeof given === "string"
    ? "; open files with openStack first"
    : "";
  throw new PegboardError(
    "panelize takes a Board, a Stack, or a list of them or of { board, quantity, at, rotate }, " +
      `not ${given instanceof Promise ? "a promise" : describe(given)}${hint}`,
  );
}
