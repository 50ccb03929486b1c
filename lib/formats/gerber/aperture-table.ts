import { NANOMETRES, type Unit } from "../../geometry/units.ts";

/** What a table can call for. */
export type TableShape = "round" | "square" | "rectangle" | "oval" | "octagon" | "donut" | "other";

/** One aperture of a table. Its sizes are in nanometres, and `height` is a donut's hole. */
export interface TableRow {
  readonly shape: TableShape;
  /** The table's word for the shape. */
  readonly word: string;
  readonly width: number;
  readonly height: number;
  readonly rotation: number;
}

/** The apertures that go with RS-274D files. */
export interface ApertureTable {
  readonly rows: ReadonlyMap<number, TableRow>;
  /** The unit of its sizes, where that had to be guessed from them. */
  readonly guessedUnit?: Unit;
  /** How many lines hold text but no aperture. */
  readonly otherLines: number;
}

const SHAPE_WORDS: readonly (readonly [TableShape, RegExp])[] = [
  ["round", /^(round|rnd|circle|circular|circ?|draw|line|c)$/],
  ["square", /^(square|sqr?|s)$/],
  ["rectangle", /^(rectangle|rectangular|rect?|r)$/],
  ["oval", /^(rounded|oval|oblong|obround|obl|finger|o)$/],
  ["octagon", /^(octagon|octagonal|oct)$/],
  ["donut", /^(donut|doughnut|annulus|annular|ann)$/],
  ["other", /^(thermal|therm?|relief|target|moire|custom|flash|odd|diamond|hexagon|marker)$/],
];
const SIZE = /^(\d+\.?\d*|\.\d+)(mm|mils?|in|inch|")?$/;
const LONGEST_ROW = 400;

/**
 * Reads the tables of CAM350, Protel and Altium, EAGLE, Allegro, PADS and their like. All have one
 * row an aperture, with a D code, a word for the shape and sizes, but in any order.
 */
export function parseApertureTable(text: string): ApertureTable {
  const found = new Map<number, TableRow & { unit?: Unit }>();
  // CAM350 gives each size in mils and then in millimetres.
  const doubled = /GAPFile/i.test(text);
  let stated: Unit | undefined = doubled ? "mil" : undefined;
  let otherLines = 0;
  for (const line of text.toLowerCase().split(/[\r\n]+/)) {
    const row = line.length <= LONGEST_ROW ? parseRow(line, doubled) : undefined;
    if (row && !found.has(row.code)) found.set(row.code, row);
    if (row || line.trim() === "") continue;
    otherLines++;
    if (found.size === 0 && /unit|size|dimension|width|diam/.test(line)) stated ??= unitIn(line);
  }
  const bare = [...found.values()].filter(({ unit, width }) => !unit && width > 0);
  const unit = stated ?? guessUnit(bare.map(({ width }) => width));
  const rows = new Map<number, TableRow>();
  for (const [code, row] of found) {
    const scale = NANOMETRES[row.unit ?? unit];
    rows.set(code, { ...row, width: row.width * scale, height: row.height * scale });
  }
  return { rows, otherLines, guessedUnit: stated || bare.length === 0 ? undefined : unit };
}

function parseRow(
  line: string,
  doubled: boolean,
): TableRow & { code: number; unit?: Unit } | undefined {
  const words = line.replace(/(?<=\d|mm|mil|in|inch)x(?=[\d.])/g, " ")
    .replace(/(?<=\d) (?=(mm|mils?|inch)\b)/g, "")
    .split(/[\s,;|:=]+/).filter((word) => word !== "" && word !== "x");
  const shapeAt = words.findIndex((word) => shapeOf(word) !== undefined);
  if (shapeAt < 0 || shapeAt > 4) return undefined;
  // Allegro puts the shape first and the code last.
  const codeAt = shapeAt === 0 ? words.findIndex((word) => /^d\d+$/.test(word)) : 0;
  const code = Number(/^d?-?(\d{2,5})$/.exec(words[codeAt] ?? "")?.[1]);
  if (!(code >= 10)) return undefined;
  const word = words[shapeAt];
  const shape = shapeOf(word)!;
  const sizeWords = shapeAt > 1 ? words.slice(1, shapeAt) : words.slice(shapeAt + 1);
  const sizes: RegExpExecArray[] = [];
  for (let size; (size = SIZE.exec(sizeWords[sizes.length] ?? ""));) sizes.push(size);
  if (sizes.length === 0 && !(shape === "other" && words[codeAt][0] === "d")) return undefined;
  const [width, height] = [0, doubled ? 2 : 1].map((i) => Number(sizes[i]?.[1] ?? 0));
  // Protel ends the row with how the aperture is used, and then its angle.
  const protel = /\s(?:flash|line|multi)\s+([\d.]+)\s*$/.exec(line);
  const angle = doubled ? sizes[4]?.[1] : shapeAt === 1 ? protel?.[1] : undefined;
  const unit = unitIn(sizes.slice(0, 2).map((size) => size[2] ?? "").join(" "));
  return { code, shape, word, width, height, rotation: Number(angle) || 0, unit };
}

function shapeOf(word: string): TableShape | undefined {
  return SHAPE_WORDS.find(([, pattern]) => pattern.test(word))?.[0];
}

function unitIn(text: string): Unit | undefined {
  if (/\b(mm|millimet\w+|metric)\b/.test(text)) return "mm";
  if (/\b(mils?|thou)\b/.test(text)) return "mil";
  return /\binch(es)?\b|^(in\b|")/.test(text) ? "inch" : undefined;
}

/** Picks the unit in which the middle aperture is a plausible trace, and the largest a pad. */
function guessUnit(sizes: number[]): Unit {
  const middle = sizes.sort((a, b) => a - b)[sizes.length >> 1];
  return middle >= 4 ? "mil" : middle >= 0.15 && sizes.at(-1)! >= 0.6 ? "mm" : "inch";
}
