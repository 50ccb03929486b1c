import type { ServerMessage } from "../../protocol.ts";
import type { Connection } from "../connection.ts";
import { byId, element } from "../dom.ts";

type Question = Extract<ServerMessage, { kind: "dialog" }>;

/** Shows a script's dialogs, one at a time. */
export class Questions {
  readonly #dialog = byId<HTMLDialogElement>("question");
  /** The first is on show. */
  #waiting: Question[] = [];

  constructor(connection: Connection) {
    const reply = (event: Event, answers?: string[]): void => {
      event.preventDefault();
      const { id } = this.#waiting[0];
      connection.send({ kind: "answer", id, answers });
      this.drop(id);
    };
    this.#dialog.onsubmit = (event) =>
      reply(event, [...this.#dialog.querySelectorAll("input")].map(({ value }) => value));
    byId("question-cancel").onclick = reply;
    this.#dialog.onkeydown = (event) => {
      if (event.key === "Escape") reply(event);
    };
  }

  add(question: Question): void {
    if (this.#waiting.push(question) === 1) this.#showFirst();
  }

  /** Takes away one dialog, or without an id all of them. */
  drop(id?: number): void {
    const [shown] = this.#waiting;
    this.#waiting = this.#waiting.filter((question) => id !== undefined && question.id !== id);
    if (this.#waiting[0] !== shown) this.#showFirst();
  }

  #showFirst(): void {
    this.#dialog.close();
    if (this.#waiting.length === 0) return;
    const { title, fields } = this.#waiting[0];
    byId("question-title").textContent = title;
    byId("fields").replaceChildren(
      ...fields.map(({ label, default: value = "" }) =>
        element("label", {}, label, element("input", { type: "text", value, spellcheck: false }))
      ),
    );
    this.#dialog.showModal();
    this.#dialog.querySelector("input")?.select();
  }
}
