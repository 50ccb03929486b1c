import type { Graphic } from "../artwork/graphic.ts";
import type { Rgb } from "../base/color.ts";
import type { Box } from "../geometry/box.ts";
import type { HorizontalAlign, VerticalAlign } from "../geometry/stroke-text.ts";
import { compose, rotation, scaling, type Transform, translation } from "../geometry/transform.ts";

/** The width in nanometres at which to show a line that is too thin to see. */
export const HAIRLINE = 50_000;

/** Graphics in one colour. Its clear objects are openings that show the layers below. */
export interface SceneLayer {
  /** What it shows, for formats that can say so. */
  readonly name?: string;
  readonly graphics: readonly Graphic[];
  /** Shows the layer only where these are dark. */
  readonly within?: readonly Graphic[];
  readonly color: Rgb;
  /** From 0 to 1, for the layer as a whole, so that overlaps within it are no darker. */
  readonly opacity: number;
}

/** Text over the layers, which stays selectable text where the format allows. */
export interface SceneLabel {
  readonly text: string;
  /** The anchor, in nanometres. */
  readonly x: number;
  /** The anchor, in nanometres. */
  readonly y: number;
  /** The height of a capital letter, in nanometres. */
  readonly size: number;
  /** The direction of the baseline in degrees anticlockwise, applied after any mirroring. */
  readonly rotation: number;
  /** Swaps left and right about the anchor. */
  readonly mirrored: boolean;
  readonly align: HorizontalAlign;
  readonly verticalAlign: VerticalAlign;
  readonly color: Rgb;
}

/** A picture of stacked layers, in no particular file format. */
export interface Scene {
  readonly title: string;
  /** The part of the board that is shown, in nanometres. */
  readonly window: Box;
  /** Length on the page for each length on the board. */
  readonly scale: number;
  /** Swaps left and right within the window, as when the board is turned over. */
  readonly mirrored?: boolean;
  /** Shows the layers only where these are dark, and the background elsewhere. */
  readonly within?: readonly Graphic[];
  /** Transparent when absent. */
  readonly background?: Rgb;
  /** The first is the lowest. */
  readonly layers: readonly SceneLayer[];
  readonly labels?: readonly SceneLabel[];
}

/** Tells whether anything among some graphics, or in their blocks, erases. */
export function hasClear(graphics: readonly Graphic[], seen = new Set<unknown>()): boolean {
  if (seen.has(graphics)) return false;
  seen.add(graphics);
  return graphics.some((graphic) =>
    graphic.clear || graphic.kind === "instance" && hasClear(graphic.block, seen)
  );
}

/** Carries a label from the origin to its place. */
export function labelTransform(label: SceneLabel): Transform {
  const mirror = scaling(label.mirrored ? -1 : 1, 1);
  return compose(mirror, rotation(label.rotation), translation(label.x, label.y));
}
