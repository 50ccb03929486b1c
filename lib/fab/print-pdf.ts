import { isStack, type Stack } from "../artwork/stack.ts";
import { PegboardError, type Problem } from "../base/problem.ts";
import { checkName, describe } from "../base/validate.ts";
import { filmSettings, type PrintOptions } from "./print/print-options.ts";

/** What `printPdf` did. */
export interface PrintedPdf {
  /** The name of the layer on each page. */
  readonly pages: readonly string[];
  /** Length on the page for each length on the board, negative where the axis is flipped. */
  readonly scale: readonly [x: number, y: number];
  /** What it noticed, such as cropped artwork. The stack's own problems are not repeated. */
  readonly problems: readonly Problem[];
}

/**
 * Prints each Gerber and drill layer of a stack on a page of its own, in one vector PDF.
 *
 * ```ts
 * import { Board, printPdf, toStack } from "pegboard";
 *
 * const board = new Board({ unit: "mm" });
 * board.outline.rectangle(0, 0, 30, 20);
 * const { pages } = await printPdf(await toStack(board), "out/films.pdf", { page: "a4" });
 * console.log(pages);
 * ```
 */
export async function printPdf(
  stack: Stack,
  path: string,
  options: PrintOptions = {},
): Promise<PrintedPdf> {
  if (!isStack(stack)) throw new PegboardError(`printPdf takes a stack, not ${describe(stack)}`);
  checkName(path, "the path of the PDF");
  const settings = filmSettings(options);
  // The import is computed, so that a script which prints nothing does not wait for it.
  const { saveFilms }: typeof import("./print/save-films.ts") = await import(
    import.meta.resolve("./print/save-films.ts")
  );
  const { pages, scale, problems } = await saveFilms(stack, path, settings);
  return { pages, scale: [scale.x, scale.y], problems: [...idleOptions(options), ...problems] };
}

function idleOptions({ fit, offset, margin, scale = 1 }: PrintOptions): Problem[] {
  const [x, y] = typeof scale === "number" ? [scale, scale] : scale;
  return [
    fit && offset !== undefined && "the offset is not used, since a fitted plot is centred",
    fit && Math.abs(x) === Math.abs(y) && Math.abs(x) !== 1 &&
    "the size of the scale is not used, since the plot is fitted to the page",
    !fit && margin !== undefined && "the margin is not used, since the plot is not fitted",
  ].filter((message) => typeof message === "string")
    .map((message) => ({ severity: "warning", message }));
}
