import { Signal } from "../../../design/signal.ts";
import type { BoardState } from "../../../design/state.ts";
import type { Node } from "../node.ts";

// deno-fmt-ignore
const ESCAPES = new Map(Object.entries({
  slash: "/", backslash: "\\", dblquote: '"', quote: "'", lt: "<", gt: ">", bar: "|", colon: ":",
  space: " ", dollar: "$", brace: "{", comma: ",",
}));

/** The nets of a board file as signals. */
export class Nets {
  /** By their names as the file spells them. */
  readonly byName = new Map<string, Signal>();
  readonly #names = new Map<string, string>([["0", ""]]);
  readonly #state: BoardState;

  constructor(state: BoardState, root: Node) {
    this.#state = state;
    for (const net of root.all("net")) {
      this.#names.set(net.text(0), net.text(1));
      state.sites.current = { file: net.file, line: net.line };
      this.#named(net.text(1));
    }
  }

  /** Gives the signal of a track, via, pad, zone or shape, if it has one. */
  of(item: Node): Signal | undefined {
    const net = item.child("net");
    if (!net) return undefined;
    const name = net.isQuoted(0) ? net.text() : this.#names.get(net.text()) ?? net.atoms[1];
    return this.#named(name ?? net.fail(`the board does not list net ${net.text().slice(0, 40)}`));
  }

  #named(net: string): Signal | undefined {
    if (net === "") return undefined;
    if (!this.byName.has(net)) {
      let name = net.replace(/\{(\w+)\}/g, (all, word) => ESCAPES.get(word) ?? all);
      // Gerber keeps N/C for pads that are connected to nothing.
      while (name === "N/C" || name.trim() === "" || this.#state.signals.has(name)) name += "_";
      this.byName.set(net, new Signal(this.#state, name));
    }
    return this.byName.get(net);
  }
}
