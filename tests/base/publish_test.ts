import assert from "node:assert/strict";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { publishFiles } from "../../lib/base/publish.ts";
import { run, scratch } from "../support/run.ts";

const MANIFEST = ".pegboard-manifest.json";

function files(texts, kind = "gerber") {
  return Object.entries(texts).map(([path, text]) => ({
    path,
    kind,
    bytes: new TextEncoder().encode(text),
  }));
}

function contents(dir, hidden = /^\.pegboard-manifest/) {
  const names = readdirSync(dir, { recursive: true }).filter((name) =>
    !hidden.test(name) && statSync(join(dir, name)).isFile()
  );
  return Object.fromEntries(names.map((name) => [name, Deno.readTextFileSync(join(dir, name))]));
}

Deno.test("whatever was published before, the folder holds the last set and the user's files", () => {
  const set = fc.dictionary(
    fc.constantFrom("a", "b", "g/a", "g/b", "g/deep/c", "h/a"),
    fc.constantFrom("1", "2"),
  );
  const mine = fc.subarray(["notes", "g/notes", "g/deep/notes"]);
  return fc.assert(
    fc.asyncProperty(fc.array(set, { minLength: 1, maxLength: 4 }), mine, async (sets, names) => {
      const users = Object.fromEntries(names.map((name) => [name, "mine"]));
      using out = scratch(users);
      for (const texts of sets) {
        assert.deepEqual(await publishFiles(out.dir, files(texts)), []);
        assert.deepEqual(contents(out.dir), { ...users, ...texts });
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

Deno.test("the manifest is versioned, and the same whatever the order or history", async () => {
  using out = scratch();
  await publishFiles(out.path("x"), files({ old: "0" }));
  await publishFiles(out.path("x"), files({ a: "abc", b: "2" }));
  await publishFiles(out.path("y"), files({ b: "2", a: "abc" }));
  assert.equal(out.read(`x/${MANIFEST}`), out.read(`y/${MANIFEST}`));
  const manifest = JSON.parse(out.read(`x/${MANIFEST}`));
  assert.equal(manifest.version, 1);
  assert.match(manifest.files[0].sha256, /^ba7816bf8f01cfea/);
  out.write(`x/${MANIFEST}`, '{"version":2}');
  await assert.rejects(publishFiles(out.path("x"), files({ a: "1" })), /newer Pegboard/);
});

Deno.test("only the kinds in `replaces` go, and older files that stay are pointed out", async () => {
  using out = scratch();
  await publishFiles(out.dir, [
    ...files({ "g/a": "1", "g/b": "1" }),
    ...files({ "g/d": "1" }, "drill"),
  ]);
  const [warning] = await publishFiles(out.dir, files({ "g/a": "2" }), { replaces: ["gerber"] });
  assert.deepEqual(contents(out.dir), { "g/a": "2", "g/d": "1" });
  assert.match(warning.message, /drill files are from an earlier build/);
  await publishFiles(out.dir, files({ "g/a": "2" }));
  assert.deepEqual(contents(out.dir), { "g/a": "2" });
});

Deno.test("another board's files all go, whatever their kind, and the user is told", async () => {
  using out = scratch();
  await publishFiles(out.dir, files({ "g/one.drl": "1" }, "drill"), { board: "one" });
  const [warning] = await publishFiles(out.dir, files({ "g/two": "2" }), {
    board: "two",
    replaces: ["gerber"],
  });
  assert.deepEqual(contents(out.dir), { "g/two": "2" });
  assert.match(warning.message, /"two" replace those of "one"/);
});

Deno.test("a stale file that was edited is kept, with a warning", async () => {
  using out = scratch();
  await publishFiles(out.dir, files({ "g/a": "1", "g/b": "1" }));
  out.write("g/b", "edited");
  const [warning] = await publishFiles(out.dir, files({ "g/a": "2" }));
  assert.deepEqual(contents(out.dir), { "g/a": "2", "g/b": "edited" });
  assert.equal(warning.file, out.path("g/b"));
});

Deno.test("a stranger's or an edited file is overwritten only by force, an input never", async () => {
  using out = scratch({ b: "mine" });
  const both = files({ a: "1", b: "1" });
  await assert.rejects(publishFiles(out.dir, both), /did not write.*--force/);
  await assert.rejects(
    publishFiles(out.dir, both, { force: true, inputs: [out.path("b")] }),
    /is an input/,
  );
  assert.deepEqual(contents(out.dir), { b: "mine" });
  await publishFiles(out.dir, both, { force: true });
  await assert.rejects(publishFiles(out.dir, [], { inputs: [out.dir] }), /is an input/);
  out.write("a", "edited");
  await assert.rejects(publishFiles(out.dir, both), /edited since.*--force/);
  assert.deepEqual(contents(out.dir), { a: "edited", b: "1" });
});

Deno.test("no output, manifest, journal or link leads out of the folder", async () => {
  using top = scratch({ "away/a": "1" });
  const out = top.path("out");
  await assert.rejects(publishFiles(out, files({ "../away/a": "2" })), /cannot be the name/);
  await publishFiles(out, files({ "g/a": "1" }));
  const manifest = top.read(`out/${MANIFEST}`);
  top.write(`out/${MANIFEST}`, manifest.replace("g/a", "../away/a"));
  assert.match((await publishFiles(out, []))[0].message, /damaged/);

  top.write(`out/${MANIFEST}`, manifest);
  Deno.removeSync(top.path("out/g"), { recursive: true });
  Deno.symlinkSync(top.path("away"), top.path("out/g"));
  const moves = [[".pegboard-staging/x", "g/a"], [".pegboard-staging/y", "../away/a"]];
  top.write("out/.pegboard-staging/journal.json", JSON.stringify({ version: 1, moves }));
  await assert.rejects(publishFiles(out, files({ "g/a": "2" }), { force: true }), /a link/);
  await publishFiles(out, []);
  Deno.symlinkSync(top.path("away/a"), top.path("out/b"));
  await publishFiles(out, files({ b: "2" }), { force: true });
  assert.deepEqual(contents(top.path("away")), { a: "1" });
});

Deno.test("two sets published at once leave one of them whole", async () => {
  using out = scratch();
  const sets = ["1", "2", "3", "4"].map((n) => ({ "g/a": n, [`g/only${n}`]: n, top: n }));
  await Promise.all(sets.map((texts) => publishFiles(out.dir, files(texts))));
  assert.deepEqual(contents(out.dir), sets[Number(out.read("top")) - 1]);
});

const OLD = { "g/a": "1", "g/stale": "1", "h/a": "1", "h/b": "1", top: "1" };
const NEW = { "g/a": "2", "g/fresh": "2", "h/a": "2", "h/b": "2", top: "2" };

Deno.test("a disk that fails at any write or rename leaves the earlier files", async () => {
  for (const name of ["writeFileSync", "renameSync"]) {
    const real = Deno[name];
    for (let step = 0, failed = true; failed; step++) {
      using out = scratch({ "h/mine": "mine" });
      await publishFiles(out.dir, files(OLD));
      let calls = 0;
      Deno[name] = (...args) => {
        if (calls++ === step) throw Object.assign(new Error("full"), { code: "ENOSPC" });
        return real(...args);
      };
      const error = await publishFiles(out.dir, files(NEW)).then(() => {}, (error) => error);
      Deno[name] = real;
      failed = calls > step;
      if (failed) assert.match(error.problem.message, /disk is full/);
      assert.deepEqual(contents(out.dir), { ...failed ? OLD : NEW, "h/mine": "mine" });
    }
  }
});

Deno.test("a kill at any rename shows no folder of two builds, and the next run recovers", async () => {
  const program = (step) => `
    import { publishFiles } from ${
    JSON.stringify(import.meta.resolve("../../lib/base/publish.ts"))
  };
    const rename = Deno.renameSync;
    let calls = 0;
    Deno.renameSync = (...args) => calls++ === ${step} ? Deno.exit(9) : rename(...args);
    await publishFiles(".", (${files})(${JSON.stringify(NEW)}));`;
  let step = 0;
  for (let code = 9; code === 9; step++) {
    using out = scratch({ "h/mine": "mine" });
    await publishFiles(out.dir, files(OLD));
    ({ code } = await run(Deno.execPath(), ["eval", program(step)], { cwd: out.dir }));
    for (const folder of [out.path("g"), out.path("h")].filter(existsSync)) {
      const texts = Object.values(contents(folder, /mine/));
      assert.deepEqual(texts, [texts[0], texts[0]]);
    }
    assert.deepEqual(await publishFiles(out.dir, files({ "h/a": "3" })), []);
    assert.deepEqual(contents(out.dir), { "h/a": "3", "h/mine": "mine" });
  }
  assert.ok(step > 8);
});
