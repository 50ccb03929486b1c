import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { inkOf, VIEWERS, viewFile } from "../render/scene-pictures.ts";
import { testNeeding } from "../support/needs.ts";
import { inkArea } from "../support/pictures.ts";
import { pegboard, scratch } from "../support/run.ts";

const gerber = (body) => `%FSLAX26Y26*%\n%MOMM*%\n${body}\nM02*\n`;
const pad = (x, y) => gerber(`%ADD10R,4X2*%\nD10*\nX${x * 1e6}Y${y * 1e6}D03*`);
const SET = {
  "set/a.gtl": pad(5, 5),
  "set/a.gbl": pad(7, 5),
  "set/a.gts": pad(5, 5),
  "set/a.gko": gerber(
    "%ADD10C,0*%\nD10*\nG01*\nX0Y0D02*\nX20000000D01*\nY10000000D01*\nX0D01*\nY0D01*",
  ),
};

async function render(folder, line, code = 0) {
  const result = await pegboard(line.split(" "), { cwd: folder.dir });
  assert.equal(result.code, code, result.stderr);
  return result;
}

testNeeding(VIEWERS, "one file is solid black, exactly its bounds, in each format", async () => {
  using folder = scratch(SET);
  for (const name of ["a.png", "a.svg", "a.PDF"]) {
    const { stdout } = await render(folder, `render set/a.gtl --dpi 254 -o ${name}`);
    assert.match(stdout, /: 4 × 2 mm/);
    Deno.renameSync(folder.path(name), folder.path(`seen-${name.toLowerCase()}`));
    const picture = await viewFile(folder.path(`seen-${name.toLowerCase()}`));
    assert.deepEqual(picture.at(2, 1), [0, 0, 0, 255]);
    assert.ok(Math.abs(inkArea(inkOf(picture), 254) - 8) < 0.01 && picture.width <= 41);
  }
});

Deno.test("gerbv's spellings give the same picture as render", async () => {
  using folder = scratch(SET);
  const calls = ["render", "--export=png", "render --export png", "-a -x png", "set -xpng"];
  const pictures = await Promise.all(calls.map(async (call, i) => {
    await render(folder, `${call} -D 100 -o ${i}.png${call.includes("set") ? "" : " set"}`);
    return Deno.readFileSync(folder.path(`${i}.png`));
  }));
  for (const picture of pictures) assert.deepEqual(picture, pictures[0]);
});

testNeeding(VIEWERS, "flags choose layers, their order and look, and the window", async () => {
  using folder = scratch(SET);
  await render(
    folder,
    "render set --layers top-copper,*.gbl --color #f00 --color bottom=#00f --opacity 1 " +
      "--opacity a.gbl=0.5 -b #0f0 --window -1,0,12,8 --margin 1 --dpi 254 -o a.png",
  );
  const { width, height, at } = await viewFile(folder.path("a.png"));
  assert.deepEqual([width, height], [150, 100]);
  assert.deepEqual([at(6, 6), at(8, 6)], [[255, 0, 0, 255], [128, 0, 128, 255]]);
  assert.deepEqual([at(10, 6), at(2, 6)], [[0, 128, 128, 255], [0, 255, 0, 255]]);
});

testNeeding(VIEWERS, "top copper lies over bottom, and an outline of no width shows", async () => {
  using folder = scratch(SET);
  await render(folder, "render set --layers copper,outline --dpi 1016 -o a.png");
  const { at } = await viewFile(folder.path("a.png"), 1016);
  assert.ok(at(6, 5)[0] > at(6, 5)[2] && at(8, 5)[2] > at(8, 5)[0]);
  assert.deepEqual([at(10, 0.01)[3], at(10, 1)[3]], [255, 0]);
});

testNeeding(VIEWERS, "--side takes colours, and says what it assumed", async () => {
  using folder = scratch(SET);
  await render(folder, "render set --side top --color #123 --color copper=#fed -o a.svg");
  const { at } = await viewFile(folder.path("a.svg"));
  assert.deepEqual([at(1, 1), at(5, 5)], [[17, 34, 51, 255], [255, 238, 221, 255]]);
  const { stderr } = await render(folder, "render set/a.gbl --side bottom -o b.pdf");
  assert.match(stderr, /no outline was found[^]*no bottom mask/);
});

Deno.test("a wrong call is refused before anything is read", async () => {
  using folder = scratch();
  const refusals = {
    "-o a.jpg": /must end in .png, .svg or .pdf/,
    "-x svg -o a.png": /the format is svg, but/,
    "--dpi 0": /dpi must be more than 0/,
    "--side botom": /did you mean "bottom"/,
    "--window 5,0,1,1": /from the bottom left to the top right/,
    "--side top --opacity 0.5": /is opaque/,
  };
  await Promise.all(
    Object.entries(refusals).map(async ([flags, message]) =>
      assert.match((await render(folder, `render missing ${flags}`, 2)).stderr, message)
    ),
  );
});

Deno.test("a picture past the limit is refused with a density that fits", async () => {
  using folder = scratch(SET);
  const { stderr } = await render(folder, "render set --dpi 1000000 -o a.png", 1);
  const fits = Number(/(\d+) dpi would fit/.exec(stderr)[1]);
  const pixels = Math.ceil(20 / 25.4 * fits) * Math.ceil(10 / 25.4 * fits);
  assert.ok(pixels <= 5e8 && pixels > 4.99e8 && !existsSync(folder.path("a.png")));
});

Deno.test("no input, and no file that was not named, is replaced", async () => {
  const files = { "set/odd.png": pad(1, 1), "notes.txt": "mine" };
  using folder = scratch({ ...SET, ...files });
  assert.match((await render(folder, "render set -o set/odd.png", 1)).stderr, /is an input/);
  assert.match((await render(folder, "-x png -o notes.txt set", 1)).stderr, /not a picture/);
  for (const [name, text] of Object.entries(files)) assert.equal(folder.read(name), text);
  await render(folder, "render set/a.gtl");
  assert.match((await render(folder, "render set/a.gtl", 1)).stderr, /name it with -o/);
});
