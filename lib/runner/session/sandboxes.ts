import { PegboardError } from "../../base/problem.ts";
import type { Dialog, SessionEvent } from "../../fab/live-session.ts";
import { Countdown } from "../countdown.ts";
import { DialogAnswers } from "../dialog-answers.ts";
import type { Calls } from "./messages.ts";
import type { SessionOptions } from "./options.ts";
import { SandboxProcess } from "./sandbox-process.ts";

/** The answers that the dialogs of one load or entry got, in order. */
export type Answered = {
  readonly labels: readonly string[];
  readonly answers: readonly string[];
}[];

// The picture that was just made is drawn first, before a new spare takes the processor.
const SPARE_DELAY_MILLISECONDS = 100;

/** Starts a session's sandboxes, and sees each call through: its time limit and its dialogs. */
export class Sandboxes {
  /** The files that the source and the entries have imported. */
  readonly imported: Set<string> = new Set();
  readonly #folder: string;
  readonly #options: SessionOptions;
  readonly #params: Record<string, string | undefined>;
  readonly #all = new Set<SandboxProcess>();
  readonly #dialogs = new Map<number, (answers: readonly string[] | undefined) => void>();
  #dialogCount = 0;
  #spare: SandboxProcess | undefined;
  #spareTimer: ReturnType<typeof setTimeout> | undefined;
  #busy: { sandbox: SandboxProcess; clock: Countdown; known: Answered; asked: number } | undefined;
  #closed = false;

  /** Takes the folder that they run in. */
  constructor(folder: string, options: SessionOptions) {
    this.#folder = folder;
    this.#options = options;
    this.#params = new DialogAnswers(options.params).byName();
  }

  /** Gives a sandbox in which nothing has run. */
  take(): SandboxProcess {
    if (this.#closed) throw new PegboardError("the session is closed");
    clearTimeout(this.#spareTimer);
    const sandbox = this.#spare?.alive ? this.#spare : this.#start();
    this.#spare = undefined;
    return sandbox;
  }

  /** Has a spare ready soon, if this is a viewer's session. */
  prepareSpare(): void {
    clearTimeout(this.#spareTimer);
    if (this.#closed || !this.#options.pictures) return;
    this.#spareTimer = setTimeout(() => this.#spare ??= this.#start(), SPARE_DELAY_MILLISECONDS);
  }

  /** Makes a call. Its dialogs take the `known` answers first, and add any others to them. */
  async call<Name extends keyof Calls>(
    sandbox: SandboxProcess,
    name: Name,
    job: Parameters<Calls[Name]>[0],
    known: Answered = [],
  ): Promise<ReturnType<Calls[Name]>> {
    const { timeoutSeconds, source } = this.#options;
    using clock = new Countdown(timeoutSeconds * 1000, () => {
      const message = `the ${name === "load" ? "script" : "entry"} timed out after ` +
        `${timeoutSeconds} s; look for a loop or a promise that never ends, ` +
        "or allow more with --timeout SECONDS";
      sandbox.stop(new PegboardError(message, name === "load" ? { file: source } : {}));
    });
    this.#busy = { sandbox, clock, known, asked: 0 };
    try {
      return await sandbox.call(name, job);
    } finally {
      this.#busy = undefined;
      if (!sandbox.alive) this.#dialogs.clear();
    }
  }

  /** Answers a dialog that is open. */
  answer(id: number, answers: readonly string[] | undefined): void {
    this.#dialogs.get(id)?.(answers);
    this.#dialogs.delete(id);
  }

  /** Ends the sandbox that is in a call. */
  interrupt(): void {
    this.#busy?.sandbox.stop();
  }

  /** Ends them all. */
  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#spareTimer);
    await Promise.all([...this.#all].map((sandbox) => (sandbox.stop(), sandbox.ended)));
  }

  #start(): SandboxProcess {
    const sandbox = new SandboxProcess(this.#folder, this.#options);
    this.#all.add(sandbox);
    sandbox.ended.then(() => this.#all.delete(sandbox));
    sandbox.onEvent = (event: SessionEvent): void => {
      if (event.kind === "import") this.imported.add(event.file);
      if (event.kind === "dialog") this.#ask(sandbox, event);
      else this.#options.onEvent(event);
    };
    return sandbox;
  }

  async #ask(sandbox: SandboxProcess, dialog: Dialog): Promise<void> {
    const busy = this.#busy?.sandbox === sandbox ? this.#busy : undefined;
    const turn = busy ? busy.asked++ : 0;
    const labels = dialog.fields.map(({ label }) => label);
    const given = labels.map((label) => this.#params[label]);
    let answers = busy?.known[turn]?.answers;
    if (given.every((value) => value !== undefined)) answers ??= given;
    if (!answers) {
      const id = ++this.#dialogCount;
      const reply = new Promise<typeof answers | readonly string[]>((resolve) =>
        this.#dialogs.set(id, resolve)
      );
      const fields = dialog.fields.map((field, i) => ({
        ...field,
        default: given[i] ?? field.default,
      }));
      this.#options.onEvent({ ...dialog, id, fields });
      const typed = await (busy?.clock.pausedFor(reply) ?? reply);
      answers = typed && fields.map((field, i) => typed[i] ?? field.default ?? "");
    }
    if (busy && answers) busy.known[turn] = { labels, answers };
    sandbox.send({ dialog: dialog.id, answers });
  }
}
