import { PegboardError } from "../../base/problem.ts";
import type { Pin } from "../../design/pin.ts";
import type { Signal } from "../../design/signal.ts";
import type { Netlist } from "../types.ts";
import { Names, RESERVED_NODES } from "./names.ts";

/** A netlist being written, with the SPICE name of all that is in it. */
export class Circuit {
  readonly lines: string[] = [];
  readonly #nodes = new Map<string, string>();
  readonly #elements = new Map<string, string>();
  readonly #currents = new Map<string, string>();
  readonly #probes: string[] = [];
  readonly #elementNames = new Names();
  readonly #nodeNames: Names;

  /** A node that is called like a model would be taken for it. */
  constructor(readonly ground: Signal, modelNames: readonly string[]) {
    this.#nodeNames = new Names([...RESERVED_NODES, ...modelNames]);
  }

  /** Gives the node of a signal, or of a pin that is on none. */
  node({ name }: { name: string }): string {
    if (!this.#nodes.has(name)) {
      this.#nodes.set(name, name === this.ground.name ? "0" : this.#nodeNames.take(name));
    }
    return this.#nodes.get(name)!;
  }

  /** Gives the node of a pin. */
  pinNode(pin: Pin): string {
    return this.node(pin.signal ?? { name: `${pin.fullName} (not connected)` });
  }

  /** Gives the node of a signal that must be in the circuit already. */
  usedNode({ name }: Signal): string {
    if (this.#nodes.has(name)) return this.#nodes.get(name)!;
    throw new PegboardError(`no part that is simulated is on the signal "${name}"`);
  }

  /** Gives the element of a part or source. */
  element(name: string): string | undefined {
    return this.#elements.get(name);
  }

  /** Adds an element, and has its currents kept: one for each pair of a label and a terminal. */
  add(
    name: string,
    letter: string,
    nodes: readonly string[],
    tail: string,
    terminals: readonly (readonly [label: string, terminal: string])[] = [],
  ): void {
    const element = this.#elementNames.take(name, letter);
    this.#elements.set(name, element);
    this.lines.push([element, ...nodes, tail].join(" "));
    if (!"VL".includes(letter)) this.#probes.push(`.probe i(${element})`);
    if (nodes.length === 2) this.#currents.set(name, `i(${element})`);
    for (const [label, terminal] of nodes.length === 2 ? [] : terminals) {
      const before = this.#currents.get(label);
      this.#currents.set(label, `${before ? `${before} + ` : ""}i(${element}:${terminal})`);
    }
  }

  /** Gives the netlist, which ends with these cards. */
  finish(title: string, cards: readonly string[]): Netlist {
    const renamed = [...this.#nodes].filter(([name, node]) => name !== node)
      .map(([name, node]) => `* node ${node} is ${JSON.stringify(name)}`);
    const lines = [`* ${JSON.stringify(title)}`, ...renamed, ...this.lines, ...this.#probes];
    const lower = (names: Map<string, string>): Map<string, string> =>
      new Map([...names].map(([name, own]) => [name, own.toLowerCase()]));
    return {
      // JSON leaves these two line ends as they are.
      text: [...lines, ...cards, ".end", ""].join("\n").replace(/[\u2028\u2029]/g, " "),
      nodes: lower(this.#nodes),
      elements: lower(this.#elements),
      currents: lower(this.#currents),
    };
  }
}
