import { checkChoice } from "../base/validate.ts";
import type { PartType } from "../design/part-type.ts";
import { centered, corners, pinBox } from "./extent.ts";
import { type Drawing, generate } from "./generate.ts";
import { type Fillets, landFor, type Leads, type Limits } from "./land.ts";
import { numbered, row } from "./rows.ts";
import { levelLine, line, SILK_OFFSET, SILK_REACH } from "./silk.ts";

/** The size of a chip by its inch code: 0603 is 1.6 by 0.8 mm. */
// deno-fmt-ignore
export type ChipSize = "0201" | "0402" | "0603" | "0805" | "1206" | "1210" | "1812" | "2010" | "2512";

// The limits take in both resistors and ceramic capacitors, so that one land serves either.
const CHIPS: Readonly<Record<ChipSize, Leads>> = {
  "0201": { span: [0.57, 0.63], foot: [0.1, 0.2], width: [0.27, 0.33] },
  "0402": { span: [0.95, 1.05], foot: [0.15, 0.3], width: [0.45, 0.55] },
  "0603": { span: [1.5, 1.7], foot: [0.15, 0.45], width: [0.7, 0.95] },
  "0805": { span: [1.85, 2.15], foot: [0.2, 0.65], width: [1.1, 1.4] },
  "1206": { span: [3.0, 3.4], foot: [0.25, 0.75], width: [1.4, 1.8] },
  "1210": { span: [3.0, 3.4], foot: [0.25, 0.75], width: [2.3, 2.7] },
  "1812": { span: [4.2, 4.8], foot: [0.25, 0.95], width: [3.0, 3.4] },
  "2010": { span: [4.85, 5.15], foot: [0.35, 0.85], width: [2.35, 2.65] },
  "2512": { span: [6.15, 6.45], foot: [0.35, 0.85], width: [3.05, 3.35] },
};

/** Every size of chip, smallest code first. */
export const CHIP_SIZES = (Object.keys(CHIPS) as ChipSize[]).sort();

const FILLETS: Fillets = { toe: 0.35, heel: 0, side: 0 };
const TINY_FILLETS: Fillets = { toe: 0.2, heel: 0, side: 0, step: 0.02 };

/**
 * Makes a chip resistor, capacitor or inductor, lying along X with pin 1 on the left.
 *
 * ```ts
 * import { footprints } from "pegboard";
 *
 * console.log(footprints.chip("0805").pinNames); // ["1", "2"]
 * ```
 */
export function chip(size: ChipSize): PartType {
  return generate(checkChoice(size, CHIP_SIZES, "a chip's size"), () => drawChip(size));
}

/** Draws a chip with no polarity. */
export function drawChip(size: ChipSize): Drawing {
  const leads = CHIPS[size];
  const tiny = size === "0201" || size === "0402";
  const land = landFor(leads, tiny ? TINY_FILLETS : FILLETS);
  const pins = numbered(row("left", land), row("right", land));
  const middle = ([least, most]: Limits): number => (least + most) / 2;
  const body = centered({ width: middle(leads.span), height: middle(leads.width) });
  const figures = [-1, 1].flatMap((sign) => {
    const between = levelLine(sign * (body.y1 + SILK_OFFSET), body.x0, body.x1, pins);
    // The smallest sizes have no room for ink between their pads.
    const y = sign * (pinBox(pins[0]).y1 + SILK_REACH);
    return between.length > 0 ? between : [line(-land.inner, y, land.inner, y)];
  });
  return {
    description: `Chip, ${size} by its inch code`,
    pins,
    figures,
    body: corners(body),
    margin: tiny ? 0.15 : undefined,
  };
}
