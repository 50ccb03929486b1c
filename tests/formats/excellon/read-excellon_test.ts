import assert from "node:assert/strict";
import * as fc from "fast-check";
import { layerBox } from "../../../lib/artwork/bounds.ts";
import { PegboardError } from "../../../lib/base/problem.ts";
import { linesOf, readBody, readDrill } from "../../support/drills.ts";

const boxOf = ({ layer }) => Object.values(layerBox(layer)).map((nm) => Math.round(nm / 1e3) / 1e3);
const failsAt = (line, pattern) => (error) =>
  error.problem.file === "holes.drl" && error.problem.line === line && pattern.test(error.message);

Deno.test("incremental coordinates add up, until G90", () => {
  assert.deepEqual(readBody("X1.Y1.|G91|X2.|Y-3.|G90|X9.").places, [[1, 1], [3, 1], [3, -2], [
    9,
    -2,
  ]]);
  assert.deepEqual(readDrill("M48|METRIC|ICI|T1C1.|%|T1|X1.Y1.|X1.Y1.|M30").places, [[1, 1], [
    2,
    2,
  ]]);
});

Deno.test("G93 sets the zero anew each time, and drills nothing", () => {
  const { places } = readBody("G93X10.Y20.|X1.Y1.|G93X30.Y0|X1.Y1.");
  assert.deepEqual(places, [[11, 21], [31, 1]]);
});

Deno.test("a change of unit moves later holes and leaves the tools alone", () => {
  const { holes } = readDrill("M48|INCH,TZ,00.0000|T1C0.1|%|T1|X10000Y5000|M71|X10000Y5000|M30");
  assert.deepEqual(holes, [[25.4, 12.7, 2.54], [10, 5, 2.54]]);
});

Deno.test("pattern offsets add up, and patterns nest", () => {
  const { places } = readBody("X0.Y9.|M25|X1.Y1.|M01|R2M02X10.|M02|M01|M02Y20.|M02|M08");
  assert.deepEqual(places, [[0, 9], [1, 1], [11, 1], [21, 1], [1, 21], [11, 21], [21, 21]]);
});

Deno.test("a repeated pattern may be swapped or mirrored, in either FMAT", () => {
  const expected = [[1, 2], [12, 1], [19, 2], [29, -2]];
  assert.deepEqual(
    readBody("M25|X1.Y2.|M01|M02X10.M70|M02X10.M80|M02X10.M80M90|M08").places,
    expected,
  );
  const old = readDrill(
    "M48|FMAT,1|METRIC|T1C1.|%|G81|T1|M01|M25|X1.Y2.|M24|M26X10.M23|M26X10.M21|M26X10.M21M22|M27|M02",
  );
  assert.deepEqual([old.places, old.problems], [expected, []]);
});

Deno.test("slots repeat with their pattern", () => {
  assert.deepEqual(readBody("M25|X1.Y1.G85X2.|M01|M02Y5.|M08").slots, [[1, 1, 2, 1], [1, 6, 2, 6]]);
});

Deno.test("a slot may start on the line before, and one of no length is a hole", () => {
  const { slots, places } = readBody("X1.Y1.|G85X3.Y1.|X5.Y5.G85X5.Y5.|G00X7.Y7.|M15|M16");
  assert.deepEqual([slots, places], [[[1, 1, 3, 1]], [[5, 5], [7, 7]]]);
});

Deno.test("an arc by radius is the shorter one, on the side that its turn gives", () => {
  const arc = (move) => boxOf(readBody(`G00X0.Y0.|M15|${move}|M16`));
  assert.deepEqual(arc("G02X8.Y0.A5."), [-0.5, -0.5, 8.5, 2.5]);
  assert.deepEqual(arc("G03X8.Y0.A5."), [-0.5, -2.5, 8.5, 0.5]);
  assert.deepEqual(arc("G03X8.Y0.A3.99"), [-0.5, -4.5, 8.5, 0.5]);
  assert.deepEqual(arc("G02X8.A5.|X0."), [-0.5, -2.5, 8.5, 2.5]);
});

Deno.test("I and J name an arc's centre, measured either way, and make full circles", () => {
  const arc = (move) => boxOf(readBody(`G00X5.Y0.|M15|${move}|M16`));
  assert.deepEqual(arc("G03X0.Y5.I-5.J0."), [-0.5, -0.5, 5.5, 5.5]);
  assert.deepEqual(arc("G03X0.Y5.I5.J0."), [-0.5, -0.5, 5.5, 5.5]);
  assert.deepEqual(arc("G02X0.Y5.I-5.J0."), [-5.5, -5.5, 5.5, 5.5]);
  assert.deepEqual(arc("G02I-2."), [0.5, -2.5, 5.5, 2.5]);
});

Deno.test("canned circles leave an opening of the size that they name", () => {
  assert.deepEqual(boxOf(readBody("G32X10.Y10.A3.|G33X20.")), [7, 7, 23, 13]);
  assert.deepEqual(readBody("X10.Y10.G84X6.").holes, [[10, 10, 6]]);
});

