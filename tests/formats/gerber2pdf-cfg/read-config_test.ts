import assert from "node:assert/strict";
import * as fc from "fast-check";
import { PegboardError } from "../../../lib/base/problem.ts";
import { readConfig } from "../../../lib/formats/gerber2pdf-cfg/read-config.ts";

const read = (text) => readConfig(new TextEncoder().encode(text), "gerber2pdf.cfg");
const rounded = (config) =>
  JSON.parse(JSON.stringify(config, (_, v) => typeof v === "number" ? Number(v.toFixed(6)) : v));

const SETTINGS = {
  "an inch is 72 points": ["gerberPageSize = (5.0*inch, 288)", { page: [127, 101.6] }],
  "a pair needs no brackets": ["gerberOffset = 1*cm, -2 * mm", { offset: [10, -2] }],
  "one scale serves both axes": ["gerberScale = 2", { scale: [2, 2] }],
  "a scale may be negative": ["gerberScale=[-1.,.5e1]", { scale: [-1, 5] }],
  "products come before sums": ["gerberMargin = (1+2*3 - 8/4/2 - -1)*mm", { margin: 7 }],
  "division keeps its fraction": ["gerberMargin = 1/2*inch", { margin: 12.7 }],
  "fit takes booleans": ["gerberFitPage = True; gerberFitPage = False", { fit: false }],
  "earlier names and the defaults can be used": [
    "side = 4*inch\ngerberPageSize = (side, gerberPageSize[1])",
    { page: [101.6, 279.4] },
  ],
  "comments, continued lines and imports of units are passed over": [
    "from reportlab.lib.pagesizes import A4\r\n# x\r\n\r\ngerberPageSize = \\\r\n A4 # y",
    { page: [210, 297] },
  ],
  "a string may hold a hash": [`gerberOutputFile = 'a #1 "b".pdf'`, { output: 'a #1 "b".pdf' }],
  "file names need no quotes": [
    "fileList = [ 1-top.gbr, in ner.g2,\n  *.drl, # holes\n]",
    { files: ["1-top.gbr", "in ner.g2", "*.drl"] },
  ],
  "a backslash parts folders": [
    String.raw`fileList = ("out\top.gbr", r'out\new.gbr', "a\\b")`,
    { files: ["out/top.gbr", "out/new.gbr", "a/b"] },
  ],
  "an empty file sets nothing": ["", {}],
};
for (const [name, [text, expected]] of Object.entries(SETTINGS)) {
  Deno.test(name, () => {
    const { config, problems } = read(text);
    assert.deepEqual([rounded(config), problems], [expected, []]);
  });
}

Deno.test("anything but an assignment of the right kind is refused with its line", () => {
  const refusals = [
    ["import os", /not an assignment/],
    ["if 1: gerberFitPage = 1", /not an assignment/],
    ["gerberOutputFile = open('x', 'w')", /"open" would have to be run/],
    ["gerberMargin = inhc", /did you mean "inch"/],
    ["gerberMargin = constructor", /has no value/],
    ["gerberMargin = 1/0", /divides by zero/],
    ["gerberMargin = 1e999", /must be a length/],
    ["gerberMargin =", /expected a value/],
    ["gerberMargin = 5 mm", /expected a comma/],
    ["gerberScale = (1, 0)", /other than 0/],
    ["gerberPageSize = (1, 2, 3)", /a width and a height/],
    ["gerberOffset = (1, 2", /end of the file/],
    ["gerberOutputFile = 'a' * 9", /numbers only/],
    ["fileList = []", /list of file names/],
    [`x = ${"(".repeat(10_000)}`, /limit of 50/],
  ];
  for (const [text, message] of refusals) {
    assert.throws(() => read(`# settings\n${text}\n`), (error) => {
      assert.match(error.message, message);
      return error.problem.line === 2 && error.problem.sourceLine === text;
    }, text);
  }
});

Deno.test("a misspelt setting is a warning that names the right one", () => {
  const [{ severity, message, line }] = read("\ngerberFitpage = 1").problems;
  assert.deepEqual([severity, line], ["warning", 2]);
  assert.match(message, /did you mean "gerberFitPage"/);
});

Deno.test("any text is read or refused with a message", async () => {
  const pieces = [..."()[],=*/-#'\"\\\n; 1.", "inch", "fileList=", "gerberScale=", "x"];
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { size: "medium" }), (text) => {
    try {
      return typeof read(text.join("")).config === "object";
    } catch (error) {
      return error instanceof PegboardError && error.problem.line >= 1;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});
