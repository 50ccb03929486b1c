import assert, { deepEqual as eq } from "node:assert/strict";
import * as fc from "fast-check";
import { raw } from "../../../../lib/design/raw.ts";
import { Board, footprints, PegboardError, runEagle, toStack } from "../../../../mod.ts";

const round = (value) => Math.round(value * 1e4) / 1e4 + 0;
const lines = (board) =>
  board.traces.map(({ pegs }) => pegs.flatMap(({ x, y }) => [round(x), round(y)]).join(" ")).sort();
const netlist = (board) =>
  board.signals.map(({ name, pins }) =>
    [name, ...pins.map((pin) => pin.fullName).sort()].join(" ")
  );
const pose = ({ x, y, rotation, front }) => [x, y, round(rotation), front];

/** Runs commands on a board with J1, J2 and J3 at (10 20), (20 20) and (30 20). */
async function after(commands) {
  const board = new Board({ unit: "mm" });
  for (const x of [10, 20, 30]) board.newPart(footprints.header({ pins: 1 }), "J?", x, 20);
  const problems = await runEagle(board, `GRID mm; SET WIRE_BEND 2; ${commands}`);
  return { board, said: problems.map(({ severity, message }) => `${severity}: ${message}`).join() };
}

Deno.test("SIGNAL connects by name and by point, and names what has no name", async () => {
  eq(netlist((await after("signal GND j1 1 J2 1; SIGNAL gnd J3 1;")).board), [
    "GND J1-1 J2-1 J3-1",
  ]);
  eq(netlist((await after("SIGNAL (10 20) (20.3 20);")).board), ["S$1 J1-1 J2-1"]);
  await assert.rejects(after("SIGNAL A J1 1 J9 1;"), /no part "J9"/);
  await assert.rejects(after("SIGNAL A J1 7;"), /no pin "7"/);
});

Deno.test("SET CONFIRM answers whether signals merge, and under which name", async () => {
  const cases = {
    OFF: [["A J1-1 J2-1 J3-1"], /^warning: joined/],
    YES: [["A J1-1 J2-1 J3-1"], /^$/],
    OPT2: [["B J1-1 J2-1 J3-1"], /^$/],
    NO: [["A J1-1", "B J2-1 J3-1"], /^note: .* apart/],
  };
  for (const [answer, [signals, words]] of Object.entries(cases)) {
    for (const join of ["SIGNAL A J1 1 J2 1", "NAME B A"]) {
      const { board, said } = await after(
        `SIGNAL A J1 1; SIGNAL B J2 1 J3 1; SET CONFIRM ${answer}; ${join};`,
      );
      eq(netlist(board).sort(), signals);
      assert.match(said, words);
    }
  }
});

Deno.test("SLICE takes a width and a side, and cuts only displayed layers", async () => {
  const wires = "WIRE 0.5 (0 0) (10 0); LAYER 16; WIRE (0 2) (10 2); DISPLAY -Bottom;";
  const { board } = await after(`${wires} SLICE 2 R (5 -1) (5 3);`);
  eq(lines(board), ["0 0 4 0", "0 2 10 2"]);
});

Deno.test("SPLIT twice on one spot marks a stretch for CHANGE WIDTH", async () => {
  const { board } = await after(
    "WIRE 1 (0 0) (20 0); SPLIT (5 0) (5 0) (9 0) (9 0); CHANGE WIDTH 0.3 (7 0);",
  );
  eq(board.traces.map(({ length, width }) => [length, width]).sort(), [[11, 1], [4, 0.3], [5, 1]]);
});

Deno.test("SPLIT follows the wire bend, goes on along the longer piece, and reshapes the outline", async () => {
  const wire = "WIRE 0.2 (0 0) (20 0);";
  eq(lines((await after(`${wire} SET WIRE_BEND 4; SPLIT (9 0) (3 2);`)).board), [
    "0 0 0 2",
    "0 2 3 2",
    "3 2 20 0",
  ]);
  eq(lines((await after(`${wire} SPLIT (9 0) (3 2) (6 5);`)).board), [
    "0 0 3 2",
    "3 2 6 5",
    "6 5 20 0",
  ]);
  const { board } = await after(
    "LAYER 20; WIRE 0 (0 0) (9 0) (9 9) (0 0); SPLIT (4 0) (4 -3); MOVE (9 9) (9 12);",
  );
  const { points } = board[raw].outline.edges[0];
  const corners = Array.from(
    { length: 4 },
    (_, i) => `${points[2 * i] / 1e6} ${points[2 * i + 1] / 1e6}`,
  );
  eq(corners.sort(), ["0 0", "4 -3", "9 0", "9 12"]);
});

