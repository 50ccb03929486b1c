import { PegboardError } from "../../base/problem.ts";
import { didYouMean, listNames } from "../../base/suggest.ts";
import type { Part } from "../../design/part.ts";
import { checkQuantity } from "../../design/sim/quantity.ts";
import type { ModelOptions } from "../../design/sim/types.ts";
import { type Card, plainWords, readCards } from "../spice/cards.ts";
import { spiceNumber } from "./names.ts";
import { pinNamesOf } from "./passives.ts";

/** The letter and the terminals of the element for each type of model card. */
const DEVICES: Readonly<Record<string, string>> = {
  d: "D a k",
  npn: "Q c b e",
  pnp: "Q c b e",
  njf: "J d g s",
  pjf: "J d g s",
  nmos: "M d g s b",
  pmos: "M d g s b",
  vdmos: "M d g s",
};

/** A part as its model sees it. */
export interface Device {
  readonly letter: string;
  /** The model's names for its terminals, in order. */
  readonly terminals: readonly string[];
  /** The part's pin at each of them. */
  readonly pins: readonly string[];
  /** What follows the nodes on the element's card. */
  readonly tail: string;
}

/** Gathers the models of a board's parts, each definition once. */
export class Models {
  readonly #read = new Map<string, Card[]>();
  readonly #definitions = new Map<string, { text: string; part: string }>();

  /** The cards of all the models. */
  get lines(): string[] {
    return [...this.#definitions.values()].map(({ text }) => text);
  }

  /** The names of all the models. */
  get names(): string[] {
    return [...this.#definitions.keys()];
  }

  /** Takes in a part's model. Its errors are worded to follow the part's name. */
  add(part: Part, options: ModelOptions): Device {
    const heads = this.#read.get(options.spice) ?? this.#define(options.spice, part.name);
    const head = choose(heads, options.name, part.value);
    const [keyword, name, type] = head.words;
    if (keyword === ".model" && !Object.hasOwn(DEVICES, type)) {
      const types = listNames(Object.keys(DEVICES), "or").toUpperCase().replace(" OR ", " or ");
      throw new PegboardError(`its type must be ${types}; put any other in a .subckt`);
    }
    const [letter, ...terminals] = keyword === ".model"
      ? DEVICES[type].split(" ")
      : ["X", ...plainWords(head, 2)];
    const parameters = Object.entries(options.parameters ?? {}).map(([key, value]) => {
      const declared = head.words.some((word) => word.split(/[:=]/).at(-2) === key.toLowerCase());
      if (!/^[a-z]\w*$/i.test(key) || letter === "X" && !declared && key !== "m") {
        throw new PegboardError(`${name} has no parameter ${JSON.stringify(key)}`);
      }
      return `${key}=${spiceNumber(checkQuantity(value, key))}`;
    });
    const pins = mapPins(part, terminals, options.pins, letter === "M");
    return { letter, terminals, pins, tail: [name, ...parameters].join(" ") };
  }

  #define(spice: string, part: string): Card[] {
    const heads: Card[] = [];
    const texts = new Map<string, string[]>();
    for (const card of readCards(spice)) {
      const [keyword, name] = card.words;
      if (!card.within && ![".model", ".param", ".func"].includes(keyword)) {
        throw new PegboardError(`it can hold .model, .subckt, .param and .func, not ${keyword}`);
      }
      const key = card.within ?? name?.split("=")[0];
      if (!texts.has(key) && [".model", ".subckt"].includes(keyword)) heads.push(card);
      texts.set(key, [...texts.get(key) ?? [], card.text]);
    }
    for (const [name, lines] of texts) {
      const text = lines.join("\n");
      const other = this.#definitions.get(name) ?? { text, part };
      if (other.text.toLowerCase() !== text.toLowerCase()) {
        throw new PegboardError(`${other.part} has a different model called ${name}; rename one`);
      }
      this.#definitions.set(name, other);
    }
    this.#read.set(spice, heads);
    return heads;
  }
}

function choose(heads: readonly Card[], name: string | undefined, value: string): Card {
  if (heads.length === 0) throw new PegboardError("the text has no .model and no .subckt");
  const subcircuits = heads.filter(({ words }) => words[0] === ".subckt");
  const likely = subcircuits.length > 0 ? subcircuits : heads;
  const found = heads.find(({ words }) => words[1] === (name ?? value).toLowerCase()) ??
    (name === undefined && likely.length === 1 ? likely[0] : undefined);
  if (found) return found;
  const names = heads.map(({ words }) => words[1]);
  const hint = didYouMean(name ?? value, names);
  throw new PegboardError(`"name" must choose ${listNames(names, "or")}${hint}`);
}

// Pin numbers are never guessed from: they differ between packages, and a model has its own.
function mapPins(
  part: Part,
  terminals: readonly string[],
  given: ModelOptions["pins"],
  bodyIsOptional: boolean,
): string[] {
  const shown = listNames(terminals.map((terminal) => terminal.toUpperCase()));
  const entries = Array.isArray(given)
    ? given.map((pin, i) => [terminals[i] ?? `number ${i + 1}`, pin])
    : given
    ? Object.entries(given)
    : pinNamesOf(part).filter((pin) => /\D/.test(pin)).map((pin) => [pin, pin]);
  const pins = new Map<string, string>(
    entries.map(([terminal, pin]) => [terminal.toLowerCase(), part.pin(pin).name]),
  );
  const extra = given && [...pins.keys()].find((terminal) => !terminals.includes(terminal));
  if (extra) throw new PegboardError(`it has no terminal ${extra.toUpperCase()}, only ${shown}`);
  if (bodyIsOptional && !pins.has("b") && pins.has("s")) pins.set("b", pins.get("s")!);
  return terminals.map((terminal) => {
    if (pins.has(terminal)) return pins.get(terminal)!;
    throw new PegboardError(
      `"pins" must say which pin is ${terminal.toUpperCase()}; the terminals are ${shown}`,
    );
  });
}
