import { PegboardError } from "../base/problem.ts";
import { runNgspice } from "./engine/ngspice.ts";
import { type Card, tokensOf } from "./spice/cards.ts";

// This is all that this build of ngspice says as it stops at a word that it does not know.
const SYMPTOM = /\bstrtod: /;
const SECONDS = 5;

/** If a run stopped at a parameter of a model, finds it by trying shorter cards, and throws. */
export async function checkModelParameters(
  log: string,
  cards: readonly Card[],
  file: string | undefined,
): Promise<void> {
  if (!SYMPTOM.test(log)) return;
  const fails = async (card: Card, count: number): Promise<boolean> => {
    const text = cards.filter((each) => !/^\.(tran|dc|ac)$/.test(each.words[0]))
      .map((each) => each.words[0] === ".model" ? shortened(each, card, count) : each.text);
    const outcome = await runNgspice(["*", ...text, ".end", ""].join("\n"), SECONDS);
    return SYMPTOM.test(outcome?.log ?? "");
  };
  const places = cards.filter(({ words }) => words[0] === ".model")
    .flatMap((card) =>
      tokensOf(card.text).map((word, i) => ({ card, word, count: i + 1 })).slice(3)
    );
  let [low, high] = [0, places.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (await fails(places[middle].card, places[middle].count)) high = middle;
    else low = middle + 1;
  }
  if (low === places.length) return;
  const { card, word } = places[low];
  throw new PegboardError(
    `ngspice does not know "${word.split("=")[0]}" in the model ${card.words[1]}; take it out`,
    file === undefined ? {} : { file, line: card.line },
  );
}

// Models before the one being tried stay whole, and those after it lose all their parameters.
function shortened(model: Card, tried: Card, count: number): string {
  if (model.line < tried.line) return model.text;
  return tokensOf(model.text).slice(0, model === tried ? count : 3).join(" ");
}