Deno.test("cutter compensation keeps the tool beside the path", () => {
  const square = (side) => boxOf(readBody(`G00X0.Y0.|${side}|M15|G01X9.|Y9.|X0.|Y0.|M17|G40`));
  assert.deepEqual(square("G41"), [0, 0, 9, 9]);
  assert.deepEqual(square("G42"), [-1, -1, 10, 10]);
});

Deno.test("a file that never lowers its tool routs all the same, with a warning", () => {
  const { slots, messages } = readBody("G00X1.Y1.|G01X2.|G00X5.|G01X6.");
  assert.deepEqual(slots, [[1, 1, 2, 1], [5, 1, 6, 1]]);
  assert.match(messages[0], /never lowers/);
});

Deno.test("a position after a slot is a hole once the tool changes, and is never dropped silently", () => {
  assert.deepEqual(readBody("G00|X1.Y1.|M15|X2.|M16|T1|X5.").places, [[5, 1]]);
  assert.equal(readBody("G00X1.Y1.|M15|G01X2.|M16|X5.").problems[0].line, 10);
  assert.match(readBody("G00X1.Y1.|M15|G01X2.|M16|G00X3.|X5.|X6.").messages[0], /cuts nothing/);
});

Deno.test("Allegro's M00 takes the next tool where there are no T codes", () => {
  const { holes } = readDrill(
    ";  Holesize 1. = 0.3 PLATED MM|;  Holesize 2. = 3.0 NON_PLATED MM|%|G90|X1.Y1.|M00|X2.Y2.|M30",
  );
  assert.deepEqual(holes, [[1, 1, 0.3], [2, 2, 3]]);
});

Deno.test("a tool that is defined again keeps its earlier holes", () => {
  assert.deepEqual(readBody("X1.Y1.|T1C2.0|X2.|T0101|X3.").holes, [[1, 1, 1], [2, 1, 2], [
    3,
    1,
    2,
  ]]);
});

Deno.test("tool sizes without a point are mils, micrometres or like coordinates", () => {
  const size = (unit, text) => readDrill(`M48|${unit}|T1C${text}|%|T1|X1.Y1.|M30`).holes[0][2];
  assert.equal(size("INCH", "40"), 1.016);
  assert.equal(size("INCH", "40.0"), 1.016);
  assert.equal(size("INCH", "0400"), 1.016);
  assert.equal(size("METRIC", "800"), 0.8);
  assert.equal(size("METRIC", "3"), 3);
  assert.equal(size("METRIC", "8"), 8);
});

Deno.test("tool attributes give plating and purpose until they are deleted", () => {
  const { layer } = readDrill(
    "M48|; #@! TF.FileFunction,MixedPlating,1,2|METRIC|; #@! TA.AperFunction,Plated,PTH,ViaDrill|" +
      "T1C.3|; #@! TA.AperFunction,NonPlated,NPTH,MechanicalDrill|T2C3.|; #@! TD|T3C1.|%|" +
      "T1|X1.Y1.|T2|X9.|T3|X20.|M30",
  );
  assert.deepEqual(
    layer.holes.map(({ plated, purpose }) => [plated, purpose]),
    [[true, "via"], [false, "mechanical"], [undefined, undefined]],
  );
});

Deno.test("a file's name gives its plating where nothing else does", () => {
  const plated = (file) => readBody("X1.Y1.", { file }).layer.holes[0].plated;
  for (
    const file of [
      "a-NPTH.drl",
      "a.unplated-drill.cnc",
      "HoleNonPlated.ncd",
      "a_nplt.fdr",
      "a-1-4-np.drl",
    ]
  ) {
    assert.equal(plated(file), false, file);
  }
  for (const file of ["a-PTH.drl", "a.plated-drill.cnc"]) assert.equal(plated(file), true, file);
  for (const file of ["depth.drl", "npth/a.drl", "templated.drl", "pth-and-npth.drl"]) {
    assert.equal(plated(file), undefined, file);
  }
});

Deno.test("a file reads alike however it was saved or typed", () => {
  const text = "M48\nMETRIC\nT1C0.8\n%\nT1\nX1.5Y2.5\nM30\n";
  const utf16 = new Uint8Array(Uint16Array.from(`\ufeff${text}`, (c) => c.charCodeAt(0)).buffer);
  const forms = [
    text.toLowerCase(),
    text.replaceAll("\n", "\r"),
    text.replaceAll("\n", "*\r\n"),
    text.replaceAll(".", ","),
    text.replace("Y", " Y ").replace("T1\n", "N10 T1 (small)\n"),
    `\ufeff${text}\x1a`,
    `\0\0\0${text.trim()}`,
  ];
  for (const bytes of [utf16, ...forms.map((form) => new TextEncoder().encode(form))]) {
    const { holes, problems } = readDrill(bytes);
    assert.deepEqual([holes, problems], [[[1.5, 2.5, 0.8]], []]);
  }
});

