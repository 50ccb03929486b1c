import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import * as fc from "fast-check";
import { flash } from "../../lib/artwork/graphic.ts";
import { createLayer } from "../../lib/artwork/layer.ts";
import { makeOutputs } from "../../lib/fab/save/make-outputs.ts";
import { saveStack } from "../../lib/fab/save-stack.ts";
import { ROOT, testNeeding } from "../support/needs.ts";
import { run, runOk, scratch } from "../support/run.ts";
import { placement, sampleStack } from "../support/sample-stack.ts";

const GERBERS = [
  ...["gtl", "g2", "g3", "gbl", "gts", "gbs", "gto", "gtp"].map((end) => `sample.${end}`),
  ...["sample-A1.gbr", "sample.gko", "sample.gbrjob"],
  ...["sample-PTH.drl", "sample-NPTH.drl", "sample-L2-L3-PTH.drl"],
];
const TABLES = ["sample.ipc", "sample-bom.csv", "sample-placement.csv"];
const dot = (x) => [flash({ kind: "circle", diameter: 1e6 }, x, 0)];
const paths = ({ files }) => files.map(({ path }) => path);

Deno.test("a save writes the whole package, and says what it wrote", async () => {
  using folder = scratch();
  const saved = await saveStack(sampleStack(), folder.dir);
  assert.deepEqual(paths(saved), [
    ...GERBERS.map((name) => `gerbers/${name}`),
    ...[...TABLES, "sample.zip", "sample.pdf", "sample-top.png", "sample-bottom.png"],
  ]);
  for (const { path, bytes } of saved.files) {
    assert.equal(Deno.statSync(folder.path(path)).size, bytes);
  }
  assert.deepEqual(saved.problems, []);
});

testNeeding(["gerbv"], "gerbv loads every Gerber and drill file without a word", async () => {
  using folder = scratch();
  const saved = await saveStack(sampleStack(), folder.dir, { only: ["gerber", "drill"] });
  const files = paths(saved).filter((path) => !path.endsWith(".gbrjob"));
  const { stderr } = await run("gerbv", ["-x", "png", "-o", "a.png", ...files], {
    cwd: folder.dir,
  });
  assert.equal(stderr, "");
});

testNeeding(["unzip"], "a zip that is written alone still holds the whole package", async () => {
  using folder = scratch();
  const saved = await saveStack(sampleStack(), folder.dir, { only: ["zip"] });
  assert.deepEqual(paths(saved), ["sample.zip"]);
  await runOk("unzip", ["sample.zip", "-d", "in"], { cwd: folder.dir });
  const names = Array.from(Deno.readDirSync(folder.path("in")), ({ name }) => name);
  assert.deepEqual(names.sort(), [...GERBERS, ...TABLES].sort());
  const { files: [top] } = await makeOutputs(sampleStack(), ["gerber"]);
  assert.deepEqual(Deno.readFileSync(folder.path("in/sample.gtl")), top.bytes);
});

Deno.test("saving some kinds removes the older files of the others, and nothing else", async () => {
  using folder = scratch({ "notes.txt": "mine" });
  await saveStack(sampleStack(), folder.dir, { only: ["gerber", "drill", "zip"] });
  await saveStack(sampleStack(), folder.dir, { only: ["gerber"] });
  const names = ["gerbers/sample.gtl", "notes.txt", "gerbers/sample-PTH.drl", "sample.zip"];
  assert.deepEqual(names.filter((name) => existsSync(folder.path(name))), names.slice(0, 2));
});

Deno.test("a layer that cannot be written is named, and the earlier files stay", async () => {
  using folder = scratch();
  await saveStack(sampleStack(), folder.dir, { only: ["gerber"] });
  const before = folder.read("gerbers/sample.gtl");
  const layers = [createLayer("L1", "top copper", { graphics: dot(1e11) })];
  await assert.rejects(saveStack(sampleStack("sample", { layers }), folder.dir), /layer L1: a co/);
  assert.equal(folder.read("gerbers/sample.gtl"), before);
});

Deno.test("a stranger's file is overwritten only by force", async () => {
  using folder = scratch({ "sample.ipc": "mine" });
  const save = (force) => saveStack(sampleStack(), folder.dir, { only: ["netlist"], force });
  await assert.rejects(save(false), /did not write/);
  await save(true);
  assert.match(folder.read("sample.ipc"), /^327GND/m);
});

Deno.test("a wrong call is refused", async () => {
  using folder = scratch();
  const save = (options) => saveStack(sampleStack(), folder.dir, options);
  await assert.rejects(saveStack({}, folder.dir), /takes a stack/);
  await assert.rejects(save({ only: ["gerbers"] }), /did you mean "gerber"/);
  await assert.rejects(save({ only: [] }), /at least one/);
  await assert.rejects(save({ onyl: ["zip"] }), /did you mean "only"/);
});

Deno.test("parts that are left out, and outputs that would be empty, are noted", async () => {
  const stack = sampleStack("t", { placements: [placement("R7", { populate: false })] });
  const { files, problems } = await makeOutputs(stack, ["bom"]);
  assert.deepEqual(files, []);
  assert.match(problems[0].message, /do-not-populate: R7$/);
  assert.match(problems[1].message, /^no bom file/);
});

Deno.test("no name in a stack escapes the folder, collides or names a device", async () => {
  const name = fc.oneof(
    fc.constantFrom("../../x", "C:\\x", "NUL", "com1", "con.", "", ".", "-rf", "a", "A", "PTH"),
    fc.string({ unit: "binary", maxLength: 300, size: "max" }),
  );
  const property = fc.asyncProperty(name, fc.array(name), async (board, names) => {
    const layers = names.flatMap((each) =>
      ["other", "top silk"].map((role) => createLayer(each, role, { graphics: dot(0) }))
    );
    const made = paths(await makeOutputs(sampleStack(board, { layers }), ["gerber", "netlist"]));
    assert.equal(new Set(made.map((path) => path.toLowerCase())).size, made.length);
    for (const path of made) {
      assert.match(path, /^(gerbers\/)?[a-z\d][\w-]{0,130}\.\w+$/i);
      assert.doesNotMatch(path, /(^|\/)(nul|con|com1)\./i);
    }
  });
  await fc.assert(property, { seed: 1 });
});

Deno.test("the bytes depend on SOURCE_DATE_EPOCH, and not on the time zone", async () => {
  using folder = scratch();
  const script = `import { saveStack } from "./lib/fab/save-stack.ts";
    import { sampleStack } from "./tests/support/sample-stack.ts";
    await saveStack(sampleStack(), Deno.args[0], { only: ["gerber", "drill", "zip"] });`;
  const save = (name, env) =>
    runOk(Deno.execPath(), ["eval", script, folder.path(name)], { cwd: ROOT, env });
  await save("a", { TZ: "Asia/Tokyo", SOURCE_DATE_EPOCH: "86400" });
  await save("b", { TZ: "America/Lima", SOURCE_DATE_EPOCH: "86400" });
  const zip = (name) => Deno.readFileSync(folder.path(name, "sample.zip"));
  assert.deepEqual(zip("a"), zip("b"));
  for (const name of ["sample.gtl", "sample.gbrjob", "sample-PTH.drl"]) {
    assert.match(folder.read(`a/gerbers/${name}`), /CreationDate.*1970-01-02T00:00:00\+00:00/);
  }
});
