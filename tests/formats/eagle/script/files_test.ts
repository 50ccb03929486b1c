import assert from "node:assert/strict";
import { Board, openBoard, runEagleFile, toStack } from "../../../../mod.ts";
import { pegboard, scratch } from "../../../support/run.ts";

const PACKAGE = `<packages><package name="PAD"><smd name="1" x="1" y="0" dx="1" dy="1" layer="1"/>
</package></packages>`;
const eagle = (inner) =>
  `<?xml version="1.0"?><eagle version="9.6.2"><drawing>${inner}</drawing></eagle>`;
const BOARD = eagle(`<board><plain><circle x="0" y="0" radius="20" width="0" layer="20"/></plain>
<libraries><library name="l">${PACKAGE}</library></libraries>
<designrules><param name="layerSetup" value="(1+2*3+16)"/></designrules>
<elements><element name="D1" library="l" package="PAD" value="" x="0" y="0"/></elements></board>`);
const xs = (board) => board.holes.map(({ x }) => x);
const messages = async (board) =>
  (await toStack(board)).problems.map(({ message }) => message).join("\n");

Deno.test("SCRIPT adds .scr only to a name with no extension and no final dot", async () => {
  using folder = scratch({
    "job.scr": "GRID mm; SCRIPT a; SCRIPT a.; SCRIPT a.old; SCRIPT 'Sub dir\\B'",
    "a.scr": "HOLE 1 (1 0)",
    "a": "HOLE 1 (2 0)",
    "a.old": "HOLE 1 (3 0)",
    "Sub dir/b.SCR": "SCRIPT c; SCRIPT a",
    "Sub dir/c.scr": "HOLE 1 (4 0); EDIT X.pac",
  });
  assert.deepEqual(xs(await openBoard(folder.path("job.scr"))), [1, 2, 3, 4, 1]);
});

Deno.test("an error in a nested file names that file, and undoes the outer one too", async () => {
  using folder = scratch({
    "job.scr": "HOLE 9 (0 0); SCRIPT in",
    "in.scr": "\nHOLE (1 1);\nOOPS;",
  });
  const board = new Board();
  const { problem } = await runEagleFile(board, folder.path("job")).catch((error) => error);
  assert.deepEqual([problem.file, problem.line, board.holes], [folder.path("in.scr"), 3, []]);
});

Deno.test("a file that runs itself is stopped", async () => {
  using folder = scratch({ "job.scr": "SCRIPT job; SCRIPT job" });
  await assert.rejects(
    openBoard(folder.path("job.scr")),
    /limit of 16 files; this file runs itself/,
  );
});

