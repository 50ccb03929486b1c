import { layersBox } from "../../artwork/bounds.ts";
import { isCopper } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { Problem } from "../../base/problem.ts";
import { writeFileSafely } from "../../base/write-file.ts";
import { type Box, isEmptyBox, overlap, padBox } from "../../geometry/box.ts";
import { formatMm, MM } from "../../geometry/units.ts";
import { dpiForSide, frameOf } from "../../render/raster/frame.ts";
import { renderScene } from "../../render/render-scene.ts";
import type { Scene } from "../../render/scene.ts";
import { chosenLayers, styledLayers } from "./layers.ts";
import { type RenderSettings, renderSettings } from "./options.ts";
import type { RenderedPicture, RenderOptions } from "../render-stack.ts";
import { checkTarget } from "./target.ts";

const DEFAULT_LONG_SIDE = 2000;
const BLANK: Box = { x0: 0, y0: 0, x1: 10 * MM, y1: 10 * MM };

/** Does the work of `renderStack`. */
export async function savePicture(
  stack: Stack,
  path: string,
  options: RenderOptions,
): Promise<RenderedPicture> {
  const settings = renderSettings(path, options);
  const { format, margin } = settings;
  await checkTarget(stack, path);
  const { scene, problems } = await sceneOf(stack, settings);
  const background = settings.background ?? scene.background;
  const window = padBox(settings.window ?? scene.window, margin);
  if (!overlap(window, scene.window)) {
    const { x0, y0, x1, y1 } = scene.window;
    const bounds = [x0, y0, x1, y1].map((edge) => formatMm(edge, 2));
    const message = `the picture is blank, because the window misses the artwork at ${bounds} mm`;
    problems.push({ severity: "warning", message });
  }
  if (settings.dpi !== undefined && format !== "png") {
    const message =
      `${format.toUpperCase()} is true to scale and has no pixels, so dpi is not used`;
    problems.push({ severity: "note", message });
  }
  const dpi = settings.dpi ?? Math.max(1, Math.floor(dpiForSide(window, DEFAULT_LONG_SIDE)));
  const frame = format === "png" ? frameOf(window, dpi) : undefined;
  await writeFileSafely(path, await renderScene({ ...scene, window, background }, format, dpi));
  return {
    window: [window.x0 / MM, window.y0 / MM, window.x1 / MM, window.y1 / MM],
    ...frame && { pixels: { width: frame.width, height: frame.height, dpi } },
    problems,
  };
}

/** Draws the board's view if it asks for that, or its highlights over what the settings ask for. */
async function sceneOf(
  stack: Stack,
  settings: RenderSettings,
): Promise<{ scene: Scene; problems: Problem[] }> {
  const { view } = stack;
  if (view?.of !== stack.layers) return await wholeScene(stack, settings);
  const { highlightLayers, sceneWithAirwires }: typeof import("../view-scene.ts") = await import(
    import.meta.resolve("../view-scene.ts")
  );
  const { side, layers, colors, opacity, background = view.background } = settings;
  if (!side && !layers && colors.length + opacity.length === 0) {
    const window = settings.window ?? view.window;
    const scene = await sceneWithAirwires(stack, { ...view, window, background });
    return { scene: { ...scene, scale: 1 }, problems: [] };
  }
  const { scene, problems } = await wholeScene(stack, settings);
  return { scene: { ...scene, layers: [...scene.layers, ...highlightLayers(view)] }, problems };
}

/** Gives the scene whose window is the bounds of what it shows. */
async function wholeScene(
  stack: Stack,
  settings: RenderSettings,
): Promise<{ scene: Scene; problems: Problem[] }> {
  const chosen = chosenLayers(stack, settings.layers);
  if (settings.side) {
    const { finishedScene } = await import("../../render/finished-look.ts");
    // Copper that is left out still counts towards how deep a blind hole goes.
    const layers = stack.layers.flatMap((layer) =>
      chosen.includes(layer) ? layer : isCopper(layer) ? { ...layer, graphics: [] } : []
    );
    return finishedScene({ ...stack, layers }, settings.side, Object.fromEntries(settings.colors));
  }
  const layers = styledLayers(stack, chosen, settings);
  const bounds = layersBox(chosen);
  const scene = { title: stack.name, window: BLANK, scale: 1, layers };
  if (isEmptyBox(bounds)) {
    const message = "the picture is blank, because the layers hold nothing to draw";
    return {
      scene: { ...scene, window: settings.window ?? BLANK },
      problems: [{ severity: "warning", message }],
    };
  }
  const flat = bounds.x0 === bounds.x1 || bounds.y0 === bounds.y1;
  return { scene: { ...scene, window: flat ? padBox(bounds, MM) : bounds }, problems: [] };
}
