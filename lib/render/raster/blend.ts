import type { Rgb } from "../../base/color.ts";
import { type SampleMask, SAMPLES } from "./sample-mask.ts";

/** Samples in a pixel. */
const FULL = SAMPLES * SAMPLES;
const WHITE: Rgb = [1, 1, 1];

/** A pixel that shows nothing. It is white for the sake of programs that ignore alpha. */
export const TRANSPARENT = packColor(WHITE);

/** What a colour does to the pixels that it is laid on. */
export interface Tint {
  readonly color: number;
  /**
   * For a pixel's alpha and the count of its samples that are covered, at `alpha << 5 | count`: the
   * new alpha in the top byte, and below it the share of the new colour, out of 256.
   */
  readonly effects: Int32Array;
}

/** Makes the tint that lays a colour over what is there. */
export function paintTint(color: Rgb, opacity: number): Tint {
  return tintOf(color, (under, covered) => {
    const over = opacity * covered;
    const alpha = over + under * (1 - over);
    return [alpha, alpha > 0 ? over / alpha : 0];
  });
}

/** Makes the tint that takes away what is there. */
export function eraserTint(): Tint {
  return tintOf(WHITE, (under, covered) => [under * (1 - covered), covered === 1 ? 1 : 0]);
}

/** Packs a colour as the bytes red, green, blue and alpha, which is not multiplied in. */
export function packColor([red, green, blue]: Rgb, alpha = 0): number {
  const byte = (part: number): number => Math.round(part * 255);
  return byte(red) | byte(green) << 8 | byte(blue) << 16 | byte(alpha) << 24;
}

/** Tints the pixels that a mask covers, and leaves the mask empty. */
export function blend(mask: SampleMask, tint: Tint, pixels: Int32Array): void {
  const { touched, stride } = mask;
  for (let from = touched.indexOf(1); from >= 0; from = touched.indexOf(1, from)) {
    const start = from;
    while (from < stride && touched[from] === 1) touched[from++] = 0;
    for (let row = 0; row < mask.height / SAMPLES; row++) {
      blendRow(mask, row, start, from, tint, pixels);
    }
  }
}

function tintOf(
  color: Rgb,
  effect: (under: number, covered: number) => [alpha: number, share: number],
): Tint {
  const effects = new Int32Array(256 << 5);
  for (let under = 0; under < 256; under++) {
    for (let count = 0; count <= FULL; count++) {
      const [alpha, share] = effect(under / 255, count / FULL);
      effects[under << 5 | count] = Math.round(alpha * 255) << 24 | Math.round(share * 256);
    }
  }
  return { color: packColor(color), effects };
}

/** Turns four rows of samples into one of pixels, a word of eight pixels at a time. */
function blendRow(
  { words, stride }: SampleMask,
  row: number,
  from: number,
  to: number,
  { color, effects }: Tint,
  pixels: Int32Array,
): void {
  // A plane mostly lies on one colour, so the last answer is kept.
  let under = 0;
  let result = tinted(under, FULL, color, effects);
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
        if (pixels[at] !== under) result = tinted(under = pixels[at], FULL, color, effects);
        pixels[at] = result;
      }
      continue;
    }
    let upper = (countNibbles(a) + countNibbles(b)) | 0;
    let lower = (countNibbles(c) + countNibbles(d)) | 0;
    for (let at = out; (upper | lower) !== 0; at++, upper >>>= 4, lower >>>= 4) {
      const count = (upper & 15) + (lower & 15);
      if (count > 0) pixels[at] = tinted(pixels[at], count, color, effects);
    }
  }
}

/** Replaces each four bits by the number of them that are set. */
function countNibbles(bits: number): number {
  const pairs = (bits - (bits >>> 1 & 0x55555555)) | 0;
  return (pairs & 0x33333333) + (pairs >>> 2 & 0x33333333);
}

/** Blends packed colours, red and blue in one multiplication. */
function tinted(under: number, count: number, color: number, effects: Int32Array): number {
  const effect = effects[under >>> 24 << 5 | count];
  const share = effect & 511;
  const rest = 256 - share;
  const redBlue = Math.imul(under & 0xff00ff, rest) + Math.imul(color & 0xff00ff, share) + 0x800080;
  const green = (under & 0xff00) * rest + (color & 0xff00) * share + 0x8000;
  return redBlue >> 8 & 0xff00ff | green >> 8 & 0xff00 | effect & 0xff000000;
}
