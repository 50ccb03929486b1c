// Compares gerbv's picture of a Gerber file with each of the ways that we draw or rewrite it.
import { disagreement, DPI, gerbvPicture, pdfPicture, pngPicture } from "../support/pictures.ts";
import { runOk, scratch } from "../support/run.ts";
import { ROOT } from "../support/needs.ts";

export const MOST_DISAGREEMENT = 0.002;

const PIXEL = 25.4 / DPI;

function cli(...args) {
  return runOk(Deno.execPath(), ["run", "-A", `${ROOT}/cli.ts`, ...args]);
}

/** Gives a window of whole pixels, with room around the bounds for ink that only gerbv draws. */
function windowAround([x0, y0, x1, y1]) {
  const snap = (mm, round) => round(mm / 2.54) * 2.54;
  const [low, high] = [(mm) => snap(mm - 1, Math.floor), (mm) => snap(mm + 1, Math.ceil)];
  return [low(x0), low(y0), high(x1), high(y1)].map((mm) => Number(mm.toFixed(2)));
}

const WAYS = {
  async png(file, window, folder) {
    const out = folder.path("ours.png");
    await cli("render", file, "-o", out, "--dpi", String(DPI), `--window=${window}`);
    return pngPicture(out);
  },
  async svg(file, window, folder) {
    const [svg, png] = [folder.path("ours.svg"), folder.path("svg.png")];
    await cli("render", file, "-o", svg, `--window=${window}`);
    const size = [window[2] - window[0], window[3] - window[1]].map((mm) => Math.round(mm / PIXEL));
    await runOk("rsvg-convert", ["-u", "-w", `${size[0]}`, "-h", `${size[1]}`, "-o", png, svg]);
    return pngPicture(png);
  },
  async pdf(file, [x0, y0, x1, y1], folder) {
    const out = folder.path("ours.pdf");
    const page = `${(x1 - x0).toFixed(2)}x${(y1 - y0).toFixed(2)}mm`;
    await cli("pdf", file, "-o", out, "--page", page, `--offset=${-x0}mm,${-y0}mm`);
    return pdfPicture(out);
  },
  async rewrite(file, window, folder) {
    const out = folder.path("ours.gbr");
    await cli("transform", file, "-o", out, "--translate", "0,0");
    return gerbvPicture(out, window);
  },
};

/** Gives, for PNG, SVG, PDF and a rewrite, the share of the ink that differs from gerbv's. */
export async function disagreements(file, boundsMm, ways = Object.keys(WAYS)) {
  using folder = scratch();
  const window = windowAround(boundsMm ?? [0, 0, 10, 10]);
  const reference = await gerbvPicture(file, window);
  const shares = {};
  for (const way of ways) {
    shares[way] = disagreement(reference, await WAYS[way](file, window, folder));
  }
  return shares;
}

/** Gives the bounds of a file in millimetres. */
export async function boundsOf(file) {
  return JSON.parse((await cli("info", file, "--json")).stdout).layers[0].boundsMm;
}
