import type { Stack } from "../../../artwork/stack.ts";
import type { Rgb } from "../../../base/color.ts";
import { Board } from "../../../design/board.ts";
import { copperLayerNames, OTHER_LAYERS } from "../../../design/layer-name.ts";
import { raw } from "../../../design/raw.ts";
import type { Look, Picture } from "../../../fab/live-session.ts";
import * as footprints from "../../../footprints/index.ts";
import { onScreen } from "../../../plot/view/on-screen.ts";
import { withFullPath } from "../../script-error.ts";

/** Pictures a board at once, so that a `refresh` without `await` shows that very moment. */
export type Painter = (source: Board | Stack, final: boolean) => Picture;

/** Loads all that plotting needs, and runs it once, so that the first real picture is quick. */
export async function warmUp(): Promise<Painter> {
  const [{ loadPourer, plotBoard }, { describeView }]: [
    typeof import("../../../plot/plot-board.ts"),
    typeof import("../../../plot/view/describe-view.ts"),
  ] = await Promise.all([
    import(import.meta.resolve("../../../plot/plot-board.ts")),
    import(import.meta.resolve("../../../plot/view/describe-view.ts")),
  ]);
  const sample = sampleBoard();
  const pourer = await loadPourer(sample);
  const paint: Painter = (source, final) => {
    const board = source instanceof Board ? source : undefined;
    const stack = board
      ? plotBoard(board, { pourer: board[raw].pours.size > 0 ? pourer : undefined })
      : source as Stack;
    const view = board ? onScreen(board, describeView(board, stack)) : stack.view;
    return {
      kind: "picture",
      stack: { ...stack, view, problems: stack.problems.map(withFullPath) },
      look: board && lookOf(board),
      selection: board?.selection.parts.map(({ name }) => name) ?? [],
      final,
    };
  };
  paint(sample, true);
  return paint;
}

function lookOf({ view, unit, copperLayers }: Board): Look {
  const { center, frame } = view[raw];
  const aimed = view.zoom !== 1 || center || frame;
  return {
    camera: aimed ? JSON.stringify([view.zoom, center, frame]) : "",
    unit,
    currentLayer: view.currentLayer,
    airwires: view.overlay("airwires").visible !== false,
    layers: [...copperLayerNames(copperLayers), ...OTHER_LAYERS].map((name) => {
      const { visible, traceColor, padColor } = view.layer(name);
      return { name, visible, traceColor: traceColor as Rgb, padColor: padColor as Rgb };
    }),
  };
}

function sampleBoard(): Board {
  const board = new Board({ unit: "mm" });
  board.outline.rectangle(0, 0, 24, 14, { radius: 2 });
  board.newPart(footprints.header({ pins: 2 }), "J1", 4, 7);
  board.newPart(footprints.soic({ pins: 8 }), "U1", 12, 7);
  board.newPart(footprints.chip("0805"), "R1", 20, 7, { value: "1k", rotation: 90 });
  board.signal("GND", "J1-2", "U1-4", "R1-2");
  board.route("J1-1", "U1-1");
  board.pour("GND", { layer: ["L1", "L2"], stitch: { pitch: 4 } });
  return board;
}
