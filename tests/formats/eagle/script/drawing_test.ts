import assert from "node:assert/strict";
import { raw } from "../../../../lib/design/raw.ts";
import { checkStack, footprints, runEagle, stackInfo, toStack } from "../../../../mod.ts";
import { boardOf, places, refused, segments } from "./support.ts";

const boundsOf = async (board, role) =>
  (await stackInfo(await toStack(board))).layers.find((layer) => layer.role === role).boundsMm;

Deno.test("each wire bend joins two points in its own way", async () => {
  const expected = [
    [[0, 0, 5, 0], [5, 0, 5, 2]],
    [[0, 0, 3, 0], [3, 0, 5, 2]],
    [[0, 0, 5, 2]],
    [[0, 0, 2, 2], [2, 2, 5, 2]],
    [[0, 0, 0, 2], [0, 2, 5, 2]],
    [[0, 0, 2, 2, -90], [2, 2, 5, 2]],
    [[0, 0, 3, 0], [3, 0, 5, 2, 90]],
  ];
  for (const [bend, wires] of expected.entries()) {
    assert.deepEqual(segments(await boardOf(`SET WIRE_BEND ${bend}; WIRE (0 0) (5 2)`)), wires);
  }
  const freehand = await boardOf("SET WIRE_BEND 7; WIRE (0 0) (3 0) (5 2)");
  assert.deepEqual(segments(freehand), expected[6]);
});

Deno.test("a curve or a radius bends one segment, and a repeated point ends a wire", async () => {
  const board = await boardOf("WIRE (0 0) -180 (2 0) (3 0) @+2 (5 0) (5 0) (7 0) (8 0)");
  assert.deepEqual(segments(board), [[0, 0, 2, 0, -180], [2, 0, 3, 0], [3, 0, 5, 0, 60], [
    7,
    0,
    8,
    0,
  ]]);
});

Deno.test("ARC goes from its first point round to the direction of its third", async () => {
  assert.deepEqual(segments(await boardOf("ARC CW (0 1) (0 -1) (5 0)")), [[0, 1, 1, 0, -90]]);
  assert.deepEqual(segments(await boardOf("ARC CCW (0 1) (0 -1) (5 0)")), [[0, 1, 1, 0, 270]]);
  await refused("ARC (0 1) (0 -1) (0 3)", /no radius or no angle/);
});

Deno.test("circles, rectangles and polygons cover what EAGLE's do", async () => {
  const silk = async (commands) =>
    await boundsOf(await boardOf(`LAYER 21; ${commands}`), "top silk");
  assert.deepEqual(await silk("CIRCLE 0.2 (5 5) (8 9)"), [-0.1, -0.1, 10.1, 10.1]);
  assert.deepEqual(await silk("RECT R90 (0 0) (4 2)"), [1, -1, 3, 3]);
  assert.deepEqual(await silk("POLYGON 0.2 (0 0) (4 0) +180 (4 2) (0 2) (0 0)"), [
    -0.1,
    -0.1,
    5.1,
    2.1,
  ]);
  assert.equal((await boardOf("LAYER 21; CIRCLE 0 (0 0) (1 0)")).fills.length, 1);
});

Deno.test("text on the back is mirrored unless an orientation says otherwise", async () => {
  const { texts } = await boardOf(
    "LAYER bPlace; TEXT A (0 0); TEXT A R0 (0 0); LAYER 21; TEXT A (0 0)",
  );
  assert.deepEqual(texts.map((text) => [text.layer, text[raw].pose.mirrored]), [
    ["S2", true],
    ["S2", false],
    ["S1", false],
  ]);
});

Deno.test("lines on the dimension layer become the edge once they close, in any order", async () => {
  const board = await boardOf("LAYER 20; CIRCLE 0 (5 5) (6 5); WIRE 0 (0 0) (30 0) (30 20)");
  assert.match((await toStack(board)).problems[0].message, /no part of a closed edge/);
  await runEagle(board, "WIRE (0 0) (0 20) (30 20); LAYER Milling; WIRE 1 (10 10) (15 10)");
  const stack = await toStack(board);
  assert.deepEqual(stack.problems, []);
  const { edges, cutouts } = board[raw].outline;
  assert.deepEqual([edges.length, cutouts.length], [1, 1]);
  assert.deepEqual((await stackInfo(stack)).layers.flatMap(({ slots }) => slots), [[
    10,
    10,
    15,
    10,
    1,
  ]]);
});

Deno.test("a via takes its ring from EAGLE's rules, and a copper polygon is poured", async () => {
  const board = await boardOf(
    `LAYER 20; WIRE 0 (0 0) (20 0) (20 20) (0 20) (0 0); CHANGE DRILL 0.4;
     VIA 'GND' auto (5 5); VIA 'gnd' 1.2 round 1-2 (9 5); VIA 'V' 0 (12 12);
     LAYER 1; POLYGON GND 0.2 (2 2) (18 2) (18 18) (2 18)`,
    { copperLayers: 4 },
  );
  assert.deepEqual(board.holes.map((via) => [via.signal.name, via.pad, via[raw].span]), [
    ["GND", 0.8064, [1, 4]],
    ["GND", 1.2, [1, 2]],
    ["V", 0.8064, [1, 4]],
  ]);
  assert.deepEqual(await boundsOf(board, "top copper"), [1.9, 1.9, 18.1, 18.1]);
  const { findings } = await checkStack(await toStack(board));
  assert.deepEqual(findings.filter(({ severity }) => severity === "error"), []);
});

