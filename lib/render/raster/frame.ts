import { PegboardError } from "../../base/problem.ts";
import { checkPositive } from "../../base/validate.ts";
import type { Box } from "../../geometry/box.ts";
import type { Transform } from "../../geometry/transform.ts";
import { INCH } from "../../geometry/units.ts";

/** The pixels of a picture, and where the board lies on them. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly dpi: number;
  /** Takes nanometres to pixels from the top left corner. */
  readonly transform: Transform;
}

/** The most pixels along one side of a picture, which is as many as common viewers open. */
export const MAX_SIDE = 32_767;
/** The most pixels in a picture. */
export const MAX_PIXELS = 500_000_000;

/** Gives the density at which the longer side of a window is so many pixels. */
export function dpiForSide({ x0, y0, x1, y1 }: Box, pixels: number): number {
  return pixels * INCH / Math.max(x1 - x0, y1 - y0);
}

/** Lays pixels over a window from its bottom left corner, or bottom right when mirrored. */
export function frameOf(window: Box, dpi: number, mirrored = false): Frame {
  const scale = checkPositive(dpi, "dpi") / INCH;
  const [across, up] = [window.x1 - window.x0, window.y1 - window.y0];
  const pixels = (length: number): number => Math.max(1, Math.ceil(length * scale - 1e-6));
  const [width, height] = [pixels(across), pixels(up)];
  if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS) {
    const bySide = MAX_SIDE / Math.max(across, up);
    // Each side is rounded up to a whole pixel, which adds at most a row and a column.
    const byArea = Math.sqrt((MAX_PIXELS - 2 * MAX_SIDE) / (across * up));
    throw new PegboardError(
      `at ${dpi} dpi the picture would be ${width} × ${height} pixels, past the limit of ` +
        `${MAX_SIDE} a side and ${MAX_PIXELS / 1e6} million in all; ` +
        `${Math.floor(Math.min(bySide, byArea) * INCH)} dpi would fit`,
    );
  }
  const left = mirrored ? window.x1 * scale : -window.x0 * scale;
  const top = height + window.y0 * scale;
  return { width, height, dpi, transform: [mirrored ? -scale : scale, 0, 0, -scale, left, top] };
}
