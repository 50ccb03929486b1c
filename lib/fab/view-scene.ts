import { type Graphic, stroke } from "../artwork/graphic.ts";
import type { Stack } from "../artwork/stack.ts";
import type { ViewSpec } from "../artwork/view-spec.ts";
import { contrastTo } from "../base/color.ts";
import { type Box, longerSide } from "../geometry/box.ts";
import { polyline, rectanglePath } from "../geometry/path.ts";
import { textWidth } from "../geometry/stroke-text.ts";
import { MM } from "../geometry/units.ts";
import { patterned } from "../render/fill-pattern.ts";
import type { Scene, SceneLabel, SceneLayer } from "../render/scene.ts";

/** The longer side of the page: that of A4. */
const PAGE_LENGTH = 297 * MM;
/** Any more grid lines than this across the page would blur into a wash. */
const MOST_GRID_LINES = 400;

/** Draws a view of a stack, with its airwires if it shows them. */
export async function sceneWithAirwires(stack: Stack, view: ViewSpec): Promise<Scene> {
  const wanted = view.coats.some(({ name }) => name === "airwires");
  return viewScene(stack, view, wanted ? await airwireGraphics(stack, view) : []);
}

/** Draws a view of a stack, sized for a page. */
export function viewScene(stack: Stack, view: ViewSpec, airwires: Graphic[] = []): Scene {
  const { window, background, coats } = view;
  const scale = PAGE_LENGTH / longerSide(window);
  const layers = coats
    .map((coat) => coat.name === "airwires" ? { ...coat, graphics: airwires } : coat)
    .filter((coat) => coat.graphics.length > 0);
  const holes = layers.filter(({ name }) => name === "drills" && view.highlights.length > 0);
  const values = valueTags(view, scale);
  return {
    title: stack.name,
    window,
    scale,
    background,
    mirrored: view.flipped,
    layers: [
      ...view.grids.map((grid) => gridLayer(grid, window, scale)),
      ...layers.flatMap(({ fill = "solid", ...layer }) => patterned(layer, fill, window)),
      ...highlightLayers(view),
      // Highlighted pads would otherwise cover their own holes.
      ...holes,
      values.plates,
    ].filter((layer) => layer.graphics.length > 0),
    labels: [...view.texts, ...values.texts, ...messages(view, scale)],
  };
}

/** Draws what is shown, and the rectangle around it. */
export function highlightLayers(view: ViewSpec): SceneLayer[] {
  const { highlights, pointer, window, background } = view;
  if (!pointer) return [...highlights];
  const path = rectanglePath(pointer.x0, pointer.y0, pointer.x1, pointer.y1);
  const graphics = [stroke(path, Math.ceil(longerSide(window) / 400))];
  return [...highlights, { name: "pointer", graphics, color: contrastTo(background), opacity: 1 }];
}

async function airwireGraphics(stack: Stack, view: ViewSpec): Promise<Graphic[]> {
  const width = Math.ceil(longerSide(view.window) / 700);
  const { missingLinksOf }: typeof import("../check/copper/check-copper.ts") = await import(
    import.meta.resolve("../check/copper/check-copper.ts")
  );
  return (await missingLinksOf(stack))
    .filter(({ signals }) => !view.hiddenAirwires.includes(signals[0]))
    .map(({ ends: [a, b] }) => stroke(polyline([a.x, a.y, b.x, b.y].map(Math.round)), width));
}

function gridLayer(
  { step, origin, major, color }: ViewSpec["grids"][number],
  { x0, y0, x1, y1 }: Box,
  scale: number,
): SceneLayer {
  const graphics: Graphic[] = [];
  const draw = (...ends: number[]): void => {
    graphics.push(
      stroke(polyline(ends.map(Math.round)), Math.ceil((major ? 0.3 : 0.1) * MM / scale)),
    );
  };
  if (Math.max((x1 - x0) / step.x, (y1 - y0) / step.y) <= MOST_GRID_LINES) {
    const firstX = origin.x + Math.ceil((x0 - origin.x) / step.x) * step.x;
    const firstY = origin.y + Math.ceil((y0 - origin.y) / step.y) * step.y;
    for (let x = firstX; x <= x1; x += step.x) draw(x, y0, x, y1);
    for (let y = firstY; y <= y1; y += step.y) draw(x0, y, x1, y);
  }
  return { graphics, color, opacity: 1 };
}

/** Writes each signal's value on a plate, so that it can be read over copper. */
function valueTags(
  { readings, flipped, background }: ViewSpec,
  scale: number,
): { plates: SceneLayer; texts: SceneLabel[] } {
  const size = 5 * MM / scale;
  const graphics = readings.map(({ text, x, y }) => {
    const half = textWidth(text, size) / 2;
    return stroke(polyline([x - half, y, x + half, y].map(Math.round)), Math.ceil(2 * size));
  });
  const style = { size, rotation: 0, align: "center", verticalAlign: "middle" } as const;
  return {
    plates: { name: "values", graphics, color: contrastTo(background), opacity: 0.85 },
    texts: readings.map((each) => ({ ...each, ...style, mirrored: flipped, color: background })),
  };
}

function messages(
  { window, flipped, background, messages }: ViewSpec,
  scale: number,
): SceneLabel[] {
  const size = 3 * MM / scale;
  const style = {
    y: window.y1 - size,
    size,
    rotation: 0,
    mirrored: flipped,
    verticalAlign: "top",
    color: contrastTo(background),
  } as const;
  const sides = [window.x0 + size, window.x1 - size];
  const [left, right] = flipped ? sides.reverse() : sides;
  const both: SceneLabel[] = [
    { ...style, text: messages[0], x: left, align: "left" },
    { ...style, text: messages[1], x: right, align: "right" },
  ];
  return both.filter(({ text }) => text !== "");
}
