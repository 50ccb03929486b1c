// In EAGLE a package does not settle its own pads: the board's design rules size them.
import { MIL, roundNm } from "../../../geometry/units.ts";
import type { EaglePadShape } from "./package.ts";

/** A size that is a share of another, within limits. */
export interface Share {
  readonly share: number;
  readonly min: number;
  readonly max: number;
}

/** The design rules that shape pads, in nanometres. */
export interface EagleRules {
  /** The copper around a drill, as a share of the drill. */
  readonly restring: Readonly<Record<"top" | "inner" | "bottom", Share>>;
  /** Where the diameter that a pad was drawn with counts, beside its restring. */
  readonly usesDiameter: Readonly<Record<"top" | "inner" | "bottom", boolean>>;
  /** How far the mask opens past a pad, as a share of its smaller side. */
  readonly stopFrame: Share;
  /** How far the paste stays inside an SMD, likewise. */
  readonly creamFrame: Share;
  /** The least corner radius of an SMD, as a share of half its smaller side. */
  readonly roundness: Share;
  /** Shapes that replace those of the library. */
  readonly shapes: Readonly<Partial<Record<"top" | "bottom" | "first", EaglePadShape>>>;
  /** How much longer than wide these pads are, in percent. */
  readonly elongation: Readonly<Record<"long" | "offset", number>>;
}

const PAD_RING = { share: 0.25, min: 10 * MIL, max: 20 * MIL };
const NONE = { share: 0, min: 0, max: 0 };

/** The rules that EAGLE starts a board with, and shows a library under. */
export const DEFAULT_RULES: EagleRules = {
  restring: { top: PAD_RING, inner: PAD_RING, bottom: PAD_RING },
  usesDiameter: { top: true, inner: false, bottom: true },
  stopFrame: { share: 1, min: 4 * MIL, max: 4 * MIL },
  creamFrame: NONE,
  roundness: NONE,
  shapes: {},
  elongation: { long: 100, offset: 100 },
};

/** Gives a share of a size. Where the limits cross, the least holds. */
export function shareOf(size: number, { share, min, max }: Share): number {
  return Math.max(min, Math.min(max, roundNm(size * share)));
}

/** Gives the diameter of the copper around a drill, which is at least the one that was drawn. */
export function ringDiameter(drill: number, drawn: number, restring: Share): number {
  return Math.max(drawn, drill + 2 * shareOf(drill, restring));
}
