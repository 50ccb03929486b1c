import { PegboardError } from "../base/problem.ts";
import { listNames } from "../base/suggest.ts";
import { nameOf } from "./explain.ts";
import { ANALYSES, type Card, readCards, UNREPORTED } from "./spice/cards.ts";
import { findFloating, hasGround } from "./spice/connections.ts";
import { withoutXspice } from "./spice/controlled-sources.ts";
import type { Netlist, SimData } from "./types.ts";

/** A netlist that has been checked, in the form that ngspice gets. */
export interface Deck {
  /** Each card is on the line that it had, so that ngspice's line numbers hold. */
  readonly text: string;
  readonly cards: readonly Card[];
  readonly kind: SimData["kind"];
  readonly warnings: readonly string[];
}

/** Checks a netlist for all that can be known without running it. */
export function toDeck(netlist: Netlist): Deck {
  const { file } = netlist;
  const [title] = /^.*/.exec(netlist.text)!;
  // The first line is the title whatever it says, unless it is plainly a card.
  const isCard = /^\s*\.[a-z]/i.test(title);
  const cards = readCards(isCard ? netlist.text : netlist.text.slice(title.length), file)
    .map((card) => ({ ...card, text: withoutXspice(card) }));
  const analyses = cards.filter((card) => Object.hasOwn(ANALYSES, card.words[0]));
  if (analyses.length !== 1) {
    const message = analyses.length === 0
      ? "the netlist has no analysis; add .op, .dc, .ac or .tran"
      : `a netlist runs one analysis, not ${listNames(analyses.map((card) => card.words[0]))}`;
    throw new PegboardError(message, { file, line: analyses[1]?.line });
  }
  if (/^[rclvi]\w* +\S+ +\S+ +((dc|ac) +|(sin|pulse|exp|pwl) *\()?-?[\d.]/i.test(title)) {
    const message = "SPICE takes the first line as a title and would leave this element out; " +
      "put a title above it, or * before it";
    throw new PegboardError(message, { file, line: 1, sourceLine: title });
  }
  const kind = ANALYSES[analyses[0].words[0] as keyof typeof ANALYSES];
  checkCircuit(netlist, cards, analyses[0]);
  const lines = ["* netlist"];
  for (const { text, words, line } of cards) {
    if ([...UNREPORTED, ".title", ".print", ".plot"].includes(words[0])) continue;
    while (lines.length < line - 1) lines.push("*");
    lines.push(text);
  }
  const warnings = cards.filter(({ words }) => UNREPORTED.includes(words[0]))
    .map(({ words, line }) => `${words[0]} on line ${line} is not carried out`);
  return { text: [...lines, ".end", ""].join("\n"), cards, kind, warnings };
}

function checkCircuit(netlist: Netlist, cards: readonly Card[], analysis: Card): void {
  const { file } = netlist;
  if (!hasGround(cards)) {
    throw new PegboardError("the circuit has no ground; connect something to node 0", { file });
  }
  const floating = findFloating(cards, analysis.words.includes("uic"));
  if (floating) {
    const parts = listNames(floating.cards.map(({ words }) => nameOf(netlist.elements, words[0])));
    throw new PegboardError(
      `"${nameOf(netlist.nodes, floating.node)}", on ${parts}, is floating: it has no DC path to ` +
        "the ground; connect it, if need be through a large resistor",
      file === undefined ? {} : { file, line: floating.cards[0].line },
    );
  }
  if (!cards.some(({ text }) => /^([vibegh]|\.ic )|\bic ?=/i.test(text))) {
    const way = netlist.nodes.size > 0 ? "with board.sim.voltageSource()" : "as a V or I card";
    throw new PegboardError(`nothing drives the circuit; add a source ${way}`, { file });
  }
  const drives = ({ words }: Card): boolean =>
    /^[vi]/.test(words[0]) && words.slice(3).some((word) => /^ac\b/.test(word));
  if (analysis.words[0] === ".ac" && !cards.some(drives)) {
    const message = "an AC analysis needs a source with an AC amplitude; give one an ac of 1";
    throw new PegboardError(message, { file });
  }
}
