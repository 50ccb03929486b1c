import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { explainFileError } from "../../lib/base/file-error.ts";
import { readFileChecked } from "../../lib/base/read-file.ts";
import { writeFileSafely } from "../../lib/base/write-file.ts";
import { testNeeding } from "../support/needs.ts";
import { scratch } from "../support/run.ts";

const HI = new TextEncoder().encode("hi");

Deno.test("a file is read up to its limit, and refused by name otherwise", async () => {
  using folder = scratch({ a: "hi" });
  assert.deepEqual(await readFileChecked(folder.path("a"), 2), HI);
  await assert.rejects(readFileChecked(folder.path("a"), 1), /larger than the limit of 1 bytes/);
  await assert.rejects(readFileChecked(folder.dir, 9), /it is a folder/);
  const file = folder.path("b");
  await assert.rejects(readFileChecked(file, 9), {
    problem: { severity: "error", file, message: "cannot read: no such file or folder" },
  });
});

testNeeding(["/dev/zero"], "an endless stream is refused at the limit", () => {
  return assert.rejects(readFileChecked("/dev/zero", 1e6), /limit of 1 MB/);
});

Deno.test("writing makes folders, goes through a link and leaves nothing beside", async () => {
  using folder = scratch({ real: "old" });
  await writeFileSafely(folder.path("a/b/c"), HI);
  assert.deepEqual(readdirSync(folder.path("a/b")), ["c"]);
  Deno.symlinkSync(folder.path("real"), folder.path("link"));
  await writeFileSafely(folder.path("link"), HI);
  assert.equal(folder.read("real"), "hi");
});

Deno.test("a folder or a file in the way of a write is explained", async () => {
  using folder = scratch({ "a/b": "x" });
  await assert.rejects(writeFileSafely(folder.path("a"), HI), /cannot write: it is a folder/);
  await assert.rejects(writeFileSafely(folder.path("a/b/c"), HI), /a file stands where a folder/);
});

Deno.test("a denial by the sandbox is passed on as it is", () => {
  const denial = new Deno.errors.NotCapable('Requires read access to "a"');
  assert.equal(explainFileError(denial, "read", "a"), denial);
});
