import assert from "node:assert/strict";
import { plate } from "../../support/rewrite.ts";
import { check, faults, ink, inMm, line, nm, pad, stackOf } from "./boards.ts";

const A = line([0, 0, 20, 0], "A");
const beside = (gap, net = "B") => line([0, 0.2 + gap, 20, 0.2 + gap], net);

Deno.test("a tight gap is measured exactly, and one that equals its rule passes", async () => {
  const [found, ...rest] = await check(stackOf([[A, pad(5, 0.7, "B", "R1-1")]]));
  assert.deepEqual([found.measured, found.required, rest], [nm(0.1), nm(0.127), []]);
  assert.deepEqual(found.ends.map(inMm), [[5, 0.1], [5, 0.2]]);
  assert.equal(
    found.message,
    '"A" and "B" (R1-1) are 0.1 mm apart on L1; the clearance must be 0.127 mm',
  );
  assert.deepEqual(await faults(stackOf([[A, beside(0.1265)]])), []);
  assert.deepEqual(await faults(stackOf([[A, beside(0.125)]])), ["error clearance A B"]);
});

Deno.test("a run of close segments is one finding, and two places are two", async () => {
  const run = [0, 2, 4, 6].map((x) => line([x, 0.3, x + 2, 0.3], "B"));
  assert.equal((await check(stackOf([[A, ...run]]))).length, 1);
  const zigzag = line([2, 3, 2, 0.3, 2, 3, 15, 3, 15, 0.31], "B");
  const found = await check(stackOf([[plate(0, -5, 20, 0.1, ink("A")), zigzag]]));
  assert.deepEqual(found.map(({ position }) => inMm(position)[0]).sort(), [15, 2]);
});

Deno.test("the larger clearance of two signals holds, and none within a signal", async () => {
  for (const name of ["A", "B"]) {
    const bySignal = new Map([[name, { clearance: nm(0.5) }]]);
    const [found, ...rest] = await check(stackOf([[A, beside(0.4)]]), { bySignal });
    assert.deepEqual([found.required, rest], [nm(0.5), []]);
  }
  assert.deepEqual(await faults(stackOf([[A, beside(0.05, "A")]])), ["warning open A"]);
});

Deno.test("a breach of only an object's own spacing is a warning", async () => {
  const book = { ownSpacings: [{ copperLayer: 1, graphic: A, spacing: nm(0.5) }] };
  assert.deepEqual(await faults(stackOf([[A, beside(0.5)]]), book), []);
  assert.deepEqual(await faults(stackOf([[A, beside(0.3)]]), book), ["warning clearance A B"]);
  assert.deepEqual(await faults(stackOf([[A, beside(0.1)]]), book), ["error clearance A B"]);
});

Deno.test("with no netlist a note says so, and islands must still keep apart", async () => {
  const found = await check(stackOf([[line([0, 0, 20, 0]), beside(0.1, "")]]));
  assert.deepEqual(found.map(({ severity }) => severity), ["note", "error"]);
  assert.match(found[0].message, /shorts and opens were not checked/);
});

Deno.test("letters may crowd each other, but not a signal", async () => {
  for (const purpose of ["NonConductor", undefined]) {
    const text = (y) => [0, 0.25].map((x) => line([x, y, x, y + 1], "", "", purpose));
    assert.deepEqual(await faults(stackOf([[A, ...text(1)]])), []);
    assert.equal((await faults(stackOf([[A, ...text(0.3)]])))[0], "error clearance A");
  }
});
