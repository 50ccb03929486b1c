import { checkInteger, checkOptions } from "../base/validate.ts";
import type { PartType } from "../design/part-type.ts";
import { includeBox, padBox } from "../geometry/box.ts";
import { checkMm, checkPinCount } from "./dimensions.ts";
import { centered, corners, pinsBox } from "./extent.ts";
import { generate } from "./generate.ts";
import { checkHole, drilled, spread } from "./rows.ts";
import { outline, SILK_OFFSET, SILK_REACH } from "./silk.ts";

/** Which header to make. */
export interface HeaderOptions {
  /** The number of pins in all the rows together. */
  readonly pins: number;
  /** 1 by default. */
  readonly rows?: number;
  /** The distance between pins, and between rows, in mm; 2.54 by default. */
  readonly pitch?: number;
  /** The finished hole in mm. By default it suits the square posts that are usual at the pitch. */
  readonly hole?: number;
}

const MARK_OFFSET = 0.3;

/**
 * Makes an upright pin header or socket whose rows run along Y, with pin 1 at the top left.
 *
 * The numbers run across the rows first, so a double row has the odd pins on the left.
 */
export function header(options: HeaderOptions): PartType {
  checkOptions(options, ["pins", "rows", "pitch", "hole"], "header");
  const rows = checkInteger(options.rows ?? 1, 1, 8, "a header's rows");
  const length = checkPinCount(options.pins, rows, [1, 100], "a header") / rows;
  const pitch = checkMm(options.pitch ?? 2.54, 1, 12, "a header's pitch");
  const hole = checkHole(options.hole ?? usualHole(pitch), "a header");
  const suffix = hole === usualHole(pitch) ? "" : `_H${hole}mm`;
  return generate(`Header-${rows}x${length}_P${pitch}mm${suffix}`, () => {
    const places = spread(length, pitch)
      .flatMap((y) => spread(rows, pitch).map((x) => ({ x, y: -y })));
    const pins = drilled(places, { hole, pitch, pad: 1.7 * hole });
    const body = centered({ width: rows * pitch, height: length * pitch });
    const frame = includeBox(padBox(pinsBox(pins), SILK_REACH - SILK_OFFSET), body);
    const { x0, y1 } = padBox(frame, SILK_OFFSET + MARK_OFFSET);
    return {
      description: `Header, ${rows} by ${length} pins at ${pitch} mm`,
      pins,
      figures: [...outline(frame, pins), { points: [[x0, pins[0].y], [x0, y1], [pins[0].x, y1]] }],
      body: corners(body, pitch / 4),
      margin: 0.5,
    };
  });
}

function usualHole(pitch: number): number {
  return pitch >= 2.5 ? 1 : pitch >= 2 ? 0.8 : pitch >= 1.27 ? 0.65 : 0.5;
}
