import assert from "node:assert/strict";
import { join } from "node:path";
import { DisjointSets } from "../../../lib/base/disjoint-sets.ts";
import { checkStack } from "../../../lib/fab/check-stack.ts";
import { openStack } from "../../../lib/fab/open-stack.ts";
import { INCH } from "../../../lib/geometry/units.ts";
import { SHARED, testNeeding } from "../../support/needs.ts";
import { gerbvPicture } from "../../support/pictures.ts";
import { GERBV } from "../../support/rewrite.ts";
import { check } from "./boards.ts";

const open = (folder) => openStack(join(SHARED, "corpus", folder));
const shortsAndOpens = async (stack) =>
  (await check(stack)).filter(({ rule, severity }) => rule !== "clearance" && severity !== "note");

for (
  const folder of [
    "designs/kicad-ch32v203-devboard/gerbers",
    "designs/kicad-falcan-4layer/gerbers",
    "fab/kicad-x2",
    "fab/allegro",
  ]
) {
  testNeeding(["shared"], `${folder} has no short and no open`, async () => {
    assert.deepEqual(await shortsAndOpens(await open(folder)), []);
  });
}

testNeeding(["shared"], "a real board with IPC-D-356 nets is open once a via is gone", async () => {
  const stack = await open("fab/allegro");
  const counts = Map.groupBy(stack.testPoints, ({ signal }) => signal);
  const via = stack.testPoints.find(({ via, signal }) => via && counts.get(signal).length === 3);
  const layers = stack.layers.map((layer) => ({
    ...layer,
    holes: layer.holes.filter(({ x, y }) => Math.hypot(x - via.x, y - via.y) > 50_000),
  }));
  const found = await shortsAndOpens({ ...stack, layers });
  assert.deepEqual(found.map(({ rule, signals }) => [rule, signals]), [["open", [via.signal]]]);
});

// Its two VBUS strips meet only inside the plugs.
testNeeding(["shared"], "the USB-C splitter's one open is between its VBUS strips", async () => {
  const found = await shortsAndOpens(await open("designs/kicad-usb-c-splitter/gerbers"));
  assert.deepEqual(found.map(({ rule, signals }) => [rule, signals]), [["open", ["/VBUS"]]]);
});

// Traces leave the eMMC through the pads of its unused balls. The antenna is a tie.
testNeeding(["shared"], "the OLinuXino's only shorts are at unused balls of U5", async () => {
  const found = await shortsAndOpens(await open("fab/kicad-olinuxino"));
  assert.deepEqual(
    found.map(({ message }) => /is shorted to the unconnected pin U5-(\w+)/.exec(message)?.[1])
      .sort(),
    ["A2", "B1", "C1", "C3", "C5", "C7", "D1", "D2", "D4", "P2"],
  );
});

/** Numbers the patches of ink in pictures of both faces, joined at the given pixels. */
function flood([top, bottom], drilled) {
  const { width, ink: { length } } = top;
  const patches = new DisjointSets(2 * length);
  [top, bottom].forEach(({ ink }, face) => {
    for (let i = ink.indexOf(1, width); i >= 0; i = ink.indexOf(1, i + 1)) {
      if (ink[i - 1]) patches.join(face * length + i, face * length + i - 1);
      if (ink[i - width]) patches.join(face * length + i, face * length + i - width);
    }
  });
  for (const pixel of drilled) patches.join(pixel, length + pixel);
  return patches;
}

testNeeding(["shared", ...GERBV], "the Tetrassi's opens are those in gerbv's picture", async () => {
  const folder = "designs/osmond-tetrassi/gerbers";
  const [stack, dpi] = [await open(folder), 300];
  const pictures = await Promise.all(
    ["top", "bottom"].map((face) =>
      gerbvPicture(
        join(SHARED, "corpus", folder, `tetrassi.${face}layer.ger`),
        [0, 0, 203.2, 254],
        dpi,
      )
    ),
  );
  const { width, height } = pictures[0];
  const pixelOf = ({ x, y }) =>
    (height - 1 - Math.floor(y / INCH * dpi)) * width + Math.floor(x / INCH * dpi);
  const patches = flood(pictures, stack.layers.flatMap(({ holes }) => holes.map(pixelOf)));
  // These four parts have two pads for one pin, which they join.
  const pins = Map.groupBy(stack.testPoints, ({ signal, part, pin }) => `${signal} ${part} ${pin}`);
  for (const pads of pins.values().filter(([{ part }]) => /^U(50|6[012])$/.test(part))) {
    for (const pad of pads) patches.join(pixelOf(pad), pixelOf(pads[0]));
  }
  const expected = [...Map.groupBy(stack.testPoints, ({ signal }) => signal)]
    .filter(([signal]) => signal !== undefined)
    .flatMap(([signal, points]) =>
      [...new Set(points.map((point) => patches.find(pixelOf(point))))].slice(1)
        .map(() => `open ${signal}`)
    );
  const found = (await shortsAndOpens(stack)).map(({ rule, signals }) => `${rule} ${signals}`);
  assert.ok(expected.length > 0);
  assert.deepEqual(found.sort(), expected.sort());
});

testNeeding(["shared"], "slots of no stated size get one warning, and no errors", async () => {
  const { findings } = await checkStack(await open("fab/allegro"));
  const sizes = findings.filter(({ rule }) => /^(hole|annular)/.test(rule));
  assert.deepEqual(sizes.map(({ severity, layer }) => [severity, layer]), [
    ["warning", "08_057494d.rou"],
  ]);
});