Deno.test("a job reads only its own folder, unless a flag allows more", async () => {
  using folder = scratch({
    "job/up.scr": "SCRIPT ../other/x",
    "job/link.scr": "SCRIPT linked",
    "other/x.scr": "GRID mm; LAYER 20; CIRCLE 0 (0 0) (9 0)",
  });
  Deno.symlinkSync(folder.path("other/x.scr"), folder.path("job/linked.scr"));
  for (const name of ["job/up.scr", "job/link.scr"]) {
    await assert.rejects(openBoard(folder.path(name)), /outside the job's folder/);
  }
  const { code, stderr } = await pegboard(["info", "job/up.scr", "--allow-read=other"], {
    cwd: folder.dir,
  });
  assert.equal(code, 0, stderr);
});

Deno.test("eagle.scr runs the section of each editor as it is entered", async () => {
  using folder = scratch({
    "eagle.scr":
      "MENU x;\nBRD:\nGRID mm;\nSCH:\nGRID inch;\nLBR:\nCHANGE SMD 2mm 1mm\nPAC: GRID mic;\n",
    "job.scr":
      "HOLE 1 (5 0); EDIT A.pac; SMD '1' (3000 0); EDIT .brd; ADD A 'U1' (1 0)\nSYM:\nOOPS",
  });
  const board = await openBoard(folder.path("job.scr"));
  const pin = board.pin("U1-1");
  assert.deepEqual([xs(board), pin.x, pin.pad("L1").width], [[5], 4, 2]);
  folder.write("job.scr", "GRID mil; EDIT A.pac; SMD '1' (30 0)");
  assert.match(
    await messages(await openBoard(folder.path("job.scr"))),
    /changes the unit from MIL to MIC/,
  );
});

Deno.test("what eagle.scr wants from its author's machine only warns", async () => {
  using folder = scratch({
    "eagle.scr": "USE ../lbr; SCRIPT default-assign; RUN menu.ulp; GRID mm",
    "job.scr": "HOLE 1 (5 0)",
  });
  const board = await openBoard(folder.path("job.scr"));
  assert.deepEqual(xs(board), [5]);
  assert.equal((await messages(board)).match(/was left out/g).length, 3);
});

Deno.test("a file reads the same in any encoding, and a guess that matters is announced", async () => {
  const text = "GRID mm;\r\nLAYER 21;\r\nTEXT '4.7µF' (0 0)\r\n";
  const codes = [...text].map((character) => character.charCodeAt(0));
  using folder = scratch({
    "utf8.scr": `\ufeff${text}`,
    "utf16.scr": Uint8Array.from([0xff, 0xfe, ...codes.flatMap((code) => [code, 0])]),
    "latin.scr": Uint8Array.from(codes),
  });
  for (const name of ["utf8", "utf16", "latin"]) {
    const board = await openBoard(folder.path(`${name}.scr`));
    assert.equal(board.texts[0].text, "4.7µF");
    assert.equal(/Windows-1252/.test(await messages(board)), name === "latin");
  }
});

Deno.test("ADD finds packages in a library that is used, opened or named", async () => {
  using folder = scratch({ "parts.lbr": eagle(`<library>${PACKAGE}</library>`) });
  const pinsAfter = async (commands) =>
    (await openBoard(folder.write("job.scr", `GRID mm; ${commands} (5 0)`))).parts[0].pins.map((
      { x },
    ) => x);
  assert.deepEqual(await pinsAfter("USE parts; ADD pad"), [6]);
  assert.deepEqual(await pinsAfter("USE *; ADD P*"), [6]);
  assert.deepEqual(await pinsAfter("ADD PAD@parts"), [6]);
  assert.deepEqual(await pinsAfter("OPEN parts; EDIT PAD.pac; SMD (3 0); CLOSE; ADD PAD@parts"), [
    6,
    8,
  ]);
  await assert.rejects(pinsAfter("USE parts; USE -*; ADD PAD"), /no package "PAD"/);
  await assert.rejects(pinsAfter("USE gone; ADD PAD"), /no file gone.lbr/);
});

Deno.test("a job applies to the board that its EDIT names, with that board's layer numbers", async () => {
  using folder = scratch({
    "clock.brd": BOARD,
    "job.scr": "EDIT clock.brd; GRID mm; MOVE D1 (4 5); LAYER 3; WIRE (0 0) (1 0)",
  });
  const board = await openBoard(folder.path("job.scr"));
  assert.deepEqual([board.name, board.part("D1").y, board.traces[0].layer], ["clock", 5, "L3"]);
});

Deno.test("a new board gets the inner layers that its job uses, and a guessed unit is announced", async () => {
  using folder = scratch({ "job.scr": "LAYER 15; WIRE (0 0) (1 0)" });
  const board = await openBoard(folder.path("job.scr"));
  assert.deepEqual([board.copperLayers, board.traces[0].layer, board.traces[0].length], [
    4,
    "L3",
    25.4,
  ]);
  assert.match(await messages(board), /read as inch/);
});

Deno.test("build applies a job to --board, and says so when a part is missing without it", async () => {
  using folder = scratch({ "clock.brd": BOARD, "job.scr": "GRID mm;\nMOVE D1 (4 5);" });
  const alone = await pegboard(["build", "job.scr"], { cwd: folder.dir });
  assert.equal(alone.code, 1);
  assert.match(alone.stderr, /job.scr:2: .*D1.*--board FILE/);
  const args = ["build", "job.scr", "--board", "clock.brd", "--only", "gerber"];
  const { code, stderr } = await pegboard(args, { cwd: folder.dir });
  assert.equal(code, 0, stderr);
  const copper = [...Deno.readDirSync(folder.path("out/gerbers"))].find(({ name }) =>
    /\.gtl$/i.test(name)
  );
  assert.match(folder.read(`out/gerbers/${copper.name}`), /X5000000Y5000000D03/);
});

Deno.test("a job with no edge builds with a warning, and one with an open edge does not", async () => {
  const logo = "GRID mm; LAYER 21; WIRE 0.2 (1 1) (5 1);";
  using folder = scratch({ "logo.scr": logo, "open.scr": `${logo} LAYER 20; WIRE (0 0) (9 9)` });
  const build = (name) => pegboard(["build", name, "--only", "gerber"], { cwd: folder.dir });
  const { code, stderr } = await build("logo.scr");
  assert.equal(code, 0, stderr);
  assert.match(stderr, /warning: the board has no edge/);
  assert.equal((await build("open.scr")).code, 1);
});

Deno.test("in a script, a faulty command is reported at the script's line", async () => {
  using folder = scratch({
    "parts.scr": "EDIT A.pac; SMD 1mm 1mm (0 0)",
    "board.ts": `import { Board, runEagle } from "pegboard";\nconst board = new Board();
await runEagle(board, "SCRIPT parts; ADD A (0 0);\\nOOPS");\nexport default board;`,
  });
  const { stderr } = await pegboard(["build", "board.ts"], { cwd: folder.dir });
  assert.match(stderr, /board.ts:3: line 2 of the commands: there is no command "OOPS"/);
});
