import { PegboardError } from "../../base/problem.ts";
import { checkOptions, checkString, describe } from "../../base/validate.ts";
import { Board } from "../../design/board.ts";
import { checkTypeFits } from "../../design/part-placing.ts";
import type { PartType } from "../../design/part-type.ts";
import { raw } from "../../design/raw.ts";
import { addPath, addText } from "./add-drawing.ts";
import { addOutline } from "./add-outline.ts";
import { addParts } from "./add-parts.ts";
import { addSignal, changePad } from "./add-to-pins.ts";
import type { Design } from "./design.ts";
import { layerName, type Loading } from "./loading.ts";
import { makeType } from "./make-type.ts";
import { readDesign } from "./read-design.ts";
import { Report } from "../../base/report.ts";

/**
 * Adds types, parts, signals and paths to a board from text in Osmond's design format.
 * Text that is refused leaves the board as it was. `file` names the text in messages.
 *
 * ```ts
 * import { Board, loadOsmond } from "pegboard";
 *
 * const board = loadOsmond(new Board(), "Path L 1 { 0 0 W 12 500 0 20m 5m }");
 * console.log(board.traces.length); // 2
 * ```
 */
export function loadOsmond(
  board: Board,
  text: string,
  options: { readonly file?: string } = {},
): Board {
  if (!(board instanceof Board)) {
    throw new PegboardError(`loadOsmond takes a board first, not ${describe(board)}`);
  }
  const { file = "Osmond text" } = checkOptions(options, ["file"], "loadOsmond");
  const report = new Report(checkString(file, "the file's name"));
  return addDesign(board, readDesign(checkString(text, "Osmond's text"), report), report);
}

/** Makes a board of a whole Osmond file, with as many copper layers as that has. */
export function osmondBoard(text: string, file: string): Board {
  const report = new Report(file);
  const design = readDesign(text, report);
  return addDesign(new Board({ copperLayers: design.settings.layers?.count }), design, report);
}

function addDesign(board: Board, design: Design, report: Report): Board {
  const state = board[raw];
  const { maskRing, hideNames = false, showValues = false } = design.settings;
  // The settings of a board that is under way are its author's.
  const blank = state.parts.size + state.traces.size + state.holes.size === 0;
  const shown = { name: !hideNames, value: showValues };
  const style = { maskMargin: blank ? undefined : maskRing, shown };
  const loading: Loading = { state, design, report, style, parts: new Map() };

  checkCopperLayers(loading);
  const types = makeTypes(board, loading);
  addParts(loading, types);
  // Nothing is refused from here on.
  for (const [name, type] of types) if (!state.types.has(name)) board.registerType(name, type);
  if (blank) applySettings(board, loading);
  for (const change of design.padChanges) changePad(loading, change);
  for (const signal of design.signals) addSignal(loading, signal);
  const outline = addOutline(loading);
  for (const path of design.paths) if (!outline.has(path)) addPath(loading, path);
  for (const text of design.texts) addText(loading, text);
  for (const problem of report.problems) state.problems.push(problem);
  return board;
}

function checkCopperLayers({ design, state: { copperCount }, report }: Loading): void {
  const { layers } = design.settings;
  const need = (count: number, line: number): void => {
    if (count <= copperCount) return;
    throw report.error(
      line,
      `this needs ${count} copper layers, and the board has ${copperCount}; ` +
        `load it into new Board({ copperLayers: ${count} })`,
    );
  };
  if (layers) need(layers.count, layers.line);
  for (const { layer, line } of design.padChanges) need(layer, line);
  for (const { layer, line } of [...design.paths, ...design.texts]) {
    if (layer?.kind === "L") need(layer.number, line);
  }
  if (layers && layers.count > 1 && layers.count < copperCount) {
    report.note(layers.line, `the design's bottom layer, L${layers.count}, became L${copperCount}`);
  }
}

function makeTypes(board: Board, { design, state, style, report }: Loading): Map<string, PartType> {
  const types = new Map<string, PartType>();
  for (const [name, footprint] of design.types) {
    types.set(name, makeType(name, footprint, style, report));
    if (!state.types.has(name)) continue;
    const message = `the board already has a type ${name}, and keeps it; ` +
      "only this text's parts use the one here";
    report.warn(footprint.line, message, "type taken");
  }
  for (const part of board.parts) {
    const { name } = part.type;
    if (!part[raw].awaitsType || !types.has(name)) continue;
    report.at(design.types.get(name)!.line, () => checkTypeFits(part, types.get(name)!));
  }
  return types;
}

function applySettings(board: Board, loading: Loading): void {
  const { state: { defaults, grid, scale }, design: { settings } } = loading;
  defaults.maskMargin = settings.maskRing ?? defaults.maskMargin;
  if (settings.grid && settings.grid.x > 0 && settings.grid.y > 0) {
    Object.assign(grid, settings.grid);
  }
  if (settings.traceWidth) board.pen.width = scale.show(settings.traceWidth);
  if (settings.spacing !== undefined) board.pen.spacing = scale.show(settings.spacing);
  // Osmond holds each trace and pad to its own spacing, so the usual sizes only ever relax the rules.
  const { rules } = board;
  if (settings.spacing) rules.clearance = Math.min(rules.clearance, board.pen.spacing);
  if (settings.traceWidth) rules.trackWidth = Math.min(rules.trackWidth, board.pen.width);
  Object.assign(board.view.colors, settings.colors);
  for (const { layer, color, visible } of settings.looks) {
    const name = layerName(loading, layer);
    if (name) Object.assign(board.view.layer(name), { visible }, color && { traceColor: color });
  }
}
