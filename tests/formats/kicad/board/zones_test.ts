import assert from "node:assert/strict";
import { checkStack, toStack } from "../../../../mod.ts";
import { signedArea } from "../../../../lib/geometry/measure.ts";
import { box, graphicsOn, open, part, track, zone } from "./sample.ts";

// A saved fill of 16 mm², which no filling would give.
const SAVED = `(filled_polygon (layer "F.Cu") ${box(3, 3, 7, 7)})`;
const SOLID = "(connect_pads yes (clearance 0.5))";
const PARTS = part("A", 5, 5, 1) + part("B", 25, 5, 2) + track(10, 8, 10, 10, 2);

async function poured(board, layer = "L1") {
  return graphicsOn(await toStack(board), layer).filter(({ kind }) => kind === "region")
    .reduce((sum, { path }) => sum + Math.abs(signedArea(path)) / 1e12, 0);
}

function assertNear(actual, expected, tolerance = 0.3) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);
}

Deno.test("a saved fill outlasts edits that do not touch it", async () => {
  const board = await open(PARTS + zone(SOLID + SAVED));
  board.part("B").move(0, -5);
  board.part("A").move(1, 0).move(-1, 0).name = "C";
  board.signal("GND").name = "0V";
  board.text("on silk", 5, -5);
  board.pen.layer = "L4";
  board.pen.moveTo(3, -3).drawTo(9, -9);
  assert.equal(await poured(board), 16);
});

for (
  const [what, edit] of Object.entries({
    "a part moves": (board) => board.part("A").move(0.01, 0),
    "a part comes": (board) => board.part("B").moveTo(10, -4),
    "a trace is widened": (board) => board.traces[0].width = 0.3,
    "a trace goes": (board) => board.traces[0].remove(),
    "a hole is drilled": (board) => board.hole(4, -10, 1),
    "a rule grows": (board) => board.signal("D/P").rules.clearance = 0.6,
    "a keep-out is drawn": (board) => board.keepout([[2, -11], [3, -11], [3, -12]]),
    "the edge changes": (board) => board.outline.clear().rectangle(0, -11, 30, 11),
    "the zone moves": (board) => board.pours[0].move(0.1, 0),
    "the script asks": (board) => board.pours[0].refill(),
  })
) {
  Deno.test(`a zone is refilled when ${what}`, async () => {
    const board = await open(PARTS + zone(SOLID + SAVED));
    edit(board);
    assert.ok(await poured(board) > 75);
  });
}

Deno.test("a refilled zone keeps clear of the saved fill of one with a higher priority", async () => {
  const first = zone(`(priority 1) ${SOLID} ${SAVED}`, { polygon: box(3, 3, 7, 7) });
  const board = await open(
    part("A", 5, 5, 1) + part("B", 10, 10, 2) + first + zone(SOLID, { net: 2 }),
  );
  assertNear(await poured(board), 16 + 100 - (16 + 4 * 4 * 0.5 + Math.PI / 4));
});

Deno.test("a saved fill gives way to text in our font", async () => {
  const text = `(gr_text "W" (at 4 4) (layer "F.Cu") (effects (font (size 1 1))))`;
  const board = await open(part("A", 6.5, 6.5, 1) + text + zone(SOLID + SAVED));
  const area = await poured(board);
  assert.ok(area > 11 && area < 14, `${area}`);
  assert.equal((await checkStack(await toStack(board))).counts.errors, 0);
});

Deno.test("islands are removed always, never or below an area", async () => {
  const areas = [];
  for (const mode of ["0", "1", "2) (island_area_min 15", "2) (island_area_min 25"]) {
    const fill = `${SOLID} (fill (island_removal_mode ${mode}))`;
    areas.push(
      Math.round(
        await poured(await open(part("A", 5, 5, 1) + track(9.4, 0, 9.4, 14, 2) + zone(fill))),
      ),
    );
  }
  assert.deepEqual(areas, [68, 88, 88, 68]);
});

Deno.test("a zone joins pads solidly, by spokes, by spokes if drilled, or not at all", async () => {
  const fill = "(fill (thermal_gap 1) (thermal_bridge_width 0.5) (island_removal_mode 1))";
  const area = async (joins) =>
    poured(
      await open(part("A", 7, 7, 1) + zone(`(connect_pads ${joins} (clearance 0.5)) ${fill}`)),
    );
  assertNear(await area("yes"), 100);
  assertNear(await area("thru_hole_only"), 100);
  assertNear(await area("no"), 100 - (8 + Math.PI / 4));
  assertNear(await area(""), 100 - (12 + Math.PI) + 4 * 0.5 * 1.25);
});

Deno.test("zones have holes, smoothed corners and hatching, and need no net", async () => {
  const area = async (text) => poured(await open(text));
  const holed = `${box(2, 2, 12, 12)}) (polygon ${box(4, 4, 6, 6)}`;
  assertNear(await area(zone("", { net: 0, polygon: holed })), 96);
  assertNear(await area(zone("(fill (smoothing chamfer) (radius 2))", { net: 0 })), 92);
  assertNear(await area(zone("(fill (smoothing fillet) (radius 9))", { net: 0 })), 25 * Math.PI);
  const mesh = "(fill (mode hatch) (hatch_thickness 1) (hatch_gap 2) (hatch_orientation 0))";
  assertNear(await area(zone(mesh, { net: 0 })), 100 - 9 * 4);
});

Deno.test("a rule area keeps out pours only if it says so", async () => {
  const area = (pours) => zone(`(keepout (copperpour ${pours}))`, { polygon: box(2, 2, 7, 12) });
  assertNear(await poured(await open(zone("", { net: 0 }) + area("not_allowed"))), 50);
  assertNear(await poured(await open(zone("", { net: 0 }) + area("allowed"))), 100);
});

Deno.test("a zone on the mask is plotted as it was saved", async () => {
  const saved = SAVED.replace("F.Cu", "F.Mask");
  assert.equal(await poured(await open(zone(saved, { net: 0, layer: "F.Mask" })), "M1"), 16);
});

Deno.test("a teardrop goes without a word when its pad leaves", async () => {
  const drop = zone(`(attr (teardrop (type padvia))) ${SOLID} ${SAVED}`, {
    polygon: box(3, 3, 7, 7),
  });
  const board = await open(part("A", 5, 5, 1) + track(5, 5, 3.5, 3.5, 1) + drop);
  assert.equal(await poured(board), 16);
  board.part("A").move(10, 0);
  assert.equal(await poured(board), 0);
  assert.deepEqual((await toStack(board)).problems, []);
});

Deno.test("a saved fill's corners are read to the nanometre in any spelling", async () => {
  const firstX = async (x) => {
    const board = await open(zone(`(filled_polygon (layer "F.Cu") ${box(x, 3, 7, 7)})`));
    return graphicsOn(await toStack(board), "L1")[0].path.points[0];
  };
  const spellings = ["-999.000001", "12", "1.5", ".5", "1e-3", "1200.25", "0.12345678"];
  assert.deepEqual(
    await Promise.all(spellings.map(firstX)),
    [-999_000_001, 12e6, 1.5e6, 500_000, 1000, 1_200_250_000, 123_457],
  );
  await assert.rejects(firstX("1.2.3"), /where a number belongs/);
});
