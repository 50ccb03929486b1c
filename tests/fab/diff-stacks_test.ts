import assert from "node:assert/strict";
import { join } from "node:path";
import {
  Board,
  diffStacks,
  footprints,
  openStack,
  saveStack,
  toStack,
  transformStack,
} from "pegboard";
import { createLayer } from "../../lib/artwork/layer.ts";
import { createStack } from "../../lib/artwork/stack.ts";
import { SHARED, testNeeding } from "../support/needs.ts";
import { gerbvPicture, inkArea } from "../support/pictures.ts";
import { dot, GERBV, oneLayer } from "../support/rewrite.ts";
import { runOk, scratch } from "../support/run.ts";

const FAB = join(SHARED, "corpus/fab");
const layer = (name, role, x, more) =>
  createLayer(name, role, { graphics: x === undefined ? [] : [dot(x, 0, 1)], ...more });
const set = (name, ...layers) => createStack(name, { layers });

async function rewritten(stack, options) {
  using folder = scratch();
  await saveStack(stack, folder.dir, { only: ["gerber", "drill"], ...options });
  return await openStack(folder.path("gerbers"));
}

function board(x = 15) {
  const board = new Board({ unit: "mm", copperLayers: 4 });
  board.outline.rectangle(0, 0, 30, 20);
  board.newPart(footprints.header({ pins: 3 }), "J1", x, 10);
  return board;
}

Deno.test("layers pair by role, inner ones by order and others by name", async () => {
  const inner = (name, x, copperOrder) => layer(name, "inner copper", x, { copperOrder });
  const { layers } = await diffStacks(
    set(
      "r1",
      layer("r1.gm1", "other", 5),
      inner("x", 2, 2),
      inner("y", 1, 1),
      layer("t", "top silk", 0),
    ),
    set(
      "r2",
      layer("r2.gm1", "other", 6),
      inner("x", 1, 1),
      inner("y", 2, 2),
      layer("u", "top silk", 0),
    ),
  );
  assert.deepEqual(layers.map(({ a, b, equal }) => [a, b, equal]), [
    ["t", "u", true],
    ["y", "x", true],
    ["x", "y", true],
    ["r1.gm1", "r2.gm1", false],
  ]);
});

Deno.test("a layer on one side only differs unless it is empty", async () => {
  const top = layer("a", "top copper", 0);
  assert.ok((await diffStacks(set("a", top), set("b", top, layer("p", "top paste")))).equal);
  const { layers } = await diffStacks(set("a", top, layer("p", "top paste", 0)), set("b", top));
  assert.deepEqual([layers[0].b, layers[0].removedMm2.toFixed(2)], [null, "0.78"]);
});

Deno.test("two lone files are compared whatever their roles", async () => {
  const diff = await diffStacks(
    set("a", layer("a", "top copper", 0)),
    set("b", layer("b", "top mask", 0)),
  );
  assert.ok(diff.equal);
  assert.match(diff.problems[0].message, /a \(top copper\) was compared with b \(top mask\)/);
});

Deno.test("a board equals the files that are built from it", async () => {
  assert.ok((await diffStacks(board(), await rewritten(await toStack(board())))).equal);
});

Deno.test("a shift is named only when nothing else differs", async () => {
  const moved = async (it) => await transformStack(await toStack(it), { translate: [3, -0.05] });
  const diff = await diffStacks(board(), await moved(board()));
  assert.deepEqual([diff.equal, diff.shiftMm], [false, [3, -0.05]]);
  assert.equal((await diffStacks(board(), await moved(board(16)))).shiftMm, null);
});

const DOTS = Array.from({ length: 4000 }, (_, i) => dot(i % 100, Math.floor(i / 100), 0.5));

Deno.test("a large layer that only shifted gets estimated areas", async () => {
  const stack = oneLayer(DOTS);
  const diff = await diffStacks(stack, await transformStack(stack, { translate: [0.25, 0] }));
  assert.deepEqual([diff.equal, diff.shiftMm], [false, [0.25, 0]]);
  // What is left of a disc of radius r beside its twin at a distance of r.
  const expected = 4000 * 0.25 ** 2 * (Math.PI / 3 + Math.sqrt(3) / 2);
  const [{ equal, estimated, addedMm2, removedMm2 }] = diff.layers;
  assert.deepEqual([equal, estimated], [false, true]);
  for (const area of [addedMm2, removedMm2]) assert.ok(Math.abs(area / expected - 1) < 0.01, area);
});

Deno.test("a shift beside another change is named in a note", async () => {
  const moved = await transformStack(oneLayer([...DOTS, dot(-9, 0, 2)]), { translate: [0.25, 0] });
  const { equal, shiftMm, layers, problems } = await diffStacks(oneLayer(DOTS), moved);
  assert.deepEqual([equal, shiftMm, layers[0].estimated], [false, null, true]);
  assert.ok(Math.abs(layers[0].addedMm2 - layers[0].removedMm2 - Math.PI) < 0.3);
  assert.match(problems[0].message, /--translate 0.25(0*),0/);
});

Deno.test("wrong arguments are refused", async () => {
  const stack = oneLayer([]);
  await assert.rejects(diffStacks(stack, "b.zip"), /expected a Board or a Stack/);
  await assert.rejects(diffStacks(stack, stack, { tolerence: 1 }), /"tolerance"/);
  await assert.rejects(diffStacks(stack, stack, { tolerance: 0 }), /from 0.001 to 1/);
  await assert.rejects(diffStacks(stack, stack, { picture: "a.gif" }), /must end in/);
  await assert.rejects(diffStacks(stack, stack, { dpi: 300 }), /density of a PNG/);
});

testNeeding(["shared"], "a real set equals itself turned and turned back in inches", async () => {
  for (const name of ["eagle9", "kicad-x2", "diptrace", "xpedition"]) {
    const stack = await openStack(join(FAB, name), { recursive: true });
    const turn = async (it, rotate) =>
      await rewritten(await transformStack(it, { rotate }), { unit: "inch" });
    assert.ok((await diffStacks(stack, await turn(await turn(stack, 30), -30))).equal, name);
  }
});

testNeeding(["shared", ...GERBV], "a file equals gerbv's export of it", async () => {
  using folder = scratch();
  const [file, copy] = [join(FAB, "clockblock/clockblock-F_Cu.gbr"), folder.path("copy.gbr")];
  await runOk("gerbv", ["-x", "rs274x", "-o", copy, file]);
  assert.ok((await diffStacks(await openStack(file), await openStack(copy))).equal);
});

testNeeding(["shared", ...GERBV], "the areas are those of gerbv's pixels", async () => {
  const files = ["F", "B"].map((side) => join(FAB, `clockblock/clockblock-${side}_Cu.gbr`));
  const [a, b] = await Array.fromAsync(files, (file) => gerbvPicture(file, [-5, -5, 115, 115]));
  const only = (one, other) => inkArea({ ink: one.ink.map((ink, i) => ink > other.ink[i]) });
  const { layers: [diff] } = await diffStacks(
    ...await Array.fromAsync(files, (it) => openStack(it)),
  );
  for (const [area, pixels] of [[diff.addedMm2, only(b, a)], [diff.removedMm2, only(a, b)]]) {
    assert.ok(Math.abs(area / pixels - 1) < 0.02, `${area} mm², and gerbv has ${pixels}`);
  }
});
