// A ring light for 5 V: twelve white LEDs, each drawing (5 V - 3 V) / 220 ohms = 9 mA.
import { Board, footprints } from "pegboard";

const LEDS = 12;
const STEP = 360 / LEDS;
const RADIUS = { opening: 15, led: 20, resistor: 24.5, supply: 27.8, edge: 30 };
const MIDDLE = (RADIUS.led + RADIUS.resistor) / 2;

/** Gives the point at a distance from the centre, at an angle anticlockwise from the right. */
function polar(radius: number, degrees: number): [x: number, y: number] {
  const angle = degrees * Math.PI / 180;
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

const board = new Board({ name: "led-ring", unit: "mm" });
board.outline.circle(0, 0, 2 * RADIUS.edge);
board.outline.cutout.circle(0, 0, 2 * RADIUS.opening);
for (const angle of [90, 210, 330]) {
  board.newPart(footprints.mountingHole("M2"), "H?", ...polar(MIDDLE, angle));
}

// The header is on the back, where its cable casts no shadow.
board.newPart(footprints.header({ pins: 2 }), "J1", 0, -MIDDLE, {
  value: "5V in",
  rotation: 180,
  front: false,
}).nameLabel.moveTo(-3, -MIDDLE);
board.signal("+5V", "J1-1");
board.signal("GND", "J1-2");

/** Draws a full circle of copper, in arcs that end at every LED and halfway between. */
function rail(radius: number): void {
  board.pen.moveTo(...polar(radius, 0));
  for (let i = 1; i <= 2 * LEDS; i++) board.pen.arcTo(...polar(radius, i * STEP / 2), STEP / 2);
}

/** Joins a pin to a rail, along the radius at an angle. */
function tap(pin: string, radius: number, angle: number): void {
  board.route(pin, polar(radius, angle), { width: 0.5, bend: "direct" });
}

board.pen.width = 0.8;
rail(RADIUS.supply);
tap("J1-1", RADIUS.supply, 270);

for (let n = 1; n <= LEDS; n++) {
  // Clockwise from the top. Pin 1 of each part faces the centre, and is the LED's cathode.
  const rotation = 90 - (n - 0.5) * STEP;
  const [led, resistor] = [`D${n}`, `R${n}`];
  board.newPart(footprints.led("0805"), led, ...polar(RADIUS.led, rotation), {
    value: "white",
    rotation,
  });
  board.newPart(footprints.chip("0805"), resistor, ...polar(RADIUS.resistor, rotation), {
    value: "220",
    rotation,
  });

  board.signal("+5V", `${resistor}-2`);
  board.signal(`LED${n}`, `${resistor}-1`, `${led}-2`);
  board.signal("GND", `${led}-1`);

  board.route(`${resistor}-1`, `${led}-2`, { width: 0.5, bend: "direct" });
  tap(`${resistor}-2`, RADIUS.supply, rotation);
}

board.pour("GND", { layer: ["L1", "L2"], stitch: { pitch: 4 } });

const back = { layer: "S2", verticalAlign: "middle" } as const;
board.text("5V", 2, board.pin("J1-1").y, { ...back, align: "right" });
board.text("GND", 2, board.pin("J1-2").y, { ...back, align: "right" });
board.text("Ring light", 0, 17.2, { ...back, size: 1.5, align: "center" });

export default board;
