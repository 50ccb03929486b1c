import { checkChoice } from "../base/validate.ts";
import type { FigureDefinition, PartType } from "../design/part-type.ts";
import type { PinDefinition } from "../design/pin-spec.ts";
import type { Box } from "../geometry/box.ts";
import { CHIP_SIZES, type ChipSize, drawChip } from "./chip.ts";
import type { Size } from "./dimensions.ts";
import { boxAround, centered, corners, pinBox, polar } from "./extent.ts";
import { type Drawing, generate } from "./generate.ts";
import { type Fillets, gullWing, landFor, type Leads } from "./land.ts";
import { drilled, numbered, pair, row } from "./rows.ts";
import { arc, line, SILK_OFFSET, SILK_REACH, uprightLine } from "./silk.ts";

/** The size of an LED: a chip's inch code, or the diameter of a round one with leads. */
export type LedSize = ChipSize | "3mm" | "5mm";
/** The number of a SOD package, or the name of a DO-214 one. */
export type SodPackage = "123" | "123F" | "323" | "523" | "SMA" | "SMB" | "SMC";

const FLAT: Fillets = { toe: 0.2, heel: 0, side: 0.05 };
// These leads fold under the body, so the large fillet is the outer one. The sides get 0.1 mm more
// than IPC-7351 gives them, to reach the widths that the makers of these diodes ask for.
const FOLDED: Fillets = { toe: 0.5, heel: 0.15, side: 0.05 };

// deno-fmt-ignore
const DIODES: Readonly<Record<SodPackage, Leads & { body: Size; fillets: Fillets }>> = {
  "123": { span: [3.55, 3.85], foot: [0.25, 0.45], width: [0.45, 0.7], body: { width: 2.7, height: 1.6 }, fillets: gullWing() },
  "123F": { span: [3.4, 3.9], foot: [0.35, 0.9], width: [0.55, 1.1], body: { width: 2.7, height: 1.7 }, fillets: FLAT },
  "323": { span: [2.3, 2.7], foot: [0.15, 0.45], width: [0.25, 0.4], body: { width: 1.7, height: 1.25 }, fillets: gullWing() },
  "523": { span: [1.5, 1.7], foot: [0.15, 0.3], width: [0.25, 0.35], body: { width: 1.2, height: 0.8 }, fillets: FLAT },
  SMA: { span: [4.8, 5.6], foot: [0.76, 1.52], width: [1.25, 1.65], body: { width: 4.3, height: 2.6 }, fillets: FOLDED },
  SMB: { span: [5.1, 5.6], foot: [0.76, 1.52], width: [1.95, 2.2], body: { width: 4.3, height: 3.6 }, fillets: FOLDED },
  SMC: { span: [7.75, 8.15], foot: [0.76, 1.52], width: [2.9, 3.2], body: { width: 6.85, height: 5.9 }, fillets: FOLDED },
};

const LED_SIZES: readonly LedSize[] = [...CHIP_SIZES, "3mm", "5mm"];

/** Makes a surface-mount diode lying along X. Pin 1, on the left, is the cathode. */
export function sod(name: SodPackage): PartType {
  checkChoice(name, Object.keys(DIODES), "a diode's package");
  const fullName = name.startsWith("SM") ? name : `SOD-${name}`;
  return generate(fullName, () => {
    const diode = DIODES[name];
    const land = landFor(diode, diode.fillets);
    const pins = numbered(row("left", land), row("right", land));
    return markCathode(`${fullName} diode`, centered(diode.body), pins);
  });
}

/** Makes an LED lying along X. Pin 1, on the left, is the cathode. */
export function led(size: LedSize): PartType {
  checkChoice(size, LED_SIZES, "an LED's size");
  return generate(`LED-${size}`, () => {
    if (size === "3mm" || size === "5mm") return drawRoundLed(size === "3mm" ? 3 : 5);
    const { body, pins } = drawChip(size);
    return markCathode(`${size} LED`, boxAround(body), pins);
  });
}

function markCathode(what: string, body: Box, pins: readonly PinDefinition[]): Drawing {
  const cathode = pinBox(pins[0]);
  const x = cathode.x0 - SILK_REACH;
  const y = Math.max(body.y1 + SILK_OFFSET, cathode.y1 + SILK_REACH);
  const bracket: FigureDefinition = { points: [[body.x1, y], [x, y], [x, -y], [body.x1, -y]] };
  return {
    description: `${what}; pin 1 is the cathode`,
    pins,
    figures: [bracket],
    body: corners(body, body.y1 / 2),
  };
}

function drawRoundLed(diameter: number): Drawing {
  const pins = drilled(pair(2.54), { hole: 0.9, pitch: 2.54 });
  // The rim at the foot of the lens is cut flat beside the cathode.
  const radius = diameter / 2 + 0.4;
  const flatAt = (x: number, rim: number): number => Math.acos(-x / rim) * 180 / Math.PI;
  const angle = flatAt(diameter / 2, radius);
  const inkRadius = radius + SILK_OFFSET;
  const inkAngle = flatAt(diameter / 2 + SILK_OFFSET, inkRadius);
  const flat = polar(inkRadius, inkAngle);
  // The pad of a 3 mm LED hides the flat, so a bar outside it marks the cathode too.
  const bar = Math.min(flat.x - 0.35, pinBox(pins[0]).x0 - SILK_REACH);
  return {
    description: `Round ${diameter} mm LED; pin 1 is the cathode`,
    pins,
    figures: [
      ...arc(inkRadius, -inkAngle, inkAngle, pins),
      ...uprightLine(flat.x, -flat.y, flat.y, pins),
      line(bar, -0.9, bar, 0.9),
    ],
    body: [polar(radius, -angle), { ...polar(radius, angle), arc: 2 * angle }],
    radius,
  };
}
