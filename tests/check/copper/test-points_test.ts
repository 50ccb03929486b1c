import assert from "node:assert/strict";
import { check, faults, inMm, line, nm, pad, stackOf } from "./boards.ts";

const ROWS = [0, 3, 7, 12];
const POINTS = ROWS.flatMap((y, row) =>
  [0, 10].map((x) => ({
    ...{ x: nm(x), y: nm(y), signal: `S${row}`, part: `J${x}`, pin: `${row}`, side: "top" },
    ...{ width: nm(1), height: 0, rotation: 0, via: false, covered: "none" },
  }))
);
const PADS = ROWS.flatMap((y) => [pad(0, y), pad(10, y)]);
const TRACES = ROWS.map((y) => line([0, y, 10, y]));
const board = (graphics, testPoints = POINTS) => stackOf([graphics], [], { testPoints });

Deno.test("test points name copper that has no attributes", async () => {
  assert.deepEqual(await check(board([...PADS, ...TRACES])), []);
  assert.deepEqual(await faults(board([...PADS, ...TRACES.slice(1)])), ["error open S0"]);
  assert.deepEqual(await faults(board([...PADS.slice(2), ...TRACES.slice(1)])), [
    "error open S0",
    "error open S0",
  ]);
  const [short, ...rest] = await check(board([line([0, 0, 5, 2, 5, 3.5]), ...PADS, ...TRACES]));
  assert.deepEqual([short.signals, inMm(short.position), rest], [["S0", "S1"], [5, 3], []]);
});

Deno.test("a netlist with another origin is moved, with a warning", async () => {
  const moved = POINTS.map((point) => ({ ...point, x: point.x + nm(50), y: point.y - nm(3) }));
  const found = await check(board([...PADS, ...TRACES.slice(1)], moved));
  assert.match(found[0].message, /moved it by -50, 3 mm/);
  assert.deepEqual(found.slice(1).map(({ signals }) => signals), [["S0"]]);
});

Deno.test("a netlist of another board is set aside, with a warning", async () => {
  const other = POINTS.map((point) => ({ ...point, x: point.x * 2.54 + nm(1), y: point.y * 2.54 }));
  const found = await check(board([...PADS, ...TRACES], other));
  assert.deepEqual(found.map(({ severity }) => severity), ["note", "warning"]);
});

Deno.test("a netlist is checked beside the attributes, whatever it calls the nets", async () => {
  const named = ROWS.flatMap((y) => [0, 10].map((x) => pad(x, y, `long name ${y}`, `J${x}-${y}`)));
  assert.deepEqual(await faults(board([...named, ...TRACES])), []);
  const merged = POINTS.map((point) => point.signal === "S1" ? { ...point, signal: "S0" } : point);
  assert.deepEqual(await faults(board([...named, ...TRACES], merged)), ["error open S0"]);
});

Deno.test("parts whose names were cut to one name do not join their pins", async () => {
  const cut = POINTS.map((point) => ({ ...point, part: "LONGNA", pin: "1" }));
  assert.deepEqual(await faults(board([...PADS, ...TRACES.slice(1)], cut)), ["error open S0"]);
});
