import { dirname, join, resolve } from "node:path";
import type { Problem } from "../../base/problem.ts";
import type { Dialog, Session, SessionEvent } from "../../fab/live-session.ts";
import { DialogAnswers, questionOf } from "../../runner/dialog-answers.ts";
import { openSession } from "../../runner/session/session.ts";
import { provisionalFolder, refuseFolder } from "../build-source.ts";
import { UsageError } from "../framework/command.ts";
import { reportError, reportProblems } from "../framework/report.ts";
import { print, printAside } from "../framework/terminal.ts";
import type { ScriptSettings } from "../script-flags.ts";
import { CANCELLED, LineInput } from "./line-input.ts";

/** What `repl` was asked to do. */
export interface ReplRequest extends ScriptSettings {
  readonly source: string | undefined;
  readonly output: string | undefined;
  readonly board: string | undefined;
}

// A line that can only go on from the one before, such as the next call of a chain.
const GOES_ON = /^\s*(\.[\w$]+[(.[]|\?|:|&&|\|\||[+*-]\s|(else|catch|finally)\b)/;
const EXIT = /^\s*\.exit\s*;?\s*$/i;

/** Reads entries until the input ends. It gives 1 if the source, or a piped entry, failed. */
export async function runRepl(request: ReplRequest): Promise<number> {
  const { source, board } = request;
  if (source !== undefined) refuseFolder(source);
  if (board !== undefined && !/\.scr$/i.test(source ?? "")) {
    throw new UsageError("--board is for a SOURCE of EAGLE commands (.scr)");
  }
  const output = resolve(request.output ?? join(dirname(source ?? "."), "out"));
  using _folder = provisionalFolder(output);
  await using repl = new Repl(request, output);
  return await repl.run();
}

class Repl implements AsyncDisposable {
  readonly #session: Session;
  readonly #input: LineInput;
  readonly #defaults = new DialogAnswers([]);
  #dialogs: Promise<void> = Promise.resolve();
  #failed = false;
  #lineNumber = 0;

  constructor(request: ReplRequest, output: string) {
    const onEvent = (event: SessionEvent): void => this.#hear(event);
    this.#session = openSession({ ...request, output, pictures: false, onEvent });
    this.#input = new LineInput(this.#session);
  }

  async run(): Promise<number> {
    if (!await this.#session.load()) return 1;
    const { isTerminal } = this.#input;
    if (isTerminal) {
      printAside([[["dim", "`board` is ready. .help lists the commands; Ctrl-D leaves."]]]);
    }
    while (await this.#entry());
    return this.#failed && !isTerminal ? 1 : 0;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#session.close();
    await this.#input[Symbol.asyncDispose]();
  }

  /** Reads and runs one entry, and tells whether there may be another. */
  async #entry(): Promise<boolean> {
    const lines: string[] = [];
    const place = this.#input.isTerminal ? {} : { file: "stdin", line: this.#lineNumber + 1 };
    while (true) {
      const line = await this.#input.next(lines.length === 0 ? "> " : "… ");
      if (typeof line !== "string" && this.#input.isTerminal) printAside([""]);
      if (line === CANCELLED) return true;
      if (line === undefined || EXIT.test(line)) {
        const message = "the input ends in the middle of this entry, which did not run";
        if (lines.length > 0) this.#fail({ severity: "error", message, ...place });
        return false;
      }
      this.#lineNumber++;
      lines.push(line);
      if (GOES_ON.test(this.#input.peek() ?? "") && !/^\s*\./.test(lines[0])) continue;
      const outcome = await this.#session.evaluate(lines.join("\n"));
      if (outcome.kind === "incomplete") continue;
      if (outcome.kind === "failed") {
        const { problem } = outcome;
        this.#fail(problem.file === undefined ? { ...problem, ...place } : problem);
      } else if (outcome.text !== "") print(outcome.text.split("\n"));
      return true;
    }
  }

  #fail(problem: Problem): void {
    this.#failed = true;
    reportProblems([problem]);
  }

  #hear(event: SessionEvent): void {
    if (event.kind === "error") this.#fail(event.problem);
    else if (event.kind === "output") {
      (event.stream === "stdout" ? print : printAside)(event.text.replace(/\n$/, "").split("\n"));
    } else if (event.kind === "dialog") {
      this.#dialogs = this.#dialogs.then(async () => {
        this.#session.answer(event.id, await this.#ask(event));
      });
    }
  }

  async #ask({ title, fields }: Dialog): Promise<string[] | undefined> {
    // As in a build, piped lines are not taken for answers.
    if (!this.#input.isTerminal) {
      return await this.#defaults.answer(title, fields).catch((error) => void reportError(error));
    }
    printAside([title]);
    const answers: string[] = [];
    for (const field of fields) {
      const line = await this.#input.next(questionOf(field));
      if (typeof line !== "string") return void printAside([""]);
      answers.push(line.trim() || (field.default ?? ""));
    }
    return answers;
  }
}
