import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { boardOutline } from "../../../lib/artwork/outline/outline.ts";
import { createStack } from "../../../lib/artwork/stack.ts";
import { readGerber } from "../../../lib/formats/gerber/read-gerber.ts";
import { isGerber } from "../../../lib/formats/gerber/sniff.ts";
import { signedArea } from "../../../lib/geometry/measure.ts";
import { areaOf, assertImage, assertWarned, bytesOf, HEAD, read, readBody } from "./reading.ts";

const { PI } = Math;
const flashOf = (definition) => readBody(`${definition}D11*X0Y0D03*`);
const macroOf = (body, values = "") => flashOf(`%AMM*${body}*%%ADD11M${values}*%`);

Deno.test("draws join into one stroke, across a move to the same point", () => {
  const { graphics } = readBody("X0Y0D02*X10D01*X10Y0D02*D10*Y10D01*X50D02*X60D01*").layer;
  assert.deepEqual(graphics.map(({ path }) => [...path.points].map((nm) => nm / 1e6)), [
    [0, 0, 1, 0, 1, 1],
    [5, 1, 6, 1],
  ]);
});

Deno.test("a coordinate has the same value however it is spelt", async () => {
  const coordinate = fc.integer({ min: -9_999_999_99, max: 9_999_999_99 });
  await fc.assert(
    fc.property(coordinate, coordinate, (x, y) => {
      const padded = (n) => (n < 0 ? "-" : "+") + String(Math.abs(n)).padStart(10, "0");
      const spellings = [
        ["L", `X${x}Y${y}D03`],
        ["L", `N7G01y${padded(y)} x${padded(x)}d3`],
        ["T", `X${padded(x).replace(/0{1,9}$/, "")}Y${padded(y).replace(/0{1,9}$/, "")}D03`],
        ["T", `X${(x / 1e6).toFixed(6)}Y${(y / 1e6).toFixed(6)}D03`],
      ];
      for (const [zeros, command] of spellings) {
        const { layer } = readBody(`%FS${zeros}AX46Y46*%X0D02*${command}*${"\n".repeat(40)}`);
        assert.deepEqual([layer.graphics[0].x, layer.graphics[0].y], [x, y]);
      }
    }),
    { seed: 3 },
  );
});

Deno.test("a rectangular hole is see-through", () => {
  assertImage(flashOf("%ADD11R,4X4X2X1*%"), [-2, -2, 2, 2], 14);
  assertImage(flashOf("%ADD11C,4X2X1*%"), [-2, -2, 2, 2], 4 * PI - 2);
  assertImage(flashOf("%ADD11P,4X4X0X1X0.5*%"), [-2, -2, 2, 2], 7.5);
});

Deno.test("a draw covers all that a non-round aperture passes over", () => {
  const draw = (definition) => readBody(`${definition}D11*X0Y0D02*X30Y40D01*`);
  // The shape's area, and the draw's length times the shape's width across it.
  assertImage(draw("%ADD11O,3X1*%"), [-1.5, -0.5, 4.5, 4.5], 2 + PI / 4 + 5 * (1 + 2 * 0.8));
  assertImage(draw("%ADD11P,2X4*%"), [-1, -1, 4, 5], 2 + 5 * 1.6);
  const ell = "%AML*4,1,6,0,0,2,0,2,1,1,1,1,2,0,2,0,0,0*%%ADD11L*%D11*X0Y0D02*X50D01*";
  assertImage(readBody(ell), [0, 0, 7, 2], 13);
  const ring = readBody("%ADD11R,1X1*%D11*G75*X50Y0D02*G03X50Y0I-50J0D01*");
  // The disc grows by two strips and the square. It shrinks by the cross that is cut from it.
  const strip = Math.sqrt(24.75) + 50 * Math.asin(0.1);
  assertImage(ring, [-5.5, -5.5, 5.5, 5.5], 21 + 2 * strip - 1);
});

Deno.test("an outline drawn with a square pen keeps its centre line", () => {
  const { layer } = readBody("%ADD11R,.3X.3*%D11*X0Y0D02*X200D01*Y100D01*X100D01*X0Y0D01*");
  const { pieces } = boardOutline(createStack("a", { layers: [{ ...layer, role: "outline" }] }));
  assert.deepEqual(pieces.map(({ outer }) => signedArea(outer) / 1e12), [150]);
});

Deno.test("macros take the spellings that old tools use", () => {
  assertImage(macroOf("\r\n21,1,$1,\r\n$2,0,0,0,", ", 4 X 2"), [-2, -1, 2, 1], 8);
  assertImage(macroOf("0 100% a comment*$2=-$1X-2*22,1,$2,1,$9,$1,0", ",-1"), [-2, -1, 0, 0], 2);
  assertImage(macroOf("2,1,1,0,0,3,0,90"), [-0.5, 0, 0.5, 3], 3);
  assertImage(macroOf("1,1,4,0,0*1,0,2,0,0"), [-2, -2, 2, 2], 3 * PI);
  assertImage(macroOf("4,1,4,0,0,2,0,0,2,0,0,90"), [-2, 0, 0, 2], 2);
});

Deno.test("the openings of a thermal or moire do not cut earlier primitives", () => {
  assertImage(macroOf("21,1,9,9,0,0,0*7,0,0,8,6,1,0"), [-4.5, -4.5, 4.5, 4.5], 81);
  assertImage(macroOf("1,1,2,0,0*6,0,0,8,1,1,1,0,0,0"), [-4, -4, 4, 4], 8 * PI);
});

