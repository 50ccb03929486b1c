import assert from "node:assert/strict";
import * as fc from "fast-check";
import { writeIpc356 } from "../../../lib/formats/ipc356/write-ipc356.ts";
import { MM } from "../../../lib/geometry/units.ts";
import { testNeeding } from "../../support/needs.ts";
import { runOk, scratch } from "../../support/run.ts";
import { sampleStack, testPoint } from "../../support/sample-stack.ts";

const netlist = (points) =>
  new TextDecoder().decode(writeIpc356(sampleStack("t", { testPoints: points.map(testPoint) })));
const records = (text) => text.split("\n").filter((line) => /^3\d7/.test(line));

Deno.test("each kind of point fills its columns", () => {
  const lone = { part: undefined, pin: undefined, side: "both" };
  const text = netlist([
    { x: 25.4 * MM, y: -2.54 * MM, height: 30 * MM, rotation: -30, side: "bottom", covered: "top" },
    { ...lone, signal: undefined, hole: { diameter: 2.54 * MM, plated: false }, covered: "none" },
    { ...lone, via: true, hole: { diameter: 254_000, plated: true }, covered: "both" },
  ]);
  assert.deepEqual(records(text), [
    "327GND              R1    -1          A04X+010000Y-001000X0394Y9999R030 S1",
    "317GND              VIA   -    MD0100PA00X+000000Y+000000X0394Y0000R000 S3",
    "367N/C                    -     D1000UA00X+000000Y+000000X0394Y0000R000 S0",
  ]);
  assert.match(text, /^P {2}UNITS CUST 0$[^]*^999\n$/m);
});

Deno.test("long and odd net names go through aliases", () => {
  const names = ["A_VERY_LONG_NET_NAME", "my net", "GND", "gnd", "N/C", "NNAME1", "Ré"];
  const text = netlist(names.map((signal) => ({ signal })));
  assert.deepEqual(text.match(/^P {2}NNAME.*/gm), [
    "P  NNAME1     A_VERY_LONG_NET_NAME",
    "P  NNAME2     my net",
    "P  NNAME3     gnd",
    "P  NNAME4     N/C~1",
    "P  NNAME5     NNAME1",
    "P  NNAME6     Re",
  ]);
  const fields = records(text).map((line) => line.slice(3, 17).trim());
  assert.equal(fields.join(), "NNAME1,NNAME2,GND,NNAME3,NNAME4,NNAME5,NNAME6");
});

Deno.test("different names stay different, and in their columns", () => {
  const name = fc.tuple(
    fc.constantFrom("", "VIA", "N/C", "NNAME", "x".repeat(5), "x".repeat(58)),
    fc.string({ unit: fc.constantFrom(..."aA1~_ é\n😀"), maxLength: 3 }),
  ).map((parts) => parts.join(""));
  const property = fc.property(fc.uniqueArray(name, { maxLength: 60, size: "max" }), (names) => {
    const text = netlist(names.map((each) => ({ signal: each, part: each, pin: each })));
    assert.match(text, /^([ -~]{1,80}\n)+$/);
    assert.ok(records(text).every((line) => line.length === 74 && !line.startsWith("327N/C ")));
    for (const [from, to] of [[3, 17], [20, 26], [27, 31]]) {
      const fields = records(text).map((line) => line.slice(from, to).toUpperCase());
      assert.equal(new Set(fields).size, names.length);
    }
    const aliased = text.match(/(?<=^P {2}NNAME.{6}).*/gm) ?? [];
    assert.equal(new Set(aliased).size, aliased.length);
  });
  fc.assert(property, { seed: 1 });
});

Deno.test("a pad beyond the format's reach is refused", () => {
  assert.throws(() => netlist([{ x: -2540 * MM }]), /2540 mm or more/);
});

const KICAD_BOARD = `(kicad_pcb (version 20211014) (generator pcbnew)
  (layers (0 "F.Cu" signal) (1 "In1.Cu" signal) (2 "In2.Cu" signal) (31 "B.Cu" signal)
    (38 "B.Mask" user) (39 "F.Mask" user))
  (net 0 "") (net 1 "GND")
  (footprint "f" (layer "F.Cu") (at 0 0) (fp_text reference "R1" (at 0 0) (layer "F.Cu"))
    (pad "1" smd rect (at 10 5 30) (size 2 1) (layers "F.Cu" "F.Mask") (net 1 "GND"))
    (pad "2" smd rect (at -3 -4) (size 2 1) (layers "B.Cu" "B.Mask") (net 1 "GND"))
    (pad "3" thru_hole circle (at 0 0) (size 2 2) (drill 1) (layers *.Cu *.Mask))))`;

testNeeding(["/usr/bin/python3", "pcbnew"], "records match KiCad's for the same pads", async () => {
  using folder = scratch({ "a.kicad_pcb": KICAD_BOARD });
  const script = "import pcbnew; b = pcbnew.LoadBoard('a.kicad_pcb'); " +
    "pcbnew.IPC356D_WRITER(b).Write('a.ipc')";
  await runOk("/usr/bin/python3", ["-c", script], { cwd: folder.dir });
  const size = { width: 2 * MM, height: MM };
  const drilled = { hole: { diameter: MM, plated: true }, side: "both", covered: "none" };
  const ours = netlist([
    { ...size, x: 10 * MM, y: -5 * MM, rotation: 30 },
    { ...size, pin: "2", x: -3 * MM, y: 4 * MM, side: "bottom", covered: "top" },
    { ...drilled, pin: "3", signal: undefined, width: 2 * MM },
  ]);
  // KiCad leaves out the blank column 72.
  const kicads = records(folder.read("a.ipc")).map((line) => line.replace(/S\d$/, " $&"));
  assert.deepEqual(records(ours).sort(), kicads.sort());
});
