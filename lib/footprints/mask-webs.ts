import { DEFAULT_RULES } from "../artwork/rules.ts";
import type { PadDefinition } from "../design/pad-spec.ts";
import type { PinDefinition } from "../design/pin-spec.ts";
import { MM } from "../geometry/units.ts";
import { microns } from "./dimensions.ts";
import { pinBox } from "./extent.ts";

const WEB = DEFAULT_RULES.maskSliver / MM;
/** A board's mask margin unless it says otherwise. */
const USUAL_MARGIN = 0.05;
/** No generator puts pads nearer than this, though the boxes around round ones may be. */
const LEAST_GAP = 0.15;

/** Narrows the mask openings of pads so close that the usual ones would leave only a sliver. */
export function keepMaskWebs(pins: readonly PinDefinition[]): readonly PinDefinition[] {
  const maskMargin = microns((Math.max(leastGap(pins), LEAST_GAP) - WEB) / 2);
  if (maskMargin >= USUAL_MARGIN) return pins;
  const narrowed = new Map<PadDefinition, PadDefinition>();
  return pins.map((pin) => {
    if (!pin.pad) return pin;
    if (!narrowed.has(pin.pad)) narrowed.set(pin.pad, { maskMargin, ...pin.pad });
    return { ...pin, pad: narrowed.get(pin.pad) };
  });
}

function leastGap(pins: readonly PinDefinition[]): number {
  const pads = pins.map((pin) => ({ name: pin.name, ...pinBox(pin) })).sort((a, b) => a.x0 - b.x0);
  let least = WEB + 2 * USUAL_MARGIN;
  for (const [i, a] of pads.entries()) {
    for (let j = i + 1; j < pads.length && pads[j].x0 - a.x1 < least; j++) {
      const b = pads[j];
      if (a.name === b.name) continue;
      least = Math.min(least, Math.max(b.x0 - a.x1, b.y0 - a.y1, a.y0 - b.y1));
    }
  }
  return least;
}
