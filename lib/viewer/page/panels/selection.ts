import type { Point } from "../../../geometry/transform.ts";
import type { Match, PartEntry, Tag } from "../../protocol.ts";
import type { BoardCanvas } from "../canvas/board-canvas.ts";
import type { Connection } from "../connection.ts";
import { byId, element } from "../dom.ts";

const TYPING_PAUSE_MS = 150;

/** What was clicked or searched for: it is named here, and lit on the board. */
export class Selection {
  readonly #canvas: BoardCanvas;
  readonly #connection: Connection;
  readonly #search = byId<HTMLInputElement>("search");
  #parts: readonly PartEntry[] = [];
  #selected: readonly string[] = [];
  #picked: Tag | undefined;
  /** Whether there is a board whose selected parts follow ours. */
  shared = false;

  constructor(canvas: BoardCanvas, connection: Connection) {
    this.#canvas = canvas;
    this.#connection = connection;
    let pause: ReturnType<typeof setTimeout> | undefined;
    this.#search.oninput = () => {
      clearTimeout(pause);
      pause = setTimeout(() => this.#find(), TYPING_PAUSE_MS);
    };
    byId("search-form").onsubmit = async (event) => {
      event.preventDefault();
      clearTimeout(pause);
      const box = canvas.boxOf((await this.#find()).map(tagOf));
      if (box) canvas.goTo(box);
      byId("picked").querySelector("button")?.focus();
    };
    this.#describe();
  }

  /** Takes the parts of a new picture. */
  setParts(parts: readonly PartEntry[]): void {
    this.#parts = parts;
    if (this.#search.value === "") this.#describe();
    else this.#find();
  }

  /** Shows the parts that the script has selected. */
  showSelected(names: readonly string[]): void {
    this.#selected = names;
    this.#canvas.setOverlays({ selected: names });
    if (this.#search.value === "") this.#describe();
  }

  /** Names what is at a point, and selects its part: alone, or to add it or take it out. */
  pickAt(point: Point, adding: boolean): void {
    const picked = this.#picked = this.#canvas.pick(point);
    this.#search.value = "";
    this.#canvas.highlight(picked?.signal ? [{ signal: picked.signal }] : []);
    this.#select(picked?.part, adding);
  }

  clear(): void {
    this.#picked = undefined;
    this.#search.value = "";
    this.#canvas.highlight([]);
    this.#select(undefined, false);
  }

  #select(part: string | undefined, adding: boolean): void {
    const kept = adding ? this.#selected : [];
    const parts = part === undefined || kept.includes(part)
      ? kept.filter((name) => name !== part)
      : [...kept, part];
    if (this.shared && String(parts) !== String(this.#selected)) {
      this.#connection.send({ kind: "select", parts });
    }
    this.showSelected(parts);
  }

  #describe(): void {
    const { part, pin, signal } = this.#picked ?? {};
    const { value, footprint } = this.#parts.find(({ name }) => name === part) ?? {};
    const selected = this.#selected.join(", ");
    const facts = { Signal: signal, Part: part, Pin: pin, Value: value, Footprint: footprint };
    const rows = Object.entries({ ...facts, Selected: selected === part ? "" : selected })
      .flatMap(([term, text]) => text ? [element("dt", {}, term), element("dd", {}, text)] : []);
    byId("picked").replaceChildren(
      rows.length > 0
        ? element("dl", {}, ...rows)
        : hint("Click a pad or a trace to light its signal. Shift adds parts."),
    );
  }

  async #find(): Promise<readonly Match[]> {
    const text = this.#search.value;
    this.#picked = undefined;
    if (text.trim() === "") {
      this.#canvas.highlight([]);
      this.#describe();
      return [];
    }
    const reply = await this.#connection.ask("search", text);
    if (this.#search.value !== text) return [];
    if (reply.kind === "refused") {
      byId("picked").replaceChildren(hint(reply.message));
      return [];
    }
    const { matches, total } = reply;
    this.#canvas.highlight(matches.map(tagOf));
    const count = total > matches.length ? `The first ${matches.length} of ${total}` : `${total}`;
    byId("picked").replaceChildren(
      hint(total === 0 ? `Nothing is named ${text}. Try * and ?.` : `${count} found`),
      element("ul", { className: "choices" }, ...matches.map((match) => this.#row(match))),
    );
    return matches;
  }

  #row(match: Match): HTMLElement {
    const button = element("button", {}, element("small", {}, match.kind), match.name);
    button.onclick = ({ shiftKey }) => {
      this.#canvas.highlight([tagOf(match)]);
      this.#canvas.goTo(match.box);
      if (match.kind === "part") this.#select(match.name, shiftKey);
    };
    return element("li", {}, button);
  }
}

function tagOf({ kind, name, part, pin }: Match): Tag {
  return kind === "pin" ? { part, pin } : { [kind]: name };
}

function hint(text: string): HTMLElement {
  return element("p", { className: "hint" }, text);
}
