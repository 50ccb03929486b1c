import { type Attributes, flash } from "../artwork/graphic.ts";
import type { CopperLayerName } from "../design/layer-name.ts";
import type { Part } from "../design/part.ts";
import { layersAtLevels, textOnPart } from "../design/part-extras.ts";
import { layerOnBoard } from "../design/part-lines.ts";
import { transformPose } from "../design/pose.ts";
import { raw } from "../design/raw.ts";
import type { BoardState } from "../design/state.ts";
import { type Path, transformPath } from "../geometry/path.ts";
import { transformPoint } from "../geometry/transform.ts";
import { plotLettering } from "./plot-drawing.ts";
import type { Sheets } from "./sheets.ts";

/** Plots a part's apertures and texts. `labels: false` leaves out those that name it. */
export function plotExtras(
  sheets: Sheets,
  part: Part,
  component: Attributes,
  labels: boolean,
): void {
  const { type, transform } = part[raw];
  const { apertures = [], texts = [] } = type[raw];
  const { padShapes, board: { defaults } } = sheets;
  for (const { layer, pad, x, y } of apertures) {
    const shape = layer[0] === "P"
      ? padShapes.pasteOf(pad, transform, defaults.pasteMargin)
      : padShapes.shapeOf(
        pad,
        transform,
        layer[0] === "M" ? pad.maskMargin ?? defaults.maskMargin : 0,
      );
    if (!shape) continue;
    const at = transformPoint(transform, x + pad.offset.x, y + pad.offset.y);
    sheets.on(layerOnBoard(part, layer)).push(flash(shape, at.x, at.y, sheets.ink("", component)));
  }
  for (const each of texts) {
    const text = textOnPart(each, part);
    if (!labels && text !== each.text && each.layer[0] === "S") continue;
    const [layer, pose] = [layerOnBoard(part, each.layer), transformPose(each.pose, transform)];
    plotLettering(sheets, { ...each, text, layer, pose }, component);
  }
}

/** Gives the cut-outs, or the other outline lines, that a board's placed parts bring. */
export function partContours(board: BoardState, kind: "cutouts" | "edges"): Path[] {
  return placedParts(board).flatMap(({ [raw]: { type, transform } }) =>
    (type[raw][kind] ?? []).map((path) => transformPath(path, transform))
  );
}

/** Gives the keep-outs that a board's placed parts bring. */
export function partKeepouts(board: BoardState): { path: Path; layers: CopperLayerName[] }[] {
  return placedParts(board).flatMap((part) =>
    (part.type[raw].keepouts ?? []).map(({ path, levels }) => ({
      path: transformPath(path, part[raw].transform),
      layers: layersAtLevels(part, levels),
    }))
  );
}

function placedParts(board: BoardState): Part[] {
  return [...board.parts.values()].filter((part) => !part.deferred);
}