Deno.test("a block flashed with clear polarity swaps its dark and clear", () => {
  const block = "%ADD11R,4X4*%%ADD12R,2X2*%%ADD13R,8X8*%%ABD20*%D11*X0Y0D03*%LPC*%D12*D03*%AB*%";
  assertImage(readBody(`${block}%LPD*%D13*X0Y0D03*%LPC*%D20*D03*`), [-4, -4, 4, 4], 52);
});

Deno.test("an aperture is mirrored before it is turned, whatever the order of the commands", () => {
  const offset = "%AMM*21,1,2,2,3,0,0*%%ADD11M*%";
  assertImage(flashOf(`${offset}%LR90*%%LMX*%`), [-1, -4, 1, -2], 4);
});

Deno.test("repeats share one block, and go up each column first", () => {
  const { graphics } = readBody("%SRX2Y2I3J4*%X0Y0D03*%SR*%X90Y0D03*").layer;
  const steps = graphics.slice(0, 4).map(({ transform }) => transform.slice(4).join());
  assert.deepEqual(steps, ["0,0", "0,4000000", "3000000,0", "3000000,4000000"]);
  assert.equal(graphics[0].block, graphics[3].block);
  assert.equal(graphics[4].kind, "flash");
});

Deno.test("each contour of a region is filled, closed or not", () => {
  const result = readBody("G36*X0Y0D02*X20D01*Y20D01*X0D01*Y0D01*X0Y0D02*X-10D01*Y-10D01*G37*");
  assertImage(result, [-1, -1, 2, 2], 4.5);
  assert.deepEqual(result.problems, []);
});

Deno.test("with no G75 an arc that needs it gets it, and a warning", () => {
  const result = readBody("X20Y0D02*\nG03X-20Y0I-20J0D01*");
  assertImage(result, [-2.5, -0.5, 2.5, 2.5], 2 * PI + PI / 4);
  assertWarned(result, /G75/, 3);
  assert.ok(Math.abs(areaOf(readBody("G74*X20Y0D02*G03I20D01*").layer) - PI / 4) < 0.001);
});

Deno.test("attributes attach to the file, apertures, regions and objects until deleted", () => {
  const { layer } = readBody(
    "G04 #@! %TF.Part,Single*%TFNote,50% of \\u00B5\\u002C,b*%G04 plain*" +
      "%TA.AperFunction,ViaPad*%%ADD11C,2*%G04 #@! TO.N,GND*%TO.C,R1*%D11*X0Y0D03*" +
      "%TD.C*%G36*X0Y0D02*X10D01*Y10D01*G37*%TD*%X0Y0D03*%TO.N,GND*%D10*D03*",
  );
  assert.deepEqual([...layer.attributes], [[".Part", ["Single"]], ["Note", ["50% of µ,", "b"]]]);
  const told = layer.graphics.map((each) =>
    [...each.apertureAttributes, ...each.attributes].join()
  );
  const via = ".AperFunction,ViaPad";
  assert.deepEqual(told, [`${via},.N,GND,.C,R1`, `${via},.N,GND`, via, ".N,GND"]);
  assert.equal(layer.graphics[1].attributes, layer.graphics[3].attributes);
  const { apertures, ...source } = layer.source;
  const numberFormat = "4:1, leading zeros omitted";
  assert.deepEqual(source, { format: "gerber", unit: "mm", numberFormat, comments: ["plain"] });
  assert.deepEqual(apertures.map((each) => [each.code, each.template, ...each.parameters]), [
    [10, "C", 1],
    [11, "C", 2],
  ]);
});

Deno.test("a component layer gives placements", () => {
  const aperture = (code, use) => `%TA.AperFunction,${use}*%%ADD${code}C,0.1*%%TD*%`;
  const { placements: [{ body, ...part }, ...others] } = readBody(
    "%TF.FileFunction,Component,L2,Bot*%" + aperture(11, "ComponentMain") +
      aperture(12, "ComponentOutline,Body") + aperture(13, "ComponentPin") +
      '%TO.C,"R1"*%%TO.CVal,10k*%%TO.CFtp,0805*%%TO.CMnt,SMD*%%TO.CRot,-90*%%TO.CMPN,RC08*%' +
      "D11*X50Y60D03*D12*X40Y50D02*X60D01*Y70D01*X40Y50D01*" +
      "D13*%TO.P,R1,2*%X50Y50D03*%TO.P,R1,1*%X50Y70D03*%TD*%",
  );
  assert.deepEqual(part, {
    name: "R1",
    x: 5e6,
    y: 6e6,
    value: "10k",
    footprint: "0805",
    side: "bottom",
    rotation: 270,
    mount: "smd",
    populate: true,
    fields: new Map([["MPN", "RC08"]]),
    firstPin: { x: 5e6, y: 7e6 },
  });
  assert.deepEqual([body.points.length, others], [8, []]);
});

Deno.test("a file reads the same in every encoding and with every line end", () => {
  const text = `G04 25 µm*\n${HEAD}X10Y20D03*\nM02*\n`;
  const variants = [
    bytesOf(`\ufeff${text}`),
    bytesOf(text.replaceAll("\n", "\r")),
    Buffer.from(text.replaceAll("\n", "\r\n"), "latin1"),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(text, "utf16le").swap16(),
  ];
  for (const bytes of variants) {
    assert.ok(isGerber(bytes));
    assert.deepEqual(readGerber(bytes, { file: "a.gbr" }), read(text));
  }
});

Deno.test("KiCad 5's escapes, which have no u, are decoded", () => {
  const text = "%FSLAX46Y46*%%MOMM*%%TFNote,USB\\002CLCD*%M02*";
  const { layer } = readGerber(new TextEncoder().encode(text), { file: "a.gbr" });
  assert.deepEqual(layer.attributes.get("Note"), ["USB,LCD"]);
});
