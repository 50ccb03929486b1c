import assert from "node:assert/strict";
import * as fc from "fast-check";
import { region } from "../../../lib/artwork/graphic.ts";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { createStack } from "../../../lib/artwork/stack.ts";
import { drillSymbol } from "../../../lib/render/pdf/drill-symbols.ts";
import { fabricationPdf } from "../../../lib/render/pdf/fabrication-pdf.ts";
import { centered, drawingArea, paperFor } from "../../../lib/render/pdf/paper.ts";
import { testNeeding } from "../../support/needs.ts";
import { opened, READERS } from "./readers.ts";
import { box, chip, hole, mm, outline, sampleStack } from "./sample.ts";

const drawn = async (stack) => opened(await fabricationPdf(stack));
const titlesOf = async (pdf) => (await pdf.json()).outlines.map(({ title }) => title);
const isBlack = (color) => color.every((part) => part < 60);
const isWhite = (color) => color.every((part) => part > 250);
// The sample's centre, (25, 15), lies in the middle of the room above the title block of A4.
const onPage = (
  x,
  y,
  scale = 1,
  middle = 114,
) => [148.5 + (x - 25) * scale, middle + (y - 15) * scale];

testNeeding(READERS, "each layer with content and each drawing has a bookmarked page", async () => {
  using pdf = await drawn(sampleStack());
  const { outlines, pages, qpdf } = await pdf.json();
  assert.deepEqual(outlines.map(({ title }) => title), [
    ...["Top copper (L1)", "Bottom copper (L2)", "Top silk (S1)", "Outline"],
    ...["Drill (holes)", "Drill (blind)", "Top assembly", "Bottom assembly", "Drill map"],
  ]);
  assert.deepEqual(outlines.map(({ dest }) => dest[0]), pages.map(({ object }) => object));
  assert.match(JSON.stringify(qpdf), /"\/PrintScaling":"\/None"/);
  assert.match(
    await pdf.text(2),
    /sample +Bottom copper \(L2\)[^]*B +50 × 30 mm +Above +1:1 +2 of 9/,
  );
});

testNeeding(READERS, "layers are at true scale and in one place on every page", async () => {
  using pdf = await drawn(sampleStack());
  const [copper, edge, holes] = await Promise.all([2, 4, 5].map((page) => pdf.colors(page)));
  for (const [x, y] of [[1.15, 1.15], [48.85, 10.85], [10, 6]]) {
    assert.ok(isBlack(copper(...onPage(x, y))), `ink at ${x}, ${y}`);
  }
  for (const [x, y] of [[0.75, 5], [49.25, 5], [25, 11.25], [10, 7.05]]) {
    assert.ok(isWhite(copper(...onPage(x, y))), `paper at ${x}, ${y}`);
  }
  assert.ok(isBlack(holes(...onPage(4, 27.4))) && isWhite(holes(...onPage(4, 27.85))));
  const darkest = (at) => Math.min(...[-0.1, 0, 0.1].map((x) => at(...onPage(x, 20))[0]));
  assert.ok(darkest(edge) < 130, "an outline of no width shows");
  assert.ok(darkest(copper) > 180 && darkest(copper) < 240, "the outline is faint elsewhere");
});

testNeeding(READERS, "the scale bar is as long as it says, on enlarged pages too", async () => {
  using pdf = await drawn(sampleStack());
  const { find } = await pdf.words(7);
  assert.ok(Math.abs(find("40").x - find("0").x - 40) < 0.01);
});

testNeeding(READERS, "a larger board gets a larger page", async () => {
  const sizes = [[100, 160, 210, 297], [300, 100, 420, 297], [1500, 20, 1536, 210]];
  for (const [width, height, ...expected] of sizes) {
    using pdf = await drawn(createStack("x", { layers: [outline(width, height)] }));
    const page = await pdf.words();
    assert.deepEqual([page.width, page.height].map(Math.round), expected);
  }
});

Deno.test("any board lies inside the frame and above the title block", () => {
  const [place, side] = [fc.integer({ min: -3000, max: 3000 }), fc.integer({ min: 0, max: 2000 })];
  const fits = fc.property(place, place, side, side, (x, y, width, height) => {
    const board = { x0: mm(x), y0: mm(y), x1: mm(x + width), y1: mm(y + height) };
    const paper = paperFor(board);
    const [, , , , dx, dy] = centered(board, drawingArea(paper));
    assert.ok(board.x0 + dx > mm(10) && board.x1 + dx < paper.width - mm(10));
    assert.ok(board.y0 + dy > mm(28) && board.y1 + dy < paper.height - mm(10));
  });
  fc.assert(fits, { seed: 1, numRuns: 500 });
});

