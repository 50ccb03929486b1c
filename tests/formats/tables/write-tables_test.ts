import assert from "node:assert/strict";
import { createStack } from "../../../lib/artwork/stack.ts";
import { fittedParts } from "../../../lib/formats/tables/fitted-parts.ts";
import { writeBom } from "../../../lib/formats/tables/write-bom.ts";
import { writeCsv } from "../../../lib/formats/tables/write-csv.ts";
import { writePlacement } from "../../../lib/formats/tables/write-placement.ts";
import { placement } from "../../support/sample-stack.ts";

const decode = (bytes) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
const lines = (write, placements) =>
  decode(write(fittedParts(createStack("t", { placements })))).split("\r\n").slice(0, -1);

Deno.test("the BOM groups equal parts in natural order, with their fields as columns", () => {
  const parts = [
    placement("R10"),
    placement("R2"),
    placement("R3", { fields: new Map([["LCSC", "C17414"], ["value", "1%"]]) }),
    placement("C1", { value: '1u, "X7R"' }),
    placement("R4", { populate: false }),
    placement("H1", { mount: "none" }),
  ];
  assert.deepEqual(lines(writeBom, parts), [
    "Designator,Quantity,Value,Footprint,LCSC,value (2)",
    'C1,1,"1u, ""X7R""",0805,,',
    '"R2,R10",2,10k,0805,,',
    "R3,1,10k,0805,C17414,1%",
  ]);
});

Deno.test("the placement file has millimetres, sides and angles from 0 to below 360", () => {
  const parts = [
    placement("R10", { x: -1_270_000, y: 20, side: "bottom", rotation: -90 }),
    placement("R9", { rotation: 359.99999 }),
    placement("R4", { populate: false }),
  ];
  assert.deepEqual(lines(writePlacement, parts), [
    "Designator,Mid X,Mid Y,Layer,Rotation,Value,Footprint",
    "R9,5,5,Top,0,10k,0805",
    "R10,-1.27,0,Bottom,270,10k,0805",
  ]);
});

Deno.test("a formula is made text, and a signed quantity is left alone", () => {
  const formulas = ["=1+1", "@SUM(A1)", "+A1", "-2+3", "-1|cmd!A0", "-5\n=1", " =1", "\t1", "＝1"];
  for (const cell of formulas) assert.ok(decode(writeCsv([[cell]])).includes(`"'${cell}"`), cell);
  for (const cell of ["-5V", "+3.3V", "+5V_USB", "-12.5", "-.5", "+/-5%", "-", "-3 dB", "a=b"]) {
    assert.equal(decode(writeCsv([[cell]])), `${cell}\r\n`);
  }
});

Deno.test("only a table with more than ASCII starts with a byte-order mark", () => {
  assert.equal(decode(writeCsv([["1µF"]])), "\ufeff1µF\r\n");
  assert.equal(decode(writeCsv([["1uF"]])), "1uF\r\n");
});
