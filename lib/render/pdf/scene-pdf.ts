import type { Graphic } from "../../artwork/graphic.ts";
import { PegboardError } from "../../base/problem.ts";
import { type Box, padBox } from "../../geometry/box.ts";
import { compose, scaling, translation } from "../../geometry/transform.ts";
import { hasClear, type Scene, type SceneLayer } from "../scene.ts";
import { Content } from "./content.ts";
import { BLACK, Painter, WHITE } from "./painter.ts";
import { PdfFile } from "./pdf-file.ts";
import { drawText } from "./text.ts";

/** Draws a scene as a PDF of one page, whose size is the scene's window times its scale. */
export async function scenePdf(scene: Scene): Promise<Uint8Array> {
  const { window, scale, background } = scene;
  const width = (window.x1 - window.x0) * scale;
  const height = (window.y1 - window.y0) * scale;
  if (!(scale > 0 && width > 0 && height > 0 && Number.isFinite(width * height))) {
    throw new PegboardError("the view has no area to draw; give it a size and a scale above 0");
  }
  const file = new PdfFile(scene.title);
  const painter = new Painter(file);
  file.addPage({ width, height }, undefined, (page) => {
    if (background) fill(page.color(background), { x0: 0, y0: 0, x1: width, y1: height });
    const corner = translation(scene.mirrored ? -window.x1 : -window.x0, -window.y0);
    page.within(compose(corner, scaling(scene.mirrored ? -scale : scale, scale)), () => {
      drawWithin(file, painter, page, scene.within, window, (all) => {
        for (const layer of scene.layers) {
          const draw = (content: Content): void =>
            stackLayer(file, painter, content, layer, window);
          drawWithin(file, painter, all, layer.within, window, draw);
        }
      });
      for (const label of scene.labels ?? []) {
        drawText(page.color(label.color), file.helvetica, label.text, label);
      }
    });
  });
  return await file.save();
}

function stackLayer(
  file: PdfFile,
  painter: Painter,
  page: Content,
  { graphics, color, opacity }: SceneLayer,
  window: Box,
): void {
  if (opacity <= 0 || graphics.length === 0) return;
  const masked = hasClear(graphics);
  const palette = masked ? { dark: WHITE, clear: BLACK } : { dark: color, clear: color };
  if (!masked && opacity >= 1) return painter.paint(page, graphics, palette);
  const content = new Content(page.grid).roundPen();
  painter.paint(content, graphics, palette);
  const group = file.addForm(content, window, true);
  page.text("q ").use(file.addOpacity(opacity, masked ? group : undefined), "gs");
  // PDF cannot erase, so a layer with openings is a mask through which its colour is poured.
  if (masked) fill(page.color(color), window);
  else page.use(group, "Do");
  page.text("Q\n");
}

/** Draws only where some graphics are dark, or everywhere if there are none. */
function drawWithin(
  file: PdfFile,
  painter: Painter,
  page: Content,
  graphics: readonly Graphic[] | undefined,
  window: Box,
  draw: (content: Content) => void,
): void {
  if (!graphics) return draw(page);
  const [mask, content] = [new Content(page.grid).roundPen(), new Content(page.grid).roundPen()];
  painter.paint(mask, graphics, { dark: WHITE, clear: BLACK });
  draw(content);
  page.text("q ").use(file.addOpacity(1, file.addForm(mask, window, true)), "gs");
  page.use(file.addForm(content, window, true), "Do").text("Q\n");
}

function fill(page: Content, box: Box): void {
  const { x0, y0, x1, y1 } = padBox(box, page.grid);
  page.rectangle(x0, y0, x1 - x0, y1 - y0).text("f\n");
}
