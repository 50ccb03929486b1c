// The small boards of these panels: an LED, its resistor and a header, on an outline of any shape.
import { Board, footprints } from "pegboard";

/** Makes a board with its parts about the origin. `drawEdge` gives it its outline. */
export function badge(name: string, drawEdge: (board: Board) => void): Board {
  const board = new Board({ name, unit: "mm" });
  drawEdge(board);
  board.newPart(footprints.header({ pins: 2 }), "J1", -5, 0);
  board.newPart(footprints.chip("0805"), "R1", 0, 2, { value: "1k" });
  board.newPart(footprints.led("0805"), "D1", 5, 2, { value: "red" }).rotate(180);
  board.route("J1-1", "R1-1");
  board.route("R1-2", "D1-2");
  board.route("J1-2", "D1-1");
  return board;
}
