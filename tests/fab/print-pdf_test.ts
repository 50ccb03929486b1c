import assert from "node:assert/strict";
import { join } from "node:path";
import { flash, region, stroke } from "../../lib/artwork/graphic.ts";
import { createLayer } from "../../lib/artwork/layer.ts";
import { createStack } from "../../lib/artwork/stack.ts";
import { openStack, printPdf } from "../../mod.ts";
import { inkBox, opened, READERS } from "../render/pdf/readers.ts";
import { box, circle, CLEAR, line, mm } from "../render/pdf/sample.ts";
import { SHARED, testNeeding } from "../support/needs.ts";
import { assertAgree, gerbvPicture, inkArea, pdfPicture } from "../support/pictures.ts";
import { scratch } from "../support/run.ts";

const layer = (name, role, ...graphics) => createLayer(name, role, { graphics });
const stackOf = (...layers) => createStack("test", { layers });
const TOP = layer("top", "top copper", region(box(10, 10, 30, 20)));
const BOTTOM = layer("bottom", "bottom copper", region(box(10, 10, 14, 12)));
const PAIR = stackOf(TOP, BOTTOM);
const PAGE = [60, 40];
const [BLACK, WHITE] = [[0, 0, 0], [255, 255, 255]];

async function printed(stack, options) {
  using folder = scratch();
  const result = await printPdf(stack, folder.path("a.pdf"), options);
  const messages = result.problems.map(({ message }) => message).join("\n");
  return { ...await opened(Deno.readFileSync(folder.path("a.pdf"))), ...result, messages };
}

function assertNear(actual, expected, what = "") {
  const near = actual.every((value, i) => Math.abs(value - expected[i]) < 0.1);
  assert.ok(near, `${what} ${actual} is not ${expected}`);
}

// Where the two pages' rectangles land.
const PLACEMENTS = {
  "with no offset all pages are centred as one": [{}, [20, 15, 40, 25], [20, 15, 24, 17]],
  "a page position is the offset plus the scale times the coordinate": [
    { offset: [-5, 2], scale: [2, 0.5] },
    [15, 7, 55, 12],
    [15, 7, 23, 8],
  ],
  "a negative scale mirrors about the offset": [
    { offset: [50, 0], scale: [-1, 1] },
    [20, 10, 40, 20],
    [36, 10, 40, 12],
  ],
  "a negative scale is centred too": [{ scale: [1, -1] }, [20, 15, 40, 25], [20, 23, 24, 25]],
  "mirror flips the plot where it stands": [
    { offset: [0, 0], mirror: true },
    [10, 10, 30, 20],
    [26, 10, 30, 12],
  ],
  "all pages share one fit scale": [{ fit: true, margin: 5 }, [5, 7.5, 55, 32.5], [
    5,
    7.5,
    15,
    12.5,
  ]],
  "a fit with no margin fills the page and crops nothing": [
    { fit: true, margin: 0, scale: [-1, 1] },
    [0, 5, 60, 35],
    [48, 5, 60, 11],
  ],
};
for (const [name, [options, ...boxes]] of Object.entries(PLACEMENTS)) {
  testNeeding(READERS, name, async () => {
    using pdf = await printed(PAIR, { page: PAGE, ...options });
    assert.equal(pdf.messages, "");
    for (const [i, box] of boxes.entries()) {
      assertNear(inkBox(await pdfPicture(pdf.path, i + 1)), box);
    }
  });
}

testNeeding(
  READERS,
  "artwork gets bookmarked Letter pages with no text; tables get none",
  async () => {
    const table = createLayer("bom.csv", "other", { source: { format: "table" } });
    const drill = createLayer("Löcher (1)", "drill", { holes: [{ x: 0, y: 0, diameter: mm(1) }] });
    using pdf = await printed(stackOf(TOP, table, createLayer("nets", "netlist"), drill));
    assert.deepEqual((await pdf.json()).outlines.map(({ title }) => title), ["top", "Löcher (1)"]);
    assert.deepEqual(pdf.pages, ["top", "Löcher (1)"]);
    const { width, height, words } = await pdf.words();
    assertNear([width, height, words.length], [215.9, 279.4, 0]);
  },
);

testNeeding(READERS, "unequal scales stretch the pen too", async () => {
  const stack = stackOf(layer("a", "other", flash(circle(10), 0, 0)));
  using pdf = await printed(stack, { page: PAGE, scale: [4, 0.5] });
  const picture = await pdfPicture(pdf.path);
  assertNear(inkBox(picture), [10, 17.5, 50, 22.5]);
  assertNear([inkArea(picture) / 10], [5 * Math.PI]);
});

testNeeding(
  READERS,
  "a negative swaps dark and clear, and its holes show what is below",
  async () => {
    const ring = flash({ kind: "circle", diameter: mm(6), hole: mm(3) }, mm(30), mm(15));
    const art = layer("a", "other", ...TOP.graphics, region(box(12, 12, 16, 16), CLEAR), ring);
    using pdf = await printed(stackOf(art), { page: PAGE, offset: [0, 0], negative: true });
    const at = await pdf.colors();
    assert.deepEqual([at(20, 15), at(29.5, 15), at(32, 15), at(3, 3)], Array(4).fill(WHITE));
    assert.deepEqual([at(14, 14), at(30.5, 15), at(8, 15)], Array(3).fill(BLACK));
  },
);

