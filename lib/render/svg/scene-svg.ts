import type { Graphic } from "../../artwork/graphic.ts";
import { formatColor } from "../../base/color.ts";
import { type Box, padBox } from "../../geometry/box.ts";
import { compose, MIRROR_Y } from "../../geometry/transform.ts";
import { formatDecimal, formatMm, MM } from "../../geometry/units.ts";
import { CAP_HEIGHT } from "../pdf/helvetica.ts";
import { labelTransform, type Scene, type SceneLabel, type SceneLayer } from "../scene.ts";
import { escapeXml, GRID, Markup, matrixText, units } from "./markup.ts";
import { inkText, Painter } from "./painter.ts";
import { defineShape } from "./shapes.ts";

const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
// These are on the root because the content of a mask inherits from there, not from its user.
const STYLE = 'fill-rule="evenodd" stroke-width="0" stroke-linecap="round" stroke-linejoin="round"';
const ANCHORS = { left: "start", center: "middle", right: "end" };
const SHARE = { bottom: 0, middle: 0.5, top: 1 };
const LINE_PITCH = 1.6;

/** Draws a scene as an SVG file, whose size in millimetres is the window times the scale. */
export async function sceneSvg(scene: Scene): Promise<Uint8Array> {
  const { window, scale, mirrored, background } = scene;
  const [across, up] = [window.x1 - window.x0, window.y1 - window.y0];
  const size = `width="${formatMm(across * scale)}mm" height="${formatMm(up * scale)}mm"`;
  const view = [mirrored ? -window.x1 : window.x0, -window.y1, across, up].map((n) => formatMm(n));
  const drawing = new Drawing(scene);
  const body = new Markup();
  body.text(`<g transform="scale(${(mirrored ? -GRID : GRID) / MM} ${-GRID / MM})">\n`);
  if (background) body.text(`<rect ${boxText(window)} fill="${formatColor(background)}"/>\n`);
  body.text(`<g${drawing.maskText(scene.within)}>\n`);
  for (const layer of scene.layers) drawing.layer(body, layer);
  body.text("</g>\n");
  for (const label of scene.labels ?? []) body.text(labelText(label));
  body.text("</g>\n</svg>\n");

  const file = new Markup().text('<?xml version="1.0" encoding="UTF-8"?>\n');
  file.text(`<svg ${NAMESPACES} ${size} viewBox="${view.join(" ")}" ${STYLE}>\n`);
  file.text(`<title>${escapeXml(scene.title)}</title>\n<defs>\n`);
  await drawing.writeDefinitions(file);
  return file.text("</defs>\n").bytes(body.finish()).finish();
}

/** The layers of one file, with the masks, blocks and shapes that they share. */
class Drawing {
  #ids = 0;
  readonly #painter = new Painter(() => this.#newId());
  readonly #masks = new Markup();
  readonly #maskIds = new Map<readonly Graphic[], string>();
  /** Graphics that the scene shows more than once. */
  readonly #repeated: ReadonlySet<readonly Graphic[] | undefined>;
  readonly #box: string;

  constructor({ layers, window }: Scene) {
    const all = layers.flatMap(({ graphics, within }) => [graphics, within]);
    this.#repeated = new Set(all.filter((graphics, i) => all.indexOf(graphics) < i));
    this.#box = boxText(window);
  }

  layer(out: Markup, { name, graphics, within, color, opacity }: SceneLayer): void {
    if (opacity <= 0 || graphics.length === 0) return;
    const label = name === undefined ? "" : ` aria-label="${escapeXml(name)}"`;
    const faded = opacity < 1 ? ` opacity="${formatDecimal(opacity, 4)}"` : "";
    out.text(`<g${label}${inkText(formatColor(color))}${faded}${this.maskText(within)}>\n`);
    // SVG cannot erase, so a layer with openings is a mask through which its colour is poured.
    if (this.#painter.erases(graphics)) {
      out.text(`<rect ${this.#box}${this.maskText(graphics)}/>\n`);
    } else this.#paint(out, graphics);
    out.text("</g>\n");
  }

  /** Gives the attribute that shows an element only where some graphics are dark. */
  maskText(graphics: readonly Graphic[] | undefined): string {
    if (!graphics) return "";
    let id = this.#maskIds.get(graphics);
    if (id === undefined) {
      this.#maskIds.set(graphics, id = this.#newId());
      this.#masks.text(`<mask id="${id}" maskUnits="userSpaceOnUse" ${this.#box}>\n`);
      this.#paint(this.#masks.text(`<g${inkText("#fff")}>\n`), graphics);
      this.#masks.text("</g>\n</mask>\n");
    }
    return ` mask="url(#${id})"`;
  }

  async writeDefinitions(out: Markup): Promise<void> {
    for (const [shape, id] of this.#painter.shapes) await defineShape(out, shape, id);
    out.bytes(this.#painter.blocks.finish()).bytes(this.#masks.finish());
  }

  #paint(out: Markup, graphics: readonly Graphic[]): void {
    if (this.#repeated.has(graphics) && !this.#painter.erases(graphics)) {
      out.text(`<use xlink:href="#${this.#painter.define(graphics)}"/>\n`);
    } else {
      this.#painter.paint(out, graphics);
    }
  }

  #newId(): string {
    return `p${(this.#ids++).toString(36)}`;
  }
}

/** Gives a rectangle a little past the window, so that no edge of it shows in the last pixels. */
function boxText(window: Box): string {
  const margin = Math.max(window.x1 - window.x0, window.y1 - window.y0) / 100 + GRID;
  const { x0, y0, x1, y1 } = padBox(window, margin);
  return `x="${units(x0)}" y="${units(y0)}" width="${units(x1 - x0)}" height="${units(y1 - y0)}"`;
}

function labelText(label: SceneLabel): string {
  const { size, align, verticalAlign, color } = label;
  const lines = label.text.split(/\r\n?|\n/);
  const drop = (lines.length - 1) * LINE_PITCH;
  const first = (drop + 1) * SHARE[verticalAlign] - drop;
  const spans = lines.map((line, i) =>
    `<tspan x="0" y="${units((first + i * LINE_PITCH) * size)}">${escapeXml(line)}</tspan>`
  );
  const place = matrixText(compose(MIRROR_Y, labelTransform(label)));
  const font = `font-family="Helvetica, Arial, sans-serif" font-size="${units(size / CAP_HEIGHT)}"`;
  return `<text transform="${place}" ${font} text-anchor="${ANCHORS[align]}" ` +
    `fill="${formatColor(color)}" xml:space="preserve">${spans.join("")}</text>\n`;
}
