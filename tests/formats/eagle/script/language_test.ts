import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Board, footprints, PegboardError, runEagle, toStack } from "../../../../mod.ts";
import { boardOf, refused, segments } from "./support.ts";

Deno.test("every spelling of one command draws the same wire", async () => {
  const spellings = [
    "WIRE 0.254 (0 0) (25.4 0);",
    "wir 10mil (0 0) (1inch 0)",
    "Line 254MIC(0 0)(1in 0); # a remark; HOLE (1 1)",
    "# it's a heading\r\nWIRE \\\r\n 0.254 \\  \r\n (0 0) \\\r\n (25.4 0)\r\n\x1a",
    "GR MIL\nWIRE 10 (0 0)\n  (1000 0)\nGRID LAST",
    "grid 0.05 inch on dots;; WIRE .01 (0 0) (1e0 -0)",
    "MARK (20 5); WIRE 0.254 (R -20 -5) (r5.4 -5)",
    "MARK (25.4 3); WIRE 0.254 (0 0) (P 3 270)",
  ];
  for (const commands of spellings) {
    const board = await boardOf(commands);
    assert.deepEqual(segments(board), [[0, 0, 25.4, 0]], commands);
    assert.equal(board.traces[0].width, 0.254, commands);
  }
});

Deno.test("quotes keep spaces, semicolons and apostrophes, and a backslash hides a command", async () => {
  const board = await boardOf(
    "LAYER tPlace; TEXT 'it''s; #1 (a)' (0 0); TEXT R1 R90 (0 0); TEXT two \\\n wire (0 0)",
  );
  assert.deepEqual(board.texts.map(({ text }) => text), ["it's; #1 (a)", "R1", "two wire"]);
});

Deno.test("plain numbers are in the board's unit until a GRID, which lasts between calls", async () => {
  const board = new Board({ unit: "mil" });
  await runEagle(board, "HOLE 100 (500 0)");
  await runEagle(board, "GRID mm 0.5");
  await runEagle(board, "HOLE (25.4 0); GRID inch; GRID LAST");
  await runEagle(board, "HOLE (50.8 0)");
  assert.deepEqual(board.holes.map(({ x, drill }) => [x, drill]), [[500, 100], [1000, 100], [
    2000,
    100,
  ]]);
  assert.equal(board.grid.x, 500_000 / 25_400);
});

Deno.test("the board gets its own grid and layer back after a package", async () => {
  const board = await boardOf(
    "GRID mm; LAYER 16; EDIT A.pac; GRID mil; LAYER 21; EDIT .brd; WIRE (0 0) (5 0)",
  );
  assert.deepEqual([segments(board), board.traces[0].layer], [[[0, 0, 5, 0]], "L2"]);
});

Deno.test("a fault is named with its line and cause", async () => {
  await refused("\n\nWIER (0 0) (1 1);", /line 3 .*no command "WIER"; did you mean "WIRE"/);
  await refused("GRID mm\nFrobnicate 3", /line 2 .*"Frobnicate" is not a command/);
  await refused("EDIT A.sym;\nPin 'A' (0 0)\nFrobnicate 3", /line 3 .*no command "Frobnicate"/);
  await refused("S 1", /could be SCRIPT, SET/);
  await refused("\nTEXT 'open (0 0);\n", /line 2 .*quote is never closed/);
  await refused("WIRE (0 0) (1 1;", /never closed/);
  await refused("WIRE (0,0) (1,1)", /\(0,0\) is not a point/);
  await refused("WIRE 0,2 (0 0) (1 1)", /not "0,2"/);
  await refused("WIRE (0 0)", /needs a second point/);
  await refused("WIRE (0 0) (400in 0)", /past the limit of 9999 mm/);
  await refused("LAYER tPlaec", /did you mean "tPlace"/);
  await refused("LAYER 2; WIRE (0 0) (1 0)", /no copper layer 2/);
  await refused("RUN bom.ulp", /RUN is not supported/);
  await refused("SMD 1 1 (0 0)", /belongs in a package/);
});

