import { PegboardError } from "../base/problem.ts";
import { checkBoolean, checkChoice, checkOptions } from "../base/validate.ts";
import type { FigureDefinition, PartType } from "../design/part-type.ts";
import type { PadDefinition } from "../design/pad-spec.ts";
import { checkMm, microns } from "./dimensions.ts";
import { disc } from "./extent.ts";
import { generate } from "./generate.ts";
import { checkHole, LEAST_RING } from "./rows.ts";
import { SILK_REACH } from "./silk.ts";

/** A metric screw. */
export type Screw = "M2" | "M2.5" | "M3" | "M4" | "M5";

/** How to make a mounting hole. */
export interface MountingHoleOptions {
  /** Plates the hole and gives it a pad under the screw's head, as pin 1. */
  readonly plated?: boolean;
}

/** Which fiducial to make. */
export interface FiducialOptions {
  /** The diameter of the copper in mm; 1 by default. The mask opening is twice as wide. */
  readonly diameter?: number;
}

/** Which test point to make, in mm. */
export interface TestPointOptions {
  /** The diameter of the pad: 1.5 by default, or twice the hole. */
  readonly diameter?: number;
  /** A finished hole for a loop or a wire; by default there is none. */
  readonly hole?: number;
}

// The fine clearance holes of ISO 273.
const HOLES: Readonly<Record<Screw, number>> = { M2: 2.2, "M2.5": 2.7, M3: 3.2, M4: 4.3, M5: 5.3 };

/** Makes a hole for a screw, or of a diameter in mm, with room for a head twice as wide. */
export function mountingHole(size: Screw | number, options: MountingHoleOptions = {}): PartType {
  const hole = typeof size === "number"
    ? checkMm(size, 1, 20, "a mounting hole's diameter")
    : HOLES[checkChoice(size, Object.keys(HOLES) as Screw[], "a mounting hole's screw")];
  checkOptions(options, ["plated"], "mountingHole");
  const plated = checkBoolean(options.plated ?? false, "plated");
  return generate(`MountingHole_${hole}mm${plated ? "_Plated" : ""}`, () => {
    const pad: PadDefinition = { shape: "oval", width: 2 * hole, thermals: false };
    return {
      description: `${plated ? "Plated" : "Plain"} mounting hole, ${hole} mm`,
      pins: [plated ? { name: 1, x: 0, y: 0, hole, pad } : { x: 0, y: 0, hole }],
      figures: [ring(plated ? hole + SILK_REACH : hole)],
      body: disc(hole),
      radius: hole,
      mount: "none",
      labelled: false,
    };
  });
}

/** Makes a bare copper dot for a placement machine's camera, with no mask, silk or pour near it. */
export function fiducial(options: FiducialOptions = {}): PartType {
  checkOptions(options, ["diameter"], "fiducial");
  const width = checkMm(options.diameter ?? 1, 0.5, 3, "a fiducial's diameter");
  return generate(`Fiducial_${width}mm`, () => {
    const maskMargin = width / 2;
    const spacing = maskMargin + 0.1;
    const pad: PadDefinition = { shape: "oval", width, maskMargin, spacing, paste: false };
    return {
      description: `Fiducial, ${width} mm of copper in a ${2 * width} mm opening`,
      pins: [{ x: 0, y: 0, pad, purpose: "fiducial" }],
      figures: [],
      body: disc(width),
      radius: width,
      mount: "none",
      labelled: false,
    };
  });
}

/** Makes a round pad for a probe, as pin 1, with no paste. */
export function testPoint(options: TestPointOptions = {}): PartType {
  checkOptions(options, ["diameter", "hole"], "testPoint");
  const hole = options.hole === undefined ? undefined : checkHole(options.hole, "a test point");
  const usual = hole === undefined ? 1.5 : 2 * hole;
  const width = checkMm(options.diameter ?? usual, 0.5, 12, "a test point's diameter");
  if (hole !== undefined && width < microns(hole + 2 * LEAST_RING)) {
    throw new PegboardError(
      `a ${width} mm test point leaves too little copper around a ${hole} mm hole; ` +
        `give it a diameter of at least ${microns(hole + 2 * LEAST_RING)} mm`,
    );
  }
  return generate(`TestPoint_D${width}mm${hole === undefined ? "" : `_H${hole}mm`}`, () => {
    const pad: PadDefinition = { shape: "oval", width, paste: false };
    return {
      description: `Test point, ${width} mm across`,
      pins: [{ name: 1, x: 0, y: 0, pad, hole, purpose: "test" }],
      figures: [ring(width / 2 + SILK_REACH)],
      body: disc(width / 2),
      radius: width / 2,
      margin: 0.5,
      mount: "none",
    };
  });
}

function ring(radius: number): FigureDefinition {
  return { circle: { x: 0, y: 0, diameter: 2 * radius } };
}
