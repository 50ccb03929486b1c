import { PegboardError } from "../../../base/problem.ts";

/** One piece of a command file. */
export interface Token {
  /** A `point` is the text between parentheses, an `end` is `;`, and a `label` is such as `BRD:`. */
  readonly kind: "word" | "quoted" | "point" | "end" | "label";
  readonly text: string;
  readonly line: number;
  /** Whether it opens a line that the one before did not continue with `\`. */
  readonly opensLine: boolean;
}

const LABEL = /(SCH|BRD|LBR|DEV|PAC|SYM):/iy;
const CONTINUATION = /\\[^\S\n]*(?:\n|$)/y;
const WORD_END = /[\s;(]|\\[^\S\n]*(?:\n|$)|$/g;
const POINT_END = /[();]|$/g;
// DOS editors end a file with Ctrl-Z, and joined files have byte-order marks in the middle.
// deno-lint-ignore no-control-regex
const BLANK = /[\s\x1a]/;

/** Cuts EAGLE commands into tokens, without the comments. Lines end in `\n`. */
export function* lex(text: string): Generator<Token> {
  let [at, line, opensLine, inCommand] = [0, 1, true, false];
  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    return pattern.exec(text);
  };
  const take = (kind: Token["kind"], value: string, end: number): Token => {
    const token = { kind, text: value, line, opensLine };
    for (; at < end; at++) if (text[at] === "\n") line++;
    [opensLine, inCommand] = [false, kind !== "end" && kind !== "label"];
    return token;
  };
  while (at < text.length) {
    const character = text[at];
    const label = opensLine && match(LABEL);
    if (character === "\n") [at, line, opensLine] = [at + 1, line + 1, true];
    else if (BLANK.test(character)) at++;
    else if (character === "\\" && match(CONTINUATION)) {
      [at, line] = [CONTINUATION.lastIndex, line + 1];
    } else if (character === "#" && (opensLine || !inCommand || isAlone(text, at))) {
      const end = text.indexOf("\n", at);
      at = end < 0 ? text.length : end;
    } else if (label) yield take("label", label[1].toUpperCase(), at + label[0].length);
    else if (character === ";") yield take("end", ";", at + 1);
    else if (character === "'") {
      const end = closingQuote(text, at);
      if (end < 0) {
        throw new PegboardError("this quote is never closed; write '' for an apostrophe", { line });
      }
      const inner = text.slice(at + 1, end).replaceAll("''", "'").replaceAll("\\\n", "");
      yield take("quoted", inner, end + 1);
    } else if (character === "(") {
      POINT_END.lastIndex = at + 1;
      const end = POINT_END.exec(text)!.index;
      if (text[end] !== ")") {
        throw new PegboardError(`this "(" is never closed; a point is (x y)`, { line });
      }
      yield take("point", text.slice(at + 1, end).replaceAll("\\\n", " ").trim(), end + 1);
    } else {
      const end = match(WORD_END)!.index;
      yield take("word", text.slice(at, end), end);
    }
  }
}

// Inside a command, `#RESET` is a name and `# reset` is a comment.
function isAlone(text: string, at: number): boolean {
  return BLANK.test(text[at + 1] ?? " ");
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf("'", opening + 1);
  while (at >= 0 && text[at + 1] === "'") at = text.indexOf("'", at + 2);
  return at;
}
