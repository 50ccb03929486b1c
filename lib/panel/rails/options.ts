import {
  checkChoice,
  checkInteger,
  checkOptions,
  checkRange,
  checkString,
} from "../../base/validate.ts";
import { PegboardError } from "../../base/problem.ts";
import { MM, roundNm } from "../../geometry/units.ts";

/** Unplated holes in the rails, by which machines hold a panel. Lengths are millimetres. */
export interface ToolingOptions {
  /** From 0 to 4. The default is 3, where there are rails. */
  readonly count?: number;
  /** The default is 2. */
  readonly diameter?: number;
  /** From the end of the rail to the centre. The default is 5. */
  readonly offset?: number;
}

/** Bare copper dots on both faces of the rails, for a machine's camera. Lengths are millimetres. */
export interface FiducialOptions {
  /** From 0 to 4. The default is 3, where there are rails. */
  readonly count?: number;
  /** Of the copper. The default is 1. */
  readonly diameter?: number;
  /** The diameter of the opening in the mask. The default is twice the copper's. */
  readonly opening?: number;
  /** From the end of the rail to the centre. The default is 10. */
  readonly offset?: number;
}

/** A line of silkscreen on a rail. */
export interface RailTextOptions {
  /** The default names the boards and counts them, and `""` is none. */
  readonly content?: string;
  /** The height of a capital in millimetres. The default is 1.5. */
  readonly size?: number;
  /** The face that it is printed on. The default is `top`. */
  readonly side?: "top" | "bottom";
}

/** Copper on the rails of every copper layer, which evens out plating and stiffens them. */
export interface RailFillOptions {
  /** The default is `none`. */
  readonly style?: "none" | "solid" | "hatched";
  /** From edges, cuts, holes and fiducials, in millimetres. The default is 0.5. */
  readonly clearance?: number;
}

/** What goes on a panel's rails. */
export interface RailOptions {
  /** Holes for the pins of machines. */
  readonly tooling?: ToolingOptions;
  /** Marks for the cameras of machines. */
  readonly fiducials?: FiducialOptions;
  /** A line of silkscreen. */
  readonly text?: RailTextOptions;
  /** Copper on the rails. */
  readonly copperFill?: RailFillOptions;
}

/** Round things near the ends of the rails. */
export interface Marks {
  readonly count: number;
  readonly diameter: number;
  readonly offset: number;
  /** Whether the user said anything of them, which makes it an error if they do not fit. */
  readonly asked: boolean;
}

/** Rail options with their defaults, in nanometres. */
export interface RailSettings {
  readonly tooling: Marks;
  readonly fiducials: Marks & { readonly opening: number };
  readonly text: Required<Omit<RailTextOptions, "content">> & { readonly content?: string };
  readonly fill: Required<RailFillOptions>;
}

/** Checks the rail options among a panel's, and fills in their defaults. */
export function railSettings(options: RailOptions): RailSettings {
  const { tooling = {}, fiducials = {}, text = {}, copperFill: fill = {} } = options;
  checkOptions(tooling, ["count", "diameter", "offset"], "tooling");
  checkOptions(fiducials, ["count", "diameter", "opening", "offset"], "fiducials");
  checkOptions(text, ["content", "size", "side"], "text");
  checkOptions(fill, ["style", "clearance"], "copperFill");
  const dots = marks(fiducials, { diameter: 1, offset: 10 }, "fiducials");
  const opening = length(fiducials.opening ?? 2 * dots.diameter / MM, 0.3, 20, "fiducials.opening");
  if (opening <= dots.diameter) {
    throw new PegboardError("fiducials.opening must be wider than fiducials.diameter");
  }
  return {
    tooling: marks(tooling, { diameter: 2, offset: 5 }, "tooling"),
    fiducials: { ...dots, opening },
    text: {
      content: text.content === undefined ? undefined : checkString(text.content, "text.content"),
      size: length(text.size ?? 1.5, 0.5, 20, "text.size"),
      side: checkChoice(text.side ?? "top", ["top", "bottom"], "text.side"),
    },
    fill: {
      style: checkChoice(fill.style ?? "none", ["none", "solid", "hatched"], "copperFill.style"),
      clearance: length(fill.clearance ?? 0.5, 0.2, 10, "copperFill.clearance"),
    },
  };
}

function marks(
  given: ToolingOptions,
  usual: { diameter: number; offset: number },
  group: string,
): Marks {
  return {
    count: checkInteger(given.count ?? 3, 0, 4, `${group}.count`),
    diameter: length(given.diameter ?? usual.diameter, 0.3, 10, `${group}.diameter`),
    offset: length(given.offset ?? usual.offset, 0, 1000, `${group}.offset`),
    asked: Object.values(given).some((value) => value !== undefined),
  };
}

function length(value: unknown, least: number, most: number, what: string): number {
  return roundNm(checkRange(value, least, most, what) * MM);
}
