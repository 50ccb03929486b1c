import assert from "node:assert/strict";
import { join } from "node:path";
import { Board, footprints, openStack, saveStack, toStack } from "../../mod.ts";
import { draws, DRILL, gerber, SET, under, zipOf } from "../support/fab-files.ts";
import { SHARED, testNeeding } from "../support/needs.ts";
import { runOk, scratch } from "../support/run.ts";
import { buildIn } from "../support/scripts.ts";

const names = (stack) => stack.layers.map(({ name }) => name);
const told = (stack) =>
  stack.problems.map((p) => `${p.severity} ${p.file}: ${p.message}`).join("\n");
const holesOf = (stack) => stack.layers.flatMap(({ holes }) => holes);

Deno.test("a folder is read by content, in alphabetical order, and not below", async () => {
  const layers = { ".GBL": gerber(), "a": gerber(), "B.png": gerber(), "c.txt": DRILL };
  const others = { "README": "Send me.\n", "logo.gif": Uint8Array.of(71, 73, 70, 0), "none": "" };
  using folder = scratch({ ...layers, ...others, "._a": gerber(), "old/z.gtl": gerber() });
  const stack = await openStack(folder.dir);
  assert.deepEqual(names(stack), [".GBL", "a", "B.png", "c.txt"]);
  assert.doesNotMatch(told(stack), /README|logo|none/);
  assert.equal(names(await openStack(folder.dir, { recursive: true })).at(-1), "z.gtl");
});

Deno.test("a folder with nothing to load says so, and points to its subfolders", async () => {
  using folder = scratch({ "README": "Hello", ...under("job/cam/gerbers", SET) });
  Deno.mkdirSync(folder.path("empty"));
  await assert.rejects(openStack(folder.path("empty")), { message: "No loadable files found" });
  await assert.rejects(openStack(folder.dir), /No loadable files found; .*"job".*--recursive/);
  const mixed = await openStack([folder.path("empty"), folder.path("job/cam/gerbers")]);
  assert.match(told(mixed), /warning .*empty: No loadable files found/);
});

Deno.test("paths keep their order, and a file that is reached twice is read once", async () => {
  using folder = scratch(SET);
  Deno.symlinkSync("board.gko", folder.path("link"));
  const stack = await openStack([folder.path("board.gtl"), folder.path("*.g*"), folder.dir]);
  assert.deepEqual(names(stack), ["board.gtl", "board.gko", "board.drl"]);
  assert.equal(stack.name, "board");
  assert.equal(stack.layers[0].source.path, folder.path("board.gtl"));
});

Deno.test("wildcards are expanded, and a name with brackets is still a name", async () => {
  const files = { ...under("rev [2]", SET), "a[1].gbr": gerber(), "a1.gbr": gerber() };
  using folder = scratch({ ...files, "a.md": "Notes" });
  const open = async (pattern) => names(await openStack(folder.path(pattern)));
  assert.deepEqual(await open("a[1].gbr"), ["a[1].gbr"]);
  assert.deepEqual(await open("a[0-9].GBR"), ["a1.gbr"]);
  assert.deepEqual(await open("a*"), ["a1.gbr", "a[1].gbr"]);
  assert.deepEqual(await open("rev [2]/*.{drl,gtl}"), ["board.drl", "board.gtl"]);
  assert.deepEqual(await open("**/*.gk?"), ["board.gko"]);
  assert.deepEqual(await open("rev*"), Object.keys(SET));
  await assert.rejects(open("*.gbl"), /no file has this name or matches it/);
});

Deno.test("a named file that is missing, empty or something else is an error", async () => {
  using folder = scratch({ ...SET, "empty.gbr": "", "notes.gbr": "Dear board house\n" });
  const open = (name) => openStack([folder.path("board.gtl"), folder.path(name)]);
  await assert.rejects(open("absent.gbr"), /no such file/);
  await assert.rejects(open("empty.gbr"), /the file is empty/);
  await assert.rejects(open("notes.gbr"), /not a Gerber, drill/);
});

