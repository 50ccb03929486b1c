import { PegboardError } from "../../base/problem.ts";
import { type Box, isEmptyBox } from "../../geometry/box.ts";
import {
  about,
  compose,
  MIRROR_X,
  type Point,
  scaling,
  type Transform,
  translation,
} from "../../geometry/transform.ts";
import { formatDecimal, formatMm } from "../../geometry/units.ts";
import type { PageSize } from "./pdf-file.ts";

/** Where artwork goes on the page. Lengths are nanometres. */
export interface Layout {
  readonly page: PageSize;
  /** With `fit`, only the signs and the proportion count. */
  readonly scale: Point;
  /** Where the artwork's origin lands. Without it, or with `fit`, the artwork is centred. */
  readonly offset?: Point;
  readonly fit: boolean;
  /** What `fit` leaves blank on each side. */
  readonly margin: number;
  /** Flips the artwork left to right where it stands. */
  readonly mirror: boolean;
}

/** Gives the transform from artwork, which fills `extent`, to the page. It never turns. */
export function placeOnPage(extent: Box, layout: Layout): Transform {
  const { page, scale, offset, fit, mirror } = layout;
  const box = isEmptyBox(extent) ? { x0: 0, y0: 0, x1: 0, y1: 0 } : extent;
  const center = { x: (box.x0 + box.x1) / 2, y: (box.y0 + box.y1) / 2 };
  const zoom = fit ? zoomToFit(box, layout) : 1;
  const [x, y] = [scale.x * zoom, scale.y * zoom];
  const shift = offset && !fit
    ? translation(offset.x, offset.y)
    : translation(page.width / 2 - x * center.x, page.height / 2 - y * center.y);
  const placed = compose(scaling(x, y), shift);
  return mirror ? compose(about(center, MIRROR_X), placed) : placed;
}

/** Gives the box that artwork takes up under a transform from `placeOnPage`. */
export function boxOnPage(box: Box, [a, , , d, e, f]: Transform): Box {
  if (isEmptyBox(box)) return box;
  const [xs, ys] = [[a * box.x0 + e, a * box.x1 + e], [d * box.y0 + f, d * box.y1 + f]];
  return { x0: Math.min(...xs), y0: Math.min(...ys), x1: Math.max(...xs), y1: Math.max(...ys) };
}

/** Writes a size as `210 x 297 mm`. */
export function formatSize({ width, height }: PageSize): string {
  return `${formatMm(width, 1)} x ${formatMm(height, 1)} mm`;
}

/** Writes a scale as `scale 2` or `scale 1.01 x 0.99`, with what its signs do in words. */
export function formatScale(x: number, y: number): string {
  const factors = new Set([x, y].map((factor) => formatDecimal(Math.abs(factor), 4)));
  const flip = x * y < 0 ? ", mirrored" : x < 0 ? ", turned by 180° and not mirrored" : "";
  return `scale ${[...factors].join(" x ")}${flip}`;
}

function zoomToFit(box: Box, { page, scale, margin }: Layout): number {
  const [width, height] = [page.width - 2 * margin, page.height - 2 * margin];
  if (width <= 0 || height <= 0) {
    throw new PegboardError(
      `a margin of ${formatMm(margin, 2)} mm leaves no room on a page of ${formatSize(page)}; ` +
        "give a smaller margin or a larger page",
    );
  }
  const zoom = Math.min(
    width / ((box.x1 - box.x0) * Math.abs(scale.x)),
    height / ((box.y1 - box.y0) * Math.abs(scale.y)),
  );
  return Number.isFinite(zoom) ? zoom : 1;
}