Deno.test("symbols, devices and window settings are skipped with one note", async () => {
  const board = new Board({ unit: "mm" });
  const problems = await runEagle(
    board,
    "MENU Add Wire; ASSIGN F2 'WINDOW;'; EDIT A.sym; WIRE (0 0) (1 0); EDIT A.dev; PREFIX 'U';" +
      "EDIT .sch; NET (0 0) (1 0)",
  );
  assert.deepEqual(problems.map(({ severity }) => severity), ["note"]);
  assert.match(problems[0].message, /MENU, ASSIGN, the symbol A, the device A and the schematic/);
  assert.equal(board.traces.length, 0);
  await runEagle(board, "WIRE (0 0) (1 0)");
  assert.equal(board.traces.length, 1);
});

const BUSY = `GRID mm; LAYER 20; WIRE 0 (0 0) (30 0) (30 20) (0 20) (0 0); LAYER 1;
EDIT P.pac; SMD 1 1 '1' (0 0) (2 0); PAD (4 0); EDIT .brd; ADD P 'U1' R90 (20 10);
WIRE 'N' 0.3 (4 5) (8 8) +90 (12 8); VIA 'N' (12 8); HOLE 2 (25 5); MOVE R1 (6 12);
SIGNAL X U1 1 U1 2; NAME R1 R7; LAYER 21; TEXT 'a' (2 2); RECT (1 1) (2 2); RIPUP A;
CIRCLE 0.2 (9 9) (9 10); ARC CCW (0 1) (0 -1) (1 0); SMDARRAY`;

function routed() {
  const board = new Board({ unit: "mm" });
  board.newPart(footprints.chip("0805"), "R1", 5, 5);
  board.newPart(footprints.chip("0805"), "R2", 15, 5);
  board.signal("A", "R1-2", "R2-1");
  board.route("R1-2", "R2-1");
  return board;
}

Deno.test("a failed run leaves the board, its settings and the script's references as they were", async () => {
  const board = routed();
  const [part, [trace], [signal]] = [board.part("R1"), board.traces, board.signals];
  const before = await toStack(board);
  await assert.rejects(runEagle(board, `${BUSY.replace("SMDARRAY", "GRID mil")};\nOOPS`), /line 6/);
  assert.deepEqual(await toStack(board), before);
  assert.ok(board.part("R1") === part && board.traces[0] === trace && trace.signal === signal);
  assert.equal(board.types.has("P"), false);
  part.move(0, 1);
  assert.ok(trace.pegs.some(({ y }) => y === 6));
  await runEagle(board, "HOLE 1 (3 3)");
  assert.equal(board.holes[0].x, 3);
});

Deno.test("a board is not plotted while commands that nobody awaited still run", async () => {
  const board = new Board();
  const running = runEagle(board, "HOLE 100 (0 0)");
  await assert.rejects(toStack(board), /put await before runEagle/);
  await running;
});

Deno.test("damaged commands either run and plot, or are refused and change nothing", async () => {
  const text = BUSY.replace("SMDARRAY", "LAYER 16; POLYGON N 0.2 (1 1) (9 1) (9 9)");
  const inserts = ["", " ", "\n", "'", ";", "(", ")", "\\", "-", "0", "9999", "e99", "@", "R", "µ"];
  const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(6), fc.constantFrom(...inserts)), {
    minLength: 1,
    maxLength: 3,
  });
  const before = await toStack(routed());
  await fc.assert(
    fc.asyncProperty(edits, async (edits) => {
      const damaged = edits.reduce(
        (all, [at, length, insert]) => all.slice(0, at) + insert + all.slice(at + length),
        text,
      );
      const board = routed();
      const error = await runEagle(board, damaged).then(() => undefined, (error) => error);
      const after = await toStack(board);
      if (!error) return;
      assert.ok(error instanceof PegboardError, error.stack);
      assert.deepEqual(after, before);
    }),
    { seed: 6, numRuns: Number(Deno.env.get("FUZZ_RUNS") ?? 200) },
  );
});
