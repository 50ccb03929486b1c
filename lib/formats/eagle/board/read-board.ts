import { parse } from "node:path";
import { PegboardError } from "../../../base/problem.ts";
import { Report } from "../../../base/report.ts";
import { Board } from "../../../design/board.ts";
import { raw } from "../../../design/raw.ts";
import { MM } from "../../../geometry/units.ts";
import { ringDiameter, shareOf } from "../library/design-rules.ts";
import { emptyDrawing } from "../library/package.ts";
import { readDocument } from "../xml/read-document.ts";
import { readItem } from "../xml/read-drawing.ts";
import type { Tag } from "../xml/tag.ts";
import { addDrawing } from "./add-drawing.ts";
import { addOutline } from "./add-outline.ts";
import { addParts } from "./add-parts.ts";
import { addSignals } from "./add-signals.ts";
import type { Loading } from "./loading.ts";
import { readElements } from "./read-elements.ts";
import { readRules } from "./read-rules.ts";

/** Makes a board, in millimetres, of an EAGLE board file. `file` names it in messages. */
export function readEagleBoard(bytes: Uint8Array, file: string): Board {
  const report = new Report(file);
  const [root] = readDocument(bytes, file, report).all("board");
  if (!root) {
    throw new PegboardError("this EAGLE file holds no board; openLibrary() opens a library", {
      file,
    });
  }
  const rules = readRules(root);
  const board = new Board({ unit: "mm", copperLayers: rules.copper.length });
  const loading: Loading = { board, rules, report, attributes: readAttributes(root, file) };
  applyRules(loading);

  const plain = emptyDrawing();
  for (const tag of root.all("plain").flatMap(({ children }) => children)) {
    readItem(tag, plain, report);
  }
  const elements = readElements(loading, root);
  const { edged, width } = addOutline(loading, plain, elements);
  addSignals(loading, root, addParts(loading, elements, edged), width);
  addDrawing(loading, plain);
  board[raw].sites.current = undefined;
  for (const problem of report.problems) board[raw].problems.push(problem);
  return board;
}

function readAttributes(root: Tag, file: string): Map<string, string> {
  const variant = root.all("variantdefs", "variantdef").find((tag) => tag.flag("current", false));
  return new Map([
    ["DRAWING_NAME", parse(file).name],
    ["ASSEMBLY_VARIANT", variant?.string("name") ?? ""],
    ...root.all("attributes", "attribute")
      .map((tag) => [tag.string("name").toUpperCase(), tag.string("value", "")] as const),
  ]);
}

// What a script adds to the board keeps to the file's rules as well.
function applyRules({ board, rules }: Loading): void {
  const { defaults, rules: book } = board[raw];
  book.rules = { ...book.rules, ...rules.least };
  defaults.viaDrill = Math.max(defaults.viaDrill, rules.leastDrill);
  defaults.viaPad = ringDiameter(defaults.viaDrill, 0, rules.viaRings.outer.via);
  defaults.maskMargin = shareOf(MM, rules.stopFrame);
  defaults.pasteMargin = 0 - shareOf(MM, rules.creamFrame);
  board.pen.width = Math.max(board.pen.width, board.rules.trackWidth);
}
