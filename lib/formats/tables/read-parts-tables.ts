import { createLayer, type Layer } from "../../artwork/layer.ts";
import type { Placement } from "../../artwork/stack.ts";
import { decodeText } from "../../base/decode-text.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { hasPositions } from "./columns.ts";
import { findTable, type Table } from "./find-table.ts";
import { addBom, addPlacements, type Parts } from "./merge-parts.ts";
import { readPlacements, type Tell } from "./read-placements.ts";

const LARGEST_TABLE = 16 * 2 ** 20;
const MOST_ROW_WARNINGS = 10;

/** Reads a set's placement tables and bills of materials, and merges them by designator. */
export function readPartsTables(
  files: readonly { file: string; bytes: Uint8Array }[],
): { layers: Layer[]; placements: Placement[]; problems: Problem[] } {
  const read = files.map(({ file, bytes }) => {
    const problems: Problem[] = [];
    const tell: Tell = (severity, message, line) =>
      void problems.push({ severity, message, file, ...line && { line } });
    const table = openTable(bytes, file, tell);
    const placed = hasPositions(table.columns) ? readPlacements(table, file, tell) : undefined;
    return { file, table, placed, tell, problems };
  });
  const parts: Parts = new Map();
  const all = read.flatMap(({ placed }) => placed?.placements ?? []);
  const top = all.filter(({ side }) => side === "top");
  for (const { placed, tell } of read) {
    if (placed) addPlacements(parts, withTrueX(placed.placements, top, tell), tell);
  }
  for (const { table, placed, tell } of read) if (!placed) addBom(parts, table, tell);
  const layers = read.map(({ file, placed }, i) => {
    const unit = placed && (placed.unit === "mm" ? "mm" : "inch");
    const source = { format: "table", unit, ...!placed && { bom: files[i].bytes } } as const;
    return createLayer(file, placed ? "placement" : "other", { source });
  });
  const problems = read.flatMap(({ problems, file }) => fewer(problems, file));
  return { layers, placements: [...parts.values()].flat(), problems };
}

function openTable(bytes: Uint8Array, file: string, tell: Tell): Table {
  if (bytes.length > LARGEST_TABLE) {
    throw new PegboardError("a table of parts may be 16 MB at most", { file });
  }
  const { text, guess } = decodeText(bytes);
  const table = findTable(text, file);
  if (!table) {
    throw new PegboardError(
      "found no table of parts; it needs headings such as Designator, Mid X, Mid Y and Rotation",
      { file },
    );
  }
  if (guess) tell("note", guess);
  const broken = table.rows.find(({ unclosed }) => unclosed);
  if (broken) {
    tell("warning", "a quote is never closed; left out the rest of the file", broken.line);
  }
  return { ...table, rows: table.rows.filter((row) => row !== broken) };
}

/** Undoes the negated X that KiCad and Altium can write for the bottom, without saying so. */
function withTrueX(
  placements: readonly Placement[],
  top: readonly Placement[],
  tell: Tell,
): readonly Placement[] {
  const bottom = placements.filter(({ side }) => side === "bottom");
  const sign = Math.sign(top[0]?.x ?? 1);
  const isNegated = bottom.length > 0 && top.every(({ x }) => x * sign >= 0) &&
    bottom.every(({ x }) => x * sign < 0) && rulesOutChance(top, bottom);
  if (!isNegated) return placements;
  tell("warning", "the bottom parts lie across the Y axis from the rest; took their X as negated");
  return placements.map((part) => part.side === "bottom" ? { ...part, x: -part.x } : part);
}

// With the origin mid-board, a few parts may truly lie on opposite sides of it.
function rulesOutChance(top: readonly Placement[], bottom: readonly Placement[]): boolean {
  const distances = [...top, ...bottom].map(({ x }) => Math.abs(x)).sort((a, b) => a - b);
  return top.length === 0 || distances.length > 5 || distances[0] > distances.at(-1)! / 2;
}

function fewer(problems: readonly Problem[], file: string): Problem[] {
  const spare = new Set(problems.filter(({ line }) => line).slice(MOST_ROW_WARNINGS));
  if (spare.size === 0) return [...problems];
  const message = `${spare.size} more rows have such faults`;
  return [...problems.filter((each) => !spare.has(each)), { severity: "warning", message, file }];
}
