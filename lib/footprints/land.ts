import type { PadDefinition } from "../design/pad-spec.ts";
import { microns } from "./dimensions.ts";

/** The least and the most that a package drawing allows, in millimetres. */
export type Limits = readonly [least: number, most: number];

/** Two opposite leads, as a package drawing gives them. */
export interface Leads {
  /** From tip to tip. */
  readonly span: Limits;
  /** The length of each that lies on the board. */
  readonly foot: Limits;
  readonly width: Limits;
}

/** The solder wanted outside, inside and beside a lead, and the step that lands are rounded to. */
export interface Fillets {
  readonly toe: number;
  readonly heel: number;
  readonly side: number;
  readonly step?: number;
}

/** The copper for one lead: how far its ends lie from the part's centre, and its width. */
export interface Land {
  readonly inner: number;
  readonly outer: number;
  readonly width: number;
}

const ETCHING_TOLERANCE = 0.1;
const PLACING_TOLERANCE = 0.05;
const LARGEST_CORNER_RADIUS = 0.25;

/** Gives the nominal fillets of gull-wing leads; at a fine pitch the sides give way. */
export function gullWing(pitch = Infinity): Fillets {
  return { toe: 0.35, heel: 0.35, side: pitch > 0.625 ? 0.03 : -0.02 };
}

/** Works out a land by the formulas of IPC-7351, which add tolerances as a root sum of squares. */
export function landFor({ span, foot, width }: Leads, fillets: Fillets): Land {
  const { toe, heel, side, step = 0.05 } = fillets;
  const range = ([least, most]: Limits): number => most - least;
  const slack = (tolerance: number): number =>
    Math.hypot(tolerance, ETCHING_TOLERANCE, PLACING_TOLERANCE);
  const round = (length: number): number => microns(Math.round(length / step) * step);

  const gapTolerance = Math.hypot(range(span), range(foot), range(foot));
  const widestGap = (span[0] + span[1]) / 2 - (foot[0] + foot[1]) + gapTolerance / 2;
  return {
    inner: round(widestGap - 2 * heel - slack(gapTolerance)) / 2,
    outer: round(span[0] + 2 * toe + slack(range(span))) / 2,
    width: round(width[0] + 2 * side + slack(range(width))),
  };
}

/** Makes a surface pad with rounded corners, which release paste better than square ones. */
export function surfacePad(width: number, height: number): PadDefinition {
  const roundness = Math.min(50, 200 * LARGEST_CORNER_RADIUS / Math.min(width, height));
  return { width, height, roundness };
}
