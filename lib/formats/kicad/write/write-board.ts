import type { Problem } from "../../../base/problem.ts";
import type { Board } from "../../../design/board.ts";
import { raw } from "../../../design/raw.ts";
import { loadPolygonKit } from "../../../geometry/polygon-kit.ts";
import { loadPourer, plotBoard } from "../../../plot/plot-board.ts";
import { writeDeferred } from "./deferred.ts";
import { drawStroke } from "./drawings.ts";
import { writeFootprint } from "./footprints.ts";
import { OPENING, writeHeader } from "./header.ts";
import { writeHoles } from "./holes.ts";
import { writeProject } from "./project.ts";
import { block, quote } from "./syntax.ts";
import { writeText } from "./texts.ts";
import { writeTraces } from "./tracks.ts";
import { onBoard, Writing } from "./writing.ts";
import { writeZones } from "./zones.ts";

/** A board as KiCad's files. It is plain data, so it can leave the sandbox. */
export interface KicadFiles {
  /** The board's name. */
  readonly name: string;
  /** The file that the board was opened from, if it was. */
  readonly origin: string | undefined;
  /** The text of the .kicad_pcb. */
  readonly board: string;
  /** The text of the .kicad_pro. */
  readonly project: string;
  readonly problems: readonly Problem[];
}

/** Writes a board in the format of KiCad 6, which every later release opens. */
export async function writeKicadBoard(board: Board): Promise<KicadFiles> {
  const state = board[raw];
  const writing = new Writing(state, await loadPolygonKit());
  const pourer = await loadPourer(board);
  let plotted = writing.trial;
  const stack = plotBoard(board, {
    pourer(sheets): void {
      pourer?.(sheets);
      plotted = sheets;
    },
  });

  const { edges, cutouts, lines = [], width } = state.outline;
  const [outline, texts] = [onBoard("outline"), onBoard("texts")];
  const items = [
    ...board.parts.filter((part) => !part.deferred).map((part) => writeFootprint(writing, part)),
    ...writeDeferred(writing, stack),
    ...[...edges, ...cutouts, ...lines].flatMap((path) =>
      drawStroke(outline, path, width, '"Edge.Cuts"')
    ),
    ...[...state.texts].flatMap((text) => writeText(writing, texts, text[raw])),
    ...writeTraces(writing),
    ...writeHoles(writing, plotted.stitches),
    ...writeZones(writing, plotted),
  ];
  const nets = [...writing.nets].map(([name, number]) => `(net ${number} ${quote(name)})`);
  // Here the deferred parts are not left out.
  const noticed = stack.problems.filter(({ message }) => !message.startsWith("deferred parts "));
  return {
    name: state.name,
    origin: state.file,
    board: `${block(OPENING.slice(1), [...writeHeader(state), ...nets, ...items])}\n`,
    project: writeProject(state),
    problems: [...noticed, ...writing.problems, ...spareLayer(state.copperCount)],
  };
}

function spareLayer(count: number): Problem[] {
  if (count % 2 === 0) return [];
  const spare = count === 1 ? "B.Cu" : `In${count - 1}.Cu`;
  const message = `KiCad takes only an even number of copper layers, so ${spare} is added; ` +
    "leave it out when you plot";
  return [{ severity: "note", message }];
}
