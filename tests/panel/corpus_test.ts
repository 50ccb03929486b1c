import assert from "node:assert/strict";
import { join } from "node:path";
import { boardBox } from "../../lib/artwork/board-box.ts";
import { padBox } from "../../lib/geometry/box.ts";
import { openStack, panelize, saveStack } from "../../mod.ts";
import { SHARED, testNeeding } from "../support/needs.ts";
import { assertAgree, gerbvPicture } from "../support/pictures.ts";
import { scratch } from "../support/run.ts";
import { inMm } from "./boards.ts";

const NEEDS = ["shared", "gerbv", "pngtopnm"];
const open = (set) => openStack(join(SHARED, "corpus/fab", set), { recursive: true });
const holesOf = ({ layers }) => layers.flatMap(({ holes }) => holes);
// The window stays clear of the edge, where ink is cut on purpose.
const windowOf = (box) => inMm(padBox(box, -0.3e6));

/** Holds each copy's holes, and gerbv's picture of one of its layers, to those of its source. */
async function assertCopiesAgree(panel, sources, role, extension) {
  using folder = scratch();
  await saveStack(panel, folder.dir, { only: ["gerber", "drill"] });
  const written = holesOf(await openStack(join(folder.dir, "gerbers")));
  const pictures = new Map();
  for (const { name, box } of panel.panel.copies) {
    const source = sources.find((stack) => stack.name === name);
    const from = boardBox(source);
    const file = source.layers.find((layer) => layer.role === role).source.path;
    if (!pictures.has(name)) pictures.set(name, await gerbvPicture(file, windowOf(from)));
    const copy = join(folder.dir, "gerbers", `${panel.name}.${extension}`);
    assertAgree(pictures.get(name), await gerbvPicture(copy, windowOf(box)), name);
    const missing = holesOf(source).filter(({ x, y, diameter }) =>
      !written.some((hole) =>
        Math.hypot(hole.x - box.x0 - x + from.x0, hole.y - box.y0 - y + from.y0) < 2000 &&
        Math.abs(hole.diameter - diameter) < 2000
      )
    );
    assert.deepEqual(missing, []);
  }
  const own = panel.layers.find(({ name }) => name === "panel holes").holes.length;
  const counts = panel.panel.copies.map(({ name }) =>
    holesOf(sources.find((stack) => stack.name === name)).length
  );
  assert.equal(written.length, counts.reduce((sum, count) => sum + count, own));
}

for (const set of ["core", "eagle9"]) {
  testNeeding(NEEDS, `each copy in a 2 × 2 panel of ${set} agrees with its source`, async () => {
    const source = await open(set);
    const panel = await panelize(source, { name: "panel", layout: { grid: [2, 2] } });
    await assertCopiesAgree(panel, [source], "top copper", "gtl");
  });
}

testNeeding(NEEDS, "the sets of two CAD tools share one panel", async () => {
  const sources = [await open("eagle9"), await open("kicad-x2")];
  const panel = await panelize(sources, { layout: { rotate: 0 } });
  await assertCopiesAgree(panel, sources, "bottom copper", "gbl");
});

testNeeding(
  ["shared"],
  "sets with no outline, or several boards, are refused for that",
  async () => {
    await assert.rejects(panelize(await open("pads"), { layout: { grid: [2, 2] } }), /no outline/);
    await assert.rejects(
      panelize(await open("diptrace"), { layout: { grid: [2, 2] } }),
      /several boards, since keyboard_Bottom.gbr/,
    );
  },
);
