import type { Side } from "../../artwork/layer.ts";
import { parseColor, type Rgb } from "../../base/color.ts";
import { PegboardError } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import {
  checkChoice,
  checkList,
  checkName,
  checkOptions,
  checkPositive,
  checkRange,
  describe,
  ifGiven,
} from "../../base/validate.ts";
import type { Box } from "../../geometry/box.ts";
import { MAX_COORDINATE, MM, roundNm } from "../../geometry/units.ts";
import { PICTURE_FORMATS, type PictureFormat } from "../../render/render-scene.ts";
import type { RenderOptions } from "../render-stack.ts";
import { formatByName } from "./target.ts";

/** Values for the layers that each key picks out. A later one wins. */
export type ByLayer<T> = readonly (readonly [selector: string, value: T])[];

/** The options of a picture once they are checked, with lengths in nanometres. */
export interface RenderSettings {
  readonly format: PictureFormat;
  readonly dpi?: number;
  readonly side?: Side;
  readonly layers?: readonly string[];
  readonly colors: ByLayer<Rgb>;
  readonly opacity: ByLayer<number>;
  readonly background?: Rgb;
  readonly window?: Box;
  readonly margin: number;
}

const FARTHEST = MAX_COORDINATE / MM;

/** Checks all that can be checked before the layers are known. */
export function renderSettings(path: string, options: RenderOptions): RenderSettings {
  const { format, dpi, side, layers, colors = {}, opacity = {}, background, window, margin = 0 } =
    checkOptions(
      options,
      ["format", "dpi", "side", "layers", "colors", "opacity", "background", "window", "margin"],
      "renderStack",
    );
  const settings = {
    format: formatOf(checkName(path, "the path of the picture"), format),
    dpi: ifGiven(dpi, () => checkPositive(dpi, "dpi")),
    side: ifGiven(side, () => checkChoice(side, ["top", "bottom"] as const, "the side")),
    layers: ifGiven(layers, checkLayers),
    colors: entriesOf(colors, "colors", '{ "top copper": "red" }')
      .map(([key, color]) => [key, parseColor(color, "a layer's colour")] as const),
    opacity: entriesOf(typeof opacity === "number" ? { "*": opacity } : opacity, "opacity", "0.5")
      .map(([key, value]) => [key, checkRange(value, 0, 1, "an opacity")] as const),
    background: ifGiven(background, (color) => parseColor(color, "the background")),
    window: ifGiven(window, checkWindow),
    margin: roundNm(checkRange(margin, 0, FARTHEST, "the margin") * MM),
  };
  if (side !== undefined) checkFinished(settings);
  return settings;
}

function formatOf(path: string, stated: PictureFormat | undefined): PictureFormat {
  const named = formatByName(path);
  if (stated === undefined) {
    if (named) return named;
    const endings = listNames(PICTURE_FORMATS.map((format) => `.${format}`), "or");
    throw new PegboardError(`the name of the picture must end in ${endings}, unlike "${path}"`);
  }
  checkChoice(stated, PICTURE_FORMATS, "the format");
  if (named === undefined || named === stated) return stated;
  throw new PegboardError(`the format is ${stated}, but "${path}" ends in .${named}; change one`);
}

function checkLayers(layers: readonly string[]): string[] {
  if (checkList(layers, "layers").length === 0) throw new PegboardError("no layer is chosen");
  return layers.map((layer) => checkName(layer, "each layer to draw"));
}

function entriesOf<T>(
  values: Readonly<Record<string, T>>,
  what: string,
  example: string,
): [string, T][] {
  if (typeof values === "object" && values !== null && !(Symbol.iterator in values)) {
    return Object.entries(values);
  }
  throw new PegboardError(`${what} must be like ${example}, not ${describe(values)}`);
}

function checkWindow(window: readonly number[]): Box {
  const [x0, y0, x1, y1] = checkList(window, "the window").map((value) =>
    roundNm(checkRange(value, -FARTHEST, FARTHEST, "each edge of the window") * MM)
  );
  if (window.length === 4 && x1 > x0 && y1 > y0) return { x0, y0, x1, y1 };
  throw new PegboardError(
    `the window must be x0, y0, x1, y1, from the bottom left to the top right, not ${window}`,
  );
}

function checkFinished({ colors, opacity }: RenderSettings): void {
  if (opacity.length > 0) {
    throw new PegboardError("a finished board is opaque, so give a side or an opacity, not both");
  }
  for (const [key] of colors) {
    checkChoice(key, ["mask", "silk", "copper"], "what takes a colour on a finished board");
  }
}
