import { PegboardError } from "../base/problem.ts";
import { describe } from "../base/validate.ts";
import { Board } from "../design/board.ts";
import type { Point } from "../geometry/transform.ts";
import { checkSettled } from "./run-eagle.ts";

/** A link that a signal still lacks, in the board's unit. */
export interface Airwire {
  /** The name of the signal. */
  readonly signal: string;
  /** The nearest points of the two pieces of copper. They are the same where a via is missing. */
  readonly ends: readonly [Point, Point];
  /** The distance between them. */
  readonly length: number;
}

/**
 * Finds the shortest links that would complete each signal, with the pours filled.
 *
 * ```ts
 * import { Board, findAirwires, footprints } from "pegboard";
 *
 * const board = new Board({ unit: "mm" });
 * board.newPart(footprints.header({ pins: 2 }), "J1", 5, 5);
 * board.signal("GND", "J1-1", "J1-2");
 * for (const { signal, length } of await findAirwires(board)) console.log(signal, length);
 * ```
 */
export async function findAirwires(board: Board): Promise<Airwire[]> {
  if (!(board instanceof Board)) {
    throw new PegboardError(`expected a Board, not ${describe(board)}`);
  }
  checkSettled(board);
  const { airwiresOf }: typeof import("./check/airwires-of.ts") = await import(
    import.meta.resolve("./check/airwires-of.ts")
  );
  return await airwiresOf(board);
}
