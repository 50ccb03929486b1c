import type { ViewText } from "../../../artwork/view-spec.ts";
import { compose, type Point, scaleOf, scaling } from "../../../geometry/transform.ts";
import { labelTransform } from "../../../render/scene.ts";
import type { View } from "./camera.ts";
import { type Context, css } from "./pen.ts";

const FONT_SIZE = 100;
/** The height of a capital at that size. */
const CAPITAL = 72;
const BASELINES = { bottom: 0, middle: CAPITAL / 2, top: CAPITAL };
/** Capitals of fewer pixels than this cannot be read. */
const LEAST_HEIGHT = 3;

/** Draws the text that lies on the board in a typeface. */
export function drawTexts(context: Context, view: View, texts: readonly ViewText[]): void {
  context.save();
  context.font = `${FONT_SIZE}px Helvetica, Arial, sans-serif`;
  for (const label of texts) {
    const height = label.size * scaleOf(view.transform);
    if (height < LEAST_HEIGHT) continue;
    const size = label.size / CAPITAL;
    const t = compose(scaling(size, -size), labelTransform(label), view.transform);
    const reach = 2 * height * label.text.length;
    if (t[4] < -reach || t[5] < -reach || t[4] > view.width + reach || t[5] > view.height + reach) {
      continue;
    }
    context.setTransform(...t);
    context.fillStyle = css(label.color);
    context.textAlign = label.align;
    context.fillText(label.text, 0, BASELINES[label.verticalAlign]);
  }
  context.restore();
}

/** Draws upright text on a dark plate, centred on a pixel. */
export function drawBadge(
  context: Context,
  { x, y }: Point,
  text: string,
  color: string,
  density: number,
): void {
  context.font = `600 ${11 * density}px system-ui, sans-serif`;
  context.textAlign = "center";
  const [width, height] = [context.measureText(text).width + 10 * density, 18 * density];
  context.beginPath();
  context.roundRect(x - width / 2, y - height / 2, width, height, 4 * density);
  context.fillStyle = "#10141ae6";
  context.fill();
  context.fillStyle = color;
  context.fillText(text, x, y + 4 * density);
}