Deno.test("a copper polygon with no signal is filled whole", async () => {
  const board = await boardOf(
    "LAYER 20; WIRE 0 (0 0) (20 0) (20 20) (0 20) (0 0); LAYER 1; POLYGON 0.2 (5 5) (9 5) (9 9) (5 9)",
  );
  assert.deepEqual(await boundsOf(board, "top copper"), [4.9, 4.9, 9.1, 9.1]);
});

Deno.test("SMD keeps its size and roundness, resets its flags, and counts names on", async () => {
  const board = await boardOf(
    `EDIT A.pac; SMD 2 1 -50 R90 NOSTOP NOTHERMALS NOCREAM (0 0) (3 0); SMD 'A9' (6 0) (9 0);
     LAYER Bottom; SMD 1 1 -100 (12 0)`,
  );
  const type = board.types.get("A");
  assert.deepEqual(type.pinNames, ["P$1", "P$2", "A9", "A10", "P$3"]);
  const facts = (
    { near: pad },
  ) => [pad.width, pad.roundness, pad.rotation, pad.mask, pad.thermals, pad.paste];
  const [, flagged, plain, , round] = type[raw].pins;
  assert.deepEqual(facts(flagged), [2e6, 50, 90, false, false, false]);
  assert.deepEqual(facts(plain), [2e6, 50, 0, true, true, true]);
  assert.deepEqual([round.near, round.far.shape], [undefined, "oval"]);
  await refused("EDIT A.pac; SMD 1 1 -101 (0 0)", /roundness must be from 0 to 100/);
  await refused("EDIT A.pac; SMD 201 1 (0 0)", /at most 200 mm/);
  await refused("EDIT A.pac; SMD MR0 (0 0)", /no M or S/);
  await refused("EDIT A.pac; SMD '1' (0 0); PAD '1' (2 0)", /already has a pad "1"/);
});

Deno.test("a polygon around an SMD, and a wire from it, are part of its pad", async () => {
  const board = await boardOf(
    `EDIT A.pac; SMD 1 1 '1' (0 0); POLYGON 0.2 (-1 -1) (3 -1) (-1 2); WIRE 0.4 (0 0) (0 -4);
     EDIT .brd; ADD A 'U1' (10 10)`,
  );
  board.signal("S", "U1-1");
  assert.deepEqual(await boundsOf(board, "top copper"), [8.9, 5.8, 13.1, 12.1]);
  assert.deepEqual(await boundsOf(board, "top paste"), [9.5, 9.5, 10.5, 10.5]);
});

Deno.test("PAD sizes its ring by the rules, and a long one is twice as long", async () => {
  const board = await boardOf(
    "EDIT A.pac; CHANGE DRILL 1; PAD 0 LONG R90 '1' (0 0); EDIT .brd; ADD A (0 0)",
  );
  assert.deepEqual(await boundsOf(board, "bottom copper"), [-0.754, -1.508, 0.754, 1.508]);
});

Deno.test("SMDARRAY numbers its rows anticlockwise, as footprints.smdArray does", async () => {
  const board = await boardOf(
    `EDIT A.pac; SMD 1 0.5 '1' (9 9); SMDARRAY LR P 1 4 5000 1270 MIC ON ON ON ON;
     EDIT B.pac; SMDARRAY TB '' 5 3 1 4 MM OFF OFF OFF OFF`,
  );
  const expected = [["P1", -2.5, 0.635], ["P2", -2.5, -0.635], ["P3", 2.5, -0.635], [
    "P4",
    2.5,
    0.635,
  ]];
  assert.deepEqual(places(board.types.get("A")), expected);
  assert.deepEqual(places(board.types.get("B")), [["5", -0.5, -2], ["6", 0.5, -2], ["7", 0, 2]]);
  assert.deepEqual(["A", "B"].map((name) => board.types.get(name)[raw].figures.length), [4, 0]);
  assert.deepEqual(["A", "B"].map((name) => board.types.get(name)[raw].nameLabel.visible), [
    true,
    false,
  ]);
  const options = {
    name: "A",
    sides: "LR",
    base: "P",
    count: 4,
    dx: 5,
    dy: 1.27,
    pad: { width: 1 },
  };
  assert.deepEqual(places(footprints.smdArray(options)), expected);
  await refused("EDIT A.pac; SMDARRAY L P 1 4 5 0 MM ON ON ON ON", /lie on one another/);
  await refused("EDIT A.pac; SMDARRAY L P 1 4", /needs a distance dx/);
});

Deno.test("ADD turns a part and then mirrors it, and counts names on", async () => {
  const board = await boardOf(
    "EDIT a.pac; SMD 1 1 '1' (2 1); EDIT .brd; ADD A R1 MR90 (10 10) (20 10); ADD 'a' R90 (0 0)",
  );
  const facts = (part) => [part.name, part.front, part.pin(1).x, part.pin(1).y];
  assert.deepEqual(board.parts.map(facts), [["R1", false, 11, 12], ["R2", false, 21, 12], [
    "E$1",
    true,
    -1,
    2,
  ]]);
  await assert.rejects(runEagle(board, "ADD A 'r1' (0 0)"), /already a part "r1"/);
  await assert.rejects(runEagle(board, "ADD B (0 0)"), /no package "B"/);
  await runEagle(board, "ATTRIBUTE r2 MPN 'X 1'");
  assert.deepEqual(board.part("R2").fields, { MPN: "X 1" });
});
