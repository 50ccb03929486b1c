import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openStack } from "../../../lib/fab/open-stack.ts";
import { Pads } from "../../../lib/formats/excellon/pads.ts";
import { spotsOf } from "../../../lib/formats/excellon/trial.ts";
import { readDrill } from "../../support/drills.ts";
import { SHARED, testNeeding } from "../../support/needs.ts";
import { runOk } from "../../support/run.ts";

const read = (path) => readDrill(readFileSync(join(SHARED, path)), { file: path });

function assertClose(found, expected, what, tolerance = 1e-4) {
  assert.equal(found.length, expected.length, what);
  for (const row of expected) {
    const near = (other) => row.every((value, i) => Math.abs(value - other[i]) <= tolerance);
    assert.ok(found.some(near), `${what}: nothing at ${row}`);
  }
}

testNeeding(["shared"], "every drill case has its expected holes and slots", () => {
  const answers = Object.entries(JSON.parse(readFileSync(join(SHARED, "cases/expected.json"))))
    .filter(([, { kind }]) => kind === "drill");
  assert.ok(answers.length >= 12);
  for (const [name, answer] of answers) {
    const { holes, slots, layer } = read(`cases/${name}`);
    const segments = slots.flatMap((points, slot) =>
      Array.from({ length: points.length / 2 - 1 }, (_, i) => [
        ...points.slice(2 * i, 2 * i + 4),
        layer.slots[slot].diameter / 1e6,
      ])
    );
    assertClose(holes, answer.holes, name);
    assertClose(segments, answer.slots, name);
  }
  const { holes } = read("cases/drill-plated-and-unplated.drl").layer;
  assert.deepEqual(holes.map(({ plated }) => plated), [true, false]);
});

testNeeding(
  ["shared", "gerbv"],
  "ordinary drill files have the holes that gerbv finds",
  async () => {
    const legacy = readdirSync(join(SHARED, "corpus/samples/legacy-commands"))
      .filter((name) => /\.(exc|drl)$/.test(name) && !/g85|suppression/.test(name))
      .map((name) => `samples/legacy-commands/${name}`);
    const real = [
      "fab/clockblock/clockblock.drl",
      "fab/diptrace/mainboard.drl",
      "fab/core/core.TXT",
    ];
    for (const name of [...legacy, ...real]) {
      const path = `corpus/${name}`;
      const { stdout } = await runOk("gerbv", [
        "-x",
        "drill",
        "-o",
        "/dev/stdout",
        join(SHARED, path),
      ]);
      const places = [...stdout.matchAll(/^X(-?\d+)Y(-?\d+)/gm)]
        .map(([, x, y]) => [x * 0.00254, y * 0.00254]);
      assertClose(read(path).places, places, name, 0.003);
    }
  },
);

testNeeding(
  ["shared"],
  "numbers that start with zeros and never end in one pad on the right",
  () => {
    // gerbv pads them on the left, which tears this hole from its neighbour at 149.606 mm.
    const { places } = read(
      "corpus/samples/legacy-commands/test-drill-trailing-zero-suppression.exc",
    );
    assert.deepEqual(places.slice(9, 12), [[134.112, 151.13], [134.112, 149.606], [139.7, 95.885]]);
    const { slots } = read("corpus/samples/legacy-commands/test-drill-slot-drilled-g85.exc");
    assert.deepEqual(slots, [[53.01488, 16.49476, 54.51602, 16.49476]]);
  },
);

testNeeding(["shared"], "in every set the holes land on the pads", async () => {
  const folders = (kind) =>
    readdirSync(join(SHARED, "corpus", kind), { withFileTypes: true })
      .filter((entry) => entry.isDirectory()).map(({ name }) => join(SHARED, "corpus", kind, name));
  const sets = [...folders("fab"), ...folders("designs").map((folder) => join(folder, "gerbers"))];
  let checked = 0;
  for (const set of sets) {
    const { layers, problems } = await openStack(set, { recursive: true });
    const drills = layers.filter(({ source }) => source.format === "excellon");
    const pads = new Pads(layers);
    for (const layer of drills) {
      // Fritzing's panel is held together by 0.5 mm mouse bites.
      const isBite = ({ diameter }) => set.endsWith("fritzing") && diameter === 500_000;
      const spots = spotsOf(layer).filter((spot) => spot.plated !== false && !isBite(spot));
      assert.ok(pads.misses(spots).length <= spots.length / 40, `${set} ${layer.name}`);
      const doubts = problems.filter(({ file, message }) =>
        file?.endsWith(layer.name) &&
        /origin|mirror|known command|cut short|stated format/.test(message)
      );
      assert.deepEqual(doubts, []);
      checked += spots.length;
    }
  }
  assert.ok(checked > 10_000);
});
