import process from "node:process";
import { createInterface, type Interface } from "node:readline";
import { decodeText } from "../../base/decode-text.ts";
import type { Completions } from "../../fab/live-session.ts";
import { addToHistory, HISTORY_LINES, readHistory } from "./history.ts";

/** What `next` gives when Ctrl-C is pressed at a prompt. */
export const CANCELLED = Symbol("cancelled");

/** What the keys of a terminal do. */
export interface Keys {
  complete(text: string): Promise<Completions>;
  /** Hears Ctrl-C while no line is asked for. */
  interrupt(): void;
}

/** The lines of standard input: edited at a prompt if it is a terminal, or else as they come. */
export class LineInput implements AsyncDisposable {
  readonly isTerminal: boolean = Deno.stdin.isTerminal();
  readonly #lines: string[] = [];
  readonly #editor: Interface | undefined;
  #waiting: PromiseWithResolvers<typeof CANCELLED | void> | undefined;
  #ended = false;
  #saved: Promise<void> = Promise.resolve();

  /** Starts reading. */
  constructor(keys: Keys) {
    if (this.isTerminal) this.#editor = this.#edit(keys);
    else this.#readPipe().finally(() => this.#end());
  }

  /** Gives the next line that has come already, and leaves it there. */
  peek(): string | undefined {
    return this.#lines[0];
  }

  /** Gives the next line, or undefined at the end of the input. */
  async next(prompt: string): Promise<string | typeof CANCELLED | undefined> {
    if (this.#lines.length === 0 && !this.#ended) {
      this.#editor?.setPrompt(prompt);
      this.#editor?.prompt(true);
    }
    while (this.#lines.length === 0 && !this.#ended) {
      this.#waiting = Promise.withResolvers();
      const woken = await this.#waiting.promise;
      this.#waiting = undefined;
      if (woken) return woken;
    }
    // What is typed while an entry runs has no prompt.
    this.#editor?.setPrompt("");
    return this.#lines.shift();
  }

  /** Gives the terminal back. */
  async [Symbol.asyncDispose](): Promise<void> {
    this.#editor?.close();
    await this.#saved;
  }

  #edit(keys: Keys): Interface {
    const editor = createInterface({
      input: process.stdin,
      output: Deno.stdout.isTerminal() ? process.stdout : process.stderr,
      prompt: "",
      history: readHistory(),
      historySize: HISTORY_LINES,
      completer: (text: string, done: (error: null, found: [string[], string]) => void): void => {
        // A tab that indents, or comes while an entry runs, asks for nothing.
        if (text.trim() === "" || !this.#waiting) return done(null, [[], ""]);
        keys.complete(text).then(({ word, candidates }) => done(null, [[...candidates], word]));
      },
    });
    editor.on("line", (line) => {
      this.#saved = this.#saved.then(() => addToHistory(line));
      editor.setPrompt("");
      this.#add([line]);
    });
    editor.on("SIGINT", () => {
      this.#lines.length = 0;
      editor.write(null, { ctrl: true, name: "e" });
      editor.write(null, { ctrl: true, name: "u" });
      if (this.#waiting) this.#waiting.resolve(CANCELLED);
      else keys.interrupt();
    });
    return editor.on("close", () => this.#end());
  }

  async #readPipe(): Promise<void> {
    let rest = new Uint8Array();
    let wide: boolean | undefined;
    const add = (bytes: Uint8Array): void =>
      this.#add(decodeText(bytes).text.replace(/\n$/, "").split("\n"));
    for await (const chunk of Deno.stdin.readable) {
      const bytes = new Uint8Array(rest.length + chunk.length);
      bytes.set(rest);
      bytes.set(chunk, rest.length);
      // UTF-16, as PowerShell saves it, cannot be cut at a byte, so it is read to its end.
      wide ??= chunk.subarray(0, 8).includes(0);
      const cut = wide ? 0 : bytes.lastIndexOf(10) + 1;
      if (cut > 0) add(bytes.subarray(0, cut));
      rest = bytes.slice(cut);
    }
    if (rest.length > 0) add(rest);
  }

  #add(lines: readonly string[]): void {
    for (const line of lines) this.#lines.push(line);
    this.#waiting?.resolve();
  }

  #end(): void {
    this.#ended = true;
    this.#waiting?.resolve();
  }
}