Deno.test("a file that is cut short says so, and loses its unfinished line", () => {
  const { places, problems } = readDrill(
    linesOf("M48|METRIC|T1C1.|%|T1|X1.Y1.|X2.Y25.").slice(0, -3),
  );
  assert.deepEqual([places, problems[0].line], [[[1, 1]], 7]);
  assert.match(problems[0].message, /cut short/);
  assert.throws(() => readDrill("M48|METRIC|T1C1."), failsAt(3, /cut short/));
  assert.throws(() => readDrill(""), failsAt(undefined, /empty/));
  assert.match(readDrill("M48|METRIC|T1C1.|%|T1|X1.Y1.|M00|T1|X2.").messages[0], /cut short/);
});

Deno.test("files that were joined are both read, each with its own tools and unit", () => {
  const { holes, problems } = readBody("X1.Y1.|M30|M48|INCH|T1C.1|%|T1|X1.Y1.");
  assert.deepEqual(holes, [[1, 1, 1], [25.4, 25.4, 2.54]]);
  assert.deepEqual(problems.map(({ line }) => line), [8]);
});

Deno.test("a tool's size survives a remark after it, and blanks of any kind in a comment", () => {
  assert.deepEqual(readBody("T2C0.8 PTH|X1.Y1.").holes, [[1, 1, 0.8]]);
  assert.deepEqual(readBody(";Holesize\u00a02 =\t0.8 mm|T2|X1.Y1.").holes, [[1, 1, 0.8]]);
});

Deno.test("an undefined tool is named with its line, and its holes are kept", () => {
  const { holes, problems } = readBody("T7|X1.Y1.");
  assert.deepEqual([holes, problems[0].line], [[[1, 1, 0.1]], 7]);
  assert.match(problems[0].message, /no size is given for T7/);
});

Deno.test("what cannot be understood is a warning, or an error where it has coordinates", () => {
  for (const command of ["G77", "M88", "VER,4", "HELLO", "M97,TEXT|X5.Y5."]) {
    const { problems, places } = readBody(`${command}|X1.Y1.`);
    assert.deepEqual([problems[0].line, places], [6, [[1, 1]]], command);
  }
  for (
    const command of [
      "G77X1.Y1.",
      "X1.2.3Y1.",
      "X1.Y",
      "X1.Y1.X2.",
      "G82",
      "M99,DIP",
      "P3X1.",
      "X99999.Y0",
    ]
  ) {
    assert.throws(() => readBody(command), failsAt(6, /./), command);
  }
  assert.throws(() => readBody("G00X0Y0|M15|G02X1.Y1."), failsAt(8, /no radius/));
});

Deno.test("repeats past the limit are refused before they are made", () => {
  assert.throws(() => readBody("X1.Y1.|R999999999999X0.001"), failsAt(7, /1,000,000/));
  assert.throws(() => readBody("X1|".repeat(1e6)), failsAt(undefined, /1,000,000 lines/));
  const nested = `M25|X1.Y1.${"|M01|R99M02X0.1".repeat(9)}`;
  assert.throws(() => readBody(nested), failsAt(15, /1,000,000/));
});

Deno.test("a damaged file gives whole, finite cuts or a plain error", async () => {
  const lines =
    ("M48|;FILE_FORMAT=3:3|METRIC,LZ|;T03 Holesize 3. = 12.0 PLATED MILS|T1C1.0|T2C.5|%|" +
      "T1|X001Y002|R3X001|M25|X5.Y5.G85X6.|G91|X1.|G90|M01|R2M02X9.M80|M08|T2|G41|G00X1.Y1.|M15|" +
      "G01X4.|G02X6.A1.|G03X8.I1.J0|M16|G40|G93X1.Y1.|G32X9.Y9.A2.|T3|M72|X.1Y.1G84X.2|M30").split(
        "|",
      );
  const edit = fc.tuple(
    fc.nat(lines.length - 1),
    fc.nat(12),
    fc.nat(4),
    fc.constantFrom("", "0", "9", "99999", "-", ".", "|", "X", "T", "%", ";", "é", ...lines),
  );
  let read = 0;
  await fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 5 }), (edits) => {
      const damaged = [...lines];
      for (const [i, at, cut, text] of edits) {
        damaged[i] = damaged[i].slice(0, at) + text + damaged[i].slice(at + cut);
      }
      try {
        const { holes, slots } = readDrill(damaged.join("|")).layer;
        read++;
        assert.ok(holes.every(({ x, y }) => Number.isSafeInteger(x) && Number.isSafeInteger(y)));
        assert.ok([...holes, ...slots].every(({ diameter: d }) => Number.isInteger(d) && d > 0));
        for (const { path: { points, arcs = [] } } of slots) {
          assert.ok(points.length >= 4 && [...points, ...arcs].every(Number.isSafeInteger));
        }
      } catch (error) {
        if (!(error instanceof PegboardError)) throw error;
        assert.equal(error.problem.file, "holes.drl");
      }
    }),
    { seed: 3, numRuns: 1000 },
  );
  assert.ok(read > 300);
});
