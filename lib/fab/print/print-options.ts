import { PegboardError } from "../../base/problem.ts";
import {
  checkBoolean,
  checkChoice,
  checkOptions,
  checkRange,
  describe,
} from "../../base/validate.ts";
import type { Point } from "../../geometry/transform.ts";
import { MAX_COORDINATE, MM, roundNm } from "../../geometry/units.ts";
import type { FilmSettings } from "../../render/pdf/film-pdf.ts";
import { type PaperName, PAPERS } from "./paper-sizes.ts";

/** What `printPdf` may be told. Lengths are millimetres. */
export interface PrintOptions {
  /** A paper's name, or a width and a height. The default is `"letter"`. */
  readonly page?: PaperName | readonly [width: number, height: number];
  /** One factor, or one for each axis. A negative factor flips its axis. The default is 1. */
  readonly scale?: number | readonly [x: number, y: number];
  /** Where the artwork's origin lands, from the bottom left corner. Without it, it is centred. */
  readonly offset?: readonly [x: number, y: number];
  /** Centres the artwork and makes it as large as the margin allows. */
  readonly fit?: boolean;
  /** What `fit` leaves blank on each side. The default is 19.05, three quarters of an inch. */
  readonly margin?: number;
  /** Flips the artwork left to right where it stands. */
  readonly mirror?: boolean;
  /** Prints white on black. */
  readonly negative?: boolean;
  /** Opens a small dot in the copper at the centre of each hole, to guide a drill. */
  readonly drillMarks?: boolean;
  /** Names the file, the role and the scale on each page. */
  readonly captions?: boolean;
}

const SWITCHES = ["fit", "mirror", "negative", "drillMarks", "captions"] as const;
const LONGEST = MAX_COORDINATE / MM;
const MOST_SCALE = 1000;
const DEFAULT_MARGIN = 19.05;

/** Checks the options, fills in the defaults and turns lengths into nanometres. */
export function filmSettings(options: PrintOptions): FilmSettings {
  checkOptions(options, ["page", "scale", "offset", "margin", ...SWITCHES], "printPdf");
  const { page = "letter", scale = 1, offset, margin = DEFAULT_MARGIN } = options;
  const [fit, mirror, negative, drillMarks, captions] = SWITCHES.map((name) =>
    checkBoolean(options[name] ?? false, name)
  );
  const sides = typeof page === "string"
    ? PAPERS.get(checkChoice(page.toLowerCase(), [...PAPERS.keys()], "page"))
    : page;
  const size = pairOf(sides, "page", (side) => length(side, 1, "each side of the page"));
  return {
    page: { width: size.x, height: size.y },
    scale: pairOf(typeof scale === "number" ? [scale, scale] : scale, "scale", checkFactor),
    offset: offset === undefined
      ? undefined
      : pairOf(offset, "offset", (part) => length(part, -LONGEST, "each part of the offset")),
    margin: length(margin, 0, "the margin"),
    fit,
    mirror,
    negative,
    drillMarks,
    captions,
  };
}

function pairOf(value: unknown, what: string, check: (part: unknown) => number): Point {
  if (Array.isArray(value) && value.length === 2) return { x: check(value[0]), y: check(value[1]) };
  throw new PegboardError(`${what} must be a list of two numbers, not ${describe(value)}`);
}

function length(value: unknown, least: number, what: string): number {
  return roundNm(checkRange(value, least, LONGEST, `${what}, in mm,`) * MM);
}

function checkFactor(value: unknown): number {
  const factor = checkRange(value, -MOST_SCALE, MOST_SCALE, "the scale");
  if (Math.abs(factor) >= 1 / MOST_SCALE) return factor;
  throw new PegboardError(`the scale must be at least ${1 / MOST_SCALE} from 0, not ${factor}`);
}
