import { PegboardError } from "../base/problem.ts";
import { checkName, describe } from "../base/validate.ts";
import { Board } from "../design/board.ts";

/** Saves what a board's view shows, with its layers, colours, zoom and messages, as a vector PDF. */
export async function saveViewPdf(board: Board, path: string): Promise<void> {
  if (!(board instanceof Board)) {
    throw new PegboardError(`expected a Board, not ${describe(board)}`);
  }
  checkName(path, "the path of the PDF");
  const [{ viewScene }, { loadPourer }, { scenePdf }, { writeFileSafely }] = await Promise.all([
    import("./view-scene.ts"),
    import("../plot/plot-board.ts"),
    import("../render/pdf/scene-pdf.ts"),
    import("../base/write-file.ts"),
  ]);
  await writeFileSafely(path, await scenePdf(viewScene(board, await loadPourer(board))));
}
