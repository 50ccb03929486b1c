// An RC low-pass filter that checks itself: a wrong value for R1 or C1 fails the build.
import { Board, footprints, simulate } from "pegboard";

const CUTOFF = 1000; // Hz

const board = new Board({ name: "filter", unit: "mm" });
board.outline.rectangle(0, 0, 30, 16, { radius: 2 });

const [header, chip] = [footprints.header({ pins: 2 }), footprints.chip("0805")];
board.newPart(header, "J1", 4, 7, { value: "in" });
board.newPart(header, "J2", 26, 7, { value: "out" });
const { y } = board.pin("J1-1");
board.newPart(chip, "R1", 11, y, { value: "1k6" });
board.newPart(chip, "C1", 18, y - 3, { value: "100n", rotation: 270 });

board.signal("IN", "J1-1", "R1-1");
board.signal("OUT", "R1-2", "C1-1", "J2-1");
board.signal("GND", "J1-2", "C1-2", "J2-2");

board.pen.width = 0.4;
board.route("J1-1", "R1-1");
board.route("R1-2", "J2-1");
board.route("C1-1", "R1-2");
board.route("C1-2", "J2-2");
board.pour("GND", { layer: "L2" });
board.text("1 kHz LOW-PASS", 15, 13, { size: 1.2, align: "center" });

// The input rests at 1 V, carries 1 V in an AC sweep, and steps from 0 to 1 V in a transient.
board.sim.voltageSource("V1", { plus: "IN", dc: 1, ac: 1, pulse: { from: 0, to: 1 } });
board.sim.analysis = { kind: "ac", from: 10, to: "100k" };

const response = await simulate(board);
const gain = response.at(response.voltage("OUT"), CUTOFF);
if (Math.abs(gain / Math.SQRT1_2 - 1) > 0.02) {
  throw new Error(`the gain at ${CUTOFF} Hz is ${gain.toFixed(3)}, and should be 0.707`);
}

export default board;
