import type { Scene } from "../scene.ts";
import { frameOf } from "./frame.ts";
import { encodePng } from "./png.ts";
import { scenePixels } from "./scene-pixels.ts";

/** Draws a scene as a PNG file with `dpi` pixels to an inch of the page. */
export async function scenePng(scene: Scene, dpi: number): Promise<Uint8Array> {
  const frame = frameOf(scene.window, dpi * scene.scale, scene.mirrored);
  return await encodePng({ ...frame, dpi }, scenePixels(scene, frame));
}
