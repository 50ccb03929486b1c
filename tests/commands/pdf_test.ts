import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { optionsOf, overlay } from "../../lib/commands/pdf/options.ts";
import { inkBox, opened, READERS } from "../render/pdf/readers.ts";
import { ROOT, testNeeding } from "../support/needs.ts";
import { pdfPicture } from "../support/pictures.ts";
import { pegboard, scratch } from "../support/run.ts";

/** A square of 10 mm from (5, 5) to (15, 15). */
const SQUARE = "%FSLAX46Y46*%\n%MOMM*%\n%ADD10R,10X10*%\nD10*\nX10000000Y10000000D03*\nM02*\n";
const FILES = { "fab/a.gtl": SQUARE, "fab/b.gbl": SQUARE, "fab/c.gts": SQUARE };

/** Gives a PDF's bookmarks, and its first page's size and ink in whole millimetres. */
async function described(path) {
  using pdf = await opened(Deno.readFileSync(path));
  const { width, height } = await pdf.words();
  return {
    pages: (await pdf.json()).outlines.map(({ title }) => title),
    size: [width, height].map(Math.round),
    ink: inkBox(await pdfPicture(pdf.path, 1, 127), 127).map(Math.round),
  };
}

Deno.test("a page is a paper's name or two lengths", () => {
  const pages = {
    "A4": [210, 297],
    "a4 landscape": [297, 210],
    "210x297mm": [210, 297],
    "6x4in": [152.4, 101.6],
    "1in x 30mm": [25.4, 30],
    "100,50": [100, 50],
  };
  for (const [page, size] of Object.entries(pages)) {
    assert.deepEqual(optionsOf({ page }).page, size);
  }
  const wrong = [{ page: "b9" }, { page: "0x5" }, { scale: "0" }, { scale: "1," }, {
    margin: "-1",
  }];
  for (const flags of wrong) {
    assert.throws(() => optionsOf(flags), (error) => error.constructor.name === "UsageError");
  }
});

Deno.test("a flag that places the plot ends a stored fit, and the other way round", () => {
  assert.equal(overlay({ fit: true }, { scale: 2 }).fit, false);
  assert.equal(overlay({ fit: true }, { offset: [0, 0] }).fit, false);
  const { offset, scale } = overlay({ offset: [1, 1], scale: [-2, 3] }, { fit: true });
  assert.deepEqual([offset, scale], [undefined, [-1, 1]]);
});

testNeeding(READERS, "the files go to gerber.pdf beside them, the same each time", async () => {
  using folder = scratch(FILES);
  const { code, stdout } = await pegboard(["pdf", "f*/*.g?l"], { cwd: folder.dir });
  assert.deepEqual([code, stdout], [0, "fab/gerber.pdf: 2 pages of 215.9 x 279.4 mm, scale 1\n"]);
  const first = folder.read("fab/gerber.pdf");
  assert.deepEqual(await described(folder.path("fab/gerber.pdf")), {
    pages: ["a.gtl", "b.gbl"],
    size: [216, 279],
    ink: [103, 135, 113, 145],
  });
  assert.equal((await pegboard(["pdf", "fab/a.gtl", "fab/b.gbl"], { cwd: folder.dir })).code, 0);
  assert.equal(folder.read("fab/gerber.pdf"), first);
});

