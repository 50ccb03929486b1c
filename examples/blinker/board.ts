// A 555 timer that blinks an LED from 5 V, at 1.44 / ((R1 + 2 R2) C1) = 0.99 Hz.
import { Board, footprints } from "pegboard";

const board = new Board({ name: "blinker", unit: "mm" });
board.outline.rectangle(0, 0, 44, 28, { radius: 4 });
for (const [x, y] of [[4, 4], [40, 4], [40, 24], [4, 24]]) {
  board.newPart(footprints.mountingHole("M3"), "H?", x, y);
}

const chip = footprints.chip("0805");
board.newPart(footprints.header({ pins: 2 }), "J1", 6.5, 14, { value: "5V in" });
board.newPart(footprints.soic({ pins: 8 }), "U1", 20, 14, { value: "NE555D" });
board.newPart(footprints.led("5mm"), "D1", 37, 14, { value: "red" });
board.newPart(chip, "R1", 27, 18, { value: "10k", rotation: 270 });
board.newPart(chip, "R2", 27, 14, { value: "68k", rotation: 270 });
board.newPart(chip, "R3", 32, 5.5, { value: "330" });
board.newPart(chip, "C1", 27, 9.5, { value: "10u", rotation: 270 });
board.newPart(chip, "C2", 22.475, 9.5, { value: "10n", rotation: 270 });
board.newPart(chip, "C3", 20, 18.5, { value: "100n", rotation: 180 });
board.newPart(chip, "C4", 11, 14, { value: "10u", rotation: 270 });

// The netlist comes first, so that a route between the wrong pins is refused.
board.signal("+5V", "J1-1", "U1-8", "U1-4", "R1-1", "C3-1", "C4-1");
board.signal("GND", "J1-2", "U1-1", "C1-2", "C2-2", "C3-2", "C4-2", "D1-1");
board.signal("DISCHARGE", "U1-7", "R1-2", "R2-1");
board.signal("TIMING", "U1-2", "U1-6", "R2-2", "C1-1");
board.signal("CONTROL", "U1-5", "C2-1");
board.signal("OUT", "U1-3", "R3-1");
board.signal("LED", "R3-2", "D1-2");

board.pen.width = 0.3;
board.route("U1-7", "R2-1");
board.route("R2-1", "R1-2");
board.route("U1-2", "U1-6", { through: [[20.635, 13.365]] });
board.route("U1-6", "R2-2");
board.route("R2-2", "C1-1");
board.route("U1-5", "C2-1");
board.route("U1-3", "R3-1", { through: [[19.5, 12.6], [21, 5.5]] });
board.route("R3-2", "D1-2", { through: [[34, 5.5], [38.27, 10.5]], bend: "diagonal-first" });

board.pen.width = 0.5;
board.route("J1-1", "C4-1");
board.route("C4-1", "U1-4", { through: [[16, 12.095]] });
board.route("C4-1", "C3-1", { through: [[13, 20.3], [board.pin("C3-1").x, 19.5]] });
board.route("C3-1", "U1-8", { bend: "diagonal-first" });
board.route("C3-1", "R1-1");

// Ground fills both sides, and the stitching vias reach the parts that traces fence in.
board.pour("GND", { layer: ["L1", "L2"], stitch: { pitch: 4 } });

const labels = {
  U1: [17, 10],
  R1: [29.5, 18],
  R2: [29.5, 14],
  C1: [29.5, 9.5],
  C2: [22.475, 7.1],
  C3: [20, 21.4],
  C4: [11, 11.2],
  R3: [32, 3.5],
};
for (const [name, [x, y]] of Object.entries(labels)) {
  board.part(name).nameLabel.moveTo(x, y).rotation = 0;
}
for (const [text, pin] of [["5V", "J1-1"], ["GND", "J1-2"]]) {
  board.text(text, 4.1, board.pin(pin).y, { align: "right", verticalAlign: "middle" });
}
board.text("555 BLINKER", 22, 24, { size: 1.8, align: "center" });

export default board;
