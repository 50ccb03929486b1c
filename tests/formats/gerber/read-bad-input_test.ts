import assert from "node:assert/strict";
import * as fc from "fast-check";
import { graphicsBox } from "../../../lib/artwork/bounds.ts";
import { PegboardError } from "../../../lib/base/problem.ts";
import { assertRefused, assertWarned, HEAD, read, readBody } from "./reading.ts";

const SAMPLE = HEAD + `G04 a comment*
%AMM*0 note*$2=($1+1)x2*1,1,$2,0,0*4,1,3,0,0,1,0,0,1,0,0,30*7,0,0,3,2,0.2,45*
6,0,0,5,0.5,0.5,2,0.1,6,0*5,0,6,0,0,1,0*20,1,1,0,0,2,2,0*%
%TA.AperFunction,SMDPad*%%ADD11M,1.5*%%ADD12R,1X2X0.5*%%ADD13P,2X5X10*%%ADD14O,1X2*%
%ABD20*%D11*X10Y10D03*%LPC*%D12*X0Y0D03*%LPD*%%AB*%
%SFA1B1*MIA0B0*OFA0B0*IR0*IPPOS*KOCK1*%
%SRX2Y3I5J5*%%LR30*%%LS0.5*%%LMX*%%TO.N,GND*%D20*X20Y20D03*D13*X90D01*D14*Y90D01*%SR*%
G75*G36*X0Y0D02*G01X100D01*G03X0Y0I-50J0D01*G37*%TD*%D10*G74*G02X50Y50I50D01*
M02*`;

Deno.test("a file cut at any byte is an error or a warning", () => {
  assert.deepEqual(read(SAMPLE).problems, []);
  // The last cuts leave M0, which is the older end mark, and M02.
  for (let length = 0; length < SAMPLE.length - 2; length++) {
    let problem;
    try {
      problem = read(SAMPLE.slice(0, length)).problems.at(-1);
    } catch (error) {
      problem = error.problem;
    }
    assert.match(problem?.message ?? "", /cut short|empty|only the start/, `at ${length}`);
    assert.ok(problem.line >= 1);
  }
});

Deno.test("what makes the image unknowable is an error at its line", () => {
  assertRefused(() => read(" \r\n"), /empty/, 1);
  assertRefused(() => read("Dear board house,\nX1 is * 5% off.\n"), /not a Gerber/, 1);
  assertRefused(() => read("M48\nMETRIC\nT1C0.8\n%\nT1\nX1.0Y1.0\nM30\n"), /not a Gerber/, 1);
  assertRefused(() => readBody("D11*\r\rX0Y0D03*"), /D11 is used but not defined/, 4);
  assertRefused(() => readBody("%ADD11LOST*%\nD11*D03*"), /"LOST", which is not defined/, 2);
  assertRefused(() => readBody("%ADD11C,1.2.3*%"), /cannot read the aperture/, 2);
  assertRefused(() => readBody("%AMM*9,1,1*%%ADD11M*%\nD11*D03*"), /primitive "9,1,1"/, 2);
  assertRefused(() => readBody("%AMM*1,1,1/0,0,0*%%ADD11M*%D11*D03*"), /divides by 0/, 2);
  assertRefused(() => readBody("%ABD11*%\nD03*"), /never closed/, 2);
});

Deno.test("what may change the image is a warning at its line", () => {
  assertWarned(readBody("\n%ZZ1*%"), /unknown command "%ZZ1\*%"/, 3);
  assertWarned(readBody("%LPX*%"), /unknown command/, 2);
  assertWarned(readBody("G12*"), /unknown command "G12"/, 2);
  assertWarned(readBody("X1Q2D03*"), /unknown command "X1Q2D03"/, 2);
  assertWarned(readBody("X1Y1D03\nX2Y2D03*"), /unknown command/, 2);
  assertWarned(readBody("G04 no star\nX1Y1D03*"), /lacks its closing/, 2);
  assertWarned(readBody("M02*\nX1Y1D03*"), /left out/, 2);
  assertWarned(readBody("G75*X0Y0D02*G03X90I10D01*"), /not equally far/, 2);
  assertWarned(read("%FSLAX24Y24*%\n%ADD10C,.1*%D10*X0Y0D03*M02*"), /chose inches/, 2);
});

Deno.test("input past a limit is refused", () => {
  const flashed = (macro) => `%AMM*${macro}*%%ADD11M*%D11*D03*`;
  const chain = (count, flashes) =>
    Array.from({ length: count }, (_, i) => `%ABD${11 + i}*%D${10 + i}*${flashes}%AB*%`).join("");
  const refusals = [
    ["%SRX99999Y99999I0J0*%D03*", /1000000 copies/],
    [chain(12, "D03*".repeat(10)), /unfold to over/],
    ["%ABD11*%%SRX99Y99I1J1*%D03*%SR*%%AB*%%SRX99Y99I1J1*%D11*D03*", /unfold to over/],
    ["%ABD11*%".repeat(40), /nested deeper than 32/],
    [chain(40, "D03*"), /nested deeper than 32/],
    ["X999999Y0D03*", /limit of 9999 mm/],
    [`X${"9".repeat(400)}D03*`, /400 digits/],
    ["%SRX9Y1I5000J0*%D03*", /limit of 9999 mm/],
    ["%LS99999999*%D03*", /limit of 9999 mm/],
    ["%ADD11C,1e9*%D11*D03*", /limit of 9999 mm/],
    [flashed(`1,1,${"(".repeat(99)}1${")".repeat(99)},0,0`), /brackets deeper/],
    [flashed("5,1,999999999,0,0,1,0"), /steps/],
    [flashed("6,0,0,9,0.000000001,0,999999999,0,0,0"), /steps/],
    [flashed("1,1,1,0,0*".repeat(200_000)), /characters/],
    ["?*".repeat(2000), /damaged/],
  ];
  for (const [body, pattern] of refusals) assertRefused(() => readBody(body), pattern, 2);
});

Deno.test("a damaged file gives a finite image or an error with its place", async () => {
  const scraps = ["", "*", "%", "-", ".", "0", "9", "99999", "X", "D", "$1", "(", ",", "\n", "é"];
  const scrap = fc.oneof(fc.constantFrom(...scraps, ...SAMPLE.split(/(?<=\*%?)/)), fc.string());
  const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(4), scrap);
  await fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
      const text = edits.reduce(
        (t, [at, n, put]) => t.slice(0, at) + put + t.slice(at + n),
        SAMPLE,
      );
      try {
        const { layer, problems } = read(text);
        assert.ok(problems.every(({ file, line }) => file === "a.gbr" && line >= 1));
        const box = graphicsBox(layer.graphics);
        assert.ok(box.x0 === Infinity || Object.values(box).every((edge) => Math.abs(edge) < 1e11));
      } catch (error) {
        if (!(error instanceof PegboardError && error.problem.line >= 1)) throw error;
      }
    }),
    { seed: 3, numRuns: 2000 },
  );
});
