import { boardBox } from "../../artwork/board-box.ts";
import { graphicsBox } from "../../artwork/bounds.ts";
import type { Graphic } from "../../artwork/graphic.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { ViewCoat, ViewSpec } from "../../artwork/view-spec.ts";
import { contrastTo, type Rgb } from "../../base/color.ts";
import type { Board } from "../../design/board.ts";
import { copperLayerNames, type LayerName } from "../../design/layer-name.ts";
import { isOverlay, type OverlayName, type ViewLayer } from "../../design/look/overlay.ts";
import { raw } from "../../design/raw.ts";
import { signalReaching } from "../../design/signal-members.ts";
import { type Box, centreOf, isEmptyBox, longerSide, padBox } from "../../geometry/box.ts";
import { INCH, MM } from "../../geometry/units.ts";
import { contentsOf } from "./contents.ts";
import { highlightsOf } from "./highlights.ts";
import { backgroundOf, palettePaint } from "./paints.ts";
import { textsOf } from "./texts.ts";

const LAND_COLOR: Rgb = [0.14, 0.63, 0.14];
const AIRWIRE_COLOR: Rgb = [0.63, 0.55, 0];

/** Describes what a board's view shows of the stack that the board was plotted as. */
export function describeView(board: Board, stack: Stack): ViewSpec {
  const { view, unit, [raw]: { grid } } = board;
  const contents = contentsOf(board, stack);
  if (view.overlay("airwires").visible) contents.set("airwires", []);
  const order = drawingOrder(board);
  const lit = highlightsOf(board, contents);
  const shownColor = { color: view.colors.selectedSignal as Rgb, opacity: 1 };
  const coats = order.map((name) => (
    { name, graphics: lit.get(name) ?? [], ...palettePaint(board, name, true) ?? shownColor }
  ));
  // A highlighted pour would hide all else, so areas are faint and lie under the rest.
  const highlights = [true, false].flatMap((areas) =>
    coats.map((coat) => ({
      ...coat,
      graphics: coat.graphics.filter(({ kind }) => (kind === "region") === areas),
      opacity: coat.opacity * (areas ? 0.5 : 1),
    }))
  ).filter(({ graphics }) => graphics.length > 0);
  const around = graphicsBox(highlights.flatMap((coat) => coat.graphics));
  const window = windowOf(board, stack);
  const pointed = view[raw].pointer && !isEmptyBox(around);
  return {
    of: stack.layers,
    window,
    flipped: view.flipped,
    background: backgroundOf(board),
    coats: order.filter((name) => contents.has(name)).flatMap((name) =>
      isOverlay(name)
        ? overlayCoat(board, name, contents.get(name)!)
        : layerCoats(board, name, contents.get(name)!)
    ),
    highlights,
    pointer: pointed ? padBox(around, Math.round(longerSide(window) / 100)) : undefined,
    hiddenAirwires: [...view[raw].hiddenAirwires].map((signal) => signal.name),
    texts: textsOf(board, stack),
    readings: [],
    grids: [...view.minorGrid ? [1] : [], ...view.majorGrid ? [10] : []].map((every) => ({
      step: { x: grid.x * every, y: grid.y * every },
      origin: { x: grid.originX, y: grid.originY },
      major: every > 1,
      color: view.colors[unit === "mm" ? "metricGrid" : "imperialGrid"] as Rgb,
    })),
    messages: [view.messageLeft, view.messageRight],
  };
}

function windowOf({ view }: Board, stack: Stack): Box {
  const { frame, center } = view[raw];
  const found = frame ?? boardBox(stack);
  const box = isEmptyBox(found) ? { x0: 0, y0: 0, x1: INCH, y1: INCH } : found;
  const { x, y } = center ?? centreOf(box);
  const margin = frame ? 0 : Math.max(longerSide(box), MM) * 0.1;
  const [dx, dy] = [box.x1 - box.x0, box.y1 - box.y0].map((size) =>
    (size + margin) / 2 / view.zoom
  );
  return { x0: x - dx, y0: y - dy, x1: x + dx, y1: y + dy };
}

/** From the far side of the board to the near one, unless the view has an order of its own. */
function drawingOrder({ view, copperLayers }: Board): ViewLayer[] {
  const copper = copperLayerNames(copperLayers);
  const top: ViewLayer[] = ["M1", "P1", "S1", "topNames", "topOrigins"];
  const bottom: ViewLayer[] = ["M2", "P2", "S2", "bottomNames", "bottomOrigins"];
  const [far, near] = view.flipped ? [top, bottom] : [bottom, top];
  const usual: ViewLayer[] = ["A2", "A1", ...far.reverse()];
  usual.push(...view.flipped ? copper : copper.reverse(), ...near);
  const raised = view.currentLayerOnTop ? [view.currentLayer] : [];
  const last: ViewLayer[] = ["pads", "vias", "drills", "holes", "outline", "airwires"];
  const own = view[raw].order[view.flipped ? "bottom" : "top"] ?? [];
  const below = [...own, ...usual].filter((name) => name !== raised[0]);
  return [...new Set([...below, ...raised, ...last])];
}

function layerCoats(board: Board, name: LayerName, graphics: readonly Graphic[]): ViewCoat[] {
  const { view } = board;
  const { traceColor, padColor, fill } = view.layer(name);
  const selected = selectedSignals(board);
  const { lines = [], chosen = [], pads = [] } = Object.groupBy(graphics, (graphic) => {
    if (graphic.kind === "flash" || graphic.kind === "instance") return "pads";
    return selected.has(graphic.attributes.get(".N")?.[0]) ? "chosen" : "lines";
  });
  const opacity = view.currentLayerOnTop && name === view.currentLayer ? 1 : 0.7;
  const paint = palettePaint(board, name);
  return [
    { name, graphics: lines, fill, ...paint ?? { color: traceColor as Rgb, opacity } },
    { name, graphics: chosen, fill, color: view.colors.selectedSignal as Rgb, opacity },
    { name, graphics: pads, ...paint ?? { color: padColor as Rgb, opacity } },
  ];
}

function overlayCoat(board: Board, name: OverlayName, graphics: readonly Graphic[]): ViewCoat {
  const { view } = board;
  const background = backgroundOf(board);
  const colors = {
    pads: LAND_COLOR,
    vias: LAND_COLOR,
    airwires: AIRWIRE_COLOR,
    outline: contrastTo(background),
    topOrigins: contrastTo(background),
    bottomOrigins: contrastTo(background),
    topNames: view.layer("S1").traceColor,
    bottomNames: view.layer("S2").traceColor,
    drills: view.palette.name ? background : view.colors.platedHole,
    holes: view.colors.unplatedHole,
  };
  // Under a palette the hole in a pad is a hole, unless it was given a colour.
  const isBare = name === "drills" && view.overlay(name).paletteColor === undefined;
  const paint = isBare ? undefined : palettePaint(board, name);
  return { name, graphics, ...paint ?? { color: colors[name] as Rgb, opacity: 1 } };
}

function selectedSignals({ selection }: Board): Set<string | undefined> {
  const signals = selection.items.map((item) => {
    if ("signal" in item) return item.signal;
    if ("firstPeg" in item) return signalReaching(item.firstPeg);
    return "web" in item ? signalReaching(item) : undefined;
  });
  return new Set(signals.flatMap((signal) => signal?.name ?? []));
}
