import assert from "node:assert/strict";
import { StandardFontEmbedder } from "pdf-lib/dist/pdf-lib.esm.min.js";
import { region } from "../../../lib/artwork/graphic.ts";
import { advanceOf, winAnsiCode } from "../../../lib/render/pdf/helvetica.ts";
import { scenePdf } from "../../../lib/render/pdf/scene-pdf.ts";
import { testNeeding } from "../../support/needs.ts";
import { opened, READERS } from "./readers.ts";
import { box, CLEAR, mm } from "./sample.ts";

const [RED, GREEN, BLUE] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
const SCENE = { title: "view", window: { x0: 0, y0: 0, x1: mm(80), y1: mm(40) }, scale: 1 };
const LABEL = {
  x: mm(40),
  y: mm(20),
  size: mm(3),
  rotation: 0,
  mirrored: false,
  align: "left",
  verticalAlign: "bottom",
  color: [0, 0, 0],
};

function assertNear(actual, expected, tolerance) {
  const near = expected.every((value, i) => Math.abs(actual[i] - value) <= tolerance);
  assert.ok(near, `${actual} is not ${expected}`);
}

const labelled = async (label) =>
  opened(await scenePdf({ ...SCENE, layers: [], labels: [{ ...LABEL, ...label }] }));

testNeeding(READERS, "the page is the window times the scale", async () => {
  const window = { x0: mm(-10), y0: mm(100), x1: mm(10), y1: mm(110) };
  const layers = [{ graphics: [region(box(0, 105, 50, 150))], color: RED, opacity: 1 }];
  using pdf = await opened(await scenePdf({ ...SCENE, window, scale: 3, layers }));
  const { width, height } = await pdf.words();
  assertNear([width, height], [60, 30], 0.001);
  const at = await pdf.colors();
  assert.deepEqual([at(30.3, 15.3), at(29.7, 15.3), at(30.3, 14.7)].map((c) => c[1]), [
    0,
    255,
    255,
  ]);
});

testNeeding(READERS, "a layer blends as a whole, and its clear objects are openings", async () => {
  const overlapping = [region(box(10, 0, 30, 40)), region(box(20, 0, 50, 40))];
  const opening = region(box(35, 10, 45, 30), CLEAR);
  for (const graphics of [overlapping, [...overlapping, opening]]) {
    const layers = [
      { graphics: [region(box(0, 0, 40, 40))], color: RED, opacity: 1 },
      { graphics, color: BLUE, opacity: 0.5 },
    ];
    using pdf = await opened(await scenePdf({ ...SCENE, background: GREEN, layers }));
    const at = await pdf.colors();
    assertNear(at(5, 20), [255, 0, 0], 2);
    assertNear(at(15, 20), [128, 0, 128], 2);
    assertNear(at(25, 20), [128, 0, 128], 2);
    assertNear(at(70, 20), [0, 255, 0], 2);
    assertNear(at(37, 20), graphics === overlapping ? [128, 0, 128] : [255, 0, 0], 2);
    assertNear(at(43, 20), graphics === overlapping ? [0, 128, 128] : [0, 255, 0], 2);
  }
});

testNeeding(READERS, "a page of over 200 inches keeps its size through a larger unit", async () => {
  using pdf = await opened(await scenePdf({ ...SCENE, scale: 127, layers: [] }));
  const objects = Object.values((await pdf.json()).qpdf[1]);
  const page = objects.find(({ value }) => value?.["/Type"] === "/Page").value;
  assert.ok(page["/MediaBox"][2] <= 14_400);
  assertNear([page["/MediaBox"][2] * page["/UserUnit"] / 72], [400], 0.001);
});

Deno.test("a view with no area is refused", async () => {
  const empty = { x0: Infinity, y0: Infinity, x1: -Infinity, y1: -Infinity };
  for (const wrong of [{ scale: 0 }, { scale: NaN }, { window: empty }]) {
    await assert.rejects(scenePdf({ ...SCENE, layers: [], ...wrong }), /no area to draw/);
  }
});

testNeeding(READERS, "a label is aligned, turned and mirrored about its anchor", async () => {
  const wordOf = async (label) => {
    using pdf = await labelled({ text: "HHHH", ...label });
    // Poppler takes mirrored letters for separate words.
    const { words } = await pdf.words();
    const all = (edge) => words.map((word) => word[edge]);
    return { ...words[0], x0: Math.min(...all("x0")), x1: Math.max(...all("x1")) };
  };
  const width = 4 * 0.722 * 3 / 0.718;
  const across = ({ x0, x1 }) => [x0, x1];
  assertNear(across(await wordOf({})), [40, 40 + width], 0.01);
  assertNear(across(await wordOf({ align: "right" })), [40 - width, 40], 0.01);
  assertNear(across(await wordOf({ mirrored: true })), [40 - width, 40], 0.01);
  assertNear([(await wordOf({ verticalAlign: "top" })).y1], [20], 0.01);
  const { y0, y1 } = await wordOf({ rotation: 90, align: "center" });
  assertNear([y0, y1], [20 - width / 2, 20 + width / 2], 0.01);
});

testNeeding(READERS, "a label in any script can be copied from the page", async () => {
  for (const text of [") Tj (\\", "Größe €5 ±1%", "10kΩ", "плата", "基板🙂", "two\nlines"]) {
    using pdf = await labelled({ text });
    assert.equal((await pdf.text()).trim().replace(/\n\s*/g, "\n"), text);
  }
});

Deno.test("the codes and widths of Helvetica are those that pdf-lib has", () => {
  const font = StandardFontEmbedder.for("Helvetica");
  for (const point of font.encoding.supportedCodePoints) {
    const character = String.fromCodePoint(point);
    const code = winAnsiCode(character);
    assert.equal(code, font.encoding.encodeUnicodeCodePoint(point).code);
    assertNear([advanceOf(code)], [font.widthOfTextAtSize(character, 1)], 1e-9);
  }
});
