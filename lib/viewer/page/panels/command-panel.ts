import { formatProblem } from "../../../base/problem.ts";
import type { Connection } from "../connection.ts";
import { byId, element, recall, remember, setPressed } from "../dom.ts";

const MOST_LOGGED = 1000, MOST_REMEMBERED = 200, MOST_ROWS = 10;

/** The command line under the board, and what scripts print. */
export class CommandPanel {
  readonly #connection: Connection;
  readonly #onRunning: (running: boolean) => void;
  readonly #entry = byId<HTMLTextAreaElement>("entry");
  readonly #history = recall<string[]>("history") ?? [];
  /** How far back in the history the entry is, and what was typed before going there. */
  #back = 0;
  #draft = "";
  #running = 0;

  constructor(connection: Connection, onRunning: (running: boolean) => void) {
    this.#onRunning = onRunning;
    this.#connection = connection;
    this.#entry.onkeydown = (event) => {
      if (!event.isComposing && this.#press(event)) event.preventDefault();
    };
    this.#entry.oninput = () => this.#edited();
  }

  get isOpen(): boolean {
    return !byId("console").hidden;
  }

  setOpen(open: boolean): void {
    byId("console").hidden = !open;
    setPressed("commands", open);
    byId(open ? "entry" : "board").focus();
    byId("log").scrollTop = byId("log").scrollHeight;
  }

  /** Adds to the log. */
  print(text: string, className: "entry" | "out" | "error"): void {
    const log = byId("log");
    log.append(element("div", { className }, text || " "));
    if (log.childElementCount > MOST_LOGGED) log.firstChild!.remove();
    if (this.isOpen) log.scrollTop = log.scrollHeight;
  }

  /** Logs a failure, and opens the panel so that it is seen. */
  complain(text: string): void {
    this.print(text, "error");
    if (!this.isOpen) this.setOpen(true);
  }

  /** Acts on a key, and tells whether it did. */
  #press({ key, shiftKey, ctrlKey }: KeyboardEvent): boolean {
    if (shiftKey) return false;
    const { value, selectionStart, selectionEnd } = this.#entry;
    const before = value.slice(0, selectionStart);
    // With nothing to complete, Tab moves the focus as everywhere.
    if (key === "Enter") this.#submit(value);
    else if (key === "c" && ctrlKey && selectionStart === selectionEnd) {
      this.#connection.send({ kind: "interrupt" });
    } else if (key === "Tab" && before.trim() !== "") this.#complete(before);
    else if (key === "ArrowUp" && !before.includes("\n")) this.#browse(1);
    else if (key === "ArrowDown" && !value.includes("\n", selectionEnd)) this.#browse(-1);
    else return false;
    return true;
  }

  #submit(text: string): void {
    this.#write("");
    this.#back = 0;
    if (text.trim() !== "") this.run(text);
  }

  /** Runs an entry and logs what becomes of it. One that is not complete goes back for more. */
  async run(text: string): Promise<void> {
    this.print(text, "entry");
    const echo = byId("log").lastChild!;
    this.#onRunning(++this.#running > 0);
    const reply = await this.#connection.ask("evaluate", text);
    this.#onRunning(--this.#running > 0);
    if (reply.kind === "result" && reply.incomplete) {
      echo.remove();
      return this.#write(`${text}\n${this.#entry.value}`);
    }
    if (this.#history.at(-1) !== text) this.#history.push(text);
    remember("history", this.#history.slice(-MOST_REMEMBERED));
    if (reply.kind === "refused") this.complain(reply.message);
    else if (reply.problem) this.complain(formatProblem(reply.problem));
    else if (reply.text) this.print(reply.text, "out");
  }

  async #complete(before: string): Promise<void> {
    const typed = this.#entry.value;
    const reply = await this.#connection.ask("complete", before);
    if (reply.kind === "refused") return this.complain(reply.message);
    const { from, completions } = reply;
    if (this.#entry.value !== typed || completions.length === 0) return;
    const shared = completions.reduce(sharedStart);
    if (from + shared.length >= before.length) {
      this.#entry.setRangeText(shared, from, before.length, "end");
    }
    byId("completions").textContent = completions.length > 1 ? completions.join("  ") : "";
  }

  #browse(step: number): void {
    const back = this.#back + step;
    if (back < 0 || back > this.#history.length) return;
    if (this.#back === 0) this.#draft = this.#entry.value;
    this.#back = back;
    this.#write(back === 0 ? this.#draft : this.#history.at(-back)!);
  }

  #write(text: string): void {
    this.#entry.value = text;
    this.#edited();
  }

  #edited(): void {
    this.#entry.rows = Math.min(this.#entry.value.split("\n").length, MOST_ROWS);
    byId("completions").textContent = "";
  }
}

function sharedStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}
