import { join } from "node:path";
import { type Comparison, type Job, ROOT } from "./measure.ts";

/** Compares plotting a poured and stitched board with plotting one a tenth its size. */
export function pourSuite(): Comparison[] {
  const poured = (count: number): Job => [
    [Deno.execPath(), "run", "-A", join(ROOT, "scripts/bench/many-pours.ts"), String(count)],
  ];
  return [{
    name: "pours, 10,000 parts",
    ours: poured(10_000),
    peer: poured(1000),
    peerName: "1,000 parts",
    mostRatio: 13,
    runs: 3,
  }];
}
