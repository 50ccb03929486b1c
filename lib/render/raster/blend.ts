// A pixel is the bytes red, green, blue and alpha. While layers are blended alpha is multiplied in,
// so that painting and erasing are both a step towards one value.
import type { Rgb } from "../../base/color.ts";
import { type SampleMask, SAMPLES } from "./sample-mask.ts";

/** Every other byte, so that one multiplication serves two of them. */
const EVEN = 0x00ff00ff;
const HALVES = 0x00800080;

/** Gives the opaque pixel of a colour, or without one the pixel that shows nothing. */
export function pixelOf(color: Rgb | undefined): number {
  if (!color) return 0;
  const [red, green, blue] = color.map((part) => Math.round(part * 255));
  return red | green << 8 | blue << 16 | 255 << 24;
}

/** Lays a colour on the pixels that a mask covers, and leaves the mask empty. */
export function blend(mask: SampleMask, color: number, opacity: number, pixels: Int32Array): void {
  const { touched, stride } = mask;
  const strength = Math.round(opacity * 256);
  for (let from = touched.indexOf(1); from >= 0; from = touched.indexOf(1, from)) {
    const start = from;
    while (from < stride && touched[from] === 1) touched[from++] = 0;
    for (let row = 0; row < mask.height / SAMPLES; row++) {
      blendRow(mask, row, start, from, color, strength, pixels);
    }
  }
}

/** Turns four rows of samples into one of pixels, a word of eight pixels at a time. */
function blendRow(
  { words, stride }: SampleMask,
  row: number,
  from: number,
  to: number,
  color: number,
  strength: number,
  pixels: Int32Array,
): void {
  const redBlue = color & EVEN;
  const greenAlpha = color >> 8 & EVEN;
  const fullRedBlue = Math.imul(redBlue, strength) + HALVES | 0;
  const fullGreenAlpha = Math.imul(greenAlpha, strength) + HALVES | 0;
  const rest = 256 - strength;
  let out = (row * stride + from) * 8;
  for (let i = row * SAMPLES * stride + from, end = i + to - from; i < end; i++, out += 8) {
    const a = words[i], b = words[i + stride], c = words[i + 2 * stride], d = words[i + 3 * stride];
    if ((a | b | c | d) === 0) continue;
    words[i] =
      words[i + stride] =
      words[i + 2 * stride] =
      words[i + 3 * stride] =
        0;
    if ((a & b & c & d) === -1) {
      for (let at = out; at < out + 8; at++) {
        pixels[at] = rest === 0 ? color : mix(pixels[at], rest, fullRedBlue, fullGreenAlpha);
      }
      continue;
    }
    let upper = (countNibbles(a) + countNibbles(b)) | 0;
    let lower = (countNibbles(c) + countNibbles(d)) | 0;
    for (let at = out; at < out + 8; at++, upper >>= 4, lower >>= 4) {
      const share = ((upper & 15) + (lower & 15)) * strength >> 4;
      pixels[at] = mix(
        pixels[at],
        256 - share,
        Math.imul(redBlue, share) + HALVES | 0,
        Math.imul(greenAlpha, share) + HALVES | 0,
      );
    }
  }
}

/** Replaces each four bits by the number of them that are set. */
function countNibbles(bits: number): number {
  const pairs = (bits - (bits >>> 1 & 0x55555555)) | 0;
  return (pairs & 0x33333333) + (pairs >>> 2 & 0x33333333);
}

/** Keeps `rest` 256ths of a pixel, and adds pairs of channels that are in 256ths too. */
function mix(under: number, rest: number, redBlue: number, greenAlpha: number): number {
  return Math.imul(under & EVEN, rest) + redBlue >> 8 & EVEN |
    Math.imul(under >> 8 & EVEN, rest) + greenAlpha & ~EVEN;
}
