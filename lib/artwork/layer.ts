import type { Path } from "../geometry/path.ts";
import { type Attributes, type Graphic, NO_ATTRIBUTES } from "./graphic.ts";
import type { LayerSource } from "./source.ts";

/** One face of a board. */
export type Side = "top" | "bottom";

/** What a layer is for. */
export type Role =
  | `${Side} ${"copper" | "mask" | "silk" | "paste"}`
  | "inner copper"
  | "outline"
  | "drill"
  | "netlist"
  | "placement"
  | "other";

/** Every role, from the top of a board down, and then those that belong to no face. */
export const ROLES: readonly Role[] = [
  "top paste",
  "top silk",
  "top mask",
  "top copper",
  "inner copper",
  "bottom copper",
  "bottom mask",
  "bottom silk",
  "bottom paste",
  "outline",
  "drill",
  "netlist",
  "placement",
  "other",
];

/** What holes and slots share. */
export interface Cut {
  /** The tool's diameter in nanometres. */
  readonly diameter: number;
  /** Whether the wall is plated, or undefined where the file does not say. */
  readonly plated: boolean | undefined;
  /** What it is for, where known. */
  readonly purpose?: "via" | "component" | "mechanical";
  /** Set where no file gives the tool's size, so that `diameter` only stands in for it. */
  readonly unsized?: true;
}

/** A drilled hole. */
export interface DrillHole extends Cut {
  /** The centre, in nanometres. */
  readonly x: number;
  /** The centre, in nanometres. */
  readonly y: number;
}

/** A routed slot. */
export interface DrillSlot extends Cut {
  /** The way that the tool's centre takes. */
  readonly path: Path;
}

/** The content of one fabrication file. A mask layer's graphics are the openings in the mask. */
export interface Layer {
  /** The name of the file that it was read from, or the script's name for it, such as `L1`. */
  readonly name: string;
  /** What it is for. */
  readonly role: Role;
  /** The image, in drawing order. */
  readonly graphics: readonly Graphic[];
  /** The holes of a drill layer. */
  readonly holes: readonly DrillHole[];
  /** The slots of a drill layer. */
  readonly slots: readonly DrillSlot[];
  /** The copper layers, counted from 1 at the top, that blind or buried holes run between. */
  readonly span?: readonly [from: number, to: number];
  /** File attributes beyond those that follow from the role. */
  readonly attributes: Attributes;
  /** Sorts inner copper from the top. Layers without it keep their order in the stack. */
  readonly copperOrder?: number;
  /** The file that it was read from, if it was. */
  readonly source?: LayerSource;
}

/** Makes a layer, empty but for what is given. */
export function createLayer(name: string, role: Role, content: Partial<Layer> = {}): Layer {
  return { graphics: [], holes: [], slots: [], attributes: NO_ATTRIBUTES, ...content, name, role };
}

/** Tells whether a layer is copper. */
export function isCopper(layer: Layer): boolean {
  return layer.role.endsWith(" copper");
}

/** Tells whether a layer is written as a drill file. Holes can also come as a Gerber image. */
export function isDrillFile({ role, holes, slots, graphics, source }: Layer): boolean {
  if (source) return source.format === "excellon";
  return graphics.length === 0 && (role === "drill" || holes.length + slots.length > 0);
}
