import { PegboardError } from "../base/problem.ts";
import {
  checkBoolean,
  checkChoice,
  checkName,
  checkNumber,
  checkOptions,
} from "../base/validate.ts";
import type { Point } from "../geometry/transform.ts";
import { type PadDefinition, type PadSpec, toPadSpec } from "./pad-spec.ts";
import type { Scale } from "./scale.ts";

/** A slot with round ends. */
export interface SlotDefinition {
  /** Its whole size along X before it is turned. */
  readonly width: number;
  /** Its whole size along Y before it is turned. */
  readonly height: number;
  /** Degrees anticlockwise. */
  readonly rotation?: number;
}

/** What a pad is for, where that is not simply holding a lead. It goes into the Gerber files. */
export type PinPurpose = "ball" | "heatsink" | "fiducial" | "test" | "edge" | "castellated";

/** One pin of a part type. */
export interface PinDefinition {
  /** Left out for a hole or a pad that no signal can reach. */
  readonly name?: string | number;
  /** Its position in the part. */
  readonly x: number;
  /** Its position in the part. */
  readonly y: number;
  /** The pad on the part's own side, and with a hole on every layer. */
  readonly pad?: PadDefinition | null;
  /** A different pad for the inner layers, or null for none. */
  readonly innerPad?: PadDefinition | null;
  /** A different pad for the far side of the board, or null for none. */
  readonly farPad?: PadDefinition | null;
  /** The finished diameter of its hole, or a slot. */
  readonly hole?: number | SlotDefinition;
  /** Whether the hole is plated. By default it is if the pin has a pad. */
  readonly plated?: boolean;
  /** True where the name repeats an earlier pin's on purpose: both always carry the same signal. */
  readonly shared?: boolean;
  /** What the pad is for. */
  readonly purpose?: PinPurpose;
}

/** A checked hole in nanometres: a drill of `diameter` that travels `travel` along `rotation`. */
export interface HoleSpec {
  readonly diameter: number;
  readonly travel: number;
  readonly rotation: number;
  readonly plated: boolean;
}

/** A checked pin in nanometres. Its name is empty if it has none. */
export interface PinSpec extends Point {
  readonly name: string;
  readonly near: PadSpec | undefined;
  readonly inner: PadSpec | undefined;
  readonly far: PadSpec | undefined;
  /** Inner pads that differ from `inner`, by their depth below the part. */
  readonly byDepth?: ReadonlyMap<number, PadSpec | undefined>;
  readonly hole: HoleSpec | undefined;
  readonly purpose: PinPurpose | undefined;
}

const PURPOSES: readonly PinPurpose[] = [
  "ball",
  "heatsink",
  "fiducial",
  "test",
  "edge",
  "castellated",
];
// deno-fmt-ignore
const KEYS: readonly (keyof PinDefinition)[] = [
  "name", "x", "y", "pad", "innerPad", "farPad", "hole", "plated", "shared", "purpose",
];

/** Checks a script's pins and converts them to nanometres. */
export function toPinSpecs(pins: readonly PinDefinition[], scale: Scale): PinSpec[] {
  const names = new Set<string>();
  // Pins that are given one pad share one spec, and so one shape in the artwork.
  const known = [new Map<PadDefinition, PadSpec>(), new Map<PadDefinition, PadSpec>()];

  return pins.map((pin) => {
    checkOptions(pin, KEYS, "a pin");
    const name = pin.name === undefined ? "" : toPinName(pin.name);
    if (name !== "" && names.has(name) && !checkBoolean(pin.shared ?? false, "shared")) {
      throw new PegboardError(
        `two pins are named "${name}"; if they are one pin, mark the second shared: true`,
      );
    }
    names.add(name);
    const drilled = pin.hole !== undefined;
    const convert = (pad: PadDefinition | null | undefined): PadSpec | undefined => {
      if (pad === undefined || pad === null) return undefined;
      const specs = known[Number(drilled)];
      if (!specs.has(pad)) specs.set(pad, toPadSpec(pad, scale, drilled));
      return specs.get(pad);
    };
    const near = convert(pin.pad);
    const inner = pin.innerPad === undefined && drilled ? near : convert(pin.innerPad);
    const far = pin.farPad === undefined && drilled ? near : convert(pin.farPad);
    const hasPad = (near ?? inner ?? far) !== undefined;
    if (!hasPad && !drilled) throw new PegboardError(`pin "${name}" has neither a pad nor a hole`);
    if (pin.plated && !drilled) throw new PegboardError(`pin "${name}" has no hole to plate`);
    const plated = checkBoolean(pin.plated ?? hasPad, "plated");
    const hole = pin.hole === undefined ? undefined : toHoleSpec(pin.hole, plated, scale);
    const purpose = pin.purpose === undefined
      ? undefined
      : checkChoice(pin.purpose, PURPOSES, "a pin's purpose");
    return { name, ...scale.xy(pin.x, pin.y), near, inner, far, hole, purpose };
  });
}

/** Checks the name of a pin, which may be given as a number. */
export function toPinName(name: string | number): string {
  const what = "a pin's name";
  return typeof name === "number" ? String(checkNumber(name, what)) : checkName(name, what);
}

function toHoleSpec(hole: number | SlotDefinition, plated: boolean, scale: Scale): HoleSpec {
  if (typeof hole !== "object") {
    return { diameter: scale.size(hole, "a hole's diameter"), travel: 0, rotation: 0, plated };
  }
  checkOptions(hole, ["width", "height", "rotation"], "a slot");
  const width = scale.size(hole.width, "a slot's width");
  const height = scale.size(hole.height, "a slot's height");
  const rotation = checkNumber(hole.rotation ?? 0, "a slot's rotation") + (height > width ? 90 : 0);
  return { diameter: Math.min(width, height), travel: Math.abs(width - height), rotation, plated };
}
