import assert from "node:assert/strict";
import * as fc from "fast-check";
import { formatSi } from "../../../lib/base/si-format.ts";
import { linearAxis, logarithmicAxis } from "../../../lib/render/chart/axis.ts";
import { runsOf, thinned } from "../../../lib/render/chart/runs.ts";

const texts = ({ ticks }) => ticks.flatMap(({ text }) => text ?? []).join(" ");

Deno.test("a value takes the prefix that suits it once it is rounded", () => {
  const values = [0, -0.0047, 999.96, 1e-6, 2.5e6, 1 / 3];
  assert.deepEqual(
    values.map((value) => formatSi(value, "V")),
    ["0 V", "-4.7 mV", "1 kV", "1 µV", "2.5 MV", "333.3 mV"],
  );
});

Deno.test("an axis has round numbers, and the prefix in its title", () => {
  const axis = linearAxis({ label: "Current", unit: "A" }, [-0.0047, 1e-12]);
  assert.deepEqual([axis.title, texts(axis)], ["Current (mA)", "-5 -4 -3 -2 -1 0"]);
  assert.equal(
    texts(linearAxis({ label: "Phase", unit: "°" }, [-179, 0])).slice(0, 9),
    "-180 -150",
  );
});

Deno.test("a logarithmic axis gives each decade the same length", () => {
  const axis = logarithmicAxis({ label: "Frequency", unit: "Hz" }, [10, 1e5]);
  assert.deepEqual([texts(axis), axis.share(1000)], ["10 100 1k 10k 100k", 0.5]);
});

Deno.test("any range fits its axis, whose few numbers all differ", async () => {
  const value = fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -15, max: 9 }))
    .map(([digits, power]) => digits * 10 ** power);
  await fc.assert(
    fc.property(value, value, fc.boolean(), (a, b, flat) => {
      const range = flat ? [a, a] : [Math.min(a, b), Math.max(a, b)];
      const axis = linearAxis({ label: "Voltage", unit: "V" }, range);
      assert.ok(range.every((end) => Math.abs(axis.share(end) - 0.5) < 0.501));
      assert.equal(new Set(axis.ticks.map(({ text }) => text)).size, axis.ticks.length);
      assert.ok(axis.ticks.length >= 2 && axis.ticks.length <= 9);
    }),
    { seed: 7, numRuns: 500 },
  );
});

Deno.test("a line breaks where a value is missing and where the sweep starts over", () => {
  assert.deepEqual(
    runsOf([0, 1, 2, 0, 1, 2], [5, 6, 7, 8, NaN, 9]),
    [[0, 5, 1, 6, 2, 7], [0, 8], [2, 9]],
  );
});

Deno.test("thinning a long line keeps a spike of one point", () => {
  const points = Array.from({ length: 100_000 }, (_, i) => [i / 1000, i === 54_321 ? 9 : 0]).flat();
  const kept = thinned(points);
  assert.ok(kept.length < 10_000);
  assert.equal(kept[kept.indexOf(54.321) + 1], 9);
});
