import type { Report } from "../../base/report.ts";

/** A word, a quoted string, or a block in braces. */
export interface Item {
  readonly line: number;
  /** Without its double quotes; `{` for a block. */
  readonly text: string;
  readonly quoted?: boolean;
  readonly items?: Item[];
}

const MAX_DEPTH = 1000;

/** Splits Osmond's text into words and nested blocks, which it gives as one block. */
export function parseItems(text: string, report: Report): Item {
  const open: Item[] = [{ line: 1, text: "{", items: [] }];
  let line = 1;
  // A glyph is named by any one character in single quotes, even a brace.
  for (const [token] of text.matchAll(/\r\n?|[\n{}]|'.'(?=[\s{])|"[^"]*"?|[^\s{}]+/g)) {
    const { items } = open.at(-1)!;
    if (token[0] === "\n" || token[0] === "\r") {
      line++;
    } else if (token === "{") {
      if (open.length > MAX_DEPTH) {
        throw report.error(line, `braces are nested past the limit of ${MAX_DEPTH}`);
      }
      open.push({ line, text: token, items: [] });
      items!.push(open.at(-1)!);
    } else if (token === "}") {
      if (open.length === 1) throw report.error(line, "this } closes nothing");
      open.pop();
    } else if (token[0] === '"') {
      if (token.length === 1 || !token.endsWith('"')) {
        throw report.error(line, "this quotation is never closed; is the file cut short?");
      }
      const lines = token.slice(1, -1).split(/\r\n?|\n/);
      items!.push({ line, text: lines.join("\n"), quoted: true });
      line += lines.length - 1;
    } else {
      items!.push({ line, text: token });
    }
  }
  if (open.length === 1) return open[0];
  throw report.error(open.at(-1)!.line, "this { is never closed; is the file cut short?");
}
