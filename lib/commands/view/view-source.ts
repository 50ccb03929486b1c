import { basename, resolve } from "node:path";
import { explainFileError } from "../../base/file-error.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import type { Session, SessionEvent } from "../../fab/live-session.ts";
import { Viewer } from "../../viewer/viewer.ts";
import { UsageError } from "../framework/command.ts";
import { reportError, reportProblems } from "../framework/report.ts";
import { print, printAside } from "../framework/terminal.ts";
import type { InputFlags } from "../input-flags.ts";
import { outlineGapOf, readInputs, wholeBoardAmong } from "../load-inputs.ts";
import { scriptSettings } from "../script-flags.ts";
import { openBrowser } from "./open-browser.ts";
import { outputOf, watchFiles, watchSource } from "./watch-paths.ts";

/** Serves the viewer, and shows the paths anew at every change, until Ctrl-C or SIGTERM. */
export async function viewUntilStopped(
  paths: readonly string[],
  flags: InputFlags,
  { port, open }: { port: number; open: boolean },
): Promise<void> {
  paths.forEach(refuseMissing);
  const source = wholeBoardAmong(paths, flags);
  const outlineGap = outlineGapOf(flags["outline-gap"]);
  const title = basename(resolve(paths[0], paths.length > 1 ? ".." : "."));
  const stopped = untilStopped();
  using watcher = source === undefined ? watchFiles(paths) : watchSource(source);

  function hear(event: SessionEvent): void {
    if (event.kind === "import") return watcher.add(event.file);
    if (event.kind === "error") reportProblems([event.problem]);
    if (event.kind === "output") printAside(event.text.replace(/\n$/, "").split("\n"));
    const regapped = event.kind === "picture" && outlineGap !== undefined;
    viewer.hear(regapped ? { ...event, stack: { ...event.stack, outlineGap } } : event);
  }

  const session = source === undefined ? undefined : await sessionFor(source, flags, hear);
  await using _session = { [Symbol.asyncDispose]: async () => await session?.close() };
  await using viewer = new Viewer({ source: title, port, session });
  print([viewer.address]);
  printAside([[["dim", "Watching for changes; Ctrl-C stops."]]]);
  if (open) openBrowser(viewer.address);

  async function load(change: AbortSignal): Promise<void> {
    viewer.setBusy(true);
    try {
      if (session) await session.load();
      else {
        const stack = await readInputs(paths, flags);
        if (!change.aborted) viewer.show({ stack, final: true });
      }
    } catch (error) {
      if (error instanceof UsageError) throw error;
      if (change.aborted) return;
      reportError(error);
      viewer.fail(problemOf(error));
    }
    if (!change.aborted) viewer.setBusy(false);
  }

  while (true) {
    const change = watcher.nextChange();
    const changed = new Promise<false>((resolve, reject) => {
      change.addEventListener("abort", () => resolve(false));
      load(change).catch(reject);
    });
    if (await Promise.race([stopped, changed])) return;
  }
}

function problemOf(error: unknown): Problem {
  if (error instanceof PegboardError) return error.problem;
  return { severity: "error", message: String(error) };
}

function refuseMissing(path: string): void {
  try {
    if (!/[*?[{]/.test(path)) Deno.statSync(path);
  } catch (error) {
    throw explainFileError(error, "read", path);
  }
}

function untilStopped(): Promise<true> {
  const signals: Deno.Signal[] = ["SIGINT", Deno.build.os === "windows" ? "SIGBREAK" : "SIGTERM"];
  return new Promise((resolve) => {
    for (const signal of signals) Deno.addSignalListener(signal, () => resolve(true));
  });
}

async function sessionFor(
  source: string,
  flags: InputFlags,
  onEvent: (event: SessionEvent) => void,
): Promise<Session> {
  const { openSession }: typeof import("../../runner/session/session.ts") = await import(
    import.meta.resolve("../../runner/session/session.ts")
  );
  const places = { source: resolve(source), board: flags.board, output: outputOf(source) };
  return openSession({ ...places, ...scriptSettings(flags), pictures: true, onEvent });
}