testNeeding(READERS, "designators lie in their bodies, and the bottom is mirrored", async () => {
  using pdf = await drawn(sampleStack());
  assert.match(await pdf.text(7), /Above +5:1/);
  const top = await pdf.words(7);
  const [x0, y0] = onPage(9, 21.375, 5, 116.5);
  const name = top.find("R1");
  assert.ok(name.x0 > x0 && name.x1 < x0 + 10 && name.y0 > y0 && name.y1 < y0 + 6.25);
  assert.ok(name.y1 - name.y0 > 2.5);
  assert.equal(top.find("D1"), undefined);

  const bottom = await pdf.words(8);
  assert.ok(Math.abs(bottom.find("D1").x - onPage(40, 15, 5)[0]) < 0.1);
  assert.match(await pdf.text(8), /MIRRORED: SEEN FROM BELOW/);
  const at = await pdf.colors(8);
  const [red, green] = at(...onPage(41.95, 15, 5, 116.5));
  assert.ok(red > 200 && green < 50, "the first pin has a red dot");
  assert.deepEqual(at(...onPage(38.3, 15.5, 5, 116.5)), [204, 204, 204], "the other pad");
});

testNeeding(READERS, "only a part that is not populated is crossed out", async () => {
  const size = { length: 10, breadth: 10 };
  const parts = [chip("A", 10, 15, { ...size, populate: false }), chip("B", 40, 15, size)];
  const placements = parts.map(({ placement }) => placement);
  using pdf = await drawn(createStack("x", { layers: [outline(50, 30)], placements }));
  const at = await pdf.colors(2);
  const marked = (x) => [-0.1, 0, 0.1].some((d) => at(...onPage(x + d / 5, 18, 5, 116.5))[1] < 128);
  assert.deepEqual([marked(13), marked(43)], [true, false]);
});

testNeeding(READERS, "the drill map has the board's dimensions and a row a tool", async () => {
  using pdf = await drawn(sampleStack());
  const text = (await pdf.text(9)).replace(/\s+/g, " ");
  const rows = [
    "0.300 11.8 2 – Yes Through",
    "0.300 11.8 1 – Yes L1–L2",
    "1.000 39.4 3 1 Yes Through",
    "3.200 126.0 1 – No Through",
    "Total 7 1",
  ];
  for (const part of [rows.join(" "), "50.00 mm", "30.00 mm"]) assert.ok(text.includes(part), text);
});

testNeeding(READERS, "a long drill table runs on to further pages and loses no row", async () => {
  const holes = Array.from({ length: 120 }, (_, i) => hole(5 + i % 12 * 5, 5 + i / 5, 1 + i / 100));
  for (
    const [width, height, next] of [[70, 40, "Drill table, continued"], [255, 150, "Drill table"]]
  ) {
    const layers = [outline(width, height), createLayer("drill", "drill", { holes })];
    using pdf = await drawn(createStack("x", { layers }));
    const titles = await titlesOf(pdf);
    assert.deepEqual(titles.slice(2, 4), ["Drill map", next]);
    const text = (await Promise.all(titles.map((_, i) => pdf.text(i + 1)))).join("");
    const listed = text.match(/\b\d\.\d{3}\b/g).sort();
    assert.deepEqual(listed, holes.map(({ diameter }) => (diameter / 1e6).toFixed(3)));
  }
});

Deno.test("every tool has a symbol of its own", () => {
  const symbols = Array.from({ length: 300 }, (_, i) => JSON.stringify(drillSymbol(i, mm(2))));
  assert.equal(new Set(symbols).size, 300);
});

testNeeding(READERS, "names in any script stay text in the title and the bookmarks", async () => {
  const name = "плата (基板) \\ 🙂";
  const layers = [createLayer(name, "other", { graphics: [region(box(0, 0, 5, 5))] })];
  using pdf = await drawn(createStack(name, { layers }));
  assert.deepEqual(await titlesOf(pdf), [name]);
  const objects = Object.values((await pdf.json()).qpdf[1]);
  assert.ok(objects.some(({ value }) => value?.["/Producer"] && value["/Title"] === `u:${name}`));
});

testNeeding(READERS, "an empty stack gives a page that says so", async () => {
  using pdf = await drawn(createStack("x"));
  assert.match(await pdf.text(), /The board is empty/);
});

Deno.test("the same stack gives the same bytes, with no date", async () => {
  const bytes = await fabricationPdf(sampleStack());
  assert.deepEqual(await fabricationPdf(sampleStack()), bytes);
  assert.doesNotMatch(new TextDecoder("latin1").decode(bytes), /CreationDate|ModDate|\/ID\b/);
});
