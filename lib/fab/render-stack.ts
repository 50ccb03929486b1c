import type { Side } from "../artwork/layer.ts";
import type { Stack } from "../artwork/stack.ts";
import type { Color } from "../base/color.ts";
import type { Problem } from "../base/problem.ts";
import type { Board } from "../design/board.ts";
import type { PictureFormat } from "../render/render-scene.ts";
import { toStack } from "./to-stack.ts";

/**
 * What `renderStack` may be told. Layers are picked out by role (`"top copper"`), by one word of a
 * role (`"top"`, `"copper"`), by file name, or by a wildcard (`"*.gm?"`).
 */
export interface RenderOptions {
  /** The kind of file. The default follows from the path's extension. */
  readonly format?: PictureFormat;
  /** The density of a PNG. By default its longer side is about 2000 pixels. */
  readonly dpi?: number;
  /** Draws this side of the finished board, and not a stack of layers. */
  readonly side?: Side;
  /** The layers to draw, the lowest first. By default all are drawn as they lie in the board. */
  readonly layers?: readonly string[];
  /**
   * The colours of layers, as in `{ "top copper": "red" }`, where a later entry wins. With `side`
   * the keys are `mask`, `silk` and `copper`.
   */
  readonly colors?: Readonly<Record<string, Color>>;
  /** From 0 to 1: one for all layers, or some as in `{ inner: 0.2 }`. */
  readonly opacity?: number | Readonly<Record<string, number>>;
  /** The colour behind the picture, which is transparent by default. */
  readonly background?: Color;
  /** The part of the board to show, in millimetres. By default it is the bounds of what is drawn. */
  readonly window?: readonly [x0: number, y0: number, x1: number, y1: number];
  /** Room to add on every side, in millimetres. */
  readonly margin?: number;
}

/** What `renderStack` drew. */
export interface RenderedPicture {
  /** The part of the board that the picture shows, in millimetres. */
  readonly window: readonly [x0: number, y0: number, x1: number, y1: number];
  /** The size and density of a PNG. */
  readonly pixels?: { readonly width: number; readonly height: number; readonly dpi: number };
  /** What was assumed, and what may make the picture a surprise. */
  readonly problems: readonly Problem[];
}

/**
 * Saves a picture of a stack's layers, or of the finished board, as a PNG, SVG or PDF file.
 *
 * ```ts
 * import { Board, footprints, renderStack } from "pegboard";
 *
 * const board = new Board({ unit: "mm" });
 * board.outline.rectangle(0, 0, 30, 20);
 * board.newPart(footprints.header({ pins: 3 }), "J1", 15, 10);
 *
 * await renderStack(board, "out/top.svg", { side: "top", colors: { mask: "purple" } });
 * await renderStack(board, "out/copper.png", { layers: ["top copper"], dpi: 600 });
 * ```
 */
export async function renderStack(
  source: Board | Stack,
  path: string,
  options: RenderOptions = {},
): Promise<RenderedPicture> {
  // The import is computed, so that a script which draws nothing does not wait for it.
  const { savePicture }: typeof import("./render/picture.ts") = await import(
    import.meta.resolve("./render/picture.ts")
  );
  return await savePicture(await toStack(source), path, options);
}
