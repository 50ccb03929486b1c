import type { Stack } from "../artwork/stack.ts";
import { DialogAnswers } from "../runner/dialog-answers.ts";
import { isScript, type RunOptions, runScript } from "../runner/run-script.ts";
import type { ScriptSettings } from "./script-flags.ts";

/** How a source is loaded. */
export type LoadOptions = ScriptSettings & Pick<RunOptions, "output" | "onImport" | "signal">;

/** Turns a script, run in the sandbox, or a board file into a stack. */
export async function loadSource(source: string, options: LoadOptions): Promise<Stack> {
  const answers = new DialogAnswers(options.params);
  try {
    const stack = isScript(source)
      ? await runScript(source, { ...options, answer: (...dialog) => answers.answer(...dialog) })
      : await openBoardFile(source);
    return { ...stack, problems: [...stack.problems, ...answers.unusedParams()] };
  } finally {
    // A question left open would swallow the line that is meant for the next run's.
    if (options.signal?.aborted) await answers.settled();
  }
}

// The imports are computed, so that Deno does not read these modules ahead of every script.
async function openBoardFile(path: string): Promise<Stack> {
  const [{ openBoard }, { toStack }]: [
    typeof import("../fab/open-board.ts"),
    typeof import("../fab/to-stack.ts"),
  ] = await Promise.all([
    import(import.meta.resolve("../fab/open-board.ts")),
    import(import.meta.resolve("../fab/to-stack.ts")),
  ]);
  return await toStack(await openBoard(path));
}
