import { PegboardError } from "../base/problem.ts";
import { checkInteger, checkList, checkOptions, describe } from "../base/validate.ts";
import type { PadDefinition } from "../design/pad-spec.ts";
import type { PartType } from "../design/part-type.ts";
import type { PinDefinition } from "../design/pin-spec.ts";
import { includeBox, padBox } from "../geometry/box.ts";
import { checkMm, checkSize, microns, sizeName } from "./dimensions.ts";
import { centered, corners } from "./extent.ts";
import { generate } from "./generate.ts";
import { LEAST_GAP, spread } from "./rows.ts";
import { dot, outline, SILK_OFFSET, SILK_REACH } from "./silk.ts";

/** Which ball grid array to make, in mm. */
export interface BgaOptions {
  /** The number of lettered rows, from the top down. */
  readonly rows: number;
  /** The number of numbered columns, from the left; as many as the rows by default. */
  readonly columns?: number;
  /** The distance between balls. */
  readonly pitch: number;
  /** The side of the body, or its `[width, height]`. */
  readonly body: number | readonly [width: number, height: number];
  /** The diameter of the lands, about 80% of the ball's. By default half the pitch, up to 0.6. */
  readonly pad?: number;
  /** Balls that the part lacks: one, as `"A1"`, or a block between two corners, as `"D4-G7"`. */
  readonly missing?: readonly string[];
}

// JEDEC leaves out I, O, Q, S, X and Z, which look like digits or each other.
const LETTERS = "ABCDEFGHJKLMNPRTUVWY";
const MOST_ROWS = 80;
const BALL_OR_BLOCK = /^[A-Z]+\d+(-[A-Z]+\d+)?$/;

/** Makes a ball grid array seen from the top, with ball A1 at the top left. */
export function bga(options: BgaOptions): PartType {
  checkOptions(options, ["rows", "columns", "pitch", "body", "pad", "missing"], "bga");
  const rows = checkInteger(options.rows, 1, MOST_ROWS, "a BGA's rows");
  const columns = checkInteger(options.columns ?? rows, 1, MOST_ROWS, "a BGA's columns");
  const pitch = checkMm(options.pitch, 0.3, 2.54, "a BGA's pitch");
  const size = checkSize(options.body, 0.5, 80, "a BGA's body");
  const usualPad = microns(Math.min(pitch / 2, 0.6));
  const width = checkMm(options.pad ?? usualPad, 0.1, microns(pitch - LEAST_GAP), "a BGA's pad");
  const missing = [...new Set(checkList(options.missing ?? [], "missing").map(checkBlock))].sort();
  const span = (count: number): number => microns((count - 1) * pitch + width);
  if (span(columns) > size.width || span(rows) > size.height) {
    throw new PegboardError(
      `${columns} columns and ${rows} rows of balls take ${span(columns)} by ${span(rows)} mm, ` +
        `more than a body of ${size.width} by ${size.height} mm`,
    );
  }
  const name = `BGA-${columns}x${rows}_${sizeName(size)}_P${pitch}mm` +
    (width === usualPad ? "" : `_Pad${width}mm`) +
    (missing.length === 0 ? "" : `_Without_${missing.join("_")}`);
  return generate(name, () => {
    const absent = new Set(missing.flatMap((block) => ballsIn(block, rows, columns)));
    const pad: PadDefinition = { shape: "oval", width };
    const pins = spread(rows, pitch).flatMap((y, row) =>
      spread(columns, pitch).map((x, column): PinDefinition => (
        { name: ballName(row, column), x, y: -y, pad, purpose: "ball" }
      ))
    ).filter((pin) => !absent.has(pin.name as string));
    if (pins.length === 0) throw new PegboardError("every ball of this BGA is missing");
    const body = centered(size);
    // Balls at the very edge of a chip-scale package push the outline outwards.
    const balls = centered({ width: span(columns), height: span(rows) });
    const frame = includeBox(padBox(balls, SILK_REACH - SILK_OFFSET), body);
    const mark = dot({ x: frame.x0 - 0.45, y: frame.y1 + 0.45 });
    return {
      description: `BGA with ${pins.length} balls, ${size.width} by ${size.height} mm body`,
      pins,
      figures: [...outline(frame, []), mark],
      body: corners(body, Math.min(1, size.width / 4, size.height / 4)),
      margin: 1,
    };
  });
}

function checkBlock(block: unknown): string {
  if (typeof block === "string" && BALL_OR_BLOCK.test(block)) return block;
  throw new PegboardError(
    `missing takes balls such as "A1" and blocks such as "D4-G7", not ${describe(block)}`,
  );
}

function rowName(row: number): string {
  return (LETTERS[Math.floor(row / LETTERS.length) - 1] ?? "") + LETTERS[row % LETTERS.length];
}

function ballName(row: number, column: number): string {
  return `${rowName(row)}${column + 1}`;
}

function ballsIn(block: string, rows: number, columns: number): string[] {
  const rowNames = Array.from({ length: rows }, (_, row) => rowName(row));
  const ends = block.split("-").map((ball) => {
    const row = rowNames.indexOf(ball.replace(/\d+/, ""));
    const column = Number(ball.replace(/\D+/, "")) - 1;
    if (row >= 0 && column >= 0 && column < columns) return { row, column };
    throw new PegboardError(
      `this BGA has no ball ${ball} to leave out; its balls run from A1 to ` +
        `${ballName(rows - 1, columns - 1)}, with no rows I, O, Q, S, X or Z`,
    );
  });
  const [first, last = first] = ends;
  return between(first.row, last.row)
    .flatMap((row) => between(first.column, last.column).map((column) => ballName(row, column)));
}

function between(a: number, b: number): number[] {
  return Array.from({ length: Math.abs(a - b) + 1 }, (_, i) => Math.min(a, b) + i);
}
