import assert from "node:assert/strict";
import * as fc from "fast-check";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { area, disc, find, hole, line, nm, pad, sizes, slot } from "./boards.ts";

const same = assert.deepEqual;
const ring = (top, cut = hole(5, 5, 1), own) =>
  sizes("annularRing", { top, [cut.path ? "slots" : "holes"]: [cut] }, own);

Deno.test("a ring passes at its rule, and is named and placed below it", async () => {
  same(await ring([disc(5, 5, 1.25)]), []);
  same(await ring([disc(5, 5, 1.246)]), [123]);
  same(await ring([disc(5, 5, 1.5, { net: "HV" })], undefined, 0.3), [250]);
  const [found, ...more] = await find("annularRing", {
    top: [disc(5, 5, 1.2, { net: "GND", pin: "J1-2" })],
    bottom: [disc(5.05, 5, 1.2)],
    holes: [hole(5, 5, 1)],
  });
  same([found.layer, found.parts, found.signals, more], ["bottom", ["J1"], ["GND"], []]);
  same([found.measured, found.required], [nm(0.05), nm(0.125)]);
  same(found.position, { x: nm(4.475), y: nm(5) });
});

Deno.test("a ring is measured against all the copper around the hole", async () => {
  same(await ring([area([4, 4, 5, 6]), area([5, 4, 6, 6])]), []);
  same(await ring([area([4, 4, 5, 6]), area([5, 4, 5.6, 6])]), [100]);
  same(await ring([disc(5, 5, 1.1), area([3, 3, 7, 7])]), []);
  same(await ring([area([3, 3, 7, 7]), disc(5.8, 5, 0.4, { clear: true })]), [100]);
  same(await ring([disc(5, 5, 2), disc(5, 5, 0.5, { clear: true })]), []);
  same(await ring([disc(5.3, 5, 1.4)]), [0]);
  same(await ring([disc(5, 5, 1), line(0.2, [5, 5, 8, 5])]), [0]);
});

Deno.test("a slot's ring is measured at its ends and its sides", async () => {
  const cut = slot(1, [4, 5, 6, 5]);
  same(await ring([pad(5, 5, 3.25, 1.25, {}, "obround")], cut), []);
  same(await ring([pad(5, 5, 3.2, 2, {}, "obround")], cut), [100]);
  same(await ring([pad(5, 5, 4, 1.22)], cut), [110]);
});

Deno.test("bare holes, unused inner pads and castellations need no ring", async () => {
  same(await ring([disc(5, 5, 1.1)], hole(5, 5, 1, false)), []);
  same(await ring([disc(5, 5, 1)]), []);
  same(await ring([pad(5, 0.5, 1.1, 1.2)], hole(5, 0, 1)), []);
  const inner = (...more) =>
    sizes("annularRing", { inner: [disc(5, 5, 1.1), ...more], holes: [hole(5, 5, 1)] });
  same(await inner(), []);
  same(await inner(line(0.2, [5, 5, 8, 5])), [50]);
});

Deno.test("the ring of any offset hole is what the pad's sides leave", async () => {
  const length = (min, max) => fc.integer({ min, max }).map((microns) => microns / 1000);
  const [side, shift] = [length(1200, 1800), length(-250, 250)];
  await fc.assert(
    fc.asyncProperty(side, side, shift, shift, fc.boolean(), async (w, h, dx, dy, round) => {
      const reach = round
        ? w / 2 - Math.hypot(dx, dy)
        : Math.min(w / 2 - Math.abs(dx), h / 2 - Math.abs(dy));
      const expected = Math.max(0, reach * 1000 - 500);
      fc.pre(Math.abs(expected - 124) > 1);
      const top = [round ? disc(5, 5, w) : pad(5, 5, w, h), line(0.2, [5, 5, 5.1, 5])];
      const found = await ring(top, hole(5 + dx, 5 + dy, 1));
      same(found.length, expected < 124 ? 1 : 0);
      for (const measured of found) assert.ok(Math.abs(measured - expected) <= 2);
    }),
    { seed: 4, numRuns: 150 },
  );
});

Deno.test("holes and slots below the least size are found", async () => {
  const holes = [hole(2, 5, 0.3), hole(4, 5, 0.298), hole(6, 5, 0.4)];
  const top = [disc(6, 5, 1, { net: "HV" })];
  const slots = [slot(0.2, [8, 5, 9, 5])];
  same(await sizes("holeSize", { top, holes, slots }, 0.5), [298, 400, 200]);
});

Deno.test("holes keep apart from wall to wall, and a row is one finding", async () => {
  const apart = (holes, slots) => sizes("holeToHole", { holes, slots });
  same(await apart([hole(5, 5, 1), hole(6.25, 5, 1)]), []);
  same(await apart([hole(5, 5, 1), hole(6.248, 5, 1)]), [248]);
  same(await apart([hole(5, 5, 1), hole(6.2, 5, 1), hole(7.3, 5, 1)]), [100]);
  same(await apart([hole(5, 6.2, 1)], [slot(1, [3, 5, 7, 5])]), [200]);
  same(await apart([hole(5, 5, 1), hole(5.5, 5, 1)]), [0]);
  same(await apart([hole(5, 5, 1), hole(5, 5, 1)]), ["0?"]);
  same(await apart([hole(5, 5, 1), hole(5, 5, 1, false)]), [0]);
  same(await apart([], [slot(1, [3, 5, 7, 5]), slot(1, [7, 5, 7, 8])]), []);
});

Deno.test("blind holes clash only where they share laminate", async () => {
  const stacked = (...spans) =>
    sizes("holeToHole", {
      more: spans.map((span, i) =>
        createLayer(`d${i}`, "drill", { span, holes: [hole(5 + i / 2, 5, 0.4)] })
      ),
    });
  same(await stacked([1, 2], [2, 3]), []);
  same(await stacked([1, 3], [2, 4]), [100]);
});

Deno.test("copper keeps clear of a hole that has no pad on its layer", async () => {
  const bare = (top, own) => sizes("holeClearance", { top, holes: [hole(5, 5, 1, false)] }, own);
  const track = (y, net) => line(0.2, [2, y, 8, y], { net });
  same(await bare([track(5.8)]), []);
  same(await bare([track(5.798), disc(5, 5, 1)]), [198]);
  same(await bare([track(6, "HV")], 0.5), [400]);
  same(await bare([area([2, 2, 8, 8])]), [0]);
  same(await bare([disc(5, 5, 2), track(5)]), []);
  const plated = (net) =>
    sizes("holeClearance", {
      top: [disc(5, 5, 1.5, { net: "A" })],
      inner: [track(5.7, net)],
      holes: [hole(5, 5, 1)],
    });
  same(await plated("B"), [100]);
  same(await plated("A"), []);
});
