// Black-and-white pictures made by programs that we did not write, and their comparison.
// A picture is { width, height, ink }, with one byte a pixel, 1 for ink, top row first.
// A window is [x0, y0, x1, y1] in millimetres.
import assert from "node:assert/strict";
import { runOk, scratch } from "./run.ts";

export const DPI = 600;

/** Reads a binary PGM, taking dark pixels as ink. */
export function parsePgm(bytes) {
  const header = /^P5\s+(\d+)\s+(\d+)\s+255\s/.exec(String.fromCharCode(...bytes.subarray(0, 40)));
  const [width, height] = [Number(header[1]), Number(header[2])];
  const ink = bytes.slice(header[0].length, header[0].length + width * height);
  for (let i = 0; i < ink.length; i++) ink[i] = ink[i] < 128 ? 1 : 0;
  return { width, height, ink };
}

/** Decodes a PNG file with netpbm, over white, taking dark pixels as ink. */
export async function pngPicture(path) {
  const pipeline = 'pngtopnm -mix -background=white "$0" | ppmtopgm';
  return parsePgm((await runOk("sh", ["-c", pipeline, path])).bytes);
}

/** Draws a Gerber or drill file with gerbv. `messages` holds what gerbv complained of. */
export async function gerbvPicture(file, [x0, y0, x1, y1], dpi = DPI) {
  using folder = scratch();
  const inch = (mm) => (mm / 25.4).toFixed(6);
  const { stderr } = await runOk("gerbv", [
    ...["-x", "png", "-o", folder.path("out.png"), "-D", String(dpi), "-B", "0"],
    `--origin=${inch(x0)}x${inch(y0)}`,
    `--window_inch=${inch(x1 - x0)}x${inch(y1 - y0)}`,
    ...["-b", "#FFFFFF", "-f", "#000000FF", file],
  ]);
  return { ...await pngPicture(folder.path("out.png")), messages: stderr.trim() };
}

/** Draws one page of a PDF file with poppler. */
export async function pdfPicture(path, page = 1, dpi = DPI) {
  const pages = ["-f", String(page), "-l", String(page)];
  return parsePgm((await runOk("pdftoppm", ["-gray", "-r", String(dpi), ...pages, path])).bytes);
}

/** Gives the area of a picture's ink in square millimetres. */
export function inkArea({ ink }, dpi = DPI) {
  let count = 0;
  for (let i = 0; i < ink.length; i++) count += ink[i];
  return count * (25.4 / dpi) ** 2;
}

/**
 * Counts the pixels that are ink in one picture with no ink within a pixel in the other, as a share
 * of the ink. The pictures are aligned at their bottom left corners.
 */
export function disagreement(a, b) {
  const [first, second] = [strays(a, b), strays(b, a)];
  return (first.strays + second.strays) / Math.max(first.ink, second.ink, 1);
}

/** Asserts that two pictures show something, and differ in at most 0.2% of their ink. */
export function assertAgree(a, b, what = "the pictures") {
  assert.ok(a.ink.includes(1), `${what}: the picture is blank`);
  const share = disagreement(a, b);
  assert.ok(share <= 0.002, `${what}: ${(share * 100).toFixed(2)}% of the ink differs`);
}

function strays(picture, other) {
  const shift = other.height - picture.height;
  const inked = (x, y) =>
    x >= 0 && y >= 0 && x < other.width && y < other.height && other.ink[y * other.width + x];
  const counts = { ink: 0, strays: 0 };
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      if (!picture.ink[y * picture.width + x]) continue;
      counts.ink++;
      let near = inked(x, y + shift);
      for (let i = 0; i < 9 && !near; i++) near = inked(x + i % 3 - 1, y + shift + (i / 3 | 0) - 1);
      if (!near) counts.strays++;
    }
  }
  return counts;
}
