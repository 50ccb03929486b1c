import assert from "node:assert/strict";
import * as fc from "fast-check";
import { flash, region, stroke } from "../../../lib/artwork/graphic.ts";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { parseDrillFormat } from "../../../lib/formats/excellon/drill-format.ts";
import { polyline, rectanglePath } from "../../../lib/geometry/path.ts";
import { readDrill } from "../../support/drills.ts";

// In hundredths of an inch, which every format here holds exactly or nearly.
const PLACES = [[31, 40], [120, 45], [77, 150], [200, 163], [15, 99], [254, 20], [163, 88]]
  .map(([x, y]) => [x * 0.254, y * 0.254]);
const PADS = {
  flashed: (x, y) => flash({ kind: "circle", diameter: 1.6e6 }, x, y),
  stroked: (x, y) => stroke(polyline([x, y, x + 1.5e6, y]), 1.6e6),
  filled: (x, y) => region(rectanglePath(x - 8e5, y - 8e5, x + 8e5, y + 8e5)),
};

function copper(pad = PADS.flashed, move = ([x, y]) => [x, y]) {
  const graphics = PLACES.map(move).map(([x, y]) => pad(Math.round(x * 1e6), Math.round(y * 1e6)));
  const pour = region(rectanglePath(-1e6, -1e6, 70e6, 50e6));
  return [createLayer("top", "top copper", { graphics: [pour, ...graphics] })];
}

function drillFile(header, unit, integers, decimals, omit = "leading") {
  const scale = unit === "mm" ? 1 : 25.4;
  const write = (mm) => {
    const full = String(Math.round(mm / scale * 10 ** decimals)).padStart(integers + decimals, "0");
    return omit === "none" ? full : full.replace(omit === "leading" ? /^0+/ : /0+$/, "");
  };
  const holes = PLACES.map(([x, y]) => `X${write(x)}Y${write(y)}`).join("|");
  return `M48|${header}|T1C${(0.8 / scale).toFixed(4)}|%|T1|${holes}|M30`;
}

const isRight = ({ places }) =>
  PLACES.every(([x, y], i) => Math.hypot(places[i][0] - x, places[i][1] - y) < 0.02);

Deno.test("the pads settle any format that is not stated, however they are drawn", async () => {
  const format = fc.constantFrom(
    ...["inch 2 3", "inch 2 4", "inch 2 5", "inch 3 5", "inch 4 4"],
    ...["mm 3 2", "mm 3 3", "mm 4 2", "mm 4 3", "mm 4 4", "mm 3 5", "mm 5 3"],
  );
  const omit = fc.constantFrom("leading", "trailing", "none");
  await fc.assert(
    fc.property(format, omit, fc.constantFrom(...Object.values(PADS)), (format, omit, pad) => {
      const [unit, integers, decimals] = format.split(" ");
      const file = drillFile("", unit, +integers, +decimals, omit);
      const found = readDrill(file, { artwork: copper(pad) });
      assert.ok(isRight(found));
      assert.ok(Math.abs(found.holes[0][2] - 0.8) < 0.01);
      // The format that the message names gives the same holes when it is passed back.
      const named = parseDrillFormat(/chose (.*), which puts 7 of 7/.exec(found.messages[0])[1]);
      assert.ok(isRight(readDrill(file, { format: named })));
    }),
    { seed: 1, numRuns: 200 },
  );
});

Deno.test("the choice is announced with its evidence", () => {
  const file = drillFile("INCH", "inch", 2, 4);
  assert.deepEqual(readDrill(file, { artwork: copper() }).messages, [
    "no number format stated; chose inch 2:4, which puts 7 of 7 holes on pads (--drill-format overrides)",
  ]);
  assert.match(readDrill(file).messages[0], /chose inch 2:4 from the digits alone/);
});

Deno.test("without pads, the extent of the board settles the format", () => {
  const edge = stroke(rectanglePath(0, 0, 70e6, 50e6), 1e5);
  const artwork = [createLayer("edge", "outline", { graphics: [edge] })];
  const found = readDrill(drillFile("INCH", "inch", 2, 5), { artwork });
  assert.ok(isRight(found));
  assert.match(found.messages[0], /inch 2:5, which puts 7 of 7 holes on the board/);
});

Deno.test("a stated format is kept, with a warning if only another fits the pads", () => {
  const file = drillFile(";FILE_FORMAT=2:4|INCH,TZ", "inch", 2, 5);
  const found = readDrill(file, { artwork: copper() });
  assert.equal(found.places[0][0], 78.74);
  assert.deepEqual(found.messages, [
    "the stated format, inch 2:4, puts 0 of 7 holes on pads, but inch 2:5 puts 7 of 7 holes on pads; " +
    "--drill-format inch,2:5,TZ reads it that way",
  ]);
  const forced = readDrill(file, { artwork: copper(), format: parseDrillFormat("inch,2:5,TZ") });
  assert.ok(isRight(forced));
  assert.deepEqual(forced.problems, []);
});

Deno.test("LZ on a file that drops its leading zeros gives way to the pads", () => {
  const found = readDrill(drillFile("INCH,LZ", "inch", 2, 4), { artwork: copper() });
  assert.ok(isRight(found));
  assert.match(found.messages[0], /chose inch 2:4 TZ/);
});

Deno.test("holes with another origin stay where they are, and the move is named", () => {
  const artwork = copper(PADS.flashed, ([x, y]) => [x + 100.5, y - 30]);
  for (const header of ["INCH", "INCH,TZ,00.00000"]) {
    const found = readDrill(drillFile(header, "inch", 2, 5), { artwork });
    assert.ok(isRight(found));
    assert.match(found.messages.at(-1), /another origin.*--translate=100\.5,-30 .* 7 of 7/);
  }
});

Deno.test("mirrored holes, and those of another board, are pointed out", () => {
  const file = drillFile("INCH,TZ,00.0000|;TYPE=PLATED", "inch", 2, 4);
  const read = (move) => readDrill(file, { artwork: copper(PADS.flashed, move) }).messages;
  assert.match(read(([x, y]) => [x, -y])[0], /mirror image.*--mirror y on this file puts 7/);
  assert.match(read(([x, y]) => [y * 1.3, x])[0], /7 of 7 holes are on no pad/);
});

Deno.test("a given unit and digits leave no warning where the zeros are plain to see", () => {
  for (const omit of ["leading", "trailing", "none"]) {
    const found = readDrill(drillFile("", "inch", 2, 5, omit), {
      format: parseDrillFormat("inch,2:5"),
    });
    assert.ok(isRight(found));
    assert.deepEqual(found.problems, []);
  }
});

Deno.test("among numbers with points, a short one without is whole", () => {
  const { places } = readDrill("M48|METRIC|T1C0.8|%|T1|X10Y2.5|X12.5Y30|M30");
  assert.deepEqual(places, [[10, 2.5], [12.5, 30]]);
});

Deno.test("a drill format is any of a unit, digits and zeros", () => {
  const full = { unit: "inch", integers: 2, decimals: 4, zeros: "LZ" };
  for (const text of ["inch,2:4,LZ", "lz 2.4 IN", "inch:2:4:lz"]) {
    assert.deepEqual(parseDrillFormat(text), full);
  }
  assert.deepEqual(parseDrillFormat("metric"), { unit: "mm" });
  for (const text of ["", "mil", "inch mm", "24", "inch 2:44"]) {
    assert.throws(() => parseDrillFormat(text), /is not a drill format; .*inch,2:4,LZ/);
  }
});
