import assert from "node:assert/strict";
import { join } from "node:path";
import * as f from "../../lib/footprints/index.ts";
import { SHARED, testNeeding } from "../support/needs.ts";
import { compare } from "./kicad-pads.ts";

// The libraries start from different makers' drawings and round differently. Holes must be equal.
const USUAL = { center: 0.03, size: 0.06 };

const MATCHES = [
  ["C_0402_1005Metric", f.chip("0402")],
  ["R_0603_1608Metric", f.chip("0603")],
  ["SOT-23", f.sot("23")],
  ["SOT-23-5", f.sot("23-5")],
  ["SOT-89-3", f.sot("89"), { center: 0.001, size: 0.07 }],
  ["SOIC-8_3.9x4.9mm_P1.27mm", f.soic({ pins: 8 })],
  ["LQFP-48_7x7mm_P0.5mm", f.qfp({ pins: 48, body: 7, pitch: 0.5 })],
  [
    "QFN-16-1EP_3x3mm_P0.5mm_EP1.7x1.7mm",
    f.qfn({ pins: 16, body: 3, pitch: 0.5, exposedPad: 1.7 }),
  ],
  [
    "QFN-32-1EP_5x5mm_P0.5mm_EP3.45x3.45mm_ThermalVias",
    f.qfn({ pins: 32, body: 5, pitch: 0.5, exposedPad: 3.45, thermalVias: true }),
  ],
  ["BGA-48_8.0x9.0mm_Layout6x8_P0.8mm", f.bga({ rows: 8, columns: 6, pitch: 0.8, body: [8, 9] })],
  // This variant's pads are drawn out from 1.6 to 2.4 mm.
  ["DIP-8_W7.62mm_LongPads", f.dip({ pins: 8 }), { center: 0.001, size: 0.8 }],
  ["PinHeader_2x05_P2.54mm_Vertical", f.header({ pins: 10, rows: 2 })],
  ["MountingHole_3.2mm_M3", f.mountingHole("M3")],
  ["MountingHole_3.2mm_M3_Pad_Via", f.mountingHole("M3", { plated: true })],
  ["Fiducial_1mm_Mask2mm", f.fiducial()],
];

for (const [file, type, allowed = USUAL] of MATCHES) {
  testNeeding(["shared"], `${type.name} has the pads of KiCad's ${file}`, () => {
    const path = join(SHARED, "corpus/libraries/kicad", `${file}.kicad_mod`);
    const { names, center, size, hole } = compare(type, Deno.readTextFileSync(path));
    assert.deepEqual(names[0], names[1]);
    assert.ok(center <= allowed.center, `centres differ by ${center} mm`);
    assert.ok(size <= allowed.size, `sizes differ by ${size} mm`);
    assert.equal(hole, 0);
  });
}
