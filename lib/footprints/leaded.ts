import { PegboardError } from "../base/problem.ts";
import { checkBoolean, checkOptions } from "../base/validate.ts";
import type { FigureDefinition, PartType } from "../design/part-type.ts";
import { checkMm, microns } from "./dimensions.ts";
import { centered, corners, disc, pinBox, polar } from "./extent.ts";
import { generate } from "./generate.ts";
import { checkHole, drilled, pair, spread } from "./rows.ts";
import {
  arc,
  levelLine,
  line,
  outline,
  pinOneDot,
  SILK_OFFSET,
  SILK_REACH,
  uprightLine,
} from "./silk.ts";

/** Which axial part to make, in mm. The defaults suit a quarter-watt resistor. */
export interface AxialOptions {
  /** The distance between the holes. By default, the first multiple of 2.54 with room to bend. */
  readonly pitch?: number;
  /** The length of the body; 6.3 by default. */
  readonly length?: number;
  /** The diameter of the body; 2.5 by default. */
  readonly diameter?: number;
  /** The finished hole; 0.8 by default. */
  readonly hole?: number;
  /** Gives pin 1, a diode's cathode, a square pad and a band. */
  readonly polarized?: boolean;
}

/** Which radial part to make, in mm. */
export interface RadialOptions {
  /** The diameter of the can. */
  readonly diameter: number;
  /** The distance between the holes. */
  readonly pitch: number;
  /** The finished hole. By default it suits the leads of a capacitor of this size. */
  readonly hole?: number;
  /** Gives pin 1, the positive one, a square pad and a plus sign. */
  readonly polarized?: boolean;
}

/** Which TO-92 to make. */
export interface To92Options {
  /** The distance between the holes in mm: 1.27, the default, or 2.54 for spread leads. */
  readonly pitch?: number;
}

/** Makes a part that lies along X with a lead at each end, and pin 1 on the left. */
export function axial(options: AxialOptions = {}): PartType {
  checkOptions(options, ["pitch", "length", "diameter", "hole", "polarized"], "axial");
  const length = checkMm(options.length ?? 6.3, 1.5, 60, "an axial part's length");
  const diameter = checkMm(options.diameter ?? 2.5, 1, 30, "an axial part's diameter");
  const hole = checkHole(options.hole ?? 0.8, "an axial part");
  const usualPitch = Math.ceil((length + 3 * hole) / 2.54) * 2.54;
  const pitch = checkMm(options.pitch ?? usualPitch, 2, 82, "an axial part's pitch");
  const polarized = checkBoolean(options.polarized ?? false, "polarized");
  if (microns(length + hole) > pitch) {
    throw new PegboardError(
      `a body ${length} mm long does not fit between holes ${pitch} mm apart; ` +
        `give its length, or a pitch of at least ${microns(length + hole)} mm`,
    );
  }
  const name = `Axial_L${length}mm_D${diameter}mm_P${pitch}mm${suffix(hole, 0.8, polarized)}`;
  return generate(name, () => {
    const pins = drilled(pair(pitch), { hole, pitch, keyed: polarized });
    const body = centered({ width: length, height: diameter });
    const [x, y] = [body.x1 + SILK_OFFSET, body.y1 + SILK_OFFSET];
    const bandX = Math.max(body.x0 + length / 8, pinBox(pins[0]).x1 + SILK_REACH);
    const band = polarized ? [bandX, bandX + 0.12, bandX + 0.24] : [];
    return {
      description: `Axial part, ${length} by ${diameter} mm, with holes ${pitch} mm apart`,
      pins,
      figures: [
        ...outline(body, pins),
        ...levelLine(0, -pitch / 2, -x, pins),
        ...levelLine(0, x, pitch / 2, pins),
        ...band.flatMap((at) => uprightLine(at, -y, y, pins)),
      ],
      body: corners(body, polarized ? Math.min(length, diameter) / 4 : 0),
    };
  });
}

/** Makes an upright round part with two leads along X, and pin 1 on the left. */
export function radial(options: RadialOptions): PartType {
  checkOptions(options, ["diameter", "pitch", "hole", "polarized"], "radial");
  const diameter = checkMm(options.diameter, 3, 50, "a radial part's diameter");
  const pitch = checkMm(options.pitch, 1, 30, "a radial part's pitch");
  const usualHole = pitch < 2 ? 0.6 : diameter < 10 ? 0.8 : diameter < 12.5 ? 1 : 1.2;
  const hole = checkHole(options.hole ?? usualHole, "a radial part");
  const polarized = checkBoolean(options.polarized ?? false, "polarized");
  if (microns(3 * hole) > diameter) {
    throw new PegboardError(
      `a ${hole} mm hole is too large for a radial part ${diameter} mm across; ` +
        `it can be ${Math.floor(diameter / 3 * 100) / 100} mm at most`,
    );
  }
  return generate(`Radial_D${diameter}mm_P${pitch}mm${suffix(hole, usualHole, polarized)}`, () => {
    const pins = drilled(pair(pitch), { hole, pitch, keyed: polarized });
    const radius = diameter / 2;
    const ring = arc(radius + SILK_OFFSET, 0, 360, pins);
    // Outside the can, where it shows once the part is fitted.
    const corner = polar(radius + 0.8, 135);
    const plus = plusSign(corner.x, Math.max(corner.y, pinBox(pins[0]).y1 + 0.7));
    return {
      description: `Radial part, ${diameter} mm across, with holes ${pitch} mm apart`,
      pins,
      figures: polarized ? [...ring, ...plus] : ring,
      body: disc(radius),
      radius,
    };
  });
}

/** Makes a TO-92 with its pins in a line along X, pin 1 on the left and the flat face towards -Y. */
export function to92(options: To92Options = {}): PartType {
  checkOptions(options, ["pitch"], "to92");
  const pitch = checkMm(options.pitch ?? 1.27, 1.27, 2.54, "a TO-92's pitch");
  return generate(`TO-92_P${pitch}mm`, () => {
    const places = spread(3, pitch).map((x) => ({ x, y: 0 }));
    // Close pads are drawn out along Y, to leave something to solder.
    const pins = drilled(places, { hole: 0.75, pitch })
      .map((pin) => ({ ...pin, pad: { ...pin.pad, height: 1.5 } }));
    const [radius, flatAngle] = [2.45, -42];
    const [from, to] = [flatAngle, 180 - flatAngle];
    const flat = polar(radius + SILK_OFFSET, from);
    return {
      description: `TO-92 with its pins in a line, ${pitch} mm apart`,
      pins,
      figures: [
        ...arc(radius + SILK_OFFSET, from, to, pins),
        line(-flat.x, flat.y, flat.x, flat.y),
        pinOneDot(pins[0], centered({ width: 2 * radius, height: 2 * radius })),
      ],
      body: [polar(radius, from), { ...polar(radius, to), arc: to - from }],
      radius,
    };
  });
}

function suffix(hole: number, usualHole: number, polarized: boolean): string {
  return (hole === usualHole ? "" : `_H${hole}mm`) + (polarized ? "_Polarized" : "");
}

function plusSign(x: number, y: number): FigureDefinition[] {
  return [line(x - 0.4, y, x + 0.4, y), line(x, y - 0.4, x, y + 0.4)];
}
