import { checkBoolean, checkChoice, checkInteger } from "../../base/validate.ts";
import { checkLayer, copperLayerNames, type LayerName, OTHER_LAYERS } from "../layer-name.ts";
import { Strict } from "../strict.ts";
import type { View } from "../view.ts";
import { defineChecked, optional } from "./checked.ts";

/** What a view can show or hide apart from its layers. */
export const OVERLAYS = [
  "pads",
  "vias",
  "airwires",
  "outline",
  "topOrigins",
  "bottomOrigins",
  "topNames",
  "bottomNames",
  "drills",
  "holes",
] as const;

/** Something that a view draws like a layer, though the board has no such layer. */
export type OverlayName = typeof OVERLAYS[number];

/** A layer or an overlay. */
export type ViewLayer = LayerName | OverlayName;

/** How an overlay looks in the view. */
export class Overlay extends Strict {
  /** Whether it shows. While this is undefined, pads, vias and names show with their layers. */
  declare visible: boolean | undefined;
  /** The number of its colour in the palette, if it is not to have its usual one. */
  declare paletteColor: number | undefined;

  /** @internal */
  constructor() {
    super();
    defineChecked(this, optional(checkBoolean), { visible: undefined });
    defineChecked(this, optional(checkColorNumber), { paletteColor: undefined });
  }
}

/** Refuses a number that is not that of an entry in a palette. */
export function checkColorNumber(number: number, what: string): number {
  return checkInteger(number, 0, 63, what);
}

/** Tells an overlay from a layer. */
export function isOverlay(name: ViewLayer): name is OverlayName {
  return OVERLAYS.includes(name as OverlayName);
}

/** Lists the layers and the overlays of a board. */
export function viewLayers(copperCount: number): ViewLayer[] {
  return [...copperLayerNames(copperCount), ...OTHER_LAYERS, ...OVERLAYS];
}

/** Refuses a name that is neither. */
export function checkViewLayer(name: unknown, copperCount: number): ViewLayer {
  return typeof name === "string" && name.length > 3
    ? checkChoice(name, OVERLAYS, "an overlay")
    : checkLayer(name, copperCount);
}

/** Tells whether things on a layer or an overlay are displayed, and so can be edited. */
export function isDisplayed(view: View, name: ViewLayer): boolean {
  if (isOverlay(name)) return view.overlay(name).visible !== false;
  return view.layer(name).visible || (view.currentLayerOnTop && name === view.currentLayer);
}
