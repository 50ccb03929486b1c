import { parseAngle, parseDesignators, parseLength, parseSide } from "./cells.ts";
import { type Columns, findColumns, hasPositions, headingKey } from "./columns.ts";
import { alignWords, type Row, splitDelimited, splitHeadings, splitWords } from "./split-rows.ts";

/** A placement table or a bill of materials, split into cells. */
export interface Table {
  /** The lines above the headings, and the comments below them. */
  readonly title: string;
  readonly headings: readonly string[];
  readonly columns: Columns;
  readonly rows: readonly Row[];
}

const DELIMITERS = ["\t", ";", ",", "|"];
const MOST_TITLE_LINES = 60;
const LONGEST_HEADING_LINE = 4000;
const SURE_HEADING = /designator|refdes/;
const DESIGNATOR = /^[A-Z][A-Z_$]{0,7}\d{1,4}[A-Z]?(_\d+)*$/i;
const PART_NUMBER = /partn|mpn|lcsc|manufacturer|libref|device/;
/** The columns of EAGLE's and Fusion's files without headings. */
const EAGLE_HEADINGS = ["Name", "X", "Y", "Angle", "Value", "Package"];
const EAGLE_NAME = /\.mn[tb]$|(pnp|pick|cpl|centroid|mount|[_-](front|back)\.)[^\\/]*$/i;

/** Finds the table of parts in a text, or gives undefined if it holds none. */
export function findTable(text: string, name: string): Table | undefined {
  const lines = text.replaceAll("\u00a0", " ").split("\n");
  for (const [at, line] of lines.slice(0, MOST_TITLE_LINES).entries()) {
    if (line.length > LONGEST_HEADING_LINE || !/ref|des|part|name|comp/i.test(line)) continue;
    for (const delimiter of [...DELIMITERS.filter((each) => line.includes(each)), " "]) {
      const table = tableUnder(lines, at, delimiter);
      if (table) return table;
    }
  }
  return EAGLE_NAME.test(name) ? headlessTable(lines) : undefined;
}

function tableUnder(lines: readonly string[], at: number, delimiter: string): Table | undefined {
  // KiCad and gEDA put the headings in a comment.
  const line = lines[at].replace(/^#+/, (marks) => " ".repeat(marks.length));
  const spaced = delimiter === " " ? splitHeadings(line) : [];
  const headings = delimiter === " "
    ? spaced.map(({ text }) => text)
    : splitDelimited(line, delimiter)[0].cells;
  const columns = findColumns(headings);
  if (!namesParts(headings, columns)) return undefined;
  // Prose can hold the same few words, but has no wide gaps between them.
  if (delimiter === " " && !/\S {2}/.test(line) && !hasPositions(columns)) return undefined;

  const isComment = (text: string): boolean => /^#+(\s|$)/.test(text);
  const below = lines.slice(at + 1);
  const body = below.map((text) => isComment(text) ? "" : text);
  const spacedRow = (text: string, i: number): Row => {
    const words = splitWords(text);
    const cells = words.map((word) => word.text);
    const inOrder = cells.length === headings.length && isPlaced(cells, columns);
    return { cells: inOrder ? cells : alignWords(words, spaced), line: at + 2 + i };
  };
  const all = delimiter === " "
    ? body.map(spacedRow)
    : splitDelimited(body.join("\n"), delimiter, at + 2);
  const rows = all.filter(({ cells }) =>
    cells.some((cell) => /[^\s=_-]/.test(cell)) && cells[columns.name!] !== headings[columns.name!]
  );
  const title = [...lines.slice(0, at), ...below.filter(isComment)].join("\n");
  const table = { title, headings, columns, rows };
  return holdsParts(table) ? table : undefined;
}

function namesParts(headings: readonly string[], columns: Columns): boolean {
  if (columns.name === undefined) return false;
  const isSure = SURE_HEADING.test(headingKey(headings[columns.name]));
  if (hasPositions(columns) && (isSure || (columns.rotation ?? columns.side) !== undefined)) {
    return true;
  }
  const { value, footprint, quantity } = columns;
  const count = [value, footprint, quantity].filter((at) => at !== undefined).length +
    Number(headings.some((heading) => PART_NUMBER.test(headingKey(heading))));
  return count >= (isSure ? 1 : 2);
}

/** Headings such as Name and Value are found anywhere, so the rows must bear them out. */
function holdsParts({ title, headings, columns, rows }: Table): boolean {
  const keys = headings.map(headingKey);
  if (rows.length === 0) return keys.includes("posx") || SURE_HEADING.test(keys[columns.name!]);
  const sample = rows.slice(0, 50).filter(({ cells }) => cells[columns.name!]);
  const isKnown = SURE_HEADING.test(keys[columns.name!]) || keys.includes("posx") ||
    /^EAGLE Version/m.test(title);
  if (hasPositions(columns) && isKnown) return true;
  const named = sample.filter(({ cells }) =>
    DESIGNATOR.test(parseDesignators(cells[columns.name!].slice(0, 100)).next().value ?? "")
  );
  if (isKnown) return named.length > 0;
  // Lower case and leading zeros, as in "node1" and "INV001", mark lists of other things.
  const capitals = named.filter(({ cells }) => /^[A-Z$_]+[1-9]/.test(cells[columns.name!]));
  return capitals.length > 0 && capitals.length >= sample.length / 2;
}

function isPlaced(cells: readonly string[], { x, y, position, rotation, side }: Columns): boolean {
  const reads = (at: number | undefined, parse: (cell: string) => unknown): boolean =>
    at === undefined || parse(cells[at] ?? "") !== undefined;
  return (x ?? position) !== undefined && reads(x, parseLength) && reads(y, parseLength) &&
    reads(rotation, parseAngle) && reads(side, parseSide);
}

function headlessTable(lines: readonly string[]): Table | undefined {
  const columns = findColumns(EAGLE_HEADINGS);
  for (const delimiter of [...DELIMITERS, " "]) {
    const all = delimiter === " "
      ? lines.map((text, i) => ({ cells: mountCells(text), line: i + 1 }))
      : splitDelimited(lines.join("\n"), delimiter);
    const rows = all.filter(({ cells }) => cells.some(Boolean));
    const placed = rows.filter(({ cells }) => /[A-Z]/.test(cells[0]) && isPlaced(cells, columns));
    if (placed[0] === rows[0] && placed.length > rows.length / 2) {
      return { title: "", headings: EAGLE_HEADINGS, columns, rows };
    }
  }
  return undefined;
}

// A value may be missing or hold spaces, but a package's name is always one word.
function mountCells(line: string): string[] {
  const words = line.trim().split(/\s+/);
  if (words.length < 5) return words;
  return [...words.slice(0, 4), words.slice(4, -1).join(" "), words.at(-1)!];
}
