import type { Problem } from "../base/problem.ts";
import type { Box } from "../geometry/box.ts";
import type { Path } from "../geometry/path.ts";
import type { Point } from "../geometry/transform.ts";
import { isCopper, type Layer, type Side } from "./layer.ts";
import type { Origins } from "./origins.ts";
import type { RuleBook } from "./rules.ts";
import type { ViewSpec } from "./view-spec.ts";

/** Where one part goes. Its position is its centre, in nanometres, seen from the top. */
export interface Placement extends Point {
  /** The reference designator, such as `R1`. */
  readonly name: string;
  /** The value, such as `10k`. */
  readonly value: string;
  /** The name of the footprint. */
  readonly footprint: string;
  /** The face that it is mounted on. */
  readonly side: Side;
  /**
   * Degrees anticlockwise, seen from the top. At 0 a bottom part is its footprint turned over about
   * the X axis, as in Gerber X3 and KiCad.
   */
  readonly rotation: number;
  /** How it is fixed. `none` is not a part to buy: a mounting hole, a fiducial, a logo. */
  readonly mount: "smd" | "through" | "none" | "unknown";
  /** False for a part marked do-not-populate. */
  readonly populate: boolean;
  /** The one table that its CAD file keeps it out of, if any. */
  readonly unlisted?: "bom" | "placement";
  /** Further columns for the bill of materials, such as a part number. */
  readonly fields: ReadonlyMap<string, string>;
  /** The closed outline of its body, on the board. */
  readonly body?: Path;
  /** The closed outline of the room that it needs, on the board. */
  readonly courtyard?: Path;
  /** Where its first pin is, on the board. */
  readonly firstPin?: Point;
}

/** A pad or via that an electrical test can probe, in nanometres. */
export interface TestPoint extends Point {
  /** Its signal, or undefined if it is connected to nothing. */
  readonly signal: string | undefined;
  /** Its part, or undefined for a via or a lone hole. */
  readonly part: string | undefined;
  /** Its pin's name, or undefined for a via or a lone hole. */
  readonly pin: string | undefined;
  /** The face or faces that its pad is on. */
  readonly side: Side | "both";
  /** The pad's size along X before it is turned. */
  readonly width: number;
  /** The pad's size along Y before it is turned, or 0 for a round pad. */
  readonly height: number;
  /** Degrees anticlockwise. */
  readonly rotation: number;
  /** Its hole, if it has one. */
  readonly hole?: { readonly diameter: number; readonly plated: boolean };
  /** Whether it is a via. */
  readonly via: boolean;
  /** The faces on which solder mask covers it. */
  readonly covered: Side | "both" | "none";
}

/** What to tell the board house beyond the artwork. */
export interface Specification {
  /** The revision of the design. */
  readonly revision?: string;
  /** The finished thickness in nanometres. */
  readonly thickness?: number;
  /** The colour of the solder mask: a name such as `green`, or `#rrggbb`. */
  readonly maskColor?: string;
  /** The colour of the legend: a name such as `white`, or `#rrggbb`. */
  readonly silkColor?: string;
  /** The surface finish, such as `ENIG` or `HAL lead-free`. */
  readonly finish?: string;
}

/** What a panel is made of, in nanometres. Its lower left corner is at the origin. */
export interface PanelFacts {
  /** The outer size along X. */
  readonly width: number;
  /** The outer size along Y. */
  readonly height: number;
  /** The share of `width` × `height` that is board, from 0 to 1. */
  readonly used: number;
  /** The boards. The parts and nets of number 2 end in `_2`. */
  readonly copies: readonly {
    readonly number: number;
    readonly name: string;
    /** Degrees anticlockwise. */
    readonly rotation: number;
    /** The box around its edge. */
    readonly box: Readonly<Box>;
  }[];
  /** The V-cuts, each with the coordinate that is the same all along it. */
  readonly scores: readonly { readonly axis: "x" | "y"; readonly at: number }[];
}

/** A board as artwork. It is plain data, which can be cloned and sent between workers. */
export interface Stack {
  /** Tells a stack from other values that a script may export. */
  readonly kind: "stack";
  /** The name that its files start with. */
  readonly name: string;
  /** The layers: those of a set of files in alphabetical order, a board's from the top. */
  readonly layers: readonly Layer[];
  /** The parts, where known. */
  readonly placements: readonly Placement[];
  /** The netlist, where known. */
  readonly testPoints: readonly TestPoint[];
  /** Thickness, colours and finish, where known. */
  readonly specification: Specification;
  /** The widest gap in its outline to close, in nanometres, if not the usual 0.25 mm. */
  readonly outlineGap?: number;
  /** What it is checked against, if its design says. */
  readonly ruleBook?: RuleBook;
  /** Which lines of its design made the things in it. */
  readonly origins?: Origins;
  /** What it is made of, if `panelize` made it. */
  readonly panel?: PanelFacts;
  /** The scripted boards on a panel, which are checked in its place when it is saved. */
  readonly designs?: readonly Stack[];
  /** @internal How its board asked to be rendered, if it did. */
  readonly view?: ViewSpec;
  /** What was noticed while it was read or plotted. */
  readonly problems: readonly Problem[];
}

/** Makes a stack, empty but for what is given. */
export function createStack(name: string, content: Partial<Stack> = {}): Stack {
  const empty = { layers: [], placements: [], testPoints: [], specification: {}, problems: [] };
  return { ...empty, ...content, kind: "stack", name };
}

/** Tells whether a value is a stack. */
export function isStack(value: unknown): value is Stack {
  return typeof value === "object" && value !== null && "kind" in value && value.kind === "stack";
}

/** Gives the copper layers from top to bottom. */
export function copperLayers(stack: Stack): Layer[] {
  const order = ["top copper", "inner copper", "bottom copper"];
  return stack.layers.filter(isCopper).sort((a, b) =>
    order.indexOf(a.role) - order.indexOf(b.role) || (a.copperOrder ?? 0) - (b.copperOrder ?? 0)
  );
}

/** Counts the copper layers, of which each face has one however many files describe it. */
export function copperCount(stack: Stack): number {
  const roles = stack.layers.filter(isCopper).map(({ role }) => role);
  return roles.filter((role, i) => role === "inner copper" || roles.indexOf(role) === i).length;
}
