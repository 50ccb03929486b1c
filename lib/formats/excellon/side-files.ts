import { decodeText } from "../../base/decode-text.ts";
import type { DrillFormat } from "./drill-format.ts";
import { isFromAllegro, type Program, type Tool } from "./program.ts";
import { formatStatedBy, platingNamedBy } from "./stated-format.ts";

/** A file that came with a drill file. */
export interface SideFile {
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** A line of a table of tools. */
export type ListedTool = Pick<Tool, "size" | "unit" | "plated">;

/** What one side file says of one drill file. */
export interface SideFacts {
  readonly file: string;
  /** Whether it names the drill file or shares its name, and so is surely about it. */
  readonly related: boolean;
  readonly format: DrillFormat;
  readonly tools: ReadonlyMap<number, ListedTool>;
  /** The extensions of the copper files that the holes pass, from Altium's .LDP. */
  readonly layers?: readonly string[];
}

const LONGEST_SIDE_FILE = 1 << 20;
const LONGEST_LINE = 400;

/** Gives the last part of a path. */
export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

/** Reads what side files say of a program, those that are surely about it first. */
export function readSideFiles(program: Program, sideFiles: readonly SideFile[]): SideFacts[] {
  const name = baseName(program.file).toLowerCase();
  const stem = (base: string): string => base.replace(/\.[^.]*$/, "");
  return sideFiles.map(({ file, bytes }): SideFacts => {
    const lines = decodeText(bytes.subarray(0, LONGEST_SIDE_FILE)).text.split("\n")
      .map((line) => line.slice(0, LONGEST_LINE).replace(/\s/g, " ").trim());
    const mention = lines.findIndex((line) => mentions(line.toLowerCase(), name));
    const related = mention >= 0 || stem(baseName(file).toLowerCase()) === stem(name);
    const allegro = lines.some((line) => /^(INTEGER-PLACES|OUTPUT-UNITS)\s/.test(line));
    const statesFormat = related || allegro && isFromAllegro(program);
    // Allegro numbers its router bits apart from its drills.
    const sameKind = /rout/i.test(baseName(file)) === /\.rou$|rout/.test(name);
    // A report on several files has a table after the name of each.
    const tools = related || sameKind ? readTable(lines.slice(Math.max(mention, 0))) : new Map();
    return {
      file,
      related,
      format: statesFormat ? Object.assign({}, ...lines.map(formatStatedBy).filter(isSaid)) : {},
      tools: tools.size === 0 && related ? readTable(lines) : tools,
      layers: related ? layersOf(lines, name) : undefined,
    };
  }).sort((a, b) => Number(b.related) - Number(a.related));
}

function isSaid(format: DrillFormat): boolean {
  return Object.keys(format).length > 0;
}

function mentions(line: string, name: string): boolean {
  const at = line.indexOf(name);
  return at >= 0 && !/[\w.-]/.test(line[at - 1] ?? "") && !/\w/.test(line[at + name.length] ?? "");
}

function layersOf(lines: readonly string[], name: string): string[] | undefined {
  for (const line of lines) {
    const pair = /\|DrillFile=([^|]+)\|(?:DrillLayers|LayerPairs)=(.*)/i.exec(line.toLowerCase());
    // Protel gives only the extension.
    if (pair && (name === pair[1] || name.endsWith(`.${pair[1]}`))) return pair[2].split(",");
  }
}

const SIZE = String.raw`(\d*\.\d+|\d+)(?![.\d]) *(mm|mil|in|"|th)?`;
/** `T01 0.8mm`, perhaps with Allegro's `1.` or Zuken's `| Round |` between the two. */
const CODE_FIRST = new RegExp(String.raw`\bT(\d+)[\s|:=,]+(?:\d+\. +|[a-z]+[\s|]+)?C?${SIZE}`, "i");
/** Allegro's `12.00 P T01`. */
const SIZE_FIRST = /^(\d*\.?\d+)\s+(?:([PNO])\s+)?T(\d+)\b/;
/** `1 0.028`, under a heading. */
const NUMBERED = new RegExp(String.raw`^(\d{1,3})[\s|]+${SIZE}(?:\s*([x-])\s)?`, "i");

/** How Allegro, PADS and Osmond mark plating and its absence. */
const PLATING_MARKS = new Map<string | undefined, boolean>(
  Object.entries({ P: true, N: false, x: true, "-": false, yes: true, no: false }),
);

function readTable(lines: readonly string[]): Map<number, ListedTool> {
  const tools = new Map<number, ListedTool>();
  let heading: string | undefined;
  for (const line of lines) {
    if (/\btool\b.*\b(size|diam)/i.test(line)) heading = line;
    const bySize = SIZE_FIRST.exec(line);
    const [, code, size, unit, mark] = bySize
      ? ["", bySize[3], bySize[1], undefined, bySize[2]]
      : CODE_FIRST.exec(line) ?? (heading && NUMBERED.exec(line) || []);
    if (code === undefined || tools.has(Number(code))) continue;
    const answer = /plated/i.test(heading ?? "") ? /\b(yes|no)\b/i.exec(line)?.[1] : undefined;
    tools.set(Number(code), {
      size,
      unit: unitNamed(unit ?? /\((mm|mil|in)\w*\)/i.exec(heading ?? "")?.[1]),
      plated: PLATING_MARKS.get(mark ?? answer?.toLowerCase()) ?? platingNamedBy(line),
    });
  }
  return tools;
}

function unitNamed(name: string | undefined): Tool["unit"] {
  if (name === undefined) return undefined;
  return /^mm/i.test(name) ? "mm" : /^(mil|th)/i.test(name) ? "mil" : "inch";
}
