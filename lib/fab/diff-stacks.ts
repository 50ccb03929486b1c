import type { Role } from "../artwork/layer.ts";
import type { Stack } from "../artwork/stack.ts";
import type { Problem } from "../base/problem.ts";
import type { HoleChangeKind } from "../check/diff/holes.ts";
import type { Board } from "../design/board.ts";
import type { BoundsMm } from "./stack-info.ts";
import { toStack } from "./to-stack.ts";

/** What `diffStacks` may be told. */
export interface DiffOptions {
  /** Differences no wider than this, in millimetres, are rounding. From 0.001 to 1; 0.01 by default. */
  readonly tolerance?: number;
  /** Where to save a picture of the changes: a `.png`, `.svg` or `.pdf` file. */
  readonly picture?: string;
  /** The density of a PNG. By default each layer is up to 1600 pixels long. */
  readonly dpi?: number;
}

/** How much the second side has gained and lost. */
export interface DiffAmounts {
  /** The area that only the second side has. */
  readonly addedMm2: number;
  /** The area that only the first side has. */
  readonly removedMm2: number;
  /** The length of an outline's centre line that only the second side has. */
  readonly addedLineMm: number;
  /** The length of an outline's centre line that only the first side has. */
  readonly removedLineMm: number;
}

/** Changes that lie together on one layer. */
export interface DiffPlace extends DiffAmounts {
  /** The middle of their bounds. */
  readonly atMm: readonly [x: number, y: number];
  /** The box around them. */
  readonly boundsMm: BoundsMm;
}

/** How one layer differs. */
export interface LayerDiff extends DiffAmounts {
  /** What the layer is for. */
  readonly role: Role;
  /** Its name on the first side, or null if it is not there. */
  readonly a: string | null;
  /** Its name on the second side, or null if it is not there. */
  readonly b: string | null;
  /** Whether nothing has changed on it. */
  readonly equal: boolean;
  /** Set for a large layer that has shifted, whose areas are sampled and given as one place. */
  readonly estimated?: true;
  /** Where it has changed, the largest change first. */
  readonly places: readonly DiffPlace[];
}

/** A hole or slot as one side has it. */
export interface DiffHole {
  /** Its middle. */
  readonly atMm: readonly [x: number, y: number];
  /** The tool's diameter. */
  readonly diameterMm: number;
  /** Whether it is plated, or null where the file does not say. */
  readonly plated: boolean | null;
  /** Where a slot starts and ends. */
  readonly endsMm?: readonly [x0: number, y0: number, x1: number, y1: number];
  /** The copper layers that a blind or buried hole runs between. */
  readonly span?: readonly [from: number, to: number];
}

/** How one hole or slot differs. */
export interface HoleDiff {
  /** Which of the two it is, on the second side if it is there. */
  readonly kind: "hole" | "slot";
  /** All that has happened to it. */
  readonly changes: readonly HoleChangeKind[];
  /** What it was, or null if it was added. */
  readonly a: DiffHole | null;
  /** What it is, or null if it was removed. */
  readonly b: DiffHole | null;
}

/** How two boards differ. It is what `diff --json` prints. */
export interface StackDiff {
  /** The version of this form. */
  readonly version: 1;
  /** Whether no layer, hole or slot differs. */
  readonly equal: boolean;
  /** The tolerance that was used. */
  readonly toleranceMm: number;
  /** What the first must be moved by to give the second, if that is the only difference. */
  readonly shiftMm: readonly [x: number, y: number] | null;
  /** Every layer with an image, changed or not, from the top down. */
  readonly layers: readonly LayerDiff[];
  /** The holes and slots that differ. */
  readonly holes: readonly HoleDiff[];
  /** What was assumed in comparing them. */
  readonly problems: readonly Problem[];
}

/**
 * Compares two boards or stacks by their geometry, and tells what the second adds and removes.
 *
 * ```ts
 * import { Board, diffStacks, footprints } from "pegboard";
 *
 * function revision(x: number): Board {
 *   const board = new Board({ unit: "mm" });
 *   board.outline.rectangle(0, 0, 30, 20);
 *   board.newPart(footprints.header({ pins: 3 }), "J1", x, 10);
 *   return board;
 * }
 *
 * const diff = await diffStacks(revision(15), revision(15.5), { picture: "out/diff.png" });
 * for (const layer of diff.layers) console.log(layer.role, layer.addedMm2, layer.removedMm2);
 * ```
 */
export async function diffStacks(
  a: Board | Stack,
  b: Board | Stack,
  options: DiffOptions = {},
): Promise<StackDiff> {
  // The import is computed, so that a script which compares nothing does not wait for it.
  const { runDiff }: typeof import("./diff/run-diff.ts") = await import(
    import.meta.resolve("./diff/run-diff.ts")
  );
  return await runDiff(await toStack(a), await toStack(b), options);
}