testNeeding(READERS, "gerber2pdf.cfg is used and announced, and flags beat it", async () => {
  const config = "gerberPageSize = (2*inch, 72)\ngerberOffset = (1*inch, 0)\n" +
    'gerberOutputFile = "films.pdf"\nfileList = [ c.gts, a.gtl ]\n';
  using folder = scratch({ ...FILES, "fab/gerber2pdf.cfg": config });
  const { stderr } = await pegboard(["pdf", "fab/b.gbl"], { cwd: folder.dir });
  assert.match(stderr, /note: fab.gerber2pdf.cfg: using its page, offset, output and files/);
  assert.match(stderr, /warning: .*fileList leaves out fab.b.gbl/);
  const expected = { pages: ["c.gts", "a.gtl"], size: [51, 25], ink: [30, 5, 40, 15] };
  assert.deepEqual(await described(folder.path("fab/films.pdf")), expected);

  await pegboard(["pdf", "--offset", "-2mm,1mm", "-o", "../x.pdf"], { cwd: folder.path("fab") });
  assert.deepEqual(await described(folder.path("x.pdf")), { ...expected, ink: [3, 6, 13, 16] });
  await pegboard(["pdf", "fab", "--no-config"], { cwd: folder.dir });
  assert.equal((await described(folder.path("fab/gerber.pdf"))).pages.length, 3);
});

Deno.test("no input, and no file that was not named as the output, is replaced", async () => {
  const refusals = [
    [{ "fab/gerber.pdf": "%PDF-1.4 theirs" }, ["fab"], /did not write this file/],
    [{}, ["fab", "-o", "fab/../fab/a.gtl"], /this is an input/],
    [{}, ["-o", "fab/a.gtl", "fab/b.gbl"], /this is not a PDF/],
    [{ "fab/gerber2pdf.cfg": "gerberOutputFile='a.gtl'" }, ["fab"], /did not write this file/],
    [{ "fab/gerber2pdf.cfg": "gerberOutputFile='../a.pdf'" }, ["fab"], /out of this folder/],
    [{ "fab/gerber2pdf.cfg": "fileList=[a.ts]" }, ["fab"], /may not run one/],
  ];
  for (const [more, args, message] of refusals) {
    const files = { ...FILES, ...more };
    using folder = scratch(files);
    const { code, stderr } = await pegboard(["pdf", ...args], { cwd: folder.dir });
    assert.match(stderr, message);
    assert.equal(code, 1);
    for (const [name, text] of Object.entries(files)) assert.equal(folder.read(name), text);
  }
});

Deno.test("our own PDF is kept once a reader has added notes to it", async () => {
  using folder = scratch(FILES);
  await pegboard(["pdf", folder.path("fab")]);
  const notes = "\n9 0 obj\n<< /Type /Annot >>\nendobj\n%%EOF\n";
  Deno.writeTextFileSync(folder.path("fab/gerber.pdf"), notes, { append: true });
  assert.match((await pegboard(["pdf", folder.path("fab")])).stderr, /edited since/);
});

Deno.test("with no files and no terminal the call is wrong", async () => {
  using folder = scratch({ "a.gtl": SQUARE });
  assert.equal((await pegboard(["pdf"], { cwd: folder.dir })).code, 2);
  assert.ok(!existsSync(folder.path("gerber.pdf")));
});

testNeeding([...READERS, "script"], "on a terminal it asks, and again after a slip", async () => {
  using folder = scratch({ ...FILES, "fab/gerber2pdf.cfg": "gerberScale = (2, 1)" });
  const child = new Deno.Command("script", {
    args: ["-qec", '"$DENO" run -A "$CLI" pdf', "/dev/null"],
    env: { DENO: Deno.execPath(), CLI: join(ROOT, "cli.ts"), NO_COLOR: "1" },
    cwd: folder.dir,
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  const keys = child.stdin.getWriter();
  await keys.write(new TextEncoder().encode("*.x\n'fab/b.gbl' fab/*.gts\nhuge\n2x1in\n\n1,2\n"));
  const { code, stdout } = await child.output();
  await keys.close();
  assert.match(
    new TextDecoder().decode(stdout),
    /no file has.*not "huge".*Page size.*Scale.*\[2,1\]/s,
  );
  assert.equal(code, 0);
  assert.deepEqual(await described(folder.path("fab/gerber.pdf")), {
    pages: ["b.gbl", "c.gts"],
    size: [51, 25],
    ink: [11, 7, 31, 17],
  });
});
