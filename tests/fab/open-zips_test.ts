import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { decodeZipNames } from "../../lib/fab/open/zip-names.ts";
import { openStack, PegboardError } from "../../mod.ts";
import { gerber, SET, under, zipOf } from "../support/fab-files.ts";
import { testNeeding } from "../support/needs.ts";
import { runOk, scratch } from "../support/run.ts";

const names = (stack) => stack.layers.map(({ name }) => name);

async function openZip(bytes) {
  using folder = scratch({ "in/job.zip": bytes });
  const stack = await openStack(folder.path("in/job.zip"));
  assert.deepEqual([...Deno.readDirSync(folder.dir)].map(({ name }) => name), ["in"]);
  return stack;
}

/** Gives a zip whose first directory record has another number at this offset. */
function patched(zip, offset, value) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(value, bytes.indexOf("PK\x01\x02") + offset);
  return bytes;
}

Deno.test("a zip is read through its folders, without macOS's litter", async () => {
  const litter = { "__MACOSX/cam/._board.gtl": "\0\x05\x16\x07", ".DS_Store": "\0" };
  for (const level of [0, 6]) {
    const stack = await openZip(zipOf({ ...under("cam/v2", SET), ...litter }, { level }));
    assert.deepEqual([names(stack), stack.problems], [Object.keys(SET), []]);
  }
});

Deno.test("an entry's name is only a name", async () => {
  const files = { "../up.gtl": gerber(), "/root.gbl": gerber(), "C:\\cam\\dos.gts": gerber() };
  assert.deepEqual(names(await openZip(zipOf(files))), ["up.gtl", "root.gbl", "dos.gts"]);
});

Deno.test("zips inside a zip are opened, up to the limit", async () => {
  const wrap = (times) => times === 1 ? zipOf(SET) : zipOf({ "inner.zip": wrap(times - 1) });
  assert.deepEqual(names(await openZip(wrap(4))), Object.keys(SET));
  await assert.rejects(openZip(wrap(5)), /limit of 4 deep/);
  assert.deepEqual(names(await openZip(zipOf({ ...SET, "all.zip": wrap(1) }))), Object.keys(SET));
});

Deno.test("a zip beside the same files doubles nothing, and another revision is told of", async () => {
  using folder = scratch({ ...SET, "same.zip": zipOf(under("cam", SET)) });
  for (const paths of [folder.dir, folder.path("*"), [folder.path("same.zip"), folder.dir]]) {
    const stack = await openStack(paths);
    assert.deepEqual([names(stack), stack.problems], [Object.keys(SET), []]);
  }
  folder.write("old.zip", zipOf({ ...SET, "board.gtl": gerber("X0Y0D03*") }));
  const { layers, problems } = await openStack(folder.dir);
  assert.deepEqual([layers.length, problems.length], [3, 1]);
  assert.match(problems[0].message, /left out.*board.gtl is not the same/);
});

Deno.test("a zip that cannot be trusted is refused with the reason", async () => {
  const zip = zipOf({ "a.gtl": gerber().padEnd(5000) });
  await assert.rejects(openZip(zip.subarray(0, -30)), /damaged or cut short/);
  await assert.rejects(openZip("<html>Not found</html>"), /damaged or cut short/);
  await assert.rejects(openZip(patched(zip, 16, 1)), /size and checksum/);
  await assert.rejects(openZip(patched(zip, 24, 100)), /size and checksum/);
  await assert.rejects(openZip(patched(zip, 24, 2 ** 30)), /limit of 512 MB/);
  await assert.rejects(openZip(patched(zip, 8, 0x80001)), /encrypted/);
  await assert.rejects(openZip(patched(zip, 8, 14 << 16)), /method 14/);
  const many = Object.fromEntries(Array.from({ length: 10_001 }, (_, i) => [`f${i}`, ""]));
  await assert.rejects(openZip(zipOf(many, { level: 0 })), /limit of 10000 files/);
});

Deno.test("a changed byte in a zip never changes the artwork unnoticed", async () => {
  const zip = zipOf({ "a.gtl": gerber() });
  const property = fc.asyncProperty(fc.nat(zip.length - 1), fc.nat(7), async (at, bit) => {
    const result = await openZip(zip.with(at, zip[at] ^ 1 << bit)).catch((error) => error);
    if (result instanceof PegboardError) return;
    assert.deepEqual(result.layers[0].graphics.map(({ x, y }) => [x, y]), [[1e6, 2e6]]);
  });
  await fc.assert(property, { seed: 3, numRuns: 150 });
});

testNeeding(["/usr/bin/python3"], "Python's Zip64 is read", async () => {
  using folder = scratch({ "a.gtl": gerber() });
  const script = "import zipfile as z; z.ZIP64_LIMIT = z.ZIP_FILECOUNT_LIMIT = 0\n" +
    "with z.ZipFile('a.zip', 'w', z.ZIP_DEFLATED) as f: f.write('a.gtl'); f.write('a.gtl', 'b.gbl')";
  await runOk("/usr/bin/python3", ["-c", script], { cwd: folder.dir });
  assert.deepEqual(names(await openStack(folder.path("a.zip"))), ["a.gtl", "b.gbl"]);
});

Deno.test("names in the code pages of Windows are decoded", () => {
  const samples = {
    "Lötseite.gbl": "4c94747365697465",
    "Größe.gbl": "477294e165",
    "плата.gbl": "afaba0e2a0",
    "电路板.gbl": "b5e7c2b7b0e5",
    "ガーバー.gbl": "834b815b836f815b",
    "é.gbl": "c3a9",
  };
  for (const [name, hex] of Object.entries(samples)) {
    assert.deepEqual(decodeZipNames([Uint8Array.fromHex(`${hex}2e67626c`)]).names, [name]);
  }
});
