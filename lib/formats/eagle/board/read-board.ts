import { parse } from "node:path";
import { PegboardError } from "../../../base/problem.ts";
import { Report } from "../../../base/report.ts";
import { Board } from "../../../design/board.ts";
import { raw } from "../../../design/raw.ts";
import { MM } from "../../../geometry/units.ts";
import { LAYER, mirroredLayer } from "../layers.ts";
import { ringDiameter, shareOf } from "../library/design-rules.ts";
import { type EagleDrawing, emptyDrawing } from "../library/package.ts";
import { readDocument } from "../xml/read-document.ts";
import { readItem } from "../xml/read-drawing.ts";
import type { Tag } from "../xml/tag.ts";
import { addDrawing } from "./add-drawing.ts";
import { addOutline } from "./add-outline.ts";
import { addParts } from "./add-parts.ts";
import { addSignals } from "./add-signals.ts";
import { type Loading, RULES_OF_FILES } from "./loading.ts";
import { readElements } from "./read-elements.ts";
import { readRules } from "./read-rules.ts";

/** Makes a board, in millimetres, of an EAGLE board file. `file` names it in messages. */
export function readEagleBoard(bytes: Uint8Array, file: string): Board {
  const report = new Report(file);
  const { drawing, version } = readDocument(bytes, file, report);
  const [root] = drawing.all("board");
  if (!root) {
    throw new PegboardError("this EAGLE file holds no board; openLibrary() opens a library", {
      file,
    });
  }
  const rules = readRules(root);
  const board = new Board({ unit: "mm", copperLayers: rules.copper.length });
  const attributes = readAttributes(root, file);
  const loading: Loading = { board, version, rules, report, attributes };
  applyRules(loading);
  RULES_OF_FILES.set(board, rules);

  const plain = emptyDrawing();
  for (const tag of root.all("plain").flatMap(({ children }) => children)) {
    readItem(tag, plain, report);
  }
  const elements = readElements(loading, root);
  const { edged, width } = addOutline(loading, plain, elements);
  addSignals(loading, root, addParts(loading, elements, edged), width);
  addDrawing(loading, plain);
  noteOmissions(loading, root, plain);
  board[raw].sites.current = undefined;
  for (const problem of report.problems) board[raw].problems.push(problem);
  return board;
}

function noteOmissions({ report }: Loading, root: Tag, plain: EagleDrawing): void {
  const { texts, wires, circles, rectangles, polygons } = plain;
  const value = [...texts, ...wires, ...circles, ...rectangles, ...polygons]
    .find(({ layer }) => layer === LAYER.tValues || layer === mirroredLayer(LAYER.tValues));
  if (value) {
    const message = "what is drawn on tValues and bValues is not printed; " +
      "move it to tPlace or bPlace if it belongs on the silk";
    report.note(value.line ?? 1, message);
  }
  const [approved] = root.all("errors", "approved");
  if (approved) {
    const message = "errors that were approved in EAGLE are reported again, since the file does " +
      "not say where they are; --waive or board.waive() accepts them";
    report.note(approved.line, message);
  }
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
