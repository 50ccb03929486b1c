import { MAX_NESTING } from "./limits.ts";
import { quote, type Reporter } from "./reporter.ts";

const OPERAND = /\$\d+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;

/** Works out a macro's arithmetic, which has no spaces. A variable with no value is 0. */
export function evaluate(
  text: string,
  variables: ReadonlyMap<number, number>,
  report: Reporter,
): number {
  let at = 0;

  function refuse(): never {
    report.fail(`cannot work out ${quote(text)} in a macro; it takes numbers, $1, + - x / and ( )`);
  }

  function sum(depth: number): number {
    let value = product(depth);
    while (text[at] === "+" || text[at] === "-") {
      value += text[at++] === "+" ? product(depth) : -product(depth);
    }
    return value;
  }

  function product(depth: number): number {
    let value = factor(depth);
    while (text[at] === "x" || text[at] === "X" || text[at] === "/") {
      value = text[at++] === "/" ? value / factor(depth) : value * factor(depth);
    }
    return value;
  }

  function factor(depth: number): number {
    let sign = 1;
    while (text[at] === "+" || text[at] === "-") if (text[at++] === "-") sign = -sign;
    if (text[at] === "(") {
      if (depth === MAX_NESTING) {
        report.fail(`a macro nests brackets deeper than ${MAX_NESTING}, which is the limit`);
      }
      at++;
      const value = sum(depth + 1);
      return text[at++] === ")" ? sign * value : refuse();
    }
    OPERAND.lastIndex = at;
    const word = OPERAND.exec(text)?.[0] ?? refuse();
    at += word.length;
    return sign * (word[0] === "$" ? variables.get(Number(word.slice(1))) ?? 0 : Number(word));
  }

  const value = sum(0);
  if (at < text.length) refuse();
  if (!Number.isFinite(value)) report.fail(`${quote(text)} in a macro divides by 0 or overflows`);
  return value;
}
