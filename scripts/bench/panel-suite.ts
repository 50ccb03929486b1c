import { basename } from "node:path";
import { type Comparison, type Job, pegboard } from "./measure.ts";
import { sixLayerSet } from "./sets.ts";

/** The medium set's board, with the gap between copies, in inches. */
const PITCH = { x: 3.62, y: 2.54 };

/** Compares a panel with gerbv's merging, and a large panel's memory with a small one's. */
export function panelSuite(): Comparison[] {
  const files = sixLayerSet();
  const panel = (grid: string, ...more: string[]): Job => [
    pegboard("panel", ...files, "--grid", grid, "-o", `panel-${grid}`, ...more),
  ];
  const shifts = Array.from(
    { length: 9 },
    (_, i) => `-T${(i % 3 * PITCH.x).toFixed(2)}x${(Math.floor(i / 3) * PITCH.y).toFixed(2)}`,
  );
  return [{
    name: "panel, 3 × 3 of the medium set, Gerber and drill",
    ours: panel("3x3", "--only", "gerber,drill"),
    peer: files.map((file) => [
      ...["gerbv", "-x", "rs274x", "-o", `${basename(file)}.merged`],
      ...shifts,
      ...shifts.map(() => file),
    ]),
    peerName: "gerbv merging nine copies",
    mostRatio: 1 / 4,
    runs: 3,
  }, {
    name: "panel, 10 × 10 of the medium set, all outputs",
    ours: panel("10x10"),
    peer: panel("2x2"),
    peerName: "2 × 2",
    mostRatio: 25,
    mostMemoryRatio: 1.5,
    runs: 1,
  }];
}
