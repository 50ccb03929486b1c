import type { Paint } from "../../artwork/view-spec.ts";
import type { Rgb } from "../../base/color.ts";
import type { Board } from "../../design/board.ts";
import { isCopperName, layerNumber } from "../../design/layer-name.ts";
import { isOverlay, type ViewLayer } from "../../design/look/overlay.ts";
import { isInForce, paletteEntry } from "../../design/look/palette.ts";

/** The entries of a palette that EAGLE gives to layers other than copper; 7 for the rest. */
const USUAL_NUMBERS: Readonly<Partial<Record<ViewLayer, number>>> = {
  pads: 2,
  vias: 2,
  airwires: 6,
  outline: 15,
  topOrigins: 15,
  bottomOrigins: 15,
};
const INNER_NUMBERS = [3, 5, 6];

/** Gives a layer's paint from the palette, unless it keeps the view's own colours. */
export function palettePaint(board: Board, name: ViewLayer, lit = false): Paint | undefined {
  const { view } = board;
  const own = (isOverlay(name) ? view.overlay(name) : view.layer(name)).paletteColor;
  const number = (own ?? usualNumber(name, board.copperLayers)) | (lit ? 8 : 0);
  const applies = own !== undefined || isInForce(view.palette, number);
  return applies ? paletteEntry(view.palette, number) : undefined;
}

/** Gives the colour behind everything. */
export function backgroundOf({ view: { palette, colors } }: Board): Rgb {
  return isInForce(palette, 0) ? paletteEntry(palette, 0).color : colors.background as Rgb;
}

function usualNumber(name: ViewLayer, copperCount: number): number {
  if (isOverlay(name) || !isCopperName(name)) return USUAL_NUMBERS[name] ?? 7;
  const number = layerNumber(name);
  return number === 1 ? 4 : number === copperCount ? 1 : INNER_NUMBERS[number % 3];
}
