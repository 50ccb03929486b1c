import { join } from "node:path";
import { decodeText } from "../../../base/decode-text.ts";
import { formatProblem, PegboardError, type Problem } from "../../../base/problem.ts";
import { readFileChecked } from "../../../base/read-file.ts";
import { didYouMean } from "../../../base/suggest.ts";
import { Board } from "../../../design/board.ts";
import { live } from "../../../design/observer.ts";
import { raw } from "../../../design/raw.ts";
import { catchEveryEnding, rejectionsHeard } from "../../endings.ts";
import { guardImports } from "../../guard-imports.ts";
import type { DialogField } from "../../protocol.ts";
import { isScript } from "../../run-script.ts";
import { describeFailure } from "../../script-error.ts";
import { running } from "../../script-host.ts";
import { sourceOf } from "../../source-text.ts";
import type { Calls, Compiled, Report } from "../messages.ts";
import { checkpoint, type Restore } from "./checkpoint.ts";
import { complete } from "./complete.ts";
import { Frames } from "./frames.ts";
import { checkBoard, openSource } from "./open-source.ts";
import type { Painter } from "./pictures.ts";
import { readable } from "./readable.ts";
import { LINES_BEFORE, loadLibrary, Scope } from "./scope.ts";

type Job<Name extends keyof Calls> = Parameters<Calls[Name]>[0];

// Each holds a copy of the board. Further back, the session runs the entries again.
const MOST_CHECKPOINTS = 10;
const LARGEST_SCRIPT_BYTES = 8 * 2 ** 20;

/** The sandbox's side of a session: one run of the source, and the entries after it. */
export class LiveBoard {
  readonly #report: (message: Report) => void;
  readonly #allowsPackages: boolean;
  readonly #paint: Painter | undefined;
  readonly #files = new Set<string>();
  readonly #refusals: PegboardError[] = [];
  readonly #dialogs: ((answers: readonly string[] | undefined) => void)[] = [];
  readonly #checkpoints: Restore[] = [];
  /** What stands for a file where there is none. */
  readonly #prompt = join(Deno.cwd(), "<entry>");
  #scope!: Scope;
  #frames: Frames | undefined;
  #quiet = false;
  #entries = 0;
  /** Fails the work that is under way, if any is. */
  #abort: ((thrown: unknown) => void) | undefined;

