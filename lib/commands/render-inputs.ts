import type { Side } from "../artwork/layer.ts";
import { entryAt } from "../base/file-error.ts";
import { PegboardError } from "../base/problem.ts";
import { renderSettings } from "../fab/render/options.ts";
import { savePicture } from "../fab/render/picture.ts";
import type { RenderOptions } from "../fab/render-stack.ts";
import { formatDecimal, MM } from "../geometry/units.ts";
import type { PictureFormat } from "../render/render-scene.ts";
import { parseLength, parseNumber } from "./flag-values.ts";
import { UsageError } from "./framework/command.ts";
import { reportProblems, shownPath } from "./framework/report.ts";
import { print, printAside } from "./framework/terminal.ts";
import { loadInputs } from "./load-inputs.ts";
import type { RenderFlags } from "./render-flags.ts";

/** Draws what the paths hold, and says what was written. */
export async function renderInputs(paths: readonly string[], flags: RenderFlags): Promise<void> {
  const options = optionsOf(flags);
  const extension = options.format ?? "png";
  try {
    renderSettings(flags.output ?? "picture", {
      ...options,
      format: flags.output ? options.format : extension,
    });
  } catch (error) {
    throw error instanceof PegboardError ? new UsageError(error.message) : error;
  }
  const stack = await loadInputs(paths, flags);
  const path = flags.output ??
    freeName(`${stack.name}${flags.side ? `-${flags.side}` : ""}`, extension);
  const { window: [x0, y0, x1, y1], pixels, problems } = await savePicture(stack, path, options);
  reportProblems(problems);
  const size = `${formatDecimal(x1 - x0, 2)} × ${formatDecimal(y1 - y0, 2)} mm`;
  const density = pixels ? `, ${pixels.width} × ${pixels.height} pixels at ${pixels.dpi} dpi` : "";
  // When the picture goes down a pipe, words there would spoil it.
  const say = path.startsWith("/dev/") ? printAside : print;
  say([`${shownPath(path)}: ${size}${density}`]);
}

/** Turns the flags' text into options, which are still to be checked. */
function optionsOf(flags: RenderFlags): RenderOptions {
  const { dpi, layers, background, window, margin, side } = flags;
  const length = (text: string, flag: string): number => parseLength(text, flag) / MM;
  const edges = window?.split(",").map((edge) => length(edge, "--window"));
  return {
    format: flags.export?.toLowerCase() as PictureFormat | undefined,
    side: side as Side | undefined,
    dpi: dpi === undefined ? undefined : parseNumber(dpi, "--dpi"),
    layers: layers.length > 0 ? layers.flatMap((list) => list.split(/,(?![^{]*})/)) : undefined,
    colors: byLayer(flags.color, side ? "mask" : "*", String),
    opacity: byLayer(flags.opacity, "*", (text) => parseNumber(text, "--opacity")),
    background: background === "transparent" ? undefined : background,
    window: edges as RenderOptions["window"],
    margin: margin === undefined ? undefined : length(margin, "--margin"),
  };
}

function byLayer<T>(
  pairs: readonly string[],
  usual: string,
  parse: (text: string) => T,
): Record<string, T> {
  return Object.fromEntries(pairs.map((pair) => {
    const at = pair.lastIndexOf("=");
    return [at < 0 ? usual : pair.slice(0, at), parse(pair.slice(at + 1))];
  }));
}

/** Names a picture in the working folder. Only a file that the user names is ever replaced. */
function freeName(name: string, extension: string): string {
  const stem = name.replace(/[^\p{L}\p{N}_.+-]+/gu, "_").replace(/^[.-]+/, "") || "board";
  const file = `${stem}.${extension}`;
  if (!entryAt(file)) return file;
  throw new PegboardError("this file exists; to replace it, name it with -o", { file });
}
