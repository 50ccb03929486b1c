import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Board, footprints } from "../../../mod.ts";
import { readGerber } from "../../../lib/formats/gerber/read-gerber.ts";
import { writeGerber } from "../../../lib/formats/gerber/write-gerber.ts";
import { NO_ATTRIBUTES } from "../../../lib/artwork/graphic.ts";
import { plotBoard } from "../../../lib/plot/plot-board.ts";
import { check, inMm } from "./boards.ts";

const PITCH = 4;
const WIDTH = 0.3;
const row = fc.record({
  size: fc.constantFrom("0603", "0805", "1206"),
  turn: fc.constantFrom(0, 10, -25),
  below: fc.boolean(),
});
const design = fc.record({
  rows: fc.array(row, { minLength: 2, maxLength: 6 }),
  fault: fc.constantFrom("none", "short", "open", "clearance"),
  victim: fc.nat(),
  x: fc.integer({ min: 120, max: 180 }).map((tenths) => tenths / 10),
  gap: fc.integer({ min: 10, max: 120 }).map((microns) => microns / 1000),
});

/** Rows of two parts and a trace, some by way of the bottom layer. The fault is at `place`. */
function generate({ rows, fault, victim, x, gap }) {
  const board = new Board({ name: "planted", unit: "mm", copperLayers: 2 });
  board.outline.rectangle(0, -PITCH, 30, PITCH * (rows.length + 1));
  const { pen } = board;
  const hit = victim % (rows.length - 1);
  pen.width = WIDTH;
  rows.forEach(({ size, turn, below }, i) => {
    const y = i * PITCH;
    const from = board.newPart(footprints.chip(size), `A${i}`, 3, y).rotate(turn).pin("2");
    const to = board.newPart(footprints.chip(size), `B${i}`, 27, y).rotate(turn).pin("1");
    board.signal(`S${i}`, from, to);
    pen.layer = "L1";
    pen.moveTo(from.x, from.y).drawTo(7, y);
    if (below) {
      for (const at of [7, 10]) board.via(at, y, { signal: `S${i}` });
      pen.layer = "L2";
    }
    pen.moveTo(7, y).drawTo(10, y);
    pen.layer = "L1";
    const half = fault === "open" && i === hit ? (WIDTH + gap) / 2 : 0;
    pen.moveTo(10, y).drawTo(x - half, y);
    pen.moveTo(x + half, y).drawTo(23, y).drawTo(to.x, to.y);
  });
  const [own, next] = [hit * PITCH, (hit + 1) * PITCH];
  if (fault === "short") pen.moveTo(x, own).drawTo(x + 1, own + 1).drawTo(x + 1, next + 0.5);
  if (fault === "clearance") pen.moveTo(x, own).drawTo(x, next - WIDTH - gap);
  const place = { short: [x + 1, next], open: [x, own], clearance: [x, next - (WIDTH + gap) / 2] };
  const signals = fault === "open" ? [`S${hit}`] : [`S${hit}`, `S${hit + 1}`];
  return { stack: plotBoard(board), place: place[fault], signals };
}

async function withGraphics(stack, change) {
  const layers = stack.layers.map(async (layer) =>
    layer.role.endsWith("copper") ? { ...layer, graphics: await change(layer) } : layer
  );
  return { ...stack, layers: await Promise.all(layers) };
}

const FORMS = {
  "as plotted": (stack) => stack,
  "read back from Gerber": (stack) =>
    withGraphics(
      stack,
      async (layer) =>
        readGerber(await writeGerber(layer, stack), { file: "a.gbr" }).layer.graphics,
    ),
  "by test points alone": (stack) =>
    withGraphics(
      stack,
      ({ graphics }) => graphics.map((each) => ({ ...each, attributes: NO_ATTRIBUTES })),
    ),
};

for (const [form, convert] of Object.entries(FORMS)) {
  Deno.test(`a planted fault is found at its place, and nothing else, ${form}`, async () => {
    await fc.assert(
      fc.asyncProperty(design, async (chosen) => {
        const { stack, place, signals } = generate(chosen);
        const found = await check(await convert(stack));
        if (chosen.fault === "none") return assert.deepEqual(found, []);
        assert.deepEqual(found.map((each) => [each.rule, each.signals]), [[chosen.fault, signals]]);
        const [x, y] = inMm(found[0].position);
        assert.ok(Math.hypot(x - place[0], y - place[1]) < 0.002, `found at ${x}, ${y}`);
        if (chosen.fault !== "short") assert.ok(Math.abs(found[0].measured - chosen.gap * 1e6) < 3);
      }),
      { seed: 4, numRuns: 80 },
    );
  });
}
