import { DisjointSets } from "../../base/disjoint-sets.ts";
import { type Card, plainWords } from "./cards.ts";

/** How many of an element's first words are nodes, where that is not two. */
const NODE_COUNTS: Readonly<Record<string, number>> = { k: 0, q: 3, j: 3, z: 3, m: 3, u: 3, s: 4 };
const LINES = "toy";

/** Gives the nodes of an element, and those of them between which a steady current can flow. */
function nodesOf(card: Card, capacitorsConduct: boolean): { all: string[]; joined: string[] } {
  const letter = card.words[0][0];
  const count = LINES.includes(letter) ? 4 : NODE_COUNTS[letter] ?? 2;
  const all =
    (letter === "x" || letter === "p"
      ? plainWords(card, 1).slice(0, -1)
      : card.words.slice(1, 1 + count)).map((node) => node === "gnd" ? "0" : node);
  if (letter === "i" || (letter === "c" && !capacitorsConduct)) return { all, joined: [] };
  if (letter === "m") return { all, joined: [all[0], all[2]] };
  return { all, joined: letter === "s" ? all.slice(0, 2) : all };
}

/** A node that nothing ties to the ground, and the elements on it. */
export interface FloatingNode {
  readonly node: string;
  readonly cards: readonly Card[];
}

/**
 * Finds a node with no path to the ground, to which ngspice would give an arbitrary voltage.
 * Where in doubt, as inside a subcircuit, it takes a path to be there.
 */
export function findFloating(
  cards: readonly Card[],
  capacitorsConduct: boolean,
): FloatingNode | undefined {
  const held = cards.flatMap(({ words, text }) =>
    words[0] === ".global"
      ? words.slice(1)
      : words[0] === ".ic" && cards.some((card) => card.words[0] === ".tran")
      ? [...text.toLowerCase().matchAll(/v\((.+?)\)/g)].map((match) => match[1])
      : []
  );
  const elements = cards.filter((card) => !card.text.startsWith("."))
    .map((card) => ({ card, ...nodesOf(card, capacitorsConduct) }));
  const inner = elements.some(({ card, all }) => card.within && all.includes("0"));
  const outer = elements.filter(({ card }) => !card.within);
  const nodes = [...new Set(["0", ...held, ...outer.flatMap(({ all }) => all)])];
  const numbers = new Map(nodes.map((node, i) => [node, i]));
  const sets = new DisjointSets(nodes.length);
  const join = (list: readonly string[]): void =>
    list.forEach((node) => sets.join(numbers.get(list[0]) ?? 0, numbers.get(node) ?? 0));
  join(["0", ...held]);
  for (const { card, joined } of outer) {
    join(inner && card.words[0][0] === "x" ? ["0", ...joined] : joined);
  }
  const node = nodes.find((_, i) => !sets.same(0, i));
  if (node === undefined) return undefined;
  return { node, cards: outer.filter(({ all }) => all.includes(node)).map(({ card }) => card) };
}

/** Tells whether any element is on node 0. */
export function hasGround(cards: readonly Card[]): boolean {
  return cards.some((card) => !card.text.startsWith(".") && nodesOf(card, false).all.includes("0"));
}
