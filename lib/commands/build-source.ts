import { basename, dirname, join, resolve } from "node:path";
import { entryAt, explainFileError } from "../base/file-error.ts";
import { PegboardError } from "../base/problem.ts";
import type { RuleOptions } from "../fab/check-stack.ts";
import type { OutputKind } from "../fab/save/output-kinds.ts";
import { realPathOf } from "../runner/real-path.ts";
import { SourceWatcher } from "../runner/source-watcher.ts";
import { restartIfRelaunched } from "./framework/relaunch.ts";
import { reportError, reportProblems, shownPath } from "./framework/report.ts";
import { printAside } from "./framework/terminal.ts";
import { type LoadOptions, loadSource } from "./load-source.ts";
import type { ScriptSettings } from "./script-flags.ts";

export { ruleOptions } from "./check/rule-options.ts";

/** What `build` was asked to do. */
export interface BuildRequest extends ScriptSettings {
  readonly source: string;
  readonly output: string | undefined;
  readonly only: readonly OutputKind[];
  readonly force: boolean;
  readonly board?: string;
  readonly stepAndRepeat: boolean;
  readonly check: RuleOptions;
}

/** Builds a source, prints its problems and summary, and tells whether it succeeded. */
export async function buildOnce(
  request: BuildRequest,
  watching: Pick<LoadOptions, "onImport" | "signal"> = {},
): Promise<boolean> {
  const { only, force, check, stepAndRepeat } = request;
  const { source, output } = placesOf(request);
  refuseFolder(source);
  using _folder = provisionalFolder(output);
  const loading = loadSource(source, { ...request, ...watching, output });
  const writing = loadWriters(only);
  const stack = await loading;
  reportProblems(stack.problems);
  if (stack.problems.some(({ severity }) => severity === "error")) return false;

  const { saveStackFrom, reportSave } = await writing;
  const origin = {
    source: basename(source),
    inputs: request.board ? [source, resolve(request.board)] : [source],
  };
  const saved = await saveStackFrom(origin, stack, output, { only, force, check, stepAndRepeat });
  return reportSave(stack, saved, output, force);
}

/** Builds a source now and after every save, whatever fails, until the process is stopped. */
export async function buildOnEveryChange(request: BuildRequest): Promise<never> {
  const { source, output } = placesOf(request);
  refuseFolder(source);
  using watcher = new SourceWatcher(
    join(realPathOf(dirname(source)), basename(source)),
    realPathOf(output),
  );
  while (true) {
    const signal = watcher.nextChange();
    const changed = new Promise((resolve) => signal.addEventListener("abort", resolve));
    const start = performance.now();
    await buildOnce(request, { signal, onImport: (file) => watcher.add(file) }).catch((error) => {
      if (error !== signal.reason) reportError(error);
    });
    const cutShort = signal.aborted || performance.now() - start > request.timeoutSeconds * 1000;
    if (!signal.aborted) printAside([[["dim", "Watching for changes; Ctrl-C stops."]]]);
    await changed;
    // Deno cannot end a thread that is in an endless loop, except with its process.
    if (cutShort) restartIfRelaunched();
  }
}

function placesOf({ source, output }: BuildRequest): { source: string; output: string } {
  return { source: resolve(source), output: resolve(output ?? join(dirname(source), "out")) };
}

/** Refuses a folder where a script or a board file is needed. */
export function refuseFolder(source: string): void {
  try {
    if (!Deno.statSync(source).isDirectory || /\.pretty[\\/]?$/i.test(source)) return;
  } catch (error) {
    throw explainFileError(error, "read", source);
  }
  const example = shownPath(join(source, "board.ts"));
  const message = `this is a folder; name a script or a board file, such as ${example}`;
  throw new PegboardError(message, { file: source });
}

/** Makes the output folder for the script to write in, and takes it away again if left empty. */
export function provisionalFolder(output: string): Disposable {
  const made: string[] = [];
  try {
    for (let path = output; !entryAt(path) && dirname(path) !== path; path = dirname(path)) {
      made.push(path);
    }
    Deno.mkdirSync(output, { recursive: true });
  } catch (error) {
    throw explainFileError(error, "write", output);
  }
  return {
    [Symbol.dispose](): void {
      try {
        for (const path of made) Deno.removeSync(path);
      } catch {
        // It holds outputs.
      }
    },
  };
}

type Writers = typeof import("../fab/save-stack.ts") & typeof import("./summary.ts");

// These load while the script runs. Their imports are computed, or Deno would read them before it.
function loadWriters(only: readonly OutputKind[]): Promise<Writers> {
  const writers = Promise.all([
    import(import.meta.resolve("../fab/save-stack.ts")),
    import(import.meta.resolve("./summary.ts")),
  ]).then(async ([saving, summary]): Promise<Writers> => {
    const [, makers] = await Promise.all([saving.loadGate(), saving.loadMakers()]);
    await makers.preloadOutputs(only);
    return { ...saving, ...summary };
  });
  // If the script fails first, nobody waits for this.
  writers.catch(() => {});
  return writers;
}
