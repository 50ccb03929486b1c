import type { Stack } from "../artwork/stack.ts";
import { DialogAnswers } from "../runner/dialog-answers.ts";
import type { Products } from "../runner/protocol.ts";
import { isScript, type RunOptions, runScript } from "../runner/run-script.ts";
import type { ScriptSettings } from "./script-flags.ts";

/** How a source is loaded. */
export type LoadOptions =
  & ScriptSettings
  & Pick<RunOptions, "output" | "onImport" | "signal" | "analysis">
  & {
    /** The board file that a job of EAGLE commands applies to. */
    readonly board?: string;
  };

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
      : await openBoardFile(source, product, options) as Products[P];
    const problems = [...made.problems, ...answers.unusedParams()];
    if (options.board !== undefined && !isEagleJob(source)) {
      const message = "--board is for a file of EAGLE commands, and has no effect on this one";
      problems.push({ severity: "note", message, file: source });
    }
    return { ...made, problems };
  } finally {
    // A question left open would swallow the line that is meant for the next run's.
    if (options.signal?.aborted) await answers.settled();
  }
}

// The imports are computed, so that Deno does not read these modules ahead of every script.
async function openBoardFile(
  path: string,
  product: keyof Products,
  { board, grants, onImport, analysis }: LoadOptions,
): Promise<Products[keyof Products]> {
  const [{ openBoard, openEagleJob }, { toStack }, { toKicadFiles }]: [
    typeof import("../fab/open-board.ts"),
    typeof import("../fab/to-stack.ts"),
    typeof import("../fab/save-board.ts"),
  ] = await Promise.all([
    import(import.meta.resolve("../fab/open-board.ts")),
    import(import.meta.resolve("../fab/to-stack.ts")),
    import(import.meta.resolve("../fab/save-board.ts")),
  ]);
  const opened = isEagleJob(path)
    ? await openEagleJob(path, { board, readable: grants.read, onFile: onImport })
    : await openBoard(path);
  if (product === "circuit") {
    const { toCircuit }: typeof import("../fab/to-circuit.ts") = await import(
      import.meta.resolve("../fab/to-circuit.ts")
    );
    return await toCircuit(opened, analysis);
  }
  return await (product === "kicad" ? toKicadFiles : toStack)(opened);
}

function isEagleJob(path: string): boolean {
  return /\.scr$/i.test(path);
}
