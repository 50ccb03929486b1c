import assert from "node:assert/strict";
import { join } from "node:path";
import { readIpc356 } from "../../../lib/formats/ipc356/read-ipc356.ts";
import { isIpc356 } from "../../../lib/formats/ipc356/sniff.ts";
import { writeIpc356 } from "../../../lib/formats/ipc356/write-ipc356.ts";
import { forMutations } from "../../support/mutations.ts";
import { SHARED, testNeeding } from "../../support/needs.ts";
import { sampleStack, testPoint } from "../../support/sample-stack.ts";

const bytesOf = (text) => new TextEncoder().encode(text);
const read = (text) => readIpc356(bytesOf(text), { file: "a.ipc" });
const NETLIST = `P  UNITS CUST 1
P  NNAME1     A NET WITH A LONG NAME
317NNAME1           J1    -2    D0800PA00X+012500Y-003000X1600Y2000R030 S0
327N/C              R1    -1          A04X+001000Y+002000X0500Y0000R000 S1
307GND              VIA   -    MD0200PA01X+005000Y+005000               S3
027                                   A01X+005000Y+005000X0450          S3
327GND              J2    -1          A01X+007000Y+005000X0450
027                                   A04X+007000Y+005000X0450
307GND              VIA   -    MD0200PA02X+006000Y+005000X0450
367                       -     D3200UA00X+000000Y+000000
378GND            L01 X200 X1000Y2000
999
`;

Deno.test("a record gives its net, pin, hole, pad, turn and mask", () => {
  const [pin, pad] = read(NETLIST).testPoints;
  assert.deepEqual(pin, {
    ...{ signal: "A NET WITH A LONG NAME", part: "J1", pin: "2", x: 12.5e6, y: -3e6, via: false },
    ...{ width: 1.6e6, height: 2e6, rotation: 330, side: "both", covered: "none" },
    hole: { diameter: 0.8e6, plated: true },
  });
  assert.deepEqual([pad.signal, pad.side, pad.covered], [undefined, "bottom", "top"]);
});

Deno.test("continuations join their record, and buried points are left out with a note", () => {
  const { testPoints: [, , via, edge, hole, ...rest], problems } = read(NETLIST);
  assert.deepEqual([via.signal, via.via, via.width, via.hole.diameter], ["GND", true, 45e4, 2e5]);
  assert.deepEqual([edge.part, edge.side, hole.hole.plated, rest], ["J2", "both", false, []]);
  assert.match(problems.map(({ message }) => message).join("\n"), /^left out .* 1 in all.*$/);
});

Deno.test("each unit scales lengths and angles, and an unknown one is refused", () => {
  const first = (units) => read(NETLIST.replace("CUST 1", units)).testPoints[0];
  assert.deepEqual(["CUST 0", "CUST 2", "SI"].map((units) => first(units).x), [
    31.75e6,
    31.75e6,
    12.5e6,
  ]);
  assert.equal(first("CUST 2").rotation.toFixed(1), "342.8");
  assert.throws(() => first("FEET"), { message: /CUST 0/ });
});

Deno.test("a damaged line and a missing end are warnings with their lines", () => {
  const { problems } = read(NETLIST.replace("X+001000", "X+0?1000").replace("999\n", ""));
  assert.deepEqual(
    problems.filter(({ severity }) => severity === "warning").map(({ line }) => line),
    [4, 11],
  );
  assert.throws(() => read(""), /empty/);
});

Deno.test("names that Pegboard had to shorten come back whole", () => {
  const point = testPoint({ signal: "/usb/data plus filtered", part: "CONNECTOR1", pin: "SHIELD" });
  const bytes = writeIpc356(sampleStack("a", { testPoints: [point] }));
  const [{ signal, part, pin }] = readIpc356(bytes, { file: "a" }).testPoints;
  assert.deepEqual([signal, part, pin], [point.signal, point.part, point.pin]);
});

testNeeding(["shared"], "the netlists of EAGLE, Allegro and Osmond are read in full", () => {
  const open = (file) => {
    const bytes = Deno.readFileSync(join(SHARED, "corpus", file));
    assert.ok(isIpc356(bytes));
    return readIpc356(bytes, { file }).testPoints;
  };
  const eagle = open("samples/ipc-d-356.ipc");
  assert.deepEqual([eagle.length, eagle[0].x, eagle.at(-1).signal], [
    105,
    37.846e6,
    "A_REALLY_LONG_NET_NAME",
  ]);
  const allegro = open("fab/allegro/08_057494d-ipc356.ipc");
  const { signal, side, covered } = allegro.find(({ part, pin }) => part === "S1" && pin === "1");
  assert.deepEqual([allegro.length, signal, side, covered], [
    515,
    "UNNAMED_3_CN8PA_I14_N3",
    "top",
    "bottom",
  ]);
  const osmond = open("designs/osmond-tetrassi/gerbers/IPC356.TXT");
  assert.deepEqual([osmond.length, osmond.at(-1).pin, osmond.at(-1).hole.diameter], [
    1386,
    "basel",
    2184400,
  ]);
});

Deno.test("a damaged netlist gives whole nanometres or a clear error", async () => {
  assert.ok(!isIpc356(bytesOf("C is a language\nP is another\n")));
  await forMutations([NETLIST], (bytes) => {
    for (const { x, y, width, rotation } of readIpc356(bytes, { file: "a" }).testPoints) {
      assert.ok([x, y, width].every(Number.isSafeInteger) && rotation >= 0 && rotation < 360);
    }
  });
});
