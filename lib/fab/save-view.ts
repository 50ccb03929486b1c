import { PegboardError } from "../base/problem.ts";
import { checkName, describe } from "../base/validate.ts";
import { Board } from "../design/board.ts";
import { toStack } from "./to-stack.ts";

/** Saves what a board's view shows, with its layers, colours, zoom and messages, as a vector PDF. */
export async function saveViewPdf(board: Board, path: string): Promise<void> {
  if (!(board instanceof Board)) {
    throw new PegboardError(`expected a Board, not ${describe(board)}`);
  }
  checkName(path, "the path of the PDF");
  // The imports are computed, so that Deno does not read these modules ahead of every script.
  const [{ sceneWithAirwires }, { describeView }, { scenePdf }, { writeFileSafely }]: [
    typeof import("./view-scene.ts"),
    typeof import("../plot/view/describe-view.ts"),
    typeof import("../render/pdf/scene-pdf.ts"),
    typeof import("../base/write-file.ts"),
  ] = await Promise.all([
    import(import.meta.resolve("./view-scene.ts")),
    import(import.meta.resolve("../plot/view/describe-view.ts")),
    import(import.meta.resolve("../render/pdf/scene-pdf.ts")),
    import(import.meta.resolve("../base/write-file.ts")),
  ]);
  const stack = await toStack(board);
  const scene = await sceneWithAirwires(stack, stack.view ?? describeView(board, stack));
  await writeFileSafely(path, await scenePdf(scene));
}
