import { parse, resolve } from "node:path";
import { PegboardError } from "../../base/problem.ts";
import { Board } from "../../design/board.ts";
import { Part } from "../../design/part.ts";
import type { PartType } from "../../design/part-type.ts";
import { raw } from "../../design/raw.ts";
import { type Box, emptyBox, includePath, includePoint, padBox } from "../../geometry/box.ts";
import { MM, roundNm } from "../../geometry/units.ts";
import { readLibrary } from "./read-library.ts";

/** Around each footprint, which leaves room for its name. */
const MARGIN = 3 * MM;

/** Lays out one part of each of a library's footprints in rows, on a board that just holds them. */
export async function openLibraryBoard(path: string): Promise<Board> {
  const library = await readLibrary(path);
  const board = new Board({ unit: "mm" });
  board.name = parse(path).name.trim() || board.name;
  board[raw].file = resolve(path);
  const types = library.names.flatMap((name) => {
    try {
      return board.registerType(name, library.type(name));
    } catch (error) {
      if (!(error instanceof PegboardError)) throw error;
      const message = `${error.message}; the footprint is left out`;
      board[raw].problems.push({ ...error.problem, severity: "warning", message });
      return [];
    }
  });
  if (types.length === 0) library.type(library.names[0]);
  const carried = new Set(types.flatMap((type) => type[raw].problems ?? []));
  board[raw].problems.push(...library.problems.filter((problem) => !carried.has(problem)));
  return layOutTypes(board, types);
}

/** Puts one part of each type in rows on an empty board in millimetres, and draws its edge. */
export function layOutTypes(board: Board, types: readonly PartType[]): Board {
  const cells = types.map((type) => ({ type, box: padBox(boxOf(type), MARGIN) }))
    .sort(({ box: a }, { box: b }) => (b.y1 - b.y0) - (a.y1 - a.y0));
  const area = cells.reduce((sum, { box }) => sum + (box.x1 - box.x0) * (box.y1 - box.y0), 0);
  let [x, y, right, top] = [0, 0, 0, 0];
  for (const { type, box } of cells) {
    if (x > Math.sqrt(area)) [x, y] = [0, top];
    const at = { x: roundNm(x - box.x0), y: roundNm(y - box.y0) };
    // Made directly, since board.newPart() would blame findings on the line that called it.
    new Part(board[raw], type, "U?", at, { value: type.name });
    x += box.x1 - box.x0;
    [right, top] = [Math.max(right, x), Math.max(top, y + box.y1 - box.y0)];
  }
  board.outline.rectangle(0, 0, right / MM, top / MM);
  return board;
}

function boxOf(type: PartType): Box {
  const { pins, figures, apertures = [], courtyard, cutouts = [], edges = [] } = type[raw];
  const box = includePoint(emptyBox(), 0, 0);
  for (const { path, width = 0 } of figures) includePath(box, path, width / 2);
  for (const path of [...cutouts, ...edges, ...courtyard ? [courtyard] : []]) {
    includePath(box, path);
  }
  for (const { x, y, hole } of pins) {
    includePoint(box, x, y, hole ? (hole.diameter + hole.travel) / 2 : 0);
  }
  const pads = pins.flatMap(({ x, y, near, far }) => [{ x, y, pad: near }, { x, y, pad: far }]);
  for (const { x, y, pad } of [...pads, ...apertures]) {
    if (!pad) continue;
    includePoint(box, x + pad.offset.x, y + pad.offset.y, Math.hypot(pad.width, pad.height) / 2);
  }
  return box;
}
