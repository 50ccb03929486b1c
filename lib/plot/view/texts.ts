import type { Stack } from "../../artwork/stack.ts";
import type { ViewText } from "../../artwork/view-spec.ts";
import { contrastTo, type Rgb } from "../../base/color.ts";
import type { Board } from "../../design/board.ts";
import { isDisplayed } from "../../design/look/overlay.ts";
import { homeOf, labelsOf, namesOn } from "./contents.ts";
import { backgroundOf, palettePaint } from "./paints.ts";

/** Gives the text that a view draws in a typeface: parts' labels and pads' names, if it asks. */
export function textsOf(board: Board, stack: Stack): ViewText[] {
  const { vectorText, padNames } = board.view;
  return [...vectorText ? [] : partLabels(board), ...padNames ? padLabels(board, stack) : []];
}

function partLabels(board: Board): ViewText[] {
  return labelsOf(board).flatMap(({ text, pose, size, align, verticalAlign, layer }) => {
    const home = homeOf(board, layer, namesOn(layer));
    if (!isDisplayed(board.view, home)) return [];
    const color = palettePaint(board, home)?.color ?? board.view.layer(layer).traceColor as Rgb;
    return [{ text, ...pose, size, align, verticalAlign, color }];
  });
}

function padLabels(board: Board, stack: Stack): ViewText[] {
  const { view } = board;
  return stack.testPoints.flatMap(({ pin: text, x, y, width, height, side, hole }) => {
    const layer = side === "bottom" ? `L${board.copperLayers}` as const : "L1";
    if (!text || !isDisplayed(view, hole ? homeOf(board, layer, "pads") : layer)) return [];
    const onHole = hole && view.padDrills && isDisplayed(view, "drills") && !view.palette.name;
    return [{
      text,
      x,
      y,
      size: Math.min(width, height || width) * Math.min(0.4, 1 / text.length),
      rotation: 0,
      mirrored: view.flipped,
      align: "center",
      verticalAlign: "middle",
      color: contrastTo(onHole ? view.colors.platedHole as Rgb : backgroundOf(board)),
    }];
  });
}
