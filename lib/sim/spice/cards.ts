import { PegboardError } from "../../base/problem.ts";
import { didYouMean } from "../../base/suggest.ts";

/** One statement of SPICE, with its continuation lines joined and its comments gone. */
export interface Card {
  readonly text: string;
  /** Its words in lower case, without brackets. `a = 1` is one word. */
  readonly words: readonly string[];
  /** The line on which it starts. */
  readonly line: number;
  /** The name of the outermost subcircuit that it belongs to. */
  readonly within: string | undefined;
}

/** The cards that start an analysis. */
export const ANALYSES = { ".op": "op", ".dc": "dc", ".ac": "ac", ".tran": "transient" } as const;
/** The cards that ask for what only ngspice's own output would show. */
export const UNREPORTED = [".meas", ".measure", ".four"];

const ALLOWED = [
  ...Object.keys(ANALYSES),
  ...UNREPORTED,
  ...(".model .subckt .ends .param .func .global .ic .nodeset .temp .option .options .opt .title " +
    ".save .probe .print .plot .width .if .elseif .else .endif").split(" "),
];
// LTspice's models carry these notes for its catalogue, and ngspice stops at them.
const CATALOGUE_NOTES = /\b(mfg|type(?= ?= ?[a-z])|vceo|icrating|iave|ipk|vpk|diss) ?= ?[^ )]+/gi;
const MOST_CHARACTERS = 4e6;

/** Reads SPICE text up to `.end`, and refuses whatever would run a command or read a file. */
export function readCards(text: string, file?: string): Card[] {
  if (text.length > MOST_CHARACTERS) {
    throw new PegboardError("SPICE text is at most 4 MB", { file });
  }
  const cards: Card[] = [];
  const open: string[] = [];
  for (const { text: statement, line } of statementsOf(text)) {
    const words = statement.toLowerCase().replace(/ ?= ?/g, "=").split(/[ (),]+/).filter(Boolean);
    if (words[0] === ".end") break;
    const fault = faultOf(statement, words) ??
      (words[0] === ".ends" && open.length === 0 ? ".ends has no .subckt before it" : undefined);
    if (fault) throw new PegboardError(fault, { file, line, sourceLine: statement });
    if (words[0] === ".subckt") open.push(words[1]);
    const kept = words[0] === ".model" ? statement.replace(CATALOGUE_NOTES, "") : statement;
    cards.push({ text: kept, words, line, within: open[0] });
    if (words[0] === ".ends") open.pop();
  }
  if (open.length > 0) throw new PegboardError(`the subcircuit ${open[0]} has no .ends`, { file });
  return cards;
}

/** Gives a card's words after its first `skip`, up to its parameters. */
export function plainWords({ words }: Card, skip: number): string[] {
  const end = words.findIndex((word) => word.includes("=") || word.startsWith("params:"));
  return words.slice(skip, end < 0 ? undefined : end);
}

/** Splits a card's text into words as they were written, with an expression in braces as one. */
export function tokensOf(text: string): string[] {
  return text.replace(/ ?= ?/g, "=").match(/([^ (),{]*\{.*?\})|[^ (),{]+/g) ?? [];
}

/** Joins continued lines. No comment is passed on, since ngspice runs one that starts with "*#". */
export function statementsOf(text: string): { text: string; line: number }[] {
  const statements: { text: string; line: number }[] = [];
  for (const [index, whole] of text.split(/\r\n|\r|\n/).entries()) {
    const line = whole.replace(/[\s\p{Cc}]+/gu, " ").trim()
      .replace(/^[*#].*| ?(;|\/\/|(^| )\$).*/, "").replace(/[µμ]/g, "u");
    const last = statements.at(-1);
    if (last && line.startsWith("+")) last.text += ` ${line.slice(1).trim()}`;
    else if (line !== "") statements.push({ text: line, line: index + 1 });
  }
  return statements;
}

function faultOf(text: string, [first = "", name]: readonly string[]): string | undefined {
  if (/^\.(inc|lib)/.test(first)) {
    return `${first} is refused, since a simulation reads no files; put the model's text here`;
  }
  if (/^\.(control|endc|exec)/.test(first)) {
    return `${first} is refused, since a simulation runs no commands; use .op, .dc, .ac or .tran`;
  }
  if (first.startsWith(".") && !ALLOWED.includes(first)) {
    return `${first} is not supported${didYouMean(first, ALLOWED)}`;
  }
  if ([".model", ".subckt"].includes(first) && !name) return `${first} needs a name`;
  // ngspice would fill it in as one particular transistor, or stop.
  if (/^\.model \S+ vdmos[^=]*$/i.test(text)) return "a VDMOS model needs its parameters";
  if (!/^[.b-mo-z]/i.test(text)) return `"${first}" is no element that can be simulated here`;
  if (/[`\\]|\bfile ?=/i.test(text)) return "a card cannot hold a backquote, a backslash or a file";
  return undefined;
}
