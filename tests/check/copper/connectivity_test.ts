import assert from "node:assert/strict";
import { flash, instance } from "../../../lib/artwork/graphic.ts";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { translation } from "../../../lib/geometry/transform.ts";
import { dot, plate } from "../../support/rewrite.ts";
import { check, drill, faults, ink, inMm, line, nm, pad, path, stackOf } from "./boards.ts";

const A = [pad(0, 0, "A", "R1-1"), pad(10, 0, "A", "R2-1"), line([0, 0, 10, 0], "A")];
const B = [pad(0, 4, "B", "R1-2"), pad(10, 4, "B", "R2-2"), line([0, 4, 10, 4], "B")];
/** A signal that must change layers at (5, 0). */
const UPPER = [pad(0, 0, "A", "R1-1"), line([0, 0, 5, 0], "A"), dot(5, 0, 0.8)];
const LOWER = [pad(9, 0, "A", "R2-1"), line([9, 0, 5, 0], "A"), dot(5, 0, 0.8)];

Deno.test("a short names both signals, once at each place where they meet", async () => {
  const found = await check(stackOf([[...A, ...B, line([2, 4, 2, -2, 7, -2, 7, 2], "B")]]));
  assert.deepEqual(found.map(({ position }) => inMm(position)).sort(), [[2, 0], [7, 0]]);
  assert.equal(found[0].message, '"A" is shorted to "B" on L1');
});

Deno.test("a free trace takes the signal that it touches, and shorts a second", async () => {
  const gap = [A[0], A[1], line([0, 0, 5, 1]), line([5, 1, 10, 0], "")];
  assert.deepEqual(await faults(stackOf([gap])), []);
  const [short, ...rest] = await check(stackOf([[...A, ...B, line([0, 0, 5, 2, 5, 4.5])]]));
  assert.deepEqual([short.signals, inMm(short.position), rest], [["A", "B"], [5, 4], []]);
});

Deno.test("a signal on an unconnected pad is a short, but stacked unused pins are not", async () => {
  const [short] = await check(stackOf([[...A, pad(5, 0.3, "N/C", "U1-3")]]));
  assert.equal(short.message, '"A" is shorted to the unconnected pin U1-3 on L1');
  const spare = [pad(0, 9, "N/C", "J1-A1"), pad(0, 9, "N/C", "J1-B12"), pad(5, 9, "N/C", "J1-2")];
  assert.deepEqual(await faults(stackOf([[...A, ...spare]])), []);
});

Deno.test("a net tie joins its own nets, which still keep apart elsewhere, and no third", async () => {
  const feet = [pad(10, 1, "A", "NT1-1"), pad(10, 3, "B", "NT1-2")];
  const etched = line([10, 1, 10, 3], undefined, undefined, "EtchedComponent", "NT1");
  for (const tie of [etched, line([10, 1, 10, 3], ["A", "B"])]) {
    const tied = [...A, ...B, ...feet, tie];
    assert.deepEqual(await faults(stackOf([tied])), []);
    const near = line([5, 4, 5, 0.3], "B");
    assert.deepEqual(await faults(stackOf([[...tied, near]])), ["error clearance A B"]);
    const third = line([8, 2, 12, 2], "C");
    assert.deepEqual(await faults(stackOf([[...tied, third]])), ["error short A C"]);
  }
});

Deno.test("opens are the shortest links that would join the pieces", async () => {
  const pads = [[0, 0], [20, 0], [3, 0], [20, 5]].map(([x, y], i) => pad(x, y, "A", `P${i}-1`));
  const found = await check(stackOf([[...pads, line([3, 0, 9, 0], "A")]]));
  assert.deepEqual(
    found.map((
      { ends, parts },
    ) => [parts.join(), ends.map(inMm).sort((a, b) => a[0] - b[0] || a[1] - b[1])]).sort(),
    [
      ["P0,P2", [[0.5, 0], [2.5, 0]]],
      ["P1,P2", [[9.1, 0], [19.5, 0]]],
      ["P1,P3", [[20, 0.5], [20, 4.5]]],
    ],
  );
  assert.equal(
    found[0].message,
    '"A" is open between P0-1 and P2-1: 2 mm of copper is missing on L1',
  );
});

