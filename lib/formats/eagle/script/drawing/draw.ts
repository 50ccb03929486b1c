import { PegboardError, type Place } from "../../../../base/problem.ts";
import { Report } from "../../../../base/report.ts";
import { raw } from "../../../../design/raw.ts";
import { checkSignalName, Signal } from "../../../../design/signal.ts";
import { addDrawing, addMark } from "../../board/add-drawing.ts";
import { placePour } from "../../board/add-pour.ts";
import type { Loading } from "../../board/loading.ts";
import { isEagleCopper, LAYER } from "../../layers.ts";
import { type EagleDrawing, emptyDrawing } from "../../library/package.ts";
import { inkOf, marksOf } from "../../library/shapes.ts";
import { DOCUMENTATION, type Session } from "../session.ts";
import { freeName, named } from "./names.ts";

/** The refusal of a copper layer that the board does not have. */
export class MissingCopper extends PegboardError {
  constructor(readonly layer: number, copper: readonly number[]) {
    super(`the board has no copper layer ${layer}; its copper is on layers ${copper.join(", ")}`);
  }
}

/** Puts items in the package that is being edited, or on the board. They share the current layer. */
export function draw(session: Session, items: Partial<EagleDrawing>, signal?: string): void {
  const { package: target, settings: { layer } } = session;
  if (target) {
    for (const [kind, list] of Object.entries(items)) {
      for (const item of list) (target[kind as keyof EagleDrawing] as unknown[]).push(item);
    }
    return;
  }
  const drawing = { ...emptyDrawing(), ...items };
  onBoard(session, (loading) => {
    if (items.holes) addDrawing(loading, drawing);
    else if (isEagleCopper(layer)) drawCopper(session, loading, drawing, signal);
    else if (layer === LAYER.dimension || layer === LAYER.milling) addCuts(session, drawing);
    else if (session.boardLayer(layer) || layer === LAYER.tRestrict || layer === LAYER.bRestrict) {
      addDrawing(loading, drawing);
    } else session.skip(`what is drawn on layer ${layer}`);
  });
}

/** Runs one of the board reader's steps for the current command, and keeps its warnings. */
export function onBoard(session: Session, work: (loading: Loading) => void): void {
  if (session.editor !== "board") {
    throw new PegboardError(
      `the board is not being edited, but a ${session.editor}; EDIT .brd goes back to the board, ` +
        `and EDIT NAME.pac starts a package`,
    );
  }
  const loading = loadingAt(session, session.place);
  work(loading);
  session.problems.push(...loading.report.problems);
}

/** Gives what the board reader's steps need, for things that a place in a file makes. */
export function loadingAt({ board, rules }: Session, { file = "commands" }: Place): Loading {
  const attributes = new Map([["DRAWING_NAME", board.name]]);
  return {
    board,
    rules,
    version: 9,
    report: new Report(file),
    attributes,
    unplotted: DOCUMENTATION,
  };
}

/** Gives the signal of a name, making it if need be. */
export function signalNamed({ board }: Session, name: string): Signal {
  return named(board[raw].signals, name) ?? new Signal(board[raw], checkSignalName(name));
}

/** Has polygons that were never given a signal filled whole, since there is nothing for them to join. */
export function keepLonePours({ board }: Session): void {
  for (const { [raw]: pour } of board.pours) {
    const signal = pour.signal![raw];
    if (signal.automatic && signal.members.size === 1) Object.assign(pour, { keepIslands: true });
  }
}

/** Refuses a copper layer that the board does not have. */
export function checkCopper({ copper }: Session, layer: number): void {
  if (!copper.includes(layer)) throw new MissingCopper(layer, copper);
}

function drawCopper(
  session: Session,
  loading: Loading,
  drawing: EagleDrawing,
  name?: string,
): void {
  const { settings: { layer, isolate, spacing, thermals, orphans, rank }, board } = session;
  checkCopper(session, layer);
  const [polygon] = drawing.polygons;
  const signal = name ? signalNamed(session, name) : undefined;
  if (polygon && polygon.pour !== "cutout") {
    const pour = { ...polygon, isolate, spacing, thermals, orphans, rank };
    const unnamed = (): Signal =>
      new Signal(board[raw], freeName("S$1", (each) => board[raw].signals.has(each)), true);
    placePour(loading, pour, signal ?? unnamed(), board[raw].outline.width);
  } else if (drawing.wires.length > 0) {
    for (const mark of inkOf(drawing)) addMark(loading, mark, signal);
  } else addDrawing(loading, drawing);
}

function addCuts(session: Session, drawing: EagleDrawing): void {
  if (drawing.texts.length > 0) {
    return session.warn("text is left out of the outline, where it would be cut");
  }
  const { cuts, place } = session;
  for (const mark of marksOf(drawing)) cuts.marks.push({ ...mark, place });
  cuts.changed = true;
}
