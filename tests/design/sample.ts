import { Board, PartType } from "../../mod.ts";
import { plotBoard } from "../../lib/plot/plot-board.ts";

const land = { width: 1, height: 2 };
const ring = { shape: "oval", width: 2 };

export const CHIP = new PartType({
  name: "chip",
  unit: "mm",
  pins: [{ name: 1, x: -1, y: 0, pad: land }, { name: 2, x: 1, y: 0, pad: land }],
  figures: [{ points: [[-2, 2], [2, 2], { x: 2, y: 0, arc: -90 }] }],
});

export const AXIAL = new PartType({
  name: "axial",
  unit: "mm",
  pins: [{ name: 1, x: -5, y: 0, pad: ring, hole: 1 }, { name: 2, x: 5, y: 0, pad: ring, hole: 1 }],
});

/** Gives a 40 × 30 mm board with a chip R1 at (10, 10) and an axial R2 at (25, 14). */
export function sample(copperLayers = 2) {
  const board = new Board({ unit: "mm", copperLayers });
  board.outline.rectangle(0, 0, 40, 30);
  const r1 = board.newPart(CHIP, "R1", 10, 10, { value: "10k" });
  return { board, r1, r2: board.newPart(AXIAL, "R2", 25, 14), pen: board.pen, view: board.view };
}

export const xy = ({ x, y }) => [x, y];

/** Lists traces as "layer x,y x,y". */
export const segments = (traces) =>
  traces.map((trace) => [trace.layer, ...trace.pegs.map(xy)].join(" "));

/** Gives all that a board plots as text, for telling whether it changed. */
export const artwork = (board) =>
  JSON.stringify(plotBoard(board), (_, value) => value instanceof Map ? [...value] : value);
