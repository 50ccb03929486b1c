import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { join } from "node:path";
import { Board, openBoard, openLibrary, toStack } from "../../mod.ts";
import { footprint } from "../formats/kicad/footprint/samples.ts";
import { SHARED, testNeeding } from "../support/needs.ts";
import { pegboard, scratch } from "../support/run.ts";

const DEMOS = "/usr/share/kicad/demos";
const GOOD = footprint('(pad "µ" smd rect (at 0 0) (size 1 1) (layers "F.Cu"))');
const FILES = {
  "a.pretty/R_0603_1608Metric.kicad_mod": GOOD,
  "a.pretty/SOT-23.KICAD_MOD": GOOD,
  "a.pretty/._SOT-23.kicad_mod": "\0\x05",
  "a.pretty/broken.kicad_mod": footprint('(pad "1" smd rect (at 0 0))'),
};

Deno.test("a folder names footprints by their files, and a bad one spoils only itself", async () => {
  using folder = scratch(FILES);
  const library = await openLibrary(folder.path("a.pretty"));
  assert.deepEqual(library.names, ["R_0603_1608Metric", "SOT-23", "broken"]);
  assert.throws(
    () => library.type("broken"),
    ({ problem: { file, line, message } }) =>
      file.endsWith("broken.kicad_mod") && line === 2 && message.includes("has no (size"),
  );
  assert.equal(library.type("SOT-23").name, "SOT-23");
  assert.equal(library.type("SOT-23"), library.type("SOT-23"));
  const { placements, problems } = await toStack(await openBoard(folder.path("a.pretty")));
  assert.deepEqual([placements.length, problems.map(({ line }) => line)], [2, [2]]);
});

Deno.test("a wrong name or path gets the likely right one", async () => {
  using folder = scratch({
    ...FILES,
    "b.kicad_pcb": "(kicad_pcb )",
    "c.mod": "PCBNEW-LibModule-V1",
  });
  const library = await openLibrary(folder.path("a.pretty"));
  assert.throws(() => library.type("SOT23"), /did you mean "SOT-23"/);
  assert.throws(() => library.type("a:SOT-23"), /did you mean "SOT-23"/);
  assert.throws(() => library.type("r_0603"), /did you mean "R_0603_1608Metric"/);
  assert.throws(() => library.type(), /name one of its footprints/);
  await assert.rejects(openLibrary(folder.dir), /open a\.pretty in it/);
  await assert.rejects(openLibrary(folder.path("b.kicad_pcb")), /openBoard/);
  await assert.rejects(openLibrary(folder.path("c.mod")), /kicad-cli fp upgrade/);
});

Deno.test("a footprint is told by its content, in any encoding", async () => {
  const text = GOOD.replaceAll("\n", "\r\n");
  const codes = Array.from(text, (character) => character.charCodeAt(0));
  using folder = scratch({
    "wide.txt": new Uint8Array(Uint16Array.of(0xfeff, ...codes).buffer),
    "old.txt": Uint8Array.from(codes),
  });
  for (const [name, warnings] of [["wide.txt", 0], ["old.txt", 1]]) {
    const library = await openLibrary(folder.path(name));
    assert.deepEqual([library.type().pinNames, library.problems.length], [["µ"], warnings]);
  }
});

Deno.test("a script in the sandbox opens a folder beside it", async () => {
  using folder = scratch({
    ...FILES,
    "b.ts": `import { Board, openLibrary } from "pegboard";
      const board = new Board({ name: "b", unit: "mm" });
      board.outline.rectangle(0, 0, 10, 10);
      board.newPart((await openLibrary("a.pretty")).type("SOT-23"), "Q1", 5, 5);
      export default board;`,
  });
  const { stdout, stderr } = await pegboard(["info", "--json", folder.path("b.ts")]);
  const top = JSON.parse(stdout || assert.fail(stderr)).layers.find(({ role }) =>
    role === "top copper"
  );
  assert.deepEqual(top.boundsMm, [4.5, 4.5, 5.5, 5.5]);
});

testNeeding(
  ["shared", DEMOS],
  "every footprint of the real libraries loads and plots",
  async () => {
    const corpus = join(SHARED, "corpus/libraries");
    const paths = [
      join(corpus, "kicad"),
      ...globSync([`${corpus}/*/*.{lbr,osm}`, `${DEMOS}/**/*.pretty`]),
    ];
    assert.ok(paths.length > 5);
    for (const path of paths) {
      const library = await openLibrary(path);
      const board = new Board();
      board.outline.rectangle(0, 0, 100, 100);
      for (const name of library.names) board.newPart(library.type(name), "U?", 0, 0);
      const { placements, problems } = await toStack(board);
      assert.equal(placements.length, library.names.length, path);
      if (!/\.(lbr|osm)$/.test(path)) assert.deepEqual(problems, [], path);
    }
  },
);
