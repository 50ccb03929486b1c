// The smallest fabrication files, and zips of them, for the tests of opening.
import { zipSync } from "fflate";

/** A Gerber file in millimetres, with a 1 mm circle selected. */
export const gerber = (body = "X1000000Y2000000D03*", header = "") =>
  `${header}%FSLAX46Y46*%\n%MOMM*%\n%ADD10C,1*%\nD10*\nG01*\n${body}\nM02*\n`;

/** Gerber commands that draw through points given in millimetres. */
export const draws = (...points) =>
  points.map(([x, y], i) => `X${Math.round(x * 1e6)}Y${Math.round(y * 1e6)}D0${i ? 1 : 2}*`)
    .join("\n");

/** An Excellon file with one hole of 1 mm at (1, 2). */
export const DRILL = "M48\nMETRIC\nT1C1.000\n%\nG90\nG05\nT1\nX1.0Y2.0\nM30\n";

/** A board of 30 × 20 mm. */
export const SET = {
  "board.drl": DRILL,
  "board.gko": gerber(draws([0, 0], [30, 0], [30, 20], [0, 20], [0, 0])),
  "board.gtl": gerber(),
};

/** Gives the same files in a folder. */
export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

/** Packs texts or bytes, by name, with a library that the reader does not use. */
export function zipOf(files, options = {}) {
  const encode = (content) =>
    typeof content === "string" ? new TextEncoder().encode(content) : content;
  const entries = Object.entries(files).map(([name, content]) => [name, encode(content)]);
  return zipSync(Object.fromEntries(entries), options);
}