testNeeding(["mkfifo"], "a layer that is missing from a folder is warned of", async () => {
  using folder = scratch({ ...SET, "board.gbl": "", "board.gts": new Uint8Array(99).fill(200) });
  await runOk("mkfifo", [folder.path("board.gto"), folder.path("pipe")]);
  Deno.symlinkSync("board.gbs", folder.path("board.gbs"));
  Deno.symlinkSync(".", folder.path("loop"));
  const stack = await openStack(folder.dir, { recursive: true });
  assert.deepEqual(names(stack), Object.keys(SET));
  const leftOut = stack.problems.filter(({ message }) => message.startsWith("left out"));
  assert.deepEqual(leftOut.map(({ file }) => file.slice(-3)).sort(), ["gbl", "gbs", "gto", "gts"]);
  await assert.rejects(openStack(folder.path("pipe")), /a pipe or a device/);
});

Deno.test("a file past the size limit is refused unread", async () => {
  using folder = scratch({ "huge.gtl": gerber().repeat(2000), "film.mov": "" });
  for (const name of ["huge.gtl", "film.mov"]) Deno.truncateSync(folder.path(name), 2 ** 30);
  await assert.rejects(openStack(folder.dir), ({ problem }) => {
    return /limit of 256 MB/.test(problem.message) && problem.file.endsWith("huge.gtl");
  });
});

Deno.test("equal names in two folders are told apart", async () => {
  using folder = scratch({ "a/cam/x.gtl": gerber(), "b/cam/x.gtl": gerber(), "b/y.gbl": gerber() });
  const stack = await openStack(folder.dir, { recursive: true });
  assert.deepEqual(names(stack), ["a/cam/x.gtl", "b/cam/x.gtl", "y.gbl"]);
});

Deno.test("an include reads beside its file, on disk or in a zip, and nowhere else", async () => {
  const pad = "X5000000Y0D03*\n";
  const main = (name) => gerber(`%IF${name}*%`);
  using folder = scratch({ "secret.inc": gerber(), "set/pad.inc": pad });
  Deno.symlinkSync("../secret.inc", folder.path("set/link.inc"));
  const onDisk = (name) => openStack(folder.write("set/a.gtl", main(name)));
  const zipped = (name) => {
    const files = { "secret.inc": gerber(), "set/pad.inc": pad, "set/a.gtl": main(name) };
    return openStack(folder.write("a.zip", zipOf(files)));
  };
  for (const open of [onDisk, zipped]) {
    const { name, graphics } = (await open("pad.inc")).layers.at(-1);
    assert.deepEqual([name, graphics[0].x], ["a.gtl", 5e6]);
    for (const name of ["../secret.inc", "..\\secret.inc", folder.path("secret.inc"), "link.inc"]) {
      await assert.rejects(open(name), /include/);
    }
  }
});

testNeeding(["shared"], "the aperture table beside a named RS-274D file is found", async () => {
  const stack = await openStack(join(SHARED, "corpus/samples/rs274d/l1.off"));
  assert.deepEqual(names(stack), ["l1.off"]);
  assert.ok(stack.layers[0].graphics.length > 100);
});

Deno.test("a Gerber drill layer gives holes and slots, but none that Excellon gives", async () => {
  const body = `X1000000Y2000000D03*\nX9000000Y2000000D03*\n${draws([3, 3], [6, 3])}`;
  using folder = scratch({ "pth.gbr": gerber(body, "%TF.FileFunction,Plated,1,2,PTH*%\n") });
  const [alone] = (await openStack(folder.dir)).layers;
  assert.deepEqual([alone.role, alone.holes.length, alone.slots.length], ["drill", 2, 1]);
  folder.write("pth.drl", DRILL);
  const both = await openStack(folder.dir);
  assert.deepEqual(holesOf(both).map(({ x }) => x), [1e6, 9e6]);
  assert.match(told(both), /1 of its holes are in an Excellon file too/);
});

