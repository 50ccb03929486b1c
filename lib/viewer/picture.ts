// What the page draws. Lengths are nanometres, Y points up, and colours run from 0 to 1.
import type { Role, Side } from "../artwork/layer.ts";
import type { Primitive } from "../artwork/shape.ts";
import type { FillPattern, Paint, ViewSpec } from "../artwork/view-spec.ts";
import type { Rgb } from "../base/color.ts";
import type { Box } from "../geometry/box.ts";
import type { Transform } from "../geometry/transform.ts";
import type { Unit } from "../geometry/units.ts";

/** The kinds of object in a block. */
export const FLASH = 0, STROKE = 1, REGION = 2, INSTANCE = 3;
/** Added to the kind of an object that erases, or of an instance that swaps dark and clear. */
export const CLEAR = 4;
/** In `arcStarts`, marks a path of straight lines. */
export const NO_ARCS = -1;

/** Objects in drawing order, as columns with an entry for each. */
export interface Block {
  /** `FLASH`, `STROKE`, `REGION` or `INSTANCE`, perhaps with `CLEAR`. */
  readonly kinds: Uint8Array;
  /** A flash's index in `shapes`, a stroke's width, or an instance's index in `instances`. */
  readonly values: Float64Array;
  /** Its index in the picture's `tags`, where 0 is the tag with no names. */
  readonly tags: Uint32Array;
  /** Object i has the numbers of `points` from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Uint32Array;
  /** x, y pairs: one for a flash, the path of a stroke or region, none for an instance. */
  readonly points: Float64Array;
  /** Where its numbers start in `arcs`, or `NO_ARCS`. */
  readonly arcStarts: Int32Array;
  /** As `Path.arcs`: for each point, the centre and the turn (1, -1 or 0) of the way to it. */
  readonly arcs: Float64Array;
  readonly instances: readonly BlockCopy[];
}

/** A block, and its index in the picture's `blocks`. */
export type PlacedBlock = readonly [index: number, block: Block];

/** A copy of a block, which acts as if the block's objects stood in its place. */
export interface BlockCopy {
  /** Its index in the picture's `blocks`, which is lower than that of any block that holds it. */
  readonly block: number;
  readonly transform: Transform;
  /** Ends the names of parts and signals in this copy, before the suffixes of outer copies. */
  readonly suffix: string;
}

/** What an object belongs to. */
export interface Tag {
  readonly part?: string;
  readonly pin?: string;
  readonly signal?: string;
}

/** A block in one colour. Its clear objects are openings, and its opacity is for the whole. */
export interface Coat extends Paint {
  /** The name of its layer. Several coats may share one. */
  readonly name: string;
  /** Its index in `blocks`. */
  readonly block: number;
  /** Shows it only where this block is dark. */
  readonly within?: number;
  readonly fill?: FillPattern;
}

/** A row of the list of layers, which governs the coats of its name. */
export interface LayerEntry extends Paint {
  readonly name: string;
  /** `overlay` is for what only a view has: `pads`, `vias`, `airwires`, `topNames` and so on. */
  readonly role: Role | "overlay";
  readonly visible: boolean;
}

/** One face of the finished board, not yet mirrored. */
export interface FinishedLook {
  /** The lowest first. */
  readonly coats: readonly Coat[];
  /** The block that is dark where there is board. Nothing shows elsewhere. */
  readonly within: number;
}

/** A part, for its card and for going to it. */
export interface PartEntry {
  readonly name: string;
  readonly value: string;
  readonly footprint: string;
  readonly side: Side;
  readonly x: number;
  readonly y: number;
}

/** A board as the page shows it. */
export interface Picture extends Pick<ViewSpec, "texts" | "readings" | "grids" | "messages"> {
  readonly name: string;
  /** The box around the board, which is never empty. */
  readonly bounds: Box;
  /** What the script's view looks at, or else all of the board. */
  readonly window: Box;
  /** Whether the script looks at the board from below. */
  readonly flipped: boolean;
  readonly background: Rgb;
  /** The unit of a board's script, and the layer that it has made the current one. */
  readonly unit?: Unit;
  readonly currentLayer?: string;
  /** Each shape's discs and polygons, about its origin. A clear one cuts only its own shape. */
  readonly shapes: readonly (readonly Primitive[])[];
  readonly blocks: readonly Block[];
  readonly tags: readonly Tag[];
  /** The highest first. */
  readonly layers: readonly LayerEntry[];
  /** The lowest first, as seen from the side that `flipped` says. Hidden layers have theirs too. */
  readonly coats: readonly Coat[];
  /** What the script shows with SHOW, over all coats. */
  readonly highlights: readonly Coat[];
  /** The rectangle that points it out. */
  readonly pointer?: Box;
  readonly finished: Readonly<Record<Side, FinishedLook>>;
  readonly parts: readonly PartEntry[];
}
