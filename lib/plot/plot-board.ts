import { stroke } from "../artwork/graphic.ts";
import { createLayer, type Layer, type Role } from "../artwork/layer.ts";
import { createStack, type Stack } from "../artwork/stack.ts";
import { listNames } from "../base/suggest.ts";
import type { Board } from "../design/board.ts";
import { isCopperName, type LayerName, layerNumber, OTHER_LAYERS } from "../design/layer-name.ts";
import { hasPadOn } from "../design/pin-pads.ts";
import { raw } from "../design/raw.ts";
import { partContours } from "./part-extras.ts";
import { conductorInk, plotFill, plotLettering, plotTrace } from "./plot-drawing.ts";
import { plotHoles } from "./plot-holes.ts";
import { placementOf, plotPart } from "./plot-parts.ts";
import { originsOf, ruleBookOf } from "./plot-records.ts";
import { Sheets } from "./sheets.ts";
import { spreadSignals } from "./spread-signals.ts";

const MATERIALS = { S: "silk", M: "mask", P: "paste" } as const;

/** Adds a board's pours to the rest of its artwork. */
export type Pourer = (sheets: Sheets) => void;

/** Loads the code that fills pours, if the board has any. */
export async function loadPourer(board: Board): Promise<Pourer | undefined> {
  if (board[raw].pours.size === 0) return undefined;
  return await (await import("./pour/plot-pours.ts")).startPourer();
}

/** Turns a design into artwork. */
export function plotBoard(
  board: Board,
  { pourer }: { readonly pourer?: Pourer } = {},
): Stack {
  const state = board[raw];
  const sheets = plotUnpoured(board, true);
  if (pourer) pourer(sheets);
  else if (state.pours.size > 0) throw new Error("a board with pours needs loadPourer()");
  warnOfOmissions(sheets, board);

  return createStack(state.name, {
    layers: layersOf(sheets),
    placements: board.parts.filter((part) => !part.deferred).map(placementOf),
    testPoints: sheets.testPoints,
    specification: state.specification,
    ruleBook: ruleBookOf(sheets),
    origins: originsOf(sheets),
    problems: sheets.problems,
  });
}

/** Plots all but the pours. Without `labels` the names and values stay off the silk. */
export function plotUnpoured(board: Board, labels: boolean, wants?: Sheets["wants"]): Sheets {
  const state = board[raw];
  const sheets = new Sheets(state, wants);
  const signalOf = spreadSignals(state);
  const placed = board.parts.filter((part) => !part.deferred);

  for (const fill of state.fills) plotFill(sheets, fill);
  for (const trace of state.traces) {
    if (!sheets.wants(trace.layer)) continue;
    plotTrace(
      sheets,
      trace,
      conductorInk(sheets, trace.layer, signalOf(trace), trace[raw].attributes),
    );
  }
  for (const part of placed) plotPart(sheets, part, signalOf, labels);
  plotHoles(sheets, signalOf);
  for (const text of state.texts) plotLettering(sheets, text[raw]);
  return sheets;
}

function layersOf(sheets: Sheets): Layer[] {
  const { attributes, copperCount, outline } = sheets.board;
  const drawn = [...sheets.copper, ...OTHER_LAYERS]
    .map((name) =>
      createLayer(name, roleOf(name, copperCount), { graphics: sheets.on(name), attributes })
    )
    // An empty file on the back would make a one-sided board look like a two-sided order.
    .filter((layer) =>
      copperCount > 1 || layer.graphics.length > 0 || !layer.role.startsWith("bottom")
    );
  const others = [
    ...outline.lines ?? [],
    ...partContours(sheets.board, "edges"),
    ...partContours(sheets.board, "cutouts"),
  ];
  const edge = [...outline.edges, ...outline.cutouts, ...others].map((path) =>
    stroke(path, outline.width, sheets.ink("Profile"))
  );
  const drills = [...sheets.drillings.values()].map(({ span, holes, slots }) =>
    span[0] === 1 && span[1] === copperCount
      ? createLayer("drill", "drill", { holes, slots, attributes })
      : createLayer(`drill L${span[0]}-L${span[1]}`, "drill", { holes, slots, span, attributes })
  );
  const edges = edge.length > 0
    ? [createLayer("outline", "outline", { graphics: edge, attributes })]
    : [];
  return [...drawn, ...edges, ...drills];
}

function roleOf(name: LayerName, copperCount: number): Role {
  const number = layerNumber(name);
  if (isCopperName(name)) {
    return number === 1 ? "top copper" : number === copperCount ? "bottom copper" : "inner copper";
  }
  if (name[0] === "A") return "other";
  return `${number === 1 ? "top" : "bottom"} ${MATERIALS[name[0] as keyof typeof MATERIALS]}`;
}

function warnOfOmissions({ problems, board: state }: Sheets, board: Board): void {
  if (state.outline.edges.length === 0 && !state.outline.lines?.length) {
    const message = "the board has no edge, which a board house needs; board.outline draws one";
    problems.push({ severity: "warning", message });
  }
  problems.push(...new Set(board.parts.flatMap((part) => part.type[raw].problems ?? [])));
  const deferred = board.deferredParts.map((part) => part.name);
  if (deferred.length > 0) {
    const message = `deferred parts have no position, and are left out of every file: ${
      listNames(deferred)
    }`;
    problems.push({ severity: "warning", message });
  }
  for (const pin of board.parts.flatMap((part) => part[raw].pins)) {
    for (const { layer, traces, at } of pin[raw].pegs.map((peg) => peg[raw])) {
      if (traces.length === 0 || !isCopperName(layer) || hasPadOn(pin, layer) || pin.plated) {
        continue;
      }
      const message = `a trace on ${layer} ends at ${pin.fullName}, which has no pad on that layer`;
      problems.push({ severity: "warning", message, position: at });
    }
  }
}
