import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Board, loadOsmond, PegboardError, toStack } from "../../../mod.ts";
import { raw } from "../../../lib/design/raw.ts";

const TYPE = `Type R { NameData { 70 0 50 0 } Pad A { Rectangle 40 60 }
  Pin 1 { A 0 0 0 0 0 U } Pin 2 { A A A 100 0 28 P } Pin H { 0 0 0 50 0 20 U }
  Path Silk { 0 40 W 10 100 40 } }\n`;
const SMALL = `${TYPE}Part R { Name R1 Value "10 k" Loc { 1000 500 90 } }
Signal "a b" { R1-2 }
Path L 2 { P R1-2 1000 600 W 20 S 8 1200 600 { 1200 900 } 50.8m 72p }`;
const load = (text, options) => loadOsmond(new Board(options), text, { file: "a.osm" });
const warnings = (board) =>
  board[raw].problems.filter((each) => each.severity === "warning")
    .map(({ line, message }) => `${line}: ${message}`);
const ends = (trace) => trace.pegs.flatMap((peg) => [peg.x, peg.y]);

Deno.test("lengths are mils, millimetres or points whatever the board's unit", () => {
  const board = load(SMALL, { unit: "mm" });
  board.unit = "mil";
  assert.deepEqual(board.traces.map(ends), [
    [1000, 600, 1200, 600],
    [1200, 600, 1200, 900],
    [1200, 600, 2000, 1000],
  ]);
  const { width, spacing, signal } = board.traces[2];
  assert.deepEqual([width, spacing, signal.name, board.part("R1").value], [20, 8, "a b", "10 k"]);
  assert.deepEqual(warnings(board), []);
});

Deno.test("pins keep their pads by layer and their plating, and drag their traces", () => {
  const board = load(SMALL);
  assert.equal(board.pin("R1-1").pad(2), undefined);
  assert.deepEqual([board.pin("R1-2").plated, board.pin("R1-H").plated], [true, false]);
  board.part("R1").move(10, 0);
  assert.deepEqual(ends(board.traces[0]), [1010, 600, 1200, 600]);
});

Deno.test("a PadChange alters one pad, at an angle on the board", () => {
  const board = load(`${SMALL} PadChange { 2 0 1000 600 Pad { Oval 90 50 Rotation 30 } P R1-2 }`);
  const pin = board.pin("R1-2");
  assert.deepEqual([pin.pad(1).width, pin.pad(2).width], [40, 90]);
  assert.equal(pin[raw].changedPads.get(1).rotation, 300);
  assert.match(warnings(board)[0], /mask opening of R1-2/);
});

Deno.test("what is not understood gives one warning, with its first line", () => {
  const board = load(`${SMALL}\n${"Blob 3 { 1 2 }\n".repeat(1000)}Path L 1 Flood { 0 0 9 9 }`);
  assert.equal(board.traces.length, 3);
  assert.equal(warnings(board).length, 2);
  assert.match(warnings(board)[0], /^7: "Blob" .* \(and 999 more like it\)$/);
  assert.match(warnings(board)[1], /^1007: a Path marked "Flood"/);
});

for (
  const [text, expected] of [
    ["Layer 2 { Plane }", /plane layer/],
    ["Part R { Name R2 Loc { 0 0 0 Z } }", /"Z" in a Loc/],
    ["Part R { Name R2 Loc { 0 0 } Flip }", /guessed that "Flip"/],
    ["Part R { Name R1 Loc { 0 0 } }", /this part is R1#2/],
    ["Part Q { Name Q1 Loc { 0 0 } }", /Q1 is deferred/],
    ["Path L 1 { P R1-1 0 0 W 5 9 9 }", /R1-1 is not where/],
    ["Path L 1 { 0 0 W 5 { W 9 1 1 } 9 9 }", /width set in a branch/],
    ["Path A 3 { 0 0 W 5 9 9 }", /no layer A3/],
    ["Signal b { R1-2 }", /stays on "a b"/],
    ["Signal b { R1-9 }", /no pin R1-9/],
    ["TextPart { Name x Lay { L 1 1.0 } Loc { 0 0 } Size { 70 } }", /text on copper/],
  ]
) {
  Deno.test(`${text} warns`, () => assert.match(warnings(load(`${SMALL}\n${text}`))[0], expected));
}

Deno.test("closed paths on the outline's layer become the edge and its cut-outs", () => {
  const board = load(`GerberOptions { Aux2File b.outline.ger }
    Path A 1 { 0 0 W 5 9000 0 0 9000 0 0 }
    Path A 2 { 100 100 W 5 200 100 200 200 100 100 }
    Path A 2 { 0 0 W 8 { 900 0 900 900 } 0 900 900 900 }`);
  const { edges, cutouts } = board[raw].outline;
  assert.deepEqual([edges.length, cutouts.length, board.outline.lineWidth], [1, 1, 8]);
  assert.deepEqual(board.traces.map((trace) => trace.layer), ["A1", "A1", "A1"]);
});

Deno.test("the bottom layer stays the bottom on a board with more layers", () => {
  assert.equal(load(`Setup { Layers 2 } ${SMALL}`, { copperLayers: 4 }).traces[0].layer, "L4");
});

Deno.test("a netlist's parts get their type from a library that is loaded later", () => {
  const board = loadOsmond(load("Part R { Name R1 } Signal S { R1-2 }"), TYPE);
  assert.equal(board.part("R1").moveTo(0, 0).pin(2).x, 100);
  assert.equal(board.pin("R1-2").signal.name, "S");
});

Deno.test("bad text is refused at its line, and leaves the board as it was", () => {
  for (
    const bad of [
      "Path L 1 { 0 0 W 5 9",
      "Path L 1 { 0 0 W 5 9 }",
      "Path L 1 { 0 0 W -5 9 9 }",
      "Path L 3 { 0 0 W 5 9 9 }",
      "Part R { Name R2 Loc { 1e99 0 } }",
      "Type T { Pin 1 { A A A 0 0 0 U } }",
      'Signal "open',
      "View { } Setup { }",
      "}",
    ]
  ) {
    const board = new Board();
    assert.throws(
      () => loadOsmond(board, `${SMALL}\n${bad}`, { file: "a.osm" }),
      ({ problem }) => problem.file === "a.osm" && problem.line === 7,
      bad,
    );
    assert.deepEqual([board.parts, board.traces, board.signals, board.types.size], [[], [], [], 0]);
  }
  assert.throws(() => load("Dear Sir,"), /not Osmond's text/);
});

Deno.test("damaged text either loads and plots, or is refused at a line", async () => {
  const words = SMALL.split(" ");
  const word = fc.oneof(fc.constantFrom(...words, "", "0", '""', "R1-\u0001"), fc.string());
  const damage = fc.array(fc.tuple(fc.nat(words.length - 1), word), { maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(damage, async (changes) => {
      const board = new Board();
      try {
        loadOsmond(board, changes.reduce((all, [i, text]) => all.with(i, text), words).join(" "));
      } catch (error) {
        assert.ok(error instanceof PegboardError && error.problem.line > 0, error);
        assert.deepEqual([board.parts, board.types.size], [[], 0]);
        return;
      }
      await toStack(board);
    }),
    { seed: 1, numRuns: 1500 },
  );
});

Deno.test("a design's usual spacing and width lower the rules, and never raise them", () => {
  const { rules } = loadOsmond(new Board(), "Setup { Layers 2 TraceWidth 10 Spacing 4 }");
  assert.deepEqual([rules.clearance, rules.trackWidth], [4, 5]);
});
