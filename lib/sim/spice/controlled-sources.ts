// Makers' op-amp models are full of POLY and TABLE sources, which ngspice hands to XSPICE. This
// build has none, so they become expressions.
import { type Card, tokensOf } from "./cards.ts";

const MOST_INPUTS = 99;

/** Gives a card's text, with a POLY or TABLE source rewritten. */
export function withoutXspice(card: Card): string {
  if (!/^[efgh]/i.test(card.text)) return card.text;
  const [name, plus, minus, form = "", ...rest] = tokensOf(
    card.text.replace(/\} ?=/, "} ").replace(/table ?=? ?\{/i, "table {"),
  );
  const letter = name[0].toLowerCase();
  const byCurrents = "fh".includes(letter);
  const expression = /^poly$/i.test(form)
    ? polynomial(rest, byCurrents)
    : /^table$/i.test(form)
    ? table(rest)
    : undefined;
  if (expression === undefined) return card.text;
  return byCurrents
    ? `b${name} ${plus} ${minus} ${letter === "f" ? "i" : "v"}=${expression}`
    : `${name} ${plus} ${minus} value={${expression}}`;
}

function bracketed(token: string): string {
  return `(${token.replace(/^\{(.*)\}$/, "$1")})`;
}

function polynomial([size, ...rest]: string[], byCurrents: boolean): string | undefined {
  const count = Number(size);
  const factors = rest.slice(count * (byCurrents ? 1 : 2)).map(bracketed);
  if (!Number.isInteger(count) || count < 1 || count > MOST_INPUTS || !factors[0]) return undefined;
  const inputs = Array.from(
    { length: count },
    (_, i) => byCurrents ? `i(${rest[i]})` : `v(${rest[2 * i]},${rest[2 * i + 1]})`,
  );
  // SPICE takes a lone coefficient as the gain.
  if (count === 1 && factors.length === 1) factors.unshift("0");
  // The terms go 1, a, b, aa, ab, bb, aaa and so on.
  const terms: number[][] = [[]];
  for (let at = 0; terms.length < factors.length; at++) {
    for (let i = terms[at].at(-1) ?? 0; i < count; i++) terms.push([...terms[at], i]);
  }
  return factors.map((factor, n) => [factor, ...terms[n].map((i) => inputs[i])].join("*"))
    .join("+");
}

// A table stays level beyond its ends, where pwl() would go on sloping.
function table([input = "", ...points]: string[]): string | undefined {
  if (!input.startsWith("{") || points.length < 4 || points.length % 2 === 1) return undefined;
  const held = `min(max(${bracketed(input)},${bracketed(points[0])}),${bracketed(points.at(-2)!)})`;
  return `pwl(${held},${points.join(",")})`;
}
