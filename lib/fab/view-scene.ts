import { boardBox } from "../artwork/board-box.ts";
import { visibleGraphics } from "../artwork/drill-graphics.ts";
import { type Graphic, stroke } from "../artwork/graphic.ts";
import type { Layer } from "../artwork/layer.ts";
import type { Stack } from "../artwork/stack.ts";
import type { Rgb } from "../base/color.ts";
import type { Board } from "../design/board.ts";
import { letteringOf } from "../design/label.ts";
import { copperLayerNames, type LayerName } from "../design/layer-name.ts";
import { raw } from "../design/raw.ts";
import { signalReaching } from "../design/signal-members.ts";
import { type Box, isEmptyBox } from "../geometry/box.ts";
import { polyline } from "../geometry/path.ts";
import { INCH, MM } from "../geometry/units.ts";
import { plotBoard, type Pourer } from "../plot/plot-board.ts";
import type { Scene, SceneLabel, SceneLayer } from "../render/scene.ts";

/** The longer side of the page: that of A4. */
const PAGE_LENGTH = 297 * MM;
/** Any more grid lines than this across the page would blur into a wash. */
const MOST_GRID_LINES = 400;

/** Describes what a board's view shows. */
export function viewScene(board: Board, pourer?: Pourer): Scene {
  const { view } = board;
  const stack = plotBoard(board, { labels: view.vectorText, pourer });
  const window = windowOf(board, stack);
  const scale = PAGE_LENGTH / Math.max(window.x1 - window.x0, window.y1 - window.y0);
  const background = view.colors.background as Rgb;
  const contrast: Rgb = background[0] + background[1] + background[2] > 1.5 ? [0, 0, 0] : [1, 1, 1];
  const shown = shownLayers(board);
  const artwork = shown.flatMap((name) => stack.layers.filter((layer) => layer.name === name));
  const edge = stack.layers.filter(({ role }) => role === "outline").flatMap((layer) =>
    layer.graphics
  );
  return {
    title: board.name,
    window,
    scale,
    background,
    layers: [
      gridLayer(board, window, scale),
      ...coloredLayers(board, artwork),
      ...holeLayers(board, stack),
      { graphics: edge, color: contrast, opacity: 1 },
    ].filter((layer) => layer.graphics.length > 0),
    labels: [
      ...view.vectorText ? [] : partLabels(board, shown),
      ...messages(board, window, scale, contrast),
    ],
  };
}

function windowOf({ view }: Board, stack: Stack): Box {
  const found = boardBox(stack);
  const box = isEmptyBox(found) ? { x0: 0, y0: 0, x1: INCH, y1: INCH } : found;
  const { x, y } = view[raw].center ?? { x: (box.x0 + box.x1) / 2, y: (box.y0 + box.y1) / 2 };
  const margin = Math.max(box.x1 - box.x0, box.y1 - box.y0, MM) * 0.1;
  const [dx, dy] = [box.x1 - box.x0, box.y1 - box.y0].map((size) =>
    (size + margin) / 2 / view.zoom
  );
  return { x0: x - dx, y0: y - dy, x1: x + dx, y1: y + dy };
}

/** From the back of the board to the front, with the current layer over all. */
function shownLayers({ view, copperLayers }: Board): LayerName[] {
  const copper = copperLayerNames(copperLayers).reverse();
  const order: LayerName[] = ["A2", "A1", "S2", "P2", "M2", ...copper, "M1", "P1", "S1"];
  return [
    ...order.filter((name) => name !== view.currentLayer && view.layer(name).visible),
    view.currentLayer,
  ];
}

function coloredLayers(board: Board, artwork: readonly Layer[]): SceneLayer[] {
  const selected = selectedSignals(board);
  return artwork.flatMap(({ name, graphics }) => {
    const { traceColor, padColor } = board.view.layer(name as LayerName);
    const colorOf = (graphic: Graphic): unknown => {
      if (graphic.kind === "flash" || graphic.kind === "instance") return padColor;
      return selected.has(graphic.attributes.get(".N")?.[0])
        ? board.view.colors.selectedSignal
        : traceColor;
    };
    return [...new Set([traceColor, board.view.colors.selectedSignal, padColor])].map((color) => ({
      graphics: graphics.filter((graphic) => colorOf(graphic) === color),
      color: color as Rgb,
      opacity: name === board.view.currentLayer ? 1 : 0.7,
    }));
  });
}

function selectedSignals({ selection }: Board): Set<string | undefined> {
  const signals = selection.items.map((item) => {
    if ("signal" in item) return item.signal;
    if ("firstPeg" in item) return signalReaching(item.firstPeg);
    return "web" in item ? signalReaching(item) : undefined;
  });
  return new Set(signals.flatMap((signal) => signal?.name ?? []));
}

function holeLayers({ view }: Board, stack: Stack): SceneLayer[] {
  return [true, false].map((plated) => ({
    graphics: stack.layers.filter(({ role }) => role === "drill").flatMap((layer) =>
      visibleGraphics({
        ...layer,
        holes: layer.holes.filter((hole) => hole.plated === plated),
        slots: layer.slots.filter((slot) => slot.plated === plated),
      })
    ),
    color: view.colors[plated ? "platedHole" : "unplatedHole"] as Rgb,
    opacity: 1,
  }));
}

function gridLayer(board: Board, { x0, y0, x1, y1 }: Box, scale: number): SceneLayer {
  const { view, unit } = board;
  const { grid } = board[raw];
  const graphics: Graphic[] = [];
  for (
    const [shown, every, pen] of [[view.minorGrid, 1, 0.1], [view.majorGrid, 10, 0.3]] as const
  ) {
    const [stepX, stepY, width] = [grid.x * every, grid.y * every, pen * MM / scale];
    if (!shown || Math.max((x1 - x0) / stepX, (y1 - y0) / stepY) > MOST_GRID_LINES) continue;
    for (
      let x = grid.originX + Math.ceil((x0 - grid.originX) / stepX) * stepX;
      x <= x1;
      x += stepX
    ) {
      graphics.push(stroke(polyline([x, y0, x, y1].map(Math.round)), Math.ceil(width)));
    }
    for (
      let y = grid.originY + Math.ceil((y0 - grid.originY) / stepY) * stepY;
      y <= y1;
      y += stepY
    ) {
      graphics.push(stroke(polyline([x0, y, x1, y].map(Math.round)), Math.ceil(width)));
    }
  }
  return {
    graphics,
    color: view.colors[unit === "mm" ? "metricGrid" : "imperialGrid"] as Rgb,
    opacity: 1,
  };
}

function partLabels(board: Board, shown: readonly LayerName[]): SceneLabel[] {
  return board.parts
    .flatMap((part) => part.deferred ? [] : [part.nameLabel, part.valueLabel])
    .filter((label) => label.visible && label.text !== "")
    .map(letteringOf)
    .filter(({ layer }) => shown.includes(layer))
    .map(({ text, pose, size, align, verticalAlign, layer }) => {
      const color = board.view.layer(layer).traceColor as Rgb;
      return { text, ...pose, size, align, verticalAlign, color };
    });
}

function messages({ view }: Board, window: Box, scale: number, color: Rgb): SceneLabel[] {
  const size = 3 * MM / scale;
  const style = {
    y: window.y1 - size,
    size,
    rotation: 0,
    mirrored: false,
    verticalAlign: "top",
    color,
  } as const;
  const both: SceneLabel[] = [
    { ...style, text: view.messageLeft, x: window.x0 + size, align: "left" },
    { ...style, text: view.messageRight, x: window.x1 - size, align: "right" },
  ];
  return both.filter(({ text }) => text !== "");
}