Deno.test("MOVE takes a name, an origin, a bend or a group, and optimizes", async () => {
  const { board } = await after(
    "MOVE J1 (1 2) (20.2 20) (3 4); GROUP (25 15) (35 25); MOVE (> 0 0) (1 1);",
  );
  eq(board.parts.map(({ x, y }) => [x, y]), [[1, 2], [3, 4], [31, 21]]);
  for (const [state, count] of [["ON", 1], ["OFF", 2]]) {
    const bent = `SET OPTIMIZING ${state}; WIRE 0.2 (0 0) (5 3) (10 0); MOVE (5 3) (5 0);`;
    eq((await after(bent)).board.traces.length, count);
  }
});

Deno.test("ROTATE adds or sets an angle, and on the back it runs the other way", async () => {
  const { board } = await after(
    "ROTATE J1; ROTATE R30 J1; ROTATE R45 J2; ROTATE =MR90 'J2'; ROTATE R10 (30 20); MIRROR J3;",
  );
  eq(board.parts.map(pose), [[10, 20, 120, true], [20, 20, 270, false], [30, 20, 350, false]]);
});

Deno.test("NAME, VALUE, CHANGE and DELETE work by name and by point", async () => {
  const { board } = await after(`NAME J1 X1; NAME X2 (20 20); VALUE X1 '1 k'; VALUE 2k (20 20);
    DELETE J3; WIRE 0.2 (0 0) (9 0); NAME CLK (4 0); CHANGE WIDTH 0.7 CLK; CHANGE LAYER 16 (4 0);
    LAYER 21; TEXT old (0 9); CHANGE TEXT 'new' (0 9); HOLE 1 (9 9); CHANGE DRILL 2 (9 9);`);
  eq(board.parts.map(({ name, value }) => name + value), ["X11 k", "X22k"]);
  const [{ layer, width, signal }] = board.traces;
  eq([layer, width, signal.name, board.texts[0].text, board.holes[0].drill], [
    "L2",
    0.7,
    "CLK",
    "new",
    2,
  ]);
});

Deno.test("NAME on a polygon renames it alone, or with OPT2 its signal", async () => {
  const polygon = "SIGNAL A J1 1; POLYGON A 0.2 (0 0) (9 0) (9 9) (0 0); CHANGE ISOLATE 1 (4 0);";
  const { board } = await after(`${polygon} NAME GND (4 0);`);
  eq([netlist(board), board.pours[0].signal.name], [["A J1-1", "GND"], "GND"]);
  eq(board.pours[0][raw].clearance, 1e6);
  eq(netlist((await after(`${polygon} SET CONFIRM OPT2; NAME GND (4 0);`)).board), ["GND J1-1"]);
});

Deno.test("the selection filters decide what a point picks", async () => {
  const left = async (filter) => {
    const { board, said } = await after(
      `WIRE 0.2 (0 0) (9 0); LAYER 16; WIRE (0 0) (0 9); VIA (0 0); ${filter}; DELETE (0 0);`,
    );
    return [board.holes.length, board.traces.map(({ layer }) => layer).join(), said !== ""];
  };
  eq(await left(""), [0, "L1,L2", false]);
  eq(await left("SET SELECTTYPES ALL -Via"), [1, "L2", false]);
  eq(await left("SET SELECTLAYERS None Bottom"), [1, "L1", false]);
  eq(await left("SET SELECTTYPES NONE"), [1, "L1,L2", true]);
});

Deno.test("RIPUP keeps the netlist, and RATSNEST counts what is missing", async () => {
  const routed = "SIGNAL A J1 1 J2 1; WIRE 0.2 (10 20) (20 20); WIRE 'B' (0 0) (5 0);";
  assert.match((await after(`${routed} RATSNEST;`)).said, /no airwires/);
  const { board, said } = await after(`${routed} RIPUP ! B; RATSNEST;`);
  eq([lines(board), netlist(board)[0]], [["0 0 5 0"], "A J1-1 J2-1"]);
  assert.match(said, /1 airwire, 8\.\d+ mm in all, on A/);
  eq(lines((await after(`${routed} RIPUP (2 0); RIPUP A*;`)).board), []);
});

