import { checkOptions } from "../base/validate.ts";
import type { PartType } from "../design/part-type.ts";
import { checkMm, checkPinCount } from "./dimensions.ts";
import { centered, corners, pinBox } from "./extent.ts";
import { generate } from "./generate.ts";
import { drilled, spread } from "./rows.ts";
import { pinOneDot, SILK_OFFSET, SILK_REACH } from "./silk.ts";

/** Which DIP to make. */
export interface DipOptions {
  /** An even number from 4 to 64. */
  readonly pins: number;
  /** The distance between the rows in mm: 7.62 by default, and 15.24 past 28 pins. */
  readonly rowSpacing?: number;
}

const PITCH = 2.54;
const NOTCH_RADIUS = 0.8;

/** Makes a dual in-line package, numbered anticlockwise from the top left. */
export function dip(options: DipOptions): PartType {
  checkOptions(options, ["pins", "rowSpacing"], "dip");
  const count = checkPinCount(options.pins, 2, [2, 32], "a DIP");
  const usualSpacing = count > 28 ? 15.24 : 7.62;
  const spacing = checkMm(options.rowSpacing ?? usualSpacing, 5, 30, "a DIP's rowSpacing");
  return generate(`DIP-${count}_W${spacing}mm`, () => {
    const along = spread(count / 2, PITCH);
    const pins = drilled([
      ...along.map((y) => ({ x: -spacing / 2, y: -y })),
      ...along.map((y) => ({ x: spacing / 2, y })),
    ], { hole: 0.8, pitch: PITCH });
    const body = centered({ width: spacing - PITCH / 2, height: count / 2 * PITCH });
    // The body overhangs the pads, so its outline is drawn between the rows.
    const x = -pinBox(pins[0]).x1 - SILK_REACH;
    const y = body.y1 + SILK_OFFSET;
    const notch = [{ x: -NOTCH_RADIUS, y }, { x: NOTCH_RADIUS, y, arc: 180 }];
    return {
      description: `DIP with ${count} pins in rows ${spacing} mm apart`,
      pins,
      figures: [
        { points: [...notch, [x, y], [x, -y], [-x, -y], [-x, y]], closed: true },
        pinOneDot(pins[0], body),
      ],
      body: corners(body, 1),
    };
  });
}