Deno.test("the lines of a drill chart do not become slots", async () => {
  using folder = scratch({ "drill.gbr": gerber(draws([0, 0], [3, 0])).replace("C,1", "C,0.2") });
  const stack = await openStack(folder.dir);
  assert.deepEqual([stack.layers[0].slots, stack.layers[0].graphics.length], [[], 1]);
  assert.match(told(stack), /kept as a picture/);
});

Deno.test("Pegboard's own output opens as the board, however it is named", async () => {
  using folder = scratch();
  const board = new Board({ name: "demo", unit: "mm" });
  board.outline.rectangle(0, 0, 30, 20);
  board.newPart(footprints.header({ pins: 3 }), "J1", 10, 10);
  const only = ["gerber", "drill", "netlist", "bom", "placement", "zip"];
  const { files } = await saveStack(await toStack(board), folder.dir, { only });
  const expected = files.filter(({ kind }) => kind !== "zip").map(({ path }) =>
    path.split("/").pop()
  );
  for (const [path, recursive] of [[".", false], [".", true], ["demo.zip", false], ["*", false]]) {
    const stack = await openStack(folder.path(path), { recursive });
    assert.deepEqual(names(stack).sort(), expected.sort());
    assert.deepEqual([stack.name, holesOf(stack).length, stack.placements.length], ["demo", 3, 1]);
    assert.equal(told(stack), "");
  }
  assert.equal(holesOf(await openStack(folder.path("gerbers"))).length, 3);
});

Deno.test("options are checked, and reach the stack", async () => {
  using folder = scratch(SET);
  const stack = await openStack(folder.dir, { roles: { "*.gtl": "top silk" }, outlineGap: 0.5 });
  assert.deepEqual([stack.layers[2].role, stack.outlineGap], ["top silk", 500_000]);
  await assert.rejects(openStack(folder.dir, { recursve: true }), /did you mean "recursive"/);
  await assert.rejects(openStack(folder.dir, { roles: { a: "top coper" } }), /"top copper"\?/);
  await assert.rejects(openStack([]), /at least one path/);
});

Deno.test("a script opens files in its folder, and is told the flag for others", async () => {
  const script = (paths) =>
    `import { openStack } from "pegboard";\nexport default await openStack(${paths});`;
  const parts = "Designator,Mid X,Mid Y,Layer,Rotation\nR1,1mm,2mm,Top,0\n";
  using folder = scratch({
    "job/in.ts": script(`["cam/*.zip", "cam/parts.csv", "cam/"]`),
    "job/out.ts": script(`"../far.drl"`),
    "job/cam/board.zip": zipOf(SET),
    "job/cam/parts.csv": parts,
    "far.drl": DRILL,
  });
  const inside = await buildIn(folder, "job/in.ts", "--force");
  assert.match(inside.stdout, /30 × 20 mm.*\n.*1 part, 0 signals, 1 hole/, inside.stderr);
  assert.match((await buildIn(folder, "job/out.ts")).stderr, /--allow-read=/);
  const allowed = await buildIn(
    folder,
    "job/out.ts",
    "--allow-read=far.drl",
    "-o",
    "far",
    "--force",
  );
  assert.equal(allowed.code, 0, allowed.stderr);
});

Deno.test("a README among the files that a shell names is left out with a warning", async () => {
  using folder = scratch({ "README": "Send me.\n", "empty.gbl": "", ...SET });
  const layers = Object.keys(SET).map((name) => folder.path(name));
  const stack = await openStack([folder.path("README"), ...layers]);
  assert.equal(stack.layers.length, layers.length);
  assert.match(told(stack), /not a fabrication file/);
  await assert.rejects(openStack([folder.path("empty.gbl"), ...layers]), /empty/);
});
