import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { CHUNK_SIZE, gather } from "../../lib/base/byte-stream.ts";
import { sha256OfFile } from "../../lib/base/manifest.ts";
import { publishFiles } from "../../lib/base/publish.ts";
import { streamZip } from "../../lib/fab/save/write-zip.ts";
import { testNeeding } from "../support/needs.ts";
import { runOk, scratch } from "../support/run.ts";

const LARGE = new Uint8Array(2.5 * CHUNK_SIZE).map((_, i) => i * i % 251);

function inPieces(sink) {
  for (let at = 0; at < LARGE.length; at += 300_001) sink(LARGE.subarray(at, at + 300_001));
}

testNeeding(
  ["/usr/bin/python3"],
  "a zip is whole and the same however its files arrive",
  async () => {
    using folder = scratch();
    const zip = (content) => {
      const files = new Map([["empty", new Uint8Array()], ["large", content]]);
      return gather((sink) => streamZip(files, sink));
    };
    const bytes = await zip(inPieces);
    assert.ok(Buffer.from(bytes).equals(await zip(LARGE)));
    await runOk("/usr/bin/python3", [
      "-m",
      "zipfile",
      "-e",
      folder.write("a.zip", bytes),
      folder.dir,
    ]);
    assert.ok(Buffer.from(LARGE).equals(Deno.readFileSync(folder.path("large"))));
    assert.equal(folder.read("empty"), "");
  },
);

testNeeding(["sha256sum"], "a large file is hashed as sha256sum does", async () => {
  using folder = scratch({ large: LARGE });
  const { stdout } = await runOk("sha256sum", [folder.path("large")]);
  assert.equal(await sha256OfFile(folder.path("large")), stdout.slice(0, 64));
});

Deno.test("a stream that fails part-way leaves the earlier outputs as they were", async () => {
  using folder = scratch();
  const file = (path, bytes) => ({ path, kind: "gerber", bytes });
  await publishFiles(folder.dir, [file("a", new TextEncoder().encode("old"))]);
  const before = readdirSync(folder.dir);
  const failing = (sink) => {
    sink(LARGE);
    throw new Error("broken");
  };
  await assert.rejects(
    publishFiles(folder.dir, [file("a", inPieces), file("b", failing)]),
    /broken/,
  );
  assert.deepEqual(readdirSync(folder.dir), before);
  assert.equal(folder.read("a"), "old");
});