Deno.test("a stray piece of a signal is only a warning", async () => {
  assert.deepEqual(await faults(stackOf([[...A, line([0, 9, 5, 9], "A")]])), ["warning open A"]);
});

Deno.test("a pin's pads are joined inside its part, but not through a bare hole", async () => {
  assert.deepEqual(await faults(stackOf([[...A, pad(0, 9, "A", "R1-1")]])), []);
  const both = pad(5, 0, "A", "J1-1");
  const layers = [[...UPPER, both], [...LOWER, both]];
  assert.deepEqual(await faults(stackOf(layers, [drill(false, [[5, 0]])])), ["error open A"]);
});

Deno.test("the copies in a panel need not be joined to each other", async () => {
  const copies = [0, 20].map((x) => instance([...A, ...B], translation(nm(x), 0)));
  assert.deepEqual(await faults(stackOf([copies])), []);
});

Deno.test("plated holes and slots join the layers of their span, and no others", async () => {
  const slot = createLayer("slots", "drill", {
    slots: [{ path: path(5, 0, 5, 2), diameter: nm(0.4), plated: true }],
  });
  const through = (drills) => faults(stackOf([UPPER, [], LOWER, []], [drills]));
  assert.deepEqual(await through(drill(true, [[5, 0]])), []);
  assert.deepEqual(await through(slot), []);
  assert.deepEqual(await through(drill(true, [[5, 0]], [1, 3])), []);
  assert.deepEqual(await through(drill(true, [[5, 0]], [1, 2])), ["error open A"]);
  assert.deepEqual(await through(drill(false, [[5, 0]])), ["error open A"]);
});

Deno.test("a hole of unknown plating is plated if it has pads, and that is said", async () => {
  const found = await check(stackOf([UPPER, LOWER], [drill(undefined, [[5, 0]])]));
  assert.deepEqual(found.map(({ severity }) => severity), ["note"]);
  const bare = stackOf([UPPER.slice(0, 2), LOWER.slice(0, 2)], [drill(undefined, [[5, 0]])]);
  assert.deepEqual(await faults(bare), ["error open A"]);
});

Deno.test("a via through two planes is one short", async () => {
  const plane = (net) => [plate(0, 0, 9, 9, ink(net))];
  const via = [pad(5, 5, "A", "J1-1")];
  const stack = stackOf([via, plane("GND"), plane("GND"), via], [drill(true, [[5, 5]])]);
  assert.deepEqual((await faults(stack)).filter((each) => /short/.test(each)), [
    "error short A GND",
  ]);
});

Deno.test("a negative plane is copper wherever it draws nothing", async () => {
  const pins = [pad(0, 0, "GND", "J1-1"), pad(5, 5, "A", "J1-2"), pad(9, 9, "GND", "J1-3")];
  const holes = [drill(true, [[0, 0], [5, 5], [9, 9]])];
  const attributes = new Map([[".FilePolarity", ["Negative"]]]);
  const withPlane = (plane) => faults(stackOf([pins, plane, pins], holes));
  assert.deepEqual(await withPlane({ graphics: [dot(5, 5, 1.5)], attributes }), []);
  assert.deepEqual(await withPlane({ graphics: [], attributes }), ["error short A GND"]);
  const primitives = [-1, 1].map((side) => (
    { kind: "disc", x: nm(0.4 * side), y: nm(0.4 * side), diameter: nm(0.3), clear: false }
  ));
  const graphics = [dot(5, 5, 1.5), flash({ kind: "compound", primitives }, 0, 0)];
  assert.deepEqual(await withPlane({ graphics, source: { format: "gerber" } }), []);
});

Deno.test("a set without its drill file gets one warning, not an open for each via", async () => {
  const via = flash({ kind: "circle", diameter: nm(0.8) }, nm(5), 0, ink("A", "", "ViaPad"));
  const read = (graphics) => ({ graphics: [...graphics, via], source: { format: "gerber" } });
  const found = await check(stackOf([read(UPPER), read(LOWER)]));
  assert.deepEqual(found.map(({ message }) => message), [
    "opens were not checked, since the plated holes are missing",
  ]);
});

Deno.test("the board's edge, plotted on a copper layer, shorts nothing", async () => {
  assert.deepEqual(
    await faults(stackOf([[...A, ...B, line([0, -5, 0, 9], "", "", "Profile")]])),
    [],
  );
});
