import { printable } from "../../base/printable.ts";

type Stream = typeof Deno.stdout | typeof Deno.stderr;

const STYLES = { bold: 1, dim: 2, red: 31, yellow: 33, cyan: 36 };

/** A line of output: plain text, or pieces of which some have a style. */
export type Line = string | readonly (string | readonly [keyof typeof STYLES, string])[];

/** Prints results on stdout. Control characters in the text are spelled out. */
export function print(lines: readonly Line[]): void {
  write(Deno.stdout, lines);
}

/** Prints progress or problems on stderr. Control characters in the text are spelled out. */
export function printAside(lines: readonly Line[]): void {
  write(Deno.stderr, lines);
}

/** Lays rows out as two indented columns. */
export function table(rows: readonly (readonly [string, string])[]): string[] {
  const width = rows.reduce((most, [label]) => Math.max(most, label.length), 0);
  return rows.map(([label, text]) => `  ${label.padEnd(width)}  ${text}`);
}

/** Gives a count with its noun, such as `1 part` or `1,386 holes`. */
export function count(number: number, noun: string): string {
  return `${grouped(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** Writes a whole number with commas between its thousands. */
export function grouped(number: number): string {
  // toLocaleString would load ICU's data, which takes longer than the rest of a small command.
  return String(number).replace(/\B(?=(\d{3})+$)/g, ",");
}

function write(stream: Stream, lines: readonly Line[]): void {
  const colored = stream.isTerminal() && !Deno.noColor && Deno.env.get("TERM") !== "dumb";
  const text = lines.map((line) => `${render(line, colored)}\n`).join("");
  let rest = new TextEncoder().encode(text);
  try {
    while (rest.length > 0) rest = rest.subarray(stream.writeSync(rest));
  } catch (error) {
    // A reader such as `head` has seen all that it wants.
    if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
  }
}

function render(line: Line, colored: boolean): string {
  if (typeof line === "string") return printable(line);
  return line.map((piece) => {
    if (typeof piece === "string") return printable(piece);
    const [style, text] = piece;
    return colored ? `\x1b[${STYLES[style]}m${printable(text)}\x1b[0m` : printable(text);
  }).join("");
}
