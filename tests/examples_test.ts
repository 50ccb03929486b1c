import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { ROOT, testNeeding } from "./support/needs.ts";
import { pegboard, runOk, scratch } from "./support/run.ts";

/** Builds an example, which must raise no problem, and gives the paths of its files within `dir`. */
async function build(example, dir) {
  const script = join(ROOT, "examples", example, "board.ts");
  const { code, stderr } = await pegboard(["build", script, "-o", dir]);
  assert.equal(code, 0, stderr);
  assert.doesNotMatch(stderr, /warning|error/i);
  return readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(dir, join(entry.parentPath, entry.name)))
    .sort();
}

for (const example of ["blinker", "led-ring", "keyboard"]) {
  testNeeding(["gerbv", "qpdf"], `gerbv and qpdf accept the files of the ${example}`, async () => {
    using folder = scratch();
    const files = (await build(example, folder.path("out"))).map((f) => folder.path("out", f));
    const artwork = files.filter((file) => /\.(gbr|g[tb][lsop]|gko|gm1|drl)$/i.test(file));
    assert.ok(artwork.length >= 9, `too few Gerber and drill files among ${files}`);
    for (const file of artwork) {
      const args = ["-x", "png", "-D", "50", "-o", folder.path("seen.png"), file];
      const { stdout, stderr } = await runOk("gerbv", args);
      assert.equal(stdout + stderr, "", file);
    }
    const pdfs = files.filter((file) => file.endsWith(".pdf"));
    assert.notEqual(pdfs.length, 0);
    for (const file of pdfs) await runOk("qpdf", ["--check", file]);
  });

  Deno.test(`the ${example} builds with no warning, to the same bytes twice`, async () => {
    using folder = scratch();
    const files = await build(example, folder.path("first"));
    assert.ok(files.includes(`${example}.pdf`), `no PDF among ${files}`);
    assert.deepEqual(await build(example, folder.path("second")), files);
    for (const file of files) {
      const read = (name) => Deno.readFileSync(folder.path(name, file));
      assert.deepEqual(read("second"), read("first"), file);
    }
  });
}

Deno.test("edit-board widens the power traces of a KiCad board and stamps it", async () => {
  using folder = scratch();
  const example = join(ROOT, "examples", "edit-board");
  const plot = async (source, name, ...args) => {
    const result = await pegboard([
      "build",
      join(example, source),
      "-o",
      folder.path(name),
      ...args,
    ]);
    assert.equal(result.code, 0, result.stderr);
    assert.doesNotMatch(result.stderr, /warning|error/i);
    return ["gtl", "gto"].map((type) => folder.read(`${name}/gerbers/blinker.${type}`));
  };
  const [before] = await plot("blinker.kicad_pcb", "before");
  const [after, first] = await plot("board.ts", "first");
  const [, other] = await plot("board.ts", "other", "--param", "serial=42");
  const widths = (gerber) => [/%ADD\d+C,0\.50*\*/.test(gerber), /%ADD\d+C,0\.70*\*/.test(gerber)];
  assert.deepEqual([widths(before), widths(after)], [[true, false], [false, true]]);
  assert.notEqual(other, first);
});
