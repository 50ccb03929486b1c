// What poppler and qpdf make of a PDF. Positions are in millimetres from the bottom left.
import { runOk, scratch } from "../../support/run.ts";

export const READERS = ["pdftoppm", "pdftotext", "qpdf"];
const MM_PER_POINT = 25.4 / 72;

/** Saves a PDF, which must pass `qpdf --check`, for `using pdf = await opened(bytes)`. */
export async function opened(bytes) {
  const folder = scratch({ "out.pdf": bytes });
  const path = folder.path("out.pdf");
  await runOk("qpdf", ["--check", path]);
  const only = (page) => ["-f", String(page), "-l", String(page)];
  return {
    path,
    folder,
    [Symbol.dispose]: folder[Symbol.dispose],
    json: async () => JSON.parse((await runOk("qpdf", ["--json", path])).stdout),
    text: async (page = 1) =>
      (await runOk("pdftotext", [...only(page), "-layout", path, "-"])).stdout,

    /** Gives the page's size and the box of each word on it. */
    async words(page = 1) {
      const { stdout } = await runOk("pdftotext", [...only(page), "-bbox", path, "-"]);
      const toMm = (points) => points * MM_PER_POINT;
      const [width, height] = /width="(.+?)" height="(.+?)"/.exec(stdout).slice(1).map(toMm);
      const pattern = /xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</g;
      const words = [...stdout.matchAll(pattern)].map((match) => {
        const [x0, top, x1, bottom] = match.slice(1, 5).map(toMm);
        const [y0, y1] = [height - bottom, height - top];
        return { text: match[5], x0, y0, x1, y1, x: (x0 + x1) / 2, y: (y0 + y1) / 2 };
      });
      return { width, height, words, find: (text) => words.find((word) => word.text === text) };
    },

    /** Gives a function from a position to its red, green and blue, from 0 to 255. */
    async colors(page = 1) {
      const { bytes, stderr } = await runOk("pdftoppm", [...only(page), "-r", "254", path]);
      if (stderr !== "") throw new Error(stderr);
      const header = /^P6\s+(\d+)\s+(\d+)\s+255\s/.exec(
        String.fromCharCode(...bytes.subarray(0, 30)),
      );
      return (x, y) => {
        const pixel = (header[2] - 1 - Math.floor(y * 10)) * header[1] + Math.floor(x * 10);
        return [...bytes.subarray(header[0].length + pixel * 3).subarray(0, 3)];
      };
    },
  };
}

/** Gives the box around a picture's ink as [x0, y0, x1, y1]. */
export function inkBox({ width, height, ink }, dpi = 600) {
  let [x0, x1] = [width, 0];
  for (let i = ink.indexOf(1); i >= 0; i = ink.indexOf(1, i + 1)) {
    x0 = Math.min(x0, i % width);
    x1 = Math.max(x1, i % width + 1);
  }
  const heightOf = (i) => height - Math.floor(i / width);
  const box = [x0, heightOf(ink.lastIndexOf(1)) - 1, x1, heightOf(ink.indexOf(1))];
  return box.map((pixels) => pixels * 25.4 / dpi);
}
