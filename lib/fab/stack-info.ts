import type { Role } from "../artwork/layer.ts";
import type { LayerSource } from "../artwork/source.ts";
import { isStack, type Stack } from "../artwork/stack.ts";
import { PegboardError, type Problem } from "../base/problem.ts";
import { checkBoolean, checkOptions, describe } from "../base/validate.ts";
import type { ObjectDump, PlacementDump, TestPointDump } from "./info/dump-objects.ts";

/** The left, bottom, right and top edges of something, in millimetres. */
export type BoundsMm = readonly [x0: number, y0: number, x1: number, y1: number];

/** Attributes by name, each with its fields. */
export type AttributeRecord = Readonly<Record<string, readonly string[]>>;

/** One row of a drill table. */
export interface ToolInfo {
  /** The size of the tool. */
  readonly diameterMm: number;
  /** Whether its holes are plated, or null where the file does not say. */
  readonly plated: boolean | null;
  /** The copper layers, counted from 1 at the top, that its holes run between, where stated. */
  readonly span?: readonly [from: number, to: number];
  /** How many holes it drills. */
  readonly holes: number;
  /** How many slots it routs. */
  readonly slots: number;
}

/** An aperture as its file defines it. */
export interface ApertureInfo {
  /** Its D code. */
  readonly code: number;
  /** `C`, `R`, `O`, `P`, the name of a macro, or `block`. */
  readonly template: string;
  /** The numbers after the template, in the file's unit. */
  readonly parameters: readonly number[];
  /** Its aperture attributes. */
  readonly attributes: AttributeRecord;
}

/** What `stackInfo` tells of one layer. */
export interface LayerInfo extends Partial<Omit<LayerSource, "apertures" | "comments">> {
  /** Its file's name, with folders in front where two files have the same. */
  readonly file: string;
  /** What it is for. */
  readonly role: Role;
  /** For copper, its place counted from 1 at the top. */
  readonly copperLayer?: number;
  /** The box around its ink and holes, or null if it has none. */
  readonly boundsMm: BoundsMm | null;
  /** How many of each it draws, with repeats and blocks unfolded. */
  readonly counts: { readonly flashes: number; readonly strokes: number; readonly regions: number };
  /** Its holes, in millimetres. */
  readonly holes: readonly (readonly [x: number, y: number, diameter: number])[];
  /** Each straight piece of its slots, in millimetres. An arc comes as chords. */
  readonly slots: readonly (readonly [x0: number, y0: number, x1: number, y1: number, w: number])[];
  /** Its drill table. */
  readonly tools: readonly ToolInfo[];
  /** Its file's comments. */
  readonly comments: readonly string[];
  /** Its file attributes. */
  readonly attributes: AttributeRecord;
  /** Its file's apertures. */
  readonly apertures: readonly ApertureInfo[];
  /** All that it draws, in order, if `objects` was asked for. */
  readonly objects?: readonly ObjectDump[];
  /** The blocks that its instances refer to by number, if `objects` was asked for. */
  readonly blocks?: readonly (readonly ObjectDump[])[];
}

/** The size and shape of a board. */
export interface BoardInfo {
  /** What it was measured on: the closed outline, an outline that stays open, or the artwork. */
  readonly from: "outline" | "open outline" | "artwork";
  /** The box around it. */
  readonly boundsMm: BoundsMm;
  /** Its size along X. */
  readonly widthMm: number;
  /** Its size along Y. */
  readonly heightMm: number;
  /** What lies inside the outline, less cut-outs, or null unless the outline closes. */
  readonly areaMm2: number | null;
  /** How many separate pieces the outline encloses. */
  readonly pieces: number;
  /** How many cut-outs are in them. */
  readonly cutouts: number;
}

/** What `stackInfo` tells, as plain JSON data. */
export interface StackInfo {
  /** The version of this layout. */
  readonly version: 1;
  /** The stack's name. */
  readonly name: string;
  /** The board, or null if nothing is drawn. */
  readonly board: BoardInfo | null;
  /** How many parts and signals are known. */
  readonly counts: { readonly parts: number; readonly signals: number };
  /** The drill table of all layers together. */
  readonly tools: readonly ToolInfo[];
  /** The layers, in the stack's order. */
  readonly layers: readonly LayerInfo[];
  /** The stack's problems, and then where its outline is open. */
  readonly problems: readonly Problem[];
  /** The parts, if `objects` was asked for. */
  readonly placements?: readonly PlacementDump[];
  /** The netlist, if `objects` was asked for. */
  readonly testPoints?: readonly TestPointDump[];
}

/**
 * Describes a stack in millimetres, as `pegboard info --json` does.
 *
 * With `objects`, every flash, stroke, region, part and test point is listed too.
 *
 * ```ts
 * import { Board, stackInfo, toStack } from "pegboard";
 *
 * const board = new Board({ unit: "mm" });
 * board.outline.rectangle(0, 0, 30, 20);
 * const info = await stackInfo(await toStack(board));
 * console.log(info.board?.widthMm, info.layers.map((layer) => layer.role));
 * ```
 */
export async function stackInfo(
  stack: Stack,
  options: { readonly objects?: boolean } = {},
): Promise<StackInfo> {
  if (!isStack(stack)) throw new PegboardError(`stackInfo takes a stack, not ${describe(stack)}`);
  const { objects = false } = checkOptions(options, ["objects"], "stackInfo");
  checkBoolean(objects, "objects");
  const { gatherInfo }: typeof import("./info/gather-info.ts") = await import(
    import.meta.resolve("./info/gather-info.ts")
  );
  return gatherInfo(stack, objects);
}
