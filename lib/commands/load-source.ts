import type { Stack } from "../artwork/stack.ts";
import { DialogAnswers } from "../runner/dialog-answers.ts";
import type { Products } from "../runner/protocol.ts";
import { isScript, type RunOptions, runScript } from "../runner/run-script.ts";
import type { ScriptSettings } from "./script-flags.ts";

/** How a source is loaded. */
export type LoadOptions = ScriptSettings & Pick<RunOptions, "output" | "onImport" | "signal">;

/** Turns a script, run in the sandbox, or a board file into a stack. */
export function loadSource(source: string, options: LoadOptions): Promise<Stack> {
  return loadProduct(source, "stack", options);
}

/** Turns either into the product that is asked for. */
export async function loadProduct<P extends keyof Products>(
  source: string,
  product: P,
  options: LoadOptions,
): Promise<Products[P]> {
  const answers = new DialogAnswers(options.params);
  try {
    const made = isScript(source)
      ? await runScript(source, product, {
        ...options,
        answer: (...dialog) => answers.answer(...dialog),
      })
      : await openBoardFile(source, product) as Products[P];
    return { ...made, problems: [...made.problems, ...answers.unusedParams()] };
  } finally {
    // A question left open would swallow the line that is meant for the next run's.
    if (options.signal?.aborted) await answers.settled();
  }
}

// The imports are computed, so that Deno does not read these modules ahead of every script.
async function openBoardFile(
  path: string,
  product: keyof Products,
): Promise<Products[keyof Products]> {
  const [{ openBoard }, { toStack }, { toKicadFiles }]: [
    typeof import("../fab/open-board.ts"),
    typeof import("../fab/to-stack.ts"),
    typeof import("../fab/save-board.ts"),
  ] = await Promise.all([
    import(import.meta.resolve("../fab/open-board.ts")),
    import(import.meta.resolve("../fab/to-stack.ts")),
    import(import.meta.resolve("../fab/save-board.ts")),
  ]);
  return await (product === "kicad" ? toKicadFiles : toStack)(await openBoard(path));
}
