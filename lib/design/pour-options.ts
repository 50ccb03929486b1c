import { PegboardError } from "../base/problem.ts";
import { checkBoolean, checkNumber, checkOptions } from "../base/validate.ts";
import { MM } from "../geometry/units.ts";
import { type HoleForm, viaForm } from "./hole.ts";
import type { CopperLayerName } from "./layer-name.ts";
import type { BoardState } from "./state.ts";
import type { Vertex } from "./vertices.ts";

/** How a pour joins the pads of its signal. */
export interface ThermalOptions {
  /** Between the pad and the pour; 0.3 mm by default. */
  readonly gap?: number;
  /** Of each spoke; 0.35 mm by default, and never more than the pad's. */
  readonly width?: number;
}

/** The mesh of a hatched pour. */
export interface HatchOptions {
  /** Of its lines; 0.3 mm by default. */
  readonly width?: number;
  /** The side of its square openings; 0.7 mm by default. */
  readonly gap?: number;
  /** Degrees anticlockwise; 45 by default. */
  readonly angle?: number;
}

/** The vias that tie a pour to those of its signal on other layers. */
export interface StitchOptions {
  /** Of their square grid; 3 mm by default. */
  readonly pitch?: number;
  /** The diameter of their holes; the board's `viaDrill` by default. */
  readonly drill?: number;
  /** The diameter of their pads; by default it leaves the board's usual ring. */
  readonly pad?: number;
  /** Whether solder mask covers them, which it does by default. */
  readonly tented?: boolean;
}

/** How to make a pour. Where the rules ask for more than a size given here, the rules hold. */
export interface PourOptions {
  /** One copper layer or several; the pen's layer by default. */
  readonly layer?: CopperLayerName | readonly CopperLayerName[];
  /** The corners of the polygon to fill; the whole board by default. */
  readonly points?: readonly Vertex[];
  /** From other copper and from holes; 0.2 mm by default. */
  readonly clearance?: number;
  /** From the board's edge and its cut-outs; 0.3 mm by default. */
  readonly edgeClearance?: number;
  /** Copper that would be narrower than this is left out; 0.15 mm by default. */
  readonly minWidth?: number;
  /** The spokes to its pads, or false to join them solidly. */
  readonly thermals?: boolean | ThermalOptions;
  /** True keeps the pieces that join nothing of its signal. */
  readonly keepIslands?: boolean;
  /** Where pours overlap, the higher one fills, and of equals the smaller; 0 by default. */
  readonly priority?: number;
  /** Makes it a mesh. */
  readonly hatch?: boolean | HatchOptions;
  /** Adds a grid of vias wherever there is room. */
  readonly stitch?: boolean | StitchOptions;
}

/** How a pour is filled, in nanometres. */
export interface PourStyle {
  readonly clearance: number;
  readonly edgeClearance: number;
  readonly minWidth: number;
  readonly thermals: Required<ThermalOptions> | undefined;
  readonly keepIslands: boolean;
  readonly priority: number;
  hatch: Required<HatchOptions> | undefined;
  readonly stitch: { readonly pitch: number; readonly via: HoleForm } | undefined;
}

// deno-fmt-ignore
const KEYS: readonly (keyof PourOptions)[] = [
  "layer", "points", "clearance", "edgeClearance", "minWidth", "thermals", "keepIslands",
  "priority", "hatch", "stitch",
];

/** Checks a script's options for a pour, and converts them. */
export function toPourStyle(options: PourOptions, board: BoardState): PourStyle {
  checkOptions(options, KEYS, "a pour");
  const size = (value: unknown, usualMm: number, what: string): number =>
    value === undefined ? Math.round(usualMm * MM) : board.scale.size(value, `a pour's ${what}`);
  const least = (key: "clearance" | "edgeClearance" | "minWidth", usualMm: number): number =>
    options[key] === 0 ? 0 : size(options[key], usualMm, key);
  const thermals = chosen(options.thermals ?? true, ["gap", "width"], "thermals");
  const hatch = chosen(options.hatch ?? false, ["width", "gap", "angle"], "hatch");
  const stitch = chosen(options.stitch ?? false, ["pitch", "drill", "pad", "tented"], "stitch");
  return {
    clearance: least("clearance", 0.2),
    edgeClearance: least("edgeClearance", 0.3),
    minWidth: least("minWidth", 0.15),
    thermals: thermals && {
      gap: size(thermals.gap, 0.3, "thermal gap"),
      width: size(thermals.width, 0.35, "spoke width"),
    },
    keepIslands: checkBoolean(options.keepIslands ?? false, "keepIslands"),
    priority: checkNumber(options.priority ?? 0, "a pour's priority"),
    hatch: hatch && {
      width: size(hatch.width, 0.3, "hatch width"),
      gap: size(hatch.gap, 0.7, "hatch gap"),
      angle: checkNumber(hatch.angle ?? 45, "a pour's hatch angle"),
    },
    stitch: stitch && toStitch(size(stitch.pitch, 3, "stitching pitch"), stitch, board),
  };
}

function chosen<T extends object>(
  value: boolean | T,
  keys: readonly (keyof T & string)[],
  name: string,
): Partial<T> | undefined {
  if (typeof value === "boolean") return value ? {} : undefined;
  return checkOptions(value, keys, `a pour's ${name}, unless true or false,`);
}

function toStitch(
  pitch: number,
  { drill, pad, tented }: StitchOptions,
  board: BoardState,
): PourStyle["stitch"] {
  const via = viaForm(board, { drill, pad, tented });
  if (pitch > via.pad) return { pitch, via };
  const { scale } = board;
  throw new PegboardError(
    `a stitching pitch of ${scale.show(pitch)} ${scale.unit} leaves no room between vias ` +
      `${scale.show(via.pad)} ${scale.unit} wide`,
  );
}
