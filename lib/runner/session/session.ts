import { dirname, join, resolve } from "node:path";
import { PegboardError, problemOf } from "../../base/problem.ts";
import type { Completions, Outcome, Session } from "../../fab/live-session.ts";
import { realPathOf } from "../real-path.ts";
import { isScript, locate } from "../run-script.ts";
import { commandIn, completeCommand, entryFor, HELP } from "./dot-commands.ts";
import type { Step } from "./entry/step.ts";
import type { SessionOptions } from "./options.ts";
import type { SandboxProcess } from "./sandbox-process.ts";
import { type Answered, Sandboxes } from "./sandboxes.ts";

/** Opens a session, whose `load` must come next. */
export function openSession(options: SessionOptions): Session {
  const [source, board] = [options.source, options.board].map((path) => path && locate(path));
  const { read = [] } = options.grants;
  const named = [source, board].flatMap((path) => path ?? []);
  const grants = { ...options.grants, read: read === true || [...read, ...named] } as const;
  const folder = source ? dirname(source) : realPathOf(Deno.cwd());
  return new LiveSession(folder, { ...options, source, board, grants });
}

/** Keeps the entries so far, from which a new sandbox can take the place of one that was stopped. */
class LiveSession implements Session {
  readonly #folder: string;
  readonly #options: SessionOptions;
  readonly #sandboxes: Sandboxes;
  #sandbox: SandboxProcess | undefined;
  /** What the last good load was given. */
  #loaded: { selection: readonly string[]; answered: Answered } | undefined;
  #steps: Step[] = [];
  #selection: readonly string[] = [];
  /** Whether the next entry must select those parts first. */
  #selectsFirst = false;
  #loads = 0;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(folder: string, options: SessionOptions) {
    this.#folder = folder;
    this.#options = options;
    this.#sandboxes = new Sandboxes(folder, options);
  }

  load(): Promise<boolean> {
    const number = ++this.#loads;
    this.interrupt();
    return this.#inTurn(async () => {
      if (number !== this.#loads) return false;
      const loaded = { selection: this.#selection, answered: [] };
      try {
        await this.#start(loaded, [], false);
        [this.#loaded, this.#steps] = [loaded, []];
        this.#selectsFirst = this.#selection.length > 0;
        return true;
      } catch (error) {
        if (number === this.#loads) this.#tell(error);
        return false;
      }
    });
  }

  evaluate(entry: string): Promise<Outcome> {
    return this.#inTurn(async (): Promise<Outcome> => {
      const wasAlive = this.#sandbox?.alive;
      try {
        const text = await this.#obey(entry);
        return text === undefined ? { kind: "incomplete" } : { kind: "value", text };
      } catch (error) {
        const problem = problemOf(error);
        if (!wasAlive || this.#sandbox?.alive) return { kind: "failed", problem };
        // A viewer may still show a frame of the entry that was stopped.
        if (this.#options.pictures) this.#showAgain();
        const message =
          `${problem.message} (the earlier entries run again to bring the board back)`;
        return { kind: "failed", problem: { ...problem, message } };
      }
    });
  }

  complete(text: string): Promise<Completions> {
    return this.#inTurn(async () =>
      completeCommand(text) ?? await this.#sandboxes.call(await this.#ready(), "complete", text)
    ).catch(() => ({ word: "", candidates: [] }));
  }

  select(partNames: readonly string[]): Promise<void> {
    [this.#selection, this.#selectsFirst] = [[...partNames], true];
    return Promise.resolve();
  }

  answer(id: number, answers: readonly string[] | undefined): void {
    this.#sandboxes.answer(id, answers);
  }

  interrupt(): void {
    this.#sandboxes.interrupt();
  }

  async close(): Promise<void> {
    this.#loads++;
    await this.#sandboxes.close();
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => {});
    return result;
  }

  #tell(error: unknown): void {
    this.#options.onEvent({ kind: "error", problem: problemOf(error) });
  }

  /** Gives what is printed, or undefined for an entry that is not finished. */
  async #obey(typed: string): Promise<string | undefined> {
    const command = commandIn(typed);
    if (!command) return await this.#run(typed, typed);
    const { name, argument } = command;
    if (name === "help") return HELP;
    if (name === "exit") return "There is nothing to leave here; Esc closes the panel.";
    if (name === "undo") return await this.#undo();
    const path = resolve(this.#folder, argument);
    if (name === "save") return await this.#save(path);
    if (name === "eagle" || !isScript(path)) return await this.#run(typed, entryFor(command));
    const text = await this.#sandboxes.call(await this.#ready(), "read", path);
    return await this.#run(typed, text, path);
  }

  async #run(typed: string, text: string, file?: string): Promise<string | undefined> {
    const { compileEntry }: typeof import("./entry/compile.ts") = await import(
      import.meta.resolve("./entry/compile.ts")
    );
    const entry = compileEntry(text, file ?? join(this.#folder, "entry.ts"), file !== undefined);
    if (!entry) return undefined;
    if (entry.parsed.statements.length === 0) return "";
    const sandbox = await this.#ready();
    const [answered, chosen]: [Answered, readonly string[]] = [[], this.#selection];
    const job = { entry: entry.compiled, selection: this.#selectsFirst ? chosen : undefined };
    const result = await this.#sandboxes.call(sandbox, "run", { ...job, quiet: false }, answered);
    if ("problem" in result) {
      if (!result.intact) sandbox.stop();
      throw new PegboardError(result.problem.message, result.problem);
    }
    if (chosen === this.#selection) this.#selectsFirst = false;
    const { awaited, selection } = result;
    this.#steps.push({ ...entry, typed, answered, awaited, selection });
    // EAGLE's commands give their warnings, and an empty list of them is not worth a line.
    return result.text === "[]" && typed !== text ? "" : result.text;
  }

  async #undo(): Promise<string> {
    const step = this.#steps.pop();
    if (!step) throw new PegboardError("there is no entry to undo");
    this.#selectsFirst ||= step.selection !== undefined;
    const sandbox = this.#sandbox!;
    if (sandbox.alive && !await this.#sandboxes.call(sandbox, "undo", null)) sandbox.stop();
    if (this.#options.pictures) await this.#sandboxes.call(await this.#ready(), "show", null);
    const [first, ...more] = step.typed.trim().split("\n");
    return `Undid ${first}${more.length > 0 ? " …" : ""}`;
  }

  async #save(path: string): Promise<string> {
    const { saveScript }: typeof import("./entry/save-script.ts") = await import(
      import.meta.resolve("./entry/save-script.ts")
    );
    const { source, board } = this.#options;
    return await saveScript(path, {
      folder: this.#folder,
      source,
      board,
      answered: this.#loaded?.answered ?? [],
      steps: this.#steps,
      imported: this.#sandboxes.imported,
    });
  }

  #showAgain(): void {
    const loads = this.#loads;
    this.#inTurn(async () => {
      if (loads === this.#loads) await this.#sandboxes.call(await this.#ready(), "show", null);
    }).catch((error) => loads === this.#loads && this.#tell(error));
  }

  /** Gives the sandbox, or in place of a stopped one another that has done the same. */
  async #ready(): Promise<SandboxProcess> {
    if (!this.#loaded) {
      throw new PegboardError("there is no board, since the source has not loaded");
    }
    if (!this.#sandbox?.alive) await this.#start(this.#loaded, this.#steps, true);
    return this.#sandbox!;
  }

  async #start(
    { selection, answered }: { selection: readonly string[]; answered: Answered },
    steps: readonly Step[],
    quiet: boolean,
  ): Promise<void> {
    const { source, board } = this.#options;
    const sandbox = this.#sandboxes.take();
    try {
      await this.#sandboxes.call(sandbox, "load", { source, board, selection, quiet }, answered);
      for (const { compiled: entry, selection, answered, typed } of steps) {
        const job = { entry, selection, quiet };
        const result = await this.#sandboxes.call(sandbox, "run", job, answered);
        if (!("problem" in result)) continue;
        throw new PegboardError(
          `the board cannot be made again, since "${typed.trim().split("\n")[0]}" now fails: ` +
            `${result.problem.message}; .save keeps the entries, and .undo takes them back`,
        );
      }
    } catch (error) {
      sandbox.stop();
      throw error;
    } finally {
      this.#sandboxes.prepareSpare();
    }
    this.#sandbox?.stop();
    this.#sandbox = sandbox;
  }
}
