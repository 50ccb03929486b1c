import assert from "node:assert/strict";
import { diffStacks } from "pegboard";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { createStack } from "../../../lib/artwork/stack.ts";
import { polyline } from "../../../lib/geometry/path.ts";

const nm = (value) => Math.round(value * 1e6);
const hole = (x, y, size = 1, plated = true) => ({
  x: nm(x),
  y: nm(y),
  diameter: nm(size),
  plated,
});
const slot = (points, size = 1) => ({
  path: polyline(points.map(nm)),
  diameter: nm(size),
  plated: true,
});
const file = (cuts, more) =>
  createLayer("a.drl", "drill", {
    holes: cuts.filter((cut) => !cut.path),
    slots: cuts.filter((cut) => cut.path),
    ...more,
  });
const set = (...layers) => createStack("t", { layers });

async function changes(before, after) {
  const { holes } = await diffStacks(set(file(before)), set(file(after)));
  return holes.map(({ kind, changes, a, b }) => `${kind} ${changes} ${(b ?? a).atMm}`).sort();
}

Deno.test("holes are told as added, removed, moved, resized or replated", async () => {
  assert.deepEqual(
    await changes(
      [hole(0, 0), hole(10, 0), hole(20, 0), hole(30, 0), hole(40, 0, 2), hole(50, 0)],
      [hole(0, 0), hole(10.05, 0), hole(20, 0, 1.1), hole(30, 0, 1, false), hole(60, 0, 3)]
        .concat(hole(50.1, 0, 0.8)),
    ),
    [
      "hole added 60,0",
      "hole moved 10.05,0",
      "hole moved,resized 50.1,0",
      "hole removed 40,0",
      "hole replated 30,0",
      "hole resized 20,0",
    ],
  );
});

Deno.test("the only hole of its size that left and came has moved, however far", async () => {
  assert.deepEqual(await changes([hole(0, 0, 3)], [hole(80, 0, 3)]), ["hole moved 80,0"]);
});

Deno.test("holes are the same however they are split, ordered, rounded or repeated", async () => {
  const whole = set(file([hole(0, 0), hole(5, 0, 3, false), hole(0, 0)]));
  const split = set(file([hole(5.001, 0, 3.002, false)]), file([hole(0, 0)], { span: [1, 2] }));
  assert.ok((await diffStacks(whole, split)).equal);
});

Deno.test("a slot is the same backwards or in steps, and not when longer or turned", async () => {
  const before = [slot([0, 0, 4, 0])];
  assert.deepEqual(await changes(before, [slot([4, 0, 0, 0])]), []);
  assert.deepEqual(await changes(before, [slot([0, 0, 1, 0]), slot([1, 0, 4, 0])]), []);
  assert.deepEqual(await changes(before, [slot([-1, 0, 5, 0])]), ["slot resized 2,0"]);
  assert.deepEqual(await changes(before, [slot([2, -2, 2, 2])]), ["slot resized 2,0"]);
  assert.deepEqual(await changes(before, [slot([0, 1, 4, 1])]), ["slot moved 2,1"]);
  assert.deepEqual(await changes([hole(2, 0)], before), ["slot added 2,0"]);
});

Deno.test("a hole that became blind differs", async () => {
  const inner = createLayer("in", "inner copper");
  const [through, blind] = [{}, { span: [1, 2] }].map((it) => set(inner, file([hole(0, 0)], it)));
  assert.deepEqual((await diffStacks(through, blind)).holes[0].changes, ["respanned"]);
});

Deno.test("plating that one side does not state is no difference, but a warning", async () => {
  const unstated = { ...hole(0, 0), plated: undefined };
  const diff = await diffStacks(set(file([hole(0, 0, 1, false)])), set(file([unstated])));
  assert.ok(diff.equal);
  assert.match(diff.problems[0].message, /does not say which holes are plated/);
});
