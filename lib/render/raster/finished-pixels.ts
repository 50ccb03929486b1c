import type { Rgb } from "../../base/color.ts";
import type { FinishedColors, FinishedLook } from "../finished-look.ts";
import { Rasteriser } from "./coverage.ts";
import type { Frame } from "./frame.ts";
import type { PixelBand } from "./png.ts";

/** Colours the finished board band by band, from the top down. */
export function* finishedPixels(look: FinishedLook, frame: Frame): Generator<PixelBand> {
  const rasteriser = new Rasteriser(frame);
  const { rows, stride } = rasteriser;
  const planes = [[look.body], look.copper, look.openings, look.silk];
  const bands = planes.map(() => rasteriser.createBand());
  const [body, copper, openings, silk] = bands.map((band) => new Int32Array(band.buffer));
  const pixels = new Int32Array(rows * stride);
  const shade = shader(look.colors);
  for (let top = 0; top < frame.height; top += rows) {
    planes.forEach((layers, i) => rasteriser.cover(layers, top, bands[i]));
    for (let from = 0; from < body.length; from += stride / 4) {
      shadeRow(body, copper, openings, silk, from, from + stride / 4, shade, pixels);
    }
    const bytes = new Uint8Array(pixels.buffer);
    yield { bytes, stride, rows: Math.min(rows, frame.height - top) };
  }
}

/** Gives a pixel's four bytes from its coverages, each from 0 to 255. */
type Shader = (body: number, copper: number, opening: number, silk: number) => number;

/** Takes coverages four pixels to a word, so that a stretch of one colour costs little. */
function shadeRow(
  body: Int32Array,
  copper: Int32Array,
  openings: Int32Array,
  silk: Int32Array,
  from: number,
  to: number,
  shade: Shader,
  pixels: Int32Array,
): void {
  for (let i = from; i < to;) {
    const b = body[i], c = copper[i], o = openings[i], s = silk[i];
    if ((b ^ b >> 8 | c ^ c >> 8 | o ^ o >> 8 | s ^ s >> 8) << 8 === 0) {
      const start = i++;
      while (i < to && body[i] === b && copper[i] === c && openings[i] === o && silk[i] === s) i++;
      pixels.fill(shade(b & 255, c & 255, o & 255, s & 255), start * 4, i * 4);
      continue;
    }
    for (let at = i++ * 4, shift = 0; shift < 32; at++, shift += 8) {
      pixels[at] = shade(b >> shift & 255, c >> shift & 255, o >> shift & 255, s >> shift & 255);
    }
  }
}

function shader(colors: FinishedColors): Shader {
  const [laminate, finish, mask, maskedCopper, ink] = [
    colors.laminate,
    colors.finish,
    colors.mask,
    colors.maskedCopper,
    colors.silk,
  ].map(pack);
  return (body, copper, opening, silk) => {
    if (body === 0) return 0;
    const covered = mix(mix(mask, maskedCopper, copper), ink, silk);
    return mix(covered, mix(laminate, finish, copper), opening) | body << 24;
  };
}

function pack([red, green, blue]: Rgb): number {
  return Math.round(red * 255) | Math.round(green * 255) << 8 | Math.round(blue * 255) << 16;
}

/** Blends packed colours, red and blue in one multiplication. */
function mix(under: number, over: number, coverage: number): number {
  const share = coverage + (coverage >> 7);
  const redBlue = Math.imul(under & 0xff00ff, 256 - share) + Math.imul(over & 0xff00ff, share);
  const green = (under & 0xff00) * (256 - share) + (over & 0xff00) * share;
  return redBlue >> 8 & 0xff00ff | green >> 8 & 0xff00;
}
