// @ts-types="./papaparse.d.ts"
import Papa from "papaparse";

/** The cells of one row. */
export interface Row {
  readonly cells: readonly string[];
  /** The line that it starts on, counted from 1. */
  readonly line: number;
  /** Whether a quote in it is never closed, so that it swallows the rest of the file. */
  readonly unclosed?: boolean;
}

/** A cell of a table that is laid out with spaces, and the character columns that it covers. */
export interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

// Quoted text, EAGLE's "(x y)", or a plain word.
const WORD = /"(.{0,500}?)"(?=\s|$)|\([-\d. ]{3,40}\)(?=\s|$)|\S+/g;
const HEADING = /(?:(?:mid|ref|pad|cent(?:er|re)) [xy]\b|part number|\S)+(?: \(\w+\))?/gi;

/** Splits text at a separator, by the rules of CSV. */
export function splitDelimited(text: string, delimiter: string, firstLine = 1): Row[] {
  const rows: Row[] = [];
  let [line, cursor] = [firstLine, 0];
  Papa.parse(text, {
    delimiter,
    newline: "\n",
    step({ data, errors, meta }): void {
      const unclosed = errors.some(({ code }) => code === "MissingQuotes");
      rows.push({ cells: data.map(cleanCell), line, unclosed });
      for (; cursor < meta.cursor; cursor++) if (text[cursor] === "\n") line++;
    },
  });
  return rows;
}

/** Splits a row at spaces. */
export function splitWords(line: string): Word[] {
  return Array.from(line.matchAll(WORD), toWord);
}

/** Splits a line of headings at spaces, but for those within headings such as `Mid X`. */
export function splitHeadings(line: string): Word[] {
  return Array.from(line.matchAll(HEADING), toWord);
}

/** Sorts words under the headings that they stand beneath, where cells are empty or hold spaces. */
export function alignWords(words: readonly Word[], headings: readonly Word[]): string[] {
  const cells = headings.map((): string[] => []);
  for (const { text, start, end } of words) {
    const beneath = headings.findIndex((heading) => heading.start < end && start < heading.end);
    const after = Math.max(0, headings.findLastIndex((heading) => heading.start <= start));
    cells[beneath < 0 ? after : beneath].push(text);
  }
  return cells.map((parts) => parts.join(" "));
}

function toWord({ 0: whole, 1: quoted, index }: RegExpExecArray): Word {
  return { text: quoted ?? whole, start: index, end: index + whole.length };
}

// Spreadsheets and Pegboard put an apostrophe before what would be taken for a formula.
function cleanCell(cell: string): string {
  return cell.trim().replace(/^"([^"]*)"$/, "$1").replace(/^'(?=\s*[=+\-@＝＋－＠])/, "");
}
