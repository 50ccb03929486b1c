// A keypad of MX switches. Current flows from column to row, and a diode a key prevents ghosting.
import { Board, footprints, type Pin, type Point } from "pegboard";

const [COLUMNS, ROWS] = [4, 3];
const PITCH = 19.05;
const MARGIN = 15; // from the centres of the outer keys to the sides
const WIDTH = (COLUMNS - 1) * PITCH + 2 * MARGIN;
const keyX = (column: number): number => MARGIN + column * PITCH;
const keyY = (row: number): number => 11 + (ROWS - 1 - row) * PITCH;
const HEADER_Y = keyY(0) + 14;

const board = new Board({ name: "keyboard", unit: "mm" });
board.outline.rectangle(0, 0, WIDTH, HEADER_Y + 8, { radius: 3 });
board.pen.width = 0.3;

const square = (r: number): [number, number][] => [[-r, -r], [r, -r], [r, r], [-r, r]];
const contact = { pad: { shape: "oval", width: 2.3 }, hole: 1.5 } as const;
const mxSwitch = board.defineType({
  name: "MX-switch",
  pins: [
    { name: 1, x: -3.81, y: 2.54, ...contact },
    { name: 2, x: 2.54, y: 5.08, ...contact },
    { x: 0, y: 0, hole: 4 }, // the centre post
    { x: -5.08, y: 0, hole: 1.7 }, // the two locating pegs
    { x: 5.08, y: 0, hole: 1.7 },
  ],
  figures: [{ points: square(7), closed: true }],
  body: square(7),
  courtyard: square(7.25),
  nameLabel: { x: 0, y: -8.3 },
});

/** Draws one key about (0, 0), and gives the pins that its column and its row must reach. */
function drawKey(n: number): { column: Pin; row: Pin } {
  const key = board.newPart(mxSwitch, `SW${n}`, 0, 0, { value: "MX" });
  const diode = board.newPart(footprints.sod("123"), `D${n}`, PITCH / 2, 0, {
    value: "1N4148W",
    rotation: 90,
  });
  diode.nameLabel.moveTo(PITCH / 2, -3.8).rotation = 0;
  board.signal(`KEY${n}`, key.pin(2), diode.pin(2));
  board.route(key.pin(2), diode.pin(2), { through: [[PITCH / 2, 3.5]] });
  return { column: key.pin(1), row: diode.pin(1) };
}

const range = (count: number): number[] => [...Array(count).keys()];
const keys = range(ROWS).map((row) =>
  range(COLUMNS).map((column) =>
    board.group({ x: keyX(column), y: keyY(row) }, () => drawKey(row * COLUMNS + column + 1))
  )
);

const names = [
  ...range(COLUMNS).map((i) => `COL${i}`),
  ...range(ROWS).map((i) => `ROW${i}`),
  "GND",
];
const header = board.newPart(footprints.header({ pins: names.length }), "J1", WIDTH / 2, HEADER_Y, {
  value: "matrix",
  rotation: 90,
});
header.nameLabel.moveTo(header.pin(1).x - 3.5, HEADER_Y).rotation = 0;
for (const [i, name] of names.entries()) {
  const pin = header.pin(i + 1);
  board.signal(name, pin);
  board.text(name, pin.x, pin.y + 2.2, { rotation: 90, verticalAlign: "middle" });
}

/** Gives the waypoints up from `x` to a lane below the header, and along it to a pin. */
function lane(x: number, number: number, pin: Pin): Point[] {
  const y = HEADER_Y - 5 + number;
  return [{ x: x + Math.sign(pin.x - x), y }, { x: pin.x, y: y + 1 }];
}

// Columns run down the back, between each centre post and its left peg.
for (const column of range(COLUMNS)) {
  const line = keys.map((row) => row[column]);
  const pins = line.map((key) => key.result.column);
  board.signal(`COL${column}`, ...pins);
  for (let i = 1; i < ROWS; i++) {
    const through = [line[i - 1].point(-3.1, -3)];
    board.route(pins[i - 1], pins[i], { layer: "L2", through, bend: "diagonal-first" });
  }
  const end = header.pin(column + 1);
  const through = lane(pins[0].x, Math.floor(Math.abs(column - (COLUMNS - 1) / 2)), end);
  board.route(pins[0], end, { layer: "L2", through });
}

// Rows run along the front, below the centre posts, and up the right side.
for (const [row, line] of keys.entries()) {
  board.signal(`ROW${row}`, ...line.map((key) => key.result.row));
  const taps = line.map((key) => key.point(PITCH / 2, -5.5));
  for (const [i, key] of line.entries()) board.route(key.result.row, taps[i]);
  const side = line.at(-1)!.point(11.5 + row, -4.5);
  const end = header.pin(COLUMNS + row + 1);
  board.route(taps[0], end, { through: [...taps.slice(1), side, ...lane(side.x, row, end)] });
}

for (const x of [keyX(0.5), keyX(COLUMNS - 1.5)]) {
  for (const y of [keyY(0.5), keyY(ROWS - 1.5)]) {
    board.newPart(footprints.mountingHole("M2"), "H?", x, y);
  }
}

// A grounded mesh shields the matrix, and takes less heat from the iron than solid copper.
board.pour("GND", { layer: ["L1", "L2"], hatch: { width: 0.5, gap: 1.5 }, stitch: { pitch: 6 } });
board.text(`${COLUMNS}x${ROWS} KEYPAD`, 8, HEADER_Y + 1, { size: 2 });

export default board;