testNeeding(READERS, "drill marks open only the copper that each hole goes through", async () => {
  const hole = (x) => ({ x: mm(x), y: mm(15), diameter: mm(2) });
  const stack = stackOf(
    TOP,
    { ...TOP, role: "bottom copper" },
    { ...TOP, role: "top mask" },
    createLayer("through", "drill", { holes: [hole(15)] }),
    createLayer("blind", "drill", { holes: [hole(25)], span: [3, 4] }),
  );
  using pdf = await printed(stack, { page: PAGE, offset: [0, 0], drillMarks: true });
  const expected = [[WHITE, BLACK, BLACK], [WHITE, BLACK, WHITE], [BLACK, BLACK, BLACK]];
  for (const [i, colors] of expected.entries()) {
    const at = await pdf.colors(i + 1);
    assert.deepEqual([at(15, 15), at(15.4, 15), at(25, 15)], colors);
  }
});

testNeeding(READERS, "a caption names the page, and keeps off the artwork", async () => {
  using low = await printed(PAIR, { page: PAGE, offset: [0, 0], mirror: true, captions: true });
  assert.match(await low.text(2), /bottom · bottom copper · scale 1, mirrored/);
  assert.ok((await low.words()).words.every(({ y0 }) => y0 > 20));
});

testNeeding(READERS, "what is cropped, blank or left undone is told", async () => {
  const hairline = stackOf(layer("silk", "top silk", stroke(line(0, 0, 9, 9), 0)));
  const empty = createLayer("a.gtp", "top paste", { source: { format: "gerber" } });
  const warnings = [
    [PAIR, { page: PAGE, offset: [35, 0] }, /^top is cropped.* 5 mm at the right; with no offset/],
    [PAIR, { page: PAGE, scale: 5 }, /^top and bottom are cropped.*--page 120x70mm/],
    [PAIR, { drillMarks: true }, /no drill marks/],
    [PAIR, { page: PAGE, scale: 3, captions: true }, /captions are left out/],
    [PAIR, { fit: true, offset: [1, 1] }, /offset is not used/],
    [PAIR, { margin: 1 }, /margin is not used/],
    [hairline, {}, /apertures of no size/],
    [stackOf(empty), { fit: true, negative: true }, /draws nothing/],
  ];
  for (const [stack, options, message] of warnings) {
    using pdf = await printed(stack, options);
    assert.match(pdf.messages, message);
  }
});

Deno.test("wrong arguments are refused, and nothing is written", async () => {
  using folder = scratch();
  const refusals = [
    [PAIR, { mirorr: true }, /did you mean "mirror"/],
    [PAIR, { page: "leter" }, /did you mean "letter"/],
    [PAIR, { scale: [1, 0] }, /scale must be at least/],
    [PAIR, { offset: 5 }, /list of two numbers/],
    [PAIR, { page: PAGE, fit: true, margin: 20 }, /leaves no room/],
    [stackOf(), {}, /nothing to print/],
    ["top.gbr", {}, /takes a stack/],
  ];
  for (const [stack, options, message] of refusals) {
    await assert.rejects(printPdf(stack, folder.path("a.pdf"), options), message);
  }
  assert.deepEqual([...Deno.readDirSync(folder.dir)], []);
});

testNeeding(
  [...READERS, "shared"],
  "each small case prints with its known bounds and area",
  async () => {
    const cases = JSON.parse(Deno.readTextFileSync(join(SHARED, "cases/expected.json")));
    const gerbers = Object.entries(cases).filter(([, { kind }]) => kind === "gerber");
    assert.ok(gerbers.length > 30);
    using folder = scratch();
    for (const [name, { boundsMm: [x0, y0, x1, y1], areaMm2 }] of gerbers) {
      const scale = 40 / Math.max(x1 - x0, y1 - y0);
      const options = { page: [50.8, 50.8], scale, offset: [5 - x0 * scale, 5 - y0 * scale] };
      await printPdf(await openStack(join(SHARED, "cases", name)), folder.path("a.pdf"), options);
      const picture = await pdfPicture(folder.path("a.pdf"));
      assertNear(inkBox(picture), [5, 5, 5 + (x1 - x0) * scale, 5 + (y1 - y0) * scale], name);
      const area = inkArea(picture) / scale ** 2;
      assert.ok(Math.abs(area / areaMm2 - 1) < 0.02, `${name}: ${area} mm², not ${areaMm2}`);
    }
  },
);

const JUDGES = [...READERS, "gerbv", "pngtopnm", "shared"];
testNeeding(JUDGES, "a real copper layer and drill file print as gerbv draws them", async () => {
  const files = ["cmp", "drd"].map((end) =>
    join(SHARED, `corpus/fab/arduino-uno/arduino-uno.${end}`)
  );
  using pdf = await printed(await openStack(files), { page: [50.8, 50.8], offset: [-25.4, -25.4] });
  for (const [i, file] of files.entries()) {
    const expected = await gerbvPicture(file, [25.4, 25.4, 76.2, 76.2]);
    assertAgree(await pdfPicture(pdf.path, i + 1), expected, file);
  }
});