Deno.test("SHOW matches wildcards as the reference has them", async () => {
  const shown = async (names) => {
    const { board } = await after(
      `NAME J2 'abc*ghi'; NAME J3 abcdefghi; SIGNAL '@' J1 1; SHOW ${names};`,
    );
    return board.view.shown.map(({ name }) => name);
  };
  eq(await shown("abc[*]ghi"), ["abc*ghi"]);
  eq(await shown("@ j? ABC[a-e]*"), ["J1", "abcdefghi"]);
  eq(await shown("'@'"), ["@"]);
  eq(await shown("[!K]1 {J1,x}"), []);
  eq(await shown("(10 20) (C 30 20) (C 10 20)"), ["1"]);
});

Deno.test("pads are renamed, changed, moved and deleted in a package", async () => {
  const { board } = await after(`EDIT P.pac; SMD 1 1 '1' (0 0) (2 0) (4 0); NAME 1 A; NAME B (2 0);
    CHANGE SMD 2 3 (0 0); MOVE B (2 5); DELETE (4 0); EDIT .brd; ADD P U1 (0 0);`);
  const pins = board.part("U1").pins.map((pin) => [pin.name, pin.x, pin.y, pin.pad("L1").height]);
  eq(pins, [["A", 0, 0, 3], ["B", 2, 5, 1]]);
});

Deno.test("a wrong setting is refused and undoes the view; an idle one is noted", async () => {
  const { board, said } = await after("SET UNDO_LOG OFF; SET Interface.PreferredUnit 2;");
  assert.match(said, /^note: .*SET UNDO_LOG.*Interface.PreferredUnit/);
  const wrong = ["PALLETE BLACK", "PALETTE 64 0", "FILL_LAYER 1 16", "Option.LayerSequence 1x"];
  for (const setting of [...wrong, "PALETTE WHITE; SET PALETTE 0 0xFF000000"]) {
    await assert.rejects(
      runEagle(board, `SHOW J1; DISPLAY NONE; SET PAD_NAMES ON; SET ${setting};`),
    );
  }
  const { shown, padNames, palette, rendered } = board.view;
  eq([shown, padNames, palette.name, rendered], [[], false, undefined, false]);
  eq(board.view.layer("L2").visible, true);
});

Deno.test("CHANGE keeps a via's ring to the design rules, and SPLIT refuses a radius that falls short", async () => {
  // EAGLE's usual ring is a quarter of the drill.
  const { board } = await after(
    "VIA (0 0) (5 0); CHANGE DRILL 1.2 (0 0); CHANGE DIAMETER 3 (5 0);",
  );
  eq(board.holes.map(({ pad }) => pad), [1.8, 3]);
  await assert.rejects(
    after("WIRE (0 0) (20 0); SPLIT @1 (9 0) (5 0);"),
    /radius of 1.* cannot join/,
  );
});

Deno.test("any run of editing commands is refused in words, or leaves a board that plots", async () => {
  const drawing =
    `SIGNAL A J1 1 J2 1; WIRE 0.3 (10 20) (15 15) +90 (20 20); VIA (15 15); HOLE 1 (5 5);
    POLYGON A 0.2 (0 0) (15 0) (15 9) (0 0); LAYER 21; RECT (5 9) (9 15); TEXT t (0 9); GROUP ALL;`;
  // deno-fmt-ignore
  const heads = fc.constantFrom(
    "MOVE", "ROTATE", "ROTATE MR30", "MIRROR", "DELETE", "RIPUP", "SPLIT", "SLICE L", "SHOW @",
    "NAME B", "SIGNAL", "GROUP", "WINDOW", "CHANGE LAYER 16", "CHANGE LAYER 22", "CHANGE WIDTH 1",
  );
  // deno-fmt-ignore
  const words = fc.constantFrom(
    "(10 20)", "(15 15)", "(12 18)", "(15 0)", "(5 5)", "(7 0)", "(0 9)", "(5 9)", "(> 1 1)",
    "(S 12 18)", "(C 11 19)", "(20 20)", "J1", "A",
  );
  const command = fc.tuple(heads, fc.array(words, { minLength: 1, maxLength: 2 }));
  await fc.assert(
    fc.asyncProperty(fc.array(command, { minLength: 8, maxLength: 12 }), async (commands) => {
      const { board } = await after(drawing);
      for (const each of commands) {
        await runEagle(board, each.flat().join(" ")).catch((error) => {
          if (!(error instanceof PegboardError)) throw error;
        });
      }
      for (const trace of board.traces) {
        assert.ok(
          trace.pegs.every((peg) => peg.traces.includes(trace) && peg.layer === trace.layer),
        );
      }
      await toStack(board);
    }),
    { seed: 6, numRuns: 40 },
  );
});
