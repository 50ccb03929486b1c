import { type Graphic, instance, region, stroke } from "../../artwork/graphic.ts";
import type { Rgb } from "../../base/color.ts";
import { padBox } from "../../geometry/box.ts";
import { rectanglePath } from "../../geometry/path.ts";
import { strokeText } from "../../geometry/stroke-text.ts";
import { compose, IDENTITY, scaleOf, type Transform } from "../../geometry/transform.ts";
import { labelTransform, type Scene, type SceneLabel } from "../scene.ts";
import { blend, pixelOf } from "./blend.ts";
import type { Frame } from "./frame.ts";
import { Painter } from "./painter.ts";
import type { PixelBand } from "./row-packer.ts";
import { SampleMask, SAMPLES } from "./sample-mask.ts";

/** About how many pixels a band holds, which bounds memory whatever the picture's size. */
const BAND_PIXELS = 1 << 16;
const LEAST_BAND_ROWS = 96;

// Samples lie a hair off the centres of their cells. Edges on a round grid then never pass exactly
// through them, where rounding could leave a sample to neither of two abutting shapes.
const SAMPLE_X = 0.50137;
const SAMPLE_Y = 0.50059;

/** The pen of a label, as a share of the height of its capitals. */
const LABEL_WEIGHT = 0.12;

/** A layer, which erases if it has no colour. */
interface Coat {
  readonly graphics: readonly Graphic[];
  readonly within?: readonly Graphic[];
  readonly color: Rgb | undefined;
  readonly opacity: number;
}

/** Draws a scene band by band, from the top down. Each band reuses the memory of the last. */
export function* scenePixels(scene: Scene, frame: Frame): Generator<PixelBand> {
  const wanted = Math.max(Math.floor(BAND_PIXELS / frame.width), LEAST_BAND_ROWS);
  const rows = Math.min(wanted, frame.height);
  const [mask, stencil] = [0, 1].map(() => new SampleMask(frame.width * SAMPLES, rows * SAMPLES));
  const pixel = 1 / scaleOf(frame.transform);
  const [painter, stencilPainter] = [new Painter(mask, pixel), new Painter(stencil, pixel)];
  const stride = mask.width / SAMPLES;
  const pixels = new Int32Array(rows * stride);
  const coats = coatsOf(scene, frame);
  for (let top = 0; top < frame.height; top += rows) {
    const toSamples: Transform = [SAMPLES, 0, 0, SAMPLES, -SAMPLE_X, -SAMPLE_Y - top * SAMPLES];
    const t = compose(frame.transform, toSamples);
    pixels.fill(pixelOf(scene.background));
    for (const { graphics, within, color, opacity } of coats) {
      painter.paint(graphics, t);
      if (within) {
        stencilPainter.paint(within, t);
        mask.keepWithin(stencil);
      }
      blend(mask, pixelOf(color), opacity, pixels);
    }
    yield { pixels, stride, width: frame.width, rows: Math.min(rows, frame.height - top) };
  }
}

function coatsOf({ layers, labels = [], within, window, background }: Scene, frame: Frame): Coat[] {
  const coats: Coat[] = [...layers];
  if (within) {
    // The last row and column of pixels reach past the window.
    const { x0, y0, x1, y1 } = padBox(window, 2 / scaleOf(frame.transform));
    coats.push({
      graphics: [region(rectanglePath(x0, y0, x1, y1)), instance(within, IDENTITY, true)],
      color: background,
      opacity: 1,
    });
  }
  for (const alike of Map.groupBy(labels, ({ color }) => color.join()).values()) {
    coats.push({ graphics: alike.flatMap(lettering), color: alike[0].color, opacity: 1 });
  }
  return coats;
}

function lettering(label: SceneLabel): Graphic[] {
  return strokeText(label.text, { ...label, transform: labelTransform(label) })
    .map((path) => stroke(path, label.size * LABEL_WEIGHT));
}
