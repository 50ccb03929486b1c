// One of every kind of generated part type, and their pads in millimetres.
import { raw } from "../../lib/design/raw.ts";
import * as f from "../../lib/footprints/index.ts";

export const CHIPS = ["0201", "0402", "0603", "0805", "1206", "1210", "1812", "2010", "2512"];

export const CATALOG = [
  ...CHIPS.map((size) => f.chip(size)),
  ...[...CHIPS, "3mm", "5mm"].map((size) => f.led(size)),
  ...["123", "123F", "323", "523", "SMA", "SMB", "SMC"].map((name) => f.sod(name)),
  ...["23", "23-5", "23-6", "323", "363", "89", "223"].map((name) => f.sot(name)),
  ...[8, 14, 16].map((pins) => f.soic({ pins })),
  ...[14, 16, 18, 20, 24, 28].map((pins) => f.soic({ pins, wide: true })),
  ...[8, 14, 16, 20, 24, 28, 38, 48, 56, 64].map((pins) => f.tssop({ pins })),
  ...[[32, 7, 0.8], [48, 7, 0.5], [64, 7, 0.4], [52, 10, 0.65], [44, 14, 1], [100, 14, 0.5]]
    .map(([pins, body, pitch]) => f.qfp({ pins, body, pitch })),
  f.qfn({ pins: 16, body: 3, pitch: 0.5, exposedPad: 1.7 }),
  f.qfn({ pins: 20, body: 3, pitch: 0.4, exposedPad: 1.65, thermalVias: true }),
  f.qfn({ pins: 48, body: 5, pitch: 0.35, exposedPad: false }),
  f.qfn({ pins: 28, body: 4, pitch: 0.45, exposedPad: false }),
  f.qfn({ pins: 16, body: 4, pitch: 0.65, exposedPad: false }),
  f.qfn({ pins: 32, body: 5, pitch: 0.5, exposedPad: 3.45, thermalVias: true }),
  f.qfn({ pins: 56, body: 7, pitch: 0.4, exposedPad: [3.2, 5], thermalVias: true }),
  f.bga({ rows: 8, columns: 6, pitch: 0.8, body: [8, 9] }),
  f.bga({ rows: 10, pitch: 0.5, body: 6, missing: ["A1", "D4-G7"] }),
  f.bga({ rows: 2, columns: 3, pitch: 0.4, body: [1.2, 0.8] }),
  ...[4, 8, 14, 40].map((pins) => f.dip({ pins })),
  f.to92(),
  f.to92({ pitch: 2.54 }),
  f.axial(),
  f.axial({ length: 4, diameter: 2, polarized: true }),
  f.axial({ pitch: 7.62 }),
  f.radial({ diameter: 4, pitch: 1.5, polarized: true }),
  f.radial({ diameter: 6.3, pitch: 2.5, polarized: true }),
  f.radial({ diameter: 10, pitch: 5 }),
  f.radial({ diameter: 5, pitch: 5, polarized: true }),
  ...[1, 3].map((pins) => f.header({ pins })),
  ...[2.54, 2, 1.27, 1].map((pitch) => f.header({ pins: 10, rows: 2, pitch })),
  f.header({ pins: 2, pitch: 5.08, hole: 1.3 }),
  ...["M2", "M2.5", "M3", "M4", "M5", 1.5].map((size) => f.mountingHole(size)),
  f.mountingHole("M3", { plated: true }),
  f.fiducial(),
  f.testPoint(),
  f.testPoint({ hole: 1 }),
];

/** Lists a type's pads and bare holes by the boxes around them. */
export function padsOf(type) {
  return type[raw].pins.map(({ name, x, y, near, hole }) => {
    const xs = near?.polygon?.points.filter((_, i) => i % 2 === 0) ?? [0];
    return {
      name,
      x: (x + (Math.min(...xs) + Math.max(...xs)) / 2) / 1e6 + 0,
      y: y / 1e6 + 0,
      width: (near?.width ?? hole.diameter) / 1e6,
      height: (near?.height ?? hole.diameter) / 1e6,
      hole: (hole?.diameter ?? 0) / 1e6,
    };
  });
}
