import { Board, footprints } from "pegboard";

/** Makes a board from rows of a part's name, its value and the signal on each pin. */
export function boardOf(...rows) {
  const board = new Board();
  for (const [name, value, ...signals] of rows) {
    const part = board.newPart(footprints.header({ pins: signals.length }), name, { value });
    signals.forEach((signal, i) => signal && board.signal(signal, part.pin(i + 1)));
  }
  return board;
}

/** A source V1 on IN, a resistor to OUT, and a further part from there to GND. */
export function ladder(resistor, [name, value], source) {
  const board = boardOf(["R1", resistor, "IN", "OUT"], [name, value, "OUT", "GND"]);
  board.sim.voltageSource("V1", { plus: "IN", ...source });
  return board;
}

export function assertNear(actual, expected, share = 0.005) {
  if (Math.abs(actual - expected) <= Math.abs(expected) * share) return;
  throw new Error(`${actual} is not within ${share * 100}% of ${expected}`);
}
