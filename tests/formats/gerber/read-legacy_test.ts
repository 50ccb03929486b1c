import assert from "node:assert/strict";
import { isApertureTable, isGerber } from "../../../lib/formats/gerber/sniff.ts";
import { assertImage, assertRefused, assertWarned, bytesOf, read, readBody } from "./reading.ts";

const PAD = "%ADD11R,2X1*%D11*X30Y10D03*";

Deno.test("image commands act in their fixed order, whatever their order in the file", () => {
  const commands = ["%IR90*%", "%OFA10B0*%", "%MIA1B0*%"];
  for (const order of [commands, commands.toReversed()]) {
    assertImage(readBody(order.join("") + PAD), [-1.5, 6, -0.5, 8], 2);
  }
  assertImage(readBody(`%ASAYBX*%${PAD}`), [0.5, 2, 1.5, 4], 2);
  assertImage(readBody(`%IOA1B2*%%IR180*%${PAD}`), [-3, 0.5, -1, 1.5], 2);
  assertImage(readBody(`${PAD}%OFA0B5*%D03*`), [2, 0.5, 4, 6.5], 4);
  assertImage(readBody(`%IJALB2*%${PAD}`), [0, 2, 2, 3], 2);
});

Deno.test("MI reverses arcs, and SF scales coordinates but not apertures", () => {
  const arc = "G75*X20Y0D02*G03X0Y20I-20J0D01*";
  assertImage(readBody(`%MIA1*%${arc}`), [-2.5, -0.5, 0.5, 2.5], 1.25 * Math.PI);
  const stretched = readBody(`%SFA2B1*%${arc}`);
  assertImage(stretched, [-0.5, -0.5, 4.5, 2.5]);
  assertWarned(stretched, /SF scales/, 2);
});

Deno.test("a negative image is dark to 1 mm beyond its objects", () => {
  const result = readBody(`%IPNEG*%${PAD}X60Y30D03*`);
  assertImage(result, [1, -0.5, 8, 4.5], 31);
  assertWarned(result, /negative/, 2);
});

Deno.test("a knockout is a rectangle, or a border around what follows", () => {
  assertImage(readBody(`%KODX0Y0I9J9*%%KOCK0.5*%${PAD}%KO*%X80Y80D03*`), [0, 0, 9, 9], 77);
});

Deno.test("incremental coordinates add up, until G90", () => {
  const { graphics } = readBody("%FSLIX41Y41*%X10Y10D03*X10D03*G90*X5D03*G91*Y-30D03*").layer;
  assert.deepEqual(graphics.map(({ x, y }) => [x / 1e6, y / 1e6]), [
    [1, 1],
    [2, 1],
    [0.5, 1],
    [0.5, -2],
  ]);
});

Deno.test("the quirks that gerber2pdf learnt to take read without a word", () => {
  const result = read("G4 old*\n%FSX11Y11*%%ADD010R, 2X 1*%G71*G74*G75*G54D10*G55X1230Y0D3*M2");
  assertImage(result, [122, -0.5, 124, 0.5], 2);
  assert.deepEqual(result.problems, []);
});

Deno.test("a percent sign that starts a paper tape opens no command", () => {
  const result = readBody("%\nG90*X10Y10D03*");
  assertImage(result, [0.5, 0.5, 1.5, 1.5]);
  assert.deepEqual(result.problems, []);
});

Deno.test("an include is read in place, and only by a plain name", () => {
  const asked = [];
  const include = (name) => (asked.push(name), bytesOf(name === "pad" ? PAD : "%IFa.gbr*%"));
  assertImage(readBody("%IFpad*%", { include }), [2, 0.5, 4, 1.5], 2);
  for (const name of ["../pad", "/pad", "..\\pad", "C:pad", ".."]) {
    assertRefused(() => readBody(`%IF${name}*%`, { include }), /same folder/, 2);
  }
  assert.deepEqual(asked, ["pad"]);
  assertRefused(() => readBody("%IFa.gbr*%", { include }), /includes itself/, 1);
  assertRefused(() => readBody("%IFpad*%"), /cannot include "pad"/, 2);
});

const RS274D = "G70*D10*X0Y0D03*D11*X020000Y010000D03*M02*";
const TABLES = {
  CAM350: "GAPFile Version 1.0\nD10 ROUND 100.00 2.540 0.00 0.000 0\n" +
    "D11 RECTANGLE 200.00 5.080 100.00 2.540 0",
  Protel: "D10 ROUNDED 100.000 100.000 0.000 LINE 0.000\n" +
    "D11 RECTANGULAR 100.000 200.000 0.000 FLASH 90.000",
  EAGLE: "D10 round 0.1000inch\nD11 rectangle 5.08mm x 2.54mm",
  Allegro: "WHEEL 1\nCIRCLE 0.100 D10\nRECTANGLE 0.200 0.100 D11",
  PADS: "Position Width Hgt/ID Shape Qty\n10 100 0 RND 12\n11 200 100 RECT 4",
  spreadsheet: "Code;Shape;Width (mm);Height (mm)\r\n10;Circle;2.54\r\n11;Rect;5.08;2.54",
};

for (const [tool, table] of Object.entries(TABLES)) {
  Deno.test(`RS-274D takes its apertures from a ${tool} table`, () => {
    const bytes = bytesOf(table);
    assert.ok(isApertureTable(bytes) && !isGerber(bytes) && isGerber(bytesOf(RS274D)));
    const result = read(RS274D, { apertureTables: [{ file: "wheel", bytes }] });
    assertImage(result, [-1.27, -1.27, 53.34, 26.67], Math.PI * 1.27 ** 2 + 5.08 * 2.54);
    assert.equal(result.layer.source.format, "rs274d");
    assert.match(result.problems[0].message, /no number format stated; chose 2:4/);
  });
}

Deno.test("a table neither hides a lost definition nor invents a shape", () => {
  const tables = (text) => ({ apertureTables: [{ file: "wheel", bytes: bytesOf(text) }] });
  assertRefused(() => readBody("D11*X0Y0D03*", tables(TABLES.EAGLE)), /D11 is used but not/, 2);
  assertRefused(() => read(RS274D, tables("D10 thermal 0.08 x 0.06")), /exact shape/, 1);
  assertRefused(() => read(RS274D), /--apertures/, 1);
});
