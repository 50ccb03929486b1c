import type { Board } from "../../design/board.ts";
import { raw } from "../../design/raw.ts";
import { loadPourer, plotBoard } from "../../plot/plot-board.ts";
import type { Airwire } from "../airwires.ts";

/** Does the work of `findAirwires`, even while EAGLE commands are running. */
export async function airwiresOf(board: Board): Promise<Airwire[]> {
  const stack = plotBoard(board, { pourer: await loadPourer(board) });
  const { missingLinksOf }: typeof import("../../check/copper/check-copper.ts") = await import(
    import.meta.resolve("../../check/copper/check-copper.ts")
  );
  const { scale } = board[raw];
  return (await missingLinksOf(stack)).map(({ signals, ends, measured }) => ({
    signal: signals[0],
    ends: [scale.showPoint(ends[0]), scale.showPoint(ends[1])],
    length: scale.show(measured),
  }));
}
