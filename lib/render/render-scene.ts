import { PegboardError } from "../base/problem.ts";
import type { Scene } from "./scene.ts";

/** A kind of picture file. */
export type PictureFormat = "png" | "svg" | "pdf";

/** Every kind of picture file. */
export const PICTURE_FORMATS: readonly PictureFormat[] = ["png", "svg", "pdf"];

/** Draws a scene as the bytes of a file. `dpi` is the density of a PNG. */
export async function renderScene(
  scene: Scene,
  format: PictureFormat,
  dpi: number,
): Promise<Uint8Array> {
  const { x0, y0, x1, y1 } = scene.window;
  if (!(x1 > x0 && y1 > y0)) throw new PegboardError("the picture has no area to draw");
  if (format === "png") return (await import("./raster/scene-png.ts")).scenePng(scene, dpi);
  if (format === "svg") return (await import("./svg/scene-svg.ts")).sceneSvg(scene);
  return (await import("./pdf/scene-pdf.ts")).scenePdf(scene);
}
