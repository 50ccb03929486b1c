// Pictures of scenes in colour, decoded or drawn by programs that we did not write.
import { Buffer } from "node:buffer";
import { renderScene } from "../../lib/render/render-scene.ts";
import { runOk, scratch } from "../support/run.ts";

export const VIEWERS = ["pngtopam", "rsvg-convert", "pdftocairo"];
export const FORMATS = ["png", "svg", "pdf"];

/** Opens a picture of any format. `at` takes millimetres from the bottom left, and gives RGBA. */
export async function viewFile(path, dpi = 254) {
  using folder = scratch();
  const png = path.endsWith(".png") ? path : folder.path("view.png");
  if (path.endsWith(".svg")) {
    await runOk("rsvg-convert", ["-d", `${dpi}`, "-p", `${dpi}`, "-o", png, path]);
  } else if (path.endsWith(".pdf")) {
    const flags = ["-png", "-transp", "-singlefile", "-r", `${dpi}`];
    await runOk("pdftocairo", [...flags, path, folder.path("view")]);
  }
  const { bytes } = await runOk("pngtopam", ["-alphapam", png]);
  const header = /WIDTH (\d+)\s+HEIGHT (\d+)/.exec(Buffer.from(bytes.subarray(0, 40)).toString());
  const [width, height] = [Number(header[1]), Number(header[2])];
  const rgba = bytes.subarray(-width * height * 4);
  function at(x, y) {
    const [column, row] = [x, y].map((value) => Math.floor(value * dpi / 25.4));
    const start = ((height - 1 - row) * width + column) * 4;
    return [...rgba.subarray(start, start + 4)];
  }
  return { width, height, rgba, at };
}

/** Draws a scene in a format and opens it. */
export async function viewScene(scene, format, dpi = 254) {
  using folder = scratch();
  const bytes = await renderScene({ title: "test", scale: 1, ...scene }, format, dpi);
  return await viewFile(folder.write(`scene.${format}`, bytes), dpi);
}

/** Takes what is more than half opaque as ink, for the comparisons in support/pictures.ts. */
export function inkOf({ width, height, rgba }) {
  return { width, height, ink: new Uint8Array(width * height).map((_, i) => rgba[i * 4 + 3] >> 7) };
}