  /** Without a painter it gives no pictures. */
  constructor(report: (message: Report) => void, allowsPackages: boolean, paint?: Painter) {
    this.#report = report;
    this.#allowsPackages = allowsPackages;
    this.#paint = paint;
    catchEveryEnding((thrown) => {
      if (this.#abort) this.#abort(thrown);
      else report({ kind: "error", problem: this.#describe(thrown) });
    }, "in a live session; throw an Error to stop a script, or type .exit");
  }

  /** Makes a call, and gives the report of its end. */
  async perform(call: keyof Calls, job: unknown): Promise<Report> {
    const calls: { [Name in keyof Calls]: (job: Job<Name>) => unknown } = {
      load: (job) => this.#load(job),
      run: (job) => this.#run(job),
      undo: () => this.#checkpoints.pop()?.() ?? false,
      show: () => this.#show(),
      read: async (path) => decodeText(await readFileChecked(path, LARGEST_SCRIPT_BYTES)).text,
      complete: (text) => complete(text, this.#scope.names),
    };
    try {
      return { kind: "done", value: await calls[call](job as never) };
    } catch (thrown) {
      const script = call === "load" ? running.host?.file : undefined;
      return { kind: "failed", problem: this.#describe(thrown, script) };
    }
  }

  /** Passes on printed text. */
  print(stream: "stdout" | "stderr", text: string): void {
    if (!this.#quiet) this.#report({ kind: "output", stream, text });
  }

  /** Answers a dialog, or cancels it. */
  answer(id: number, answers: readonly string[] | undefined): void {
    this.#dialogs[id](answers);
  }

  async #load({ source, board, selection, quiet }: Job<"load">): Promise<void> {
    const file = source ?? this.#prompt;
    const onFile = (file: string): void => {
      this.#files.add(file);
      if (file !== this.#prompt) this.#report({ kind: "import", file });
    };
    running.host = {
      file,
      answer: (title, fields) => this.#ask(title, fields),
      onSleep: () => this.#frames?.show(),
    };
    guardImports({
      script: isScript(file) ? file : this.#prompt,
      allowsPackages: this.#allowsPackages,
      onFile,
      onRefusal: (error) => this.#refusals.push(error),
    });
    const frames = this.#newFrames(quiet, undefined, selection);
    const opened = await this.#watched(frames, () => openSource(source, board, onFile));
    this.#scope = new Scope(await loadLibrary(), opened, this.#allowsPackages);
    if (quiet) return;
    this.#show();
    // A picture carries these itself.
    const { problems } = opened instanceof Board ? opened[raw] : opened;
    if (!this.#paint) problems.forEach((each) => this.print("stderr", `${formatProblem(each)}\n`));
  }

  async #run({ entry, selection, quiet }: Job<"run">): Promise<ReturnType<Calls["run"]>> {
    const { names } = this.#scope;
    const board = names.board instanceof Board ? names.board : undefined;
    const parts = selection?.flatMap((name) => board?.[raw].parts.get(name) ?? []);
    const chosen = board && parts?.map(({ name }) => name);
    if (parts) board?.selection.clear().add(...parts);
    const restore = await checkpoint(this.#scope);
    const frames = this.#newFrames(quiet, board);
    const traceName = `entry-${++this.#entries}`;
    try {
      const result = await this.#watched(frames, async () => {
        const { value } = await this.#scope.run(entry, traceName);
        // A promise is waited for, or its work would fall into the next entry.
        const text = readable(await value);
        checkBoard(names.board, "board");
        return { text, awaited: value instanceof Promise };
      });
      if (!quiet) await this.#show();
      if (this.#checkpoints.push(restore) > MOST_CHECKPOINTS) this.#checkpoints.shift();
      return { ...result, selection: chosen };
    } catch (thrown) {
      const problem = this.#inEntry(thrown, entry, traceName);
      // What failed from outside is still running, and would go on changing the board.
      const intact = !frames.cutShort && restore();
      if (intact && frames.shown) await this.#show();
      return { problem, intact };
    }
  }

  #newFrames(quiet: boolean, board?: Board, selection?: readonly string[]): Frames {
    this.#quiet = quiet;
    const draw = (board: Board): void => {
      if (this.#paint && !quiet) this.#report(this.#paint(board, false));
    };
    return new Frames(draw, board, selection);
  }

  async #watched<T>(frames: Frames, work: () => Promise<T>): Promise<T> {
    const { promise, reject } = Promise.withResolvers<never>();
    live.observer = this.#frames = frames;
    this.#abort = reject;
    try {
      const finished = work().finally(() => frames.cutShort = false);
      return await Promise.race([finished.finally(rejectionsHeard), promise]);
    } finally {
      live.observer = this.#frames = this.#abort = undefined;
      this.#quiet = false;
    }
  }

  async #show(): Promise<void> {
    if (!this.#paint) return;
    const board = checkBoard(this.#scope.names.board, "board");
    const picture = this.#paint(board, true);
    if (!(board instanceof Board && board.sim.showOperatingPoint)) return this.#report(picture);
    const { withOperatingPoint }: typeof import("../../../fab/operating-point.ts") = await import(
      import.meta.resolve("../../../fab/operating-point.ts")
    );
    this.#report({ ...picture, stack: await withOperatingPoint(board, picture.stack) });
  }

  async #ask(title: string, fields: readonly DialogField[]): Promise<readonly string[]> {
    this.#frames?.show();
    const answers = await new Promise<readonly string[] | undefined>((resolve) => {
      this.#report({ kind: "dialog", id: this.#dialogs.push(resolve) - 1, title, fields });
    });
    if (answers) return answers;
    throw new PegboardError(`the dialog "${title}" was cancelled`);
  }

  #describe(thrown: unknown, script = this.#prompt): Problem {
    const problem = describeFailure(thrown, script, this.#files, this.#refusals);
    if (problem.file !== this.#prompt) return problem;
    return { severity: "error", message: problem.message, position: problem.position };
  }

  #inEntry(thrown: unknown, { file, fromFile }: Compiled, traceName: string): Problem {
    const problem = this.#describe(thrown);
    const unknown = /^ReferenceError: (\S+) is not defined$/.exec(problem.message)?.[1];
    const hint = unknown ? didYouMean(unknown, Object.keys(this.#scope.names)) : "";
    const told = { ...problem, message: problem.message + hint };
    if (!fromFile || problem.file !== undefined) return told;
    const found = new RegExp(`${traceName}\\b\\D*:(\\d+)`).exec(String((thrown as Error)?.stack));
    if (!found) return { ...told, file };
    const line = Number(found[1]) - LINES_BEFORE;
    return { ...told, file, line, sourceLine: sourceOf(file).split("\n")[line - 1] };
  }
}
